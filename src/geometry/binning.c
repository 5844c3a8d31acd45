#include "geometry/binning.h"

/* How far an edge's value can rise, or fall, from a tile's first pixel to another of its samples.
 * A pixel's margin allows for multisampling. */
static int64_t edge_reach(const Primitive *primitive, int e, int sign)
{
    int64_t per_x = (int64_t)primitive->edge_per_x[e] * sign,
            per_y = (int64_t)primitive->edge_per_y[e] * sign;
    return (per_x > 0 ? per_x * TILE_SIZE : -per_x) + (per_y > 0 ? per_y * TILE_SIZE : -per_y);
}

INLINE bool box_fills_tile(const Target *target, const Primitive *primitive, int x, int y)
{
    return primitive->x0 <= x && primitive->y0 <= y &&
           primitive->x1 >= smaller(x + TILE_SIZE, target->width) &&
           primitive->y1 >= smaller(y + TILE_SIZE, target->height);
}

static void bin_by_edges(Geometry *geometry, const Primitive *primitive, Box tiles)
{
    const Pass *pass = geometry->pass;
    bool can_hide = primitive->pipeline && primitive->pipeline->traits.can_hide;
    int64_t rises[3], falls[3], values[3];
    UNROLLED
    for (int e = 0; e < 3; e++) {
        rises[e] = edge_reach(primitive, e, 1);
        falls[e] = edge_reach(primitive, e, -1);
    }
    for (int row = tiles.y0; row < tiles.y1; row++) {
        UNROLLED
        for (int e = 0; e < 3; e++)
            values[e] = primitive_edge_at(primitive, e, tiles.x0 * TILE_SIZE, row * TILE_SIZE);
        for (int column = tiles.x0; column < tiles.x1; column++) {
            int64_t best = 0, worst = 0;
            UNROLLED
            for (int e = 0; e < 3; e++) {
                best |= values[e] + rises[e];
                worst |= values[e] - falls[e];
                values[e] += (int64_t)primitive->edge_per_x[e] * TILE_SIZE;
            }
            if (best < 0)
                continue;
            bool fills =
                can_hide && worst >= 0 &&
                box_fills_tile(&pass->target, primitive, column * TILE_SIZE, row * TILE_SIZE);
            bin_entry(geometry->bins, row * pass->tile_columns + column,
                      (const char *)primitive + (fills ? ENTRY_FILLS_TILE : 0));
        }
    }
}

void hs_bin_in_tiles(Geometry *geometry, const Primitive *primitive)
{
    Box tiles = {primitive->x0 >> TILE_BITS, primitive->y0 >> TILE_BITS,
                 tiles_across(primitive->x1), tiles_across(primitive->y1)};
    if ((tiles.x1 - tiles.x0 - 1) * (tiles.y1 - tiles.y0 - 1) > 1) {
        bin_by_edges(geometry, primitive, tiles);
        return;
    }
    for (int row = tiles.y0; row < tiles.y1; row++)
        for (int column = tiles.x0; column < tiles.x1; column++)
            bin_entry(geometry->bins, row * geometry->pass->tile_columns + column, primitive);
}
