/* From object coordinates to clip coordinates, outcodes and the window (OpenGL 1.5, 2.11). */
#ifndef HS_GEOMETRY_TRANSFORM_H
#define HS_GEOMETRY_TRANSFORM_H

#include "geometry/geometry.h"

void hs_prepare_transform(Geometry *geometry) PER_ISA(hs_prepare_transform);

/* False if every vertex is outside one plane. */
bool hs_transform_chunk(Geometry *geometry) PER_ISA(hs_transform_chunk);

#endif
