/* Lists a primitive in each tile that it may touch. */
#ifndef HS_GEOMETRY_BINNING_H
#define HS_GEOMETRY_BINNING_H

#include "geometry/geometry.h"

void hs_bin_in_tiles(Geometry *geometry, const Primitive *primitive) PER_ISA(hs_bin_in_tiles);

#endif
