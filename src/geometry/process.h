/* Takes a chunk through the steps from its vertices to the bins. */
#ifndef HS_GEOMETRY_PROCESS_H
#define HS_GEOMETRY_PROCESS_H

#include "geometry/geometry.h"

void hs_process_chunk(Geometry *geometry) PER_ISA(hs_process_chunk);

#endif
