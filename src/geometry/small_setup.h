/* Finds the pixels that a vector of small primitives covers, and adds them to those that wait. */
#ifndef HS_GEOMETRY_SMALL_SETUP_H
#define HS_GEOMETRY_SMALL_SETUP_H

#include "geometry/setup_vector.h"

/* For primitives whose words are ready. False if they are not all small enough. */
bool hs_set_up_small(Setup *setup, Ints flags, int color_planes) PER_ISA(hs_set_up_small);

#endif
