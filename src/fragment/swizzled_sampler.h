/* Bilinear, trilinear and anisotropic filtering from a swizzled texture (surface/swizzled.h). */
#ifndef HS_FRAGMENT_SWIZZLED_SAMPLER_H
#define HS_FRAGMENT_SWIZZLED_SAMPLER_H

#include "fragment/stage.h"

/* False, having sampled nothing, if a level that the batch needs is not swizzled yet. */
bool hs_sample_swizzled(Batch *batch, const TextureUnit *unit) PER_ISA(hs_sample_swizzled);

#endif
