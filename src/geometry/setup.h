/* Sets up elements a vector at a time, and stores them as Primitives. */
#ifndef HS_GEOMETRY_SETUP_H
#define HS_GEOMETRY_SETUP_H

#include "geometry/geometry.h"

/* `depth_offsets` may be NULL. */
void hs_set_up(Geometry *geometry, PrimitiveKind kind, Element *elements,
               const float *depth_offsets, int count) PER_ISA(hs_set_up);

#endif
