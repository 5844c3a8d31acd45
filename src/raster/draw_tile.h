/* Draws one tile: takes its bins' entries in order, and picks the way for each. */
#ifndef HS_RASTER_DRAW_TILE_H
#define HS_RASTER_DRAW_TILE_H

#include "raster/tile.h"

/* Unless the pass is a replay, a second Tile must follow this one, for samplers to replay with. */
void hs_draw_tile(Tile *tile, const Pass *pass, int index, Statistics *statistics)
    PER_ISA(hs_draw_tile);

#endif
