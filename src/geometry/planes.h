/* Fits a plane to each varying of a vector of elements, divided by w (OpenGL 1.5, equation 3.8). */
#ifndef HS_GEOMETRY_PLANES_H
#define HS_GEOMETRY_PLANES_H

#include "geometry/setup_vector.h"

/* Returns the flags that follow from the planes, and how many words they need. */
Ints hs_set_up_varyings(Setup *setup, int *word_count) PER_ISA(hs_set_up_varyings);

#endif
