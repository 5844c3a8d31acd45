/* Hands a chunk's primitives back, clipped and culled, for feedback and selection (chapter 5). */
#ifndef HS_GEOMETRY_CAPTURE_H
#define HS_GEOMETRY_CAPTURE_H

#include "geometry/geometry.h"

void hs_capture_chunk(Geometry *geometry) PER_ISA(hs_capture_chunk);

#endif
