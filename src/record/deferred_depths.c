#include "record/deferred_depths.h"

#include "record/bin_reader.h"

#include <math.h>

enum {
    MOST_BOUNDED_PRIMITIVES = 12,
    SAMPLER_ERROR = 16, /* of evaluating a slab in floats, whose terms are under TERM_LIMIT */
};

/* A primitive's depth plane at a tile's first texel. */
static double depth_at_corner(const Primitive *primitive, int x, int y)
{
    const Plane *plane = &primitive->depth;
    return plane->at_anchor + plane->per_x * ((double)x - primitive->anchor_x) +
           plane->per_y * ((double)y - primitive->anchor_y);
}

static DepthSlab find_slab(const char *const *entries, int count, int x, int y)
{
    const Plane *slopes = &((const Primitive *)entry_record(entries[0]))->depth;
    double least = INFINITY, most = -INFINITY;
    for (int i = 0; i < count; i++) {
        const Primitive *primitive = entry_record(entries[i]);
        if (!(primitive->flags & PRIMITIVE_ON_ITS_PLANE))
            return (DepthSlab){0};
        double across = ((double)primitive->depth.per_x - slopes->per_x) * (TILE_SIZE / 2.0),
               up = ((double)primitive->depth.per_y - slopes->per_y) * (TILE_SIZE / 2.0);
        double middle = depth_at_corner(primitive, x, y) + across + up,
               reach = fabs(across) + fabs(up);
        least = middle - reach < least ? middle - reach : least;
        most = middle + reach > most ? middle + reach : most;
    }
    double middle = (least + most) / 2;
    if (!(fabs(middle) + (fabsf(slopes->per_x) + fabsf(slopes->per_y)) * TILE_SIZE < TERM_LIMIT))
        return (DepthSlab){0};
    return (DepthSlab){(float)middle, slopes->per_x, slopes->per_y,
                       (float)(0.999 / ((most - least) / 2 + PLANE_ERROR + SAMPLER_ERROR))};
}

void hs_find_depth_slabs(DeferredDepths *depths, int row)
{
    const Pass *pass = &depths->pass;
    BinReader reader;
    for (int column = 0, index = row * pass->tile_columns; column < pass->tile_columns;
         column++, index++) {
        hs_bin_reader_start(&reader, pass->bins->used, pass->bins->used_count, index);
        int count = hs_bin_reader_take(&reader, MOST_BOUNDED_PRIMITIVES + 1);
        depths->tiles[index] = (DeferredTile){0};
        /* An empty tile has only the clear value, so a slab through that says all. */
        depths->slabs[index] =
            !count ? (DepthSlab){(float)pass->clears[BUFFER_DEPTH].value, 0, 0, 2}
            : count <= MOST_BOUNDED_PRIMITIVES
                ? find_slab(reader.entries, count, column * TILE_SIZE, row * TILE_SIZE)
                : (DepthSlab){0};
    }
}
