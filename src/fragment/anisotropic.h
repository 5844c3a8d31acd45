/* Anisotropic filtering: the mean of evenly spaced samples along the footprint's long axis. */
#ifndef HS_FRAGMENT_ANISOTROPIC_H
#define HS_FRAGMENT_ANISOTROPIC_H

#include "fragment/stage.h"

/* For a batch that has several taps. Unless it `is_general`, the texture is plain. */
void hs_sample_taps(Batch *batch, const TextureUnit *unit, bool is_general) PER_ISA(hs_sample_taps);

#endif
