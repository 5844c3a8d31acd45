/* Turns elements that need clipping, and polygons drawn as lines or points, into plain elements. */
#ifndef HS_GEOMETRY_EXPAND_H
#define HS_GEOMETRY_EXPAND_H

#include "geometry/geometry.h"

/* It sets them up. */
void hs_expand_chunk(Geometry *geometry) PER_ISA(hs_expand_chunk);

#endif
