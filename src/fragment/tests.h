/* The per-fragment tests, as stages: for when they cannot run before shading. */
#ifndef HS_FRAGMENT_TESTS_H
#define HS_FRAGMENT_TESTS_H

#include "fragment/stage.h"

void hs_describe_tests(DepthStencilTests *tests, const FragmentState *state, const Pass *pass)
    PER_ISA(hs_describe_tests);

void hs_add_scissor_test(Chain *chain) PER_ISA(hs_add_scissor_test);
void hs_add_alpha_test(Chain *chain) PER_ISA(hs_add_alpha_test);
void hs_add_late_tests(Chain *chain, const DepthStencilTests *tests) PER_ISA(hs_add_late_tests);

/* Of one sample of patch `i`. */
Ints hs_fragment_depths(const Batch *batch, int i, int sample) PER_ISA(hs_fragment_depths);

#endif
