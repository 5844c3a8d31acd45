/* Turns the small primitives that wait into fragment lists, with the arithmetic of the general
 * path. */
#ifndef HS_GEOMETRY_SMALL_SHADING_H
#define HS_GEOMETRY_SMALL_SHADING_H

#include "geometry/geometry.h"

void hs_finish_small_primitives(Geometry *geometry) PER_ISA(hs_finish_small_primitives);

/* Call it before binning anything else. */
INLINE void finish_small_primitives(Geometry *geometry)
{
    if (geometry->small.count)
        hs_finish_small_primitives(geometry);
}

#endif
