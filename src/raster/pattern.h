/* The fragments that a bitmap or the polygon stipple lets through. */
#ifndef HS_RASTER_PATTERN_H
#define HS_RASTER_PATTERN_H

#include "raster/tile.h"

/* Fills the tile's `pattern` within a box of it. */
void hs_find_pattern(Tile *tile, const Primitive *primitive, Box box) PER_ISA(hs_find_pattern);

#endif
