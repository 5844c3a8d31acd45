/* Drops the elements that are outside, face the wrong way, or fall between samples. */
#ifndef HS_GEOMETRY_CULL_H
#define HS_GEOMETRY_CULL_H

#include "geometry/geometry.h"

/* Leaves the surviving elements, tagged. */
void hs_cull_chunk(Geometry *geometry) PER_ISA(hs_cull_chunk);

#endif
