/* A primitive's edge equations, within one tile. */
#ifndef HS_RASTER_EDGES_H
#define HS_RASTER_EDGES_H

#include "raster/tile.h"

/* Further from zero than an edge's value can move within a tile. */
enum { FAR_FROM_EDGE = 1 << 30 };

INLINE int32_t plain_edge_value(const Tile *tile, const Primitive *primitive, int e, int x, int y)
{
    return primitive->edge_start[e] + primitive->edge_per_x[e] * (tile->x + x - primitive->x0) +
           primitive->edge_per_y[e] * (tile->y + y - primitive->y0);
}

/* An edge's value at pixel (x, y) of the tile, for the sample that is being drawn. */
INLINE int32_t edge_value(const Tile *tile, const Primitive *primitive, int e, int x, int y)
{
    int32_t per_x = primitive->edge_per_x[e], per_y = primitive->edge_per_y[e];
    const Pipeline *pipeline = tile->pipeline;
    if (!(primitive->flags & PRIMITIVE_LARGE) && !pipeline->multisample)
        return plain_edge_value(tile, primitive, e, x, y);
    int64_t value = primitive_edge_at(primitive, e, tile->x + x, tile->y + y);
    if (pipeline->multisample) {
        int32_t remainder =
            (int32_t)(primitive->words[pipeline->layout.edge_remainders] >> 8 * e & 255);
        value += (remainder + per_x * sample_offset(tile->sample, 0) +
                  per_y * sample_offset(tile->sample, 1)) >>
                 SUBPIXEL_BITS;
    }
    return value < -FAR_FROM_EDGE  ? -FAR_FROM_EDGE
           : value > FAR_FROM_EDGE ? FAR_FROM_EDGE
                                   : (int32_t)value;
}

/* A value for each edge, and a spare one. Arithmetic on them may wrap. */
typedef uint32_t EdgeValues __attribute__((vector_size(16)));

INLINE EdgeValues load_edges(const int32_t *values)
{
    EdgeValues four;
    memcpy(&four, values, sizeof four);
    return four;
}

/* As plain_edge_value, for all edges at once. */
INLINE EdgeValues plain_edge_values(const Tile *tile, const Primitive *primitive, int x, int y)
{
    return load_edges(primitive->edge_start) +
           load_edges(primitive->edge_per_x) * (uint32_t)(tile->x + x - primitive->x0) +
           load_edges(primitive->edge_per_y) * (uint32_t)(tile->y + y - primitive->y0);
}

/* As edge_rise. */
INLINE EdgeValues edge_rises(const Primitive *primitive)
{
    EdgeValues per_x = load_edges(primitive->edge_per_x), per_y = load_edges(primitive->edge_per_y);
    return (per_x & (EdgeValues)((Int4)per_x > 0)) * (PATCH_WIDTH - 1) +
           (per_y & (EdgeValues)((Int4)per_y > 0)) * (PATCH_HEIGHT - 1);
}

/* A value spreads over a vector more cheaply from memory than from a register. */
INLINE void keep_edges(int32_t values[4], EdgeValues four)
{
    memcpy(values, &four, sizeof four);
    __asm__("" : "+m"(*(int32_t(*)[4])values));
}

/* What an edge gains from a patch's first pixel to each of its pixels. */
INLINE Ints across_patch(const Primitive *primitive, int e)
{
    return lane_x() * primitive->edge_per_x[e] + lane_y() * primitive->edge_per_y[e];
}

/* The most that an edge gains within a patch. */
INLINE int32_t edge_rise(const Primitive *primitive, int e)
{
    return larger(primitive->edge_per_x[e], 0) * (PATCH_WIDTH - 1) +
           larger(primitive->edge_per_y[e], 0) * (PATCH_HEIGHT - 1);
}

#endif
