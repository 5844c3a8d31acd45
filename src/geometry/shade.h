/* Works out the varyings of the vertices that surviving elements use. */
#ifndef HS_GEOMETRY_SHADE_H
#define HS_GEOMETRY_SHADE_H

#include "geometry/geometry.h"

/* `wanted` has a bit for each Varying, and none for a back colour. */
void hs_shade_chunk(Geometry *geometry, uint32_t wanted) PER_ISA(hs_shade_chunk);

#endif
