/* Bounds on a tile's depths, by which whole primitives or blocks of them are found hidden. */
#ifndef HS_RASTER_DEPTH_BOUNDS_H
#define HS_RASTER_DEPTH_BOUNDS_H

#include "raster/tile.h"

/* How many of the first entries a later one hides. */
int hs_count_hidden(const Tile *tile, const char *const *entries, int count)
    PER_ISA(hs_count_hidden);

void hs_note_filled_depths(Tile *tile, const Primitive *primitive) PER_ISA(hs_note_filled_depths);
bool hs_is_in_front(const Tile *tile, const Primitive *primitive) PER_ISA(hs_is_in_front);

/* For a pipeline that `ignores_far`. False if no patch is left. */
bool hs_cut_to_visible_blocks(Tile *tile, const Primitive *primitive, Box *patches)
    PER_ISA(hs_cut_to_visible_blocks);

INLINE void forget_depths(Tile *tile)
{
    DepthBounds *bounds = &tile->bounds;
    bounds->least = tile->depth.contents == CONTENTS_CLEARED ? (int32_t)tile->depth.clear_value : 0;
    bounds->writes_since_measuring = WRITES_BETWEEN_MEASURING;
}

/* For a primitive that writes depths, once it is drawn. */
INLINE void note_depths(Tile *tile, const Primitive *primitive, bool fills_tile)
{
    tile->bounds.writes_since_measuring++;
    if (fills_tile)
        hs_note_filled_depths(tile, primitive);
    else
        tile->bounds.least = smaller(tile->bounds.least, (int32_t)primitive->depth_min);
}

#endif
