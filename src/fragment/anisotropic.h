/* Anisotropic filtering: the mean of evenly spaced samples along the footprint's long axis. */
#ifndef HS_FRAGMENT_ANISOTROPIC_H
#define HS_FRAGMENT_ANISOTROPIC_H

#include "fragment/stage.h"

/* A `linear` texture is so within each level; one that `repeats` has sides that are powers of two.
 */
StageFunction *hs_choose_anisotropic(bool plain, bool linear, bool repeats) PER_ISA(hs_choose_anisotropic);

#endif
