/* Picks the code with which the rasterizer runs a pipeline's depth and stencil tests. */
#ifndef HS_FRAGMENT_EARLY_TESTS_H
#define HS_FRAGMENT_EARLY_TESTS_H

#include "record/pipeline.h"
#include "simd/vector.h"

/* For tests that run before shading alone. It fills in the stencil steps that it needs. */
EarlyTests hs_choose_early_tests(DepthStencilTests *tests, bool fast_paths, bool writes_color)
    PER_ISA(hs_choose_early_tests);

/* For tests that run after shading: what may run before as well, to spare some of it. */
EarlyTests hs_choose_tests_ahead(const DepthStencilTests *tests) PER_ISA(hs_choose_tests_ahead);

#endif
