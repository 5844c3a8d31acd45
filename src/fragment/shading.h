/* A fragment's own colour: interpolation, colour sum and fog. */
#ifndef HS_FRAGMENT_SHADING_H
#define HS_FRAGMENT_SHADING_H

#include "fragment/stage.h"

/* Returns how many texture environments its stage applies as well. */
int hs_add_color_source(Chain *chain) PER_ISA(hs_add_color_source);

void hs_add_color_sum_and_fog(Chain *chain) PER_ISA(hs_add_color_sum_and_fog);

#endif
