/* Derives, from what a pipeline's stages declare, all that geometry and raster may rely on. */
#ifndef HS_FRAGMENT_TRAITS_H
#define HS_FRAGMENT_TRAITS_H

#include "fragment/stage.h"

/* Whether the depth and stencil tests must come after the stages so far, as a stage themselves. */
bool hs_tests_must_wait(const Chain *chain, const DepthStencilTests *tests)
    PER_ISA(hs_tests_must_wait);

/* For a pipeline that has its tests and its layout. */
void hs_derive_traits(Pipeline *pipeline, const Chain *chain) PER_ISA(hs_derive_traits);

#endif
