/* Partial coverage: line stipple, antialiasing, and the multisample operations. */
#ifndef HS_FRAGMENT_COVERAGE_H
#define HS_FRAGMENT_COVERAGE_H

#include "fragment/stage.h"

void hs_add_antialiasing(Chain *chain) PER_ISA(hs_add_antialiasing);
void hs_add_sample_coverage(Chain *chain) PER_ISA(hs_add_sample_coverage);

#endif
