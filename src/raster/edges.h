/* A primitive's edge equations, within one tile. */
#ifndef HS_RASTER_EDGES_H
#define HS_RASTER_EDGES_H

#include "raster/tile.h"

/* An edge's value at the centre of pixel (x, y) of the tile. */
INLINE int32_t edge_value(const Tile *tile, const Primitive *primitive, int e, int x, int y)
{
    return primitive_edge_near(primitive, e, tile->x + x, tile->y + y);
}

/* A value for each edge, and a spare one. Arithmetic on them may wrap. */
typedef uint32_t EdgeValues __attribute__((vector_size(16)));

INLINE EdgeValues load_edges(const int32_t *words)
{
    EdgeValues values;
    memcpy(&values, words, sizeof values);
    return values;
}

/* As edge_value, for all edges of a primitive that is not large. */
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
INLINE void keep_edges(int32_t words[4], EdgeValues values)
{
    memcpy(words, &values, sizeof values);
    __asm__("" : "+m"(*(int32_t(*)[4])words));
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

/* Fills the grid's gains, in a tile of several samples. */
INLINE void place_samples(Grid *grid, const Primitive *primitive)
{
    const Pipeline *pipeline = primitive->pipeline;
    Int4 per_x = {0}, per_y = {0}, remainders = {0}, most = {0}, least = {0};
    if (pipeline->traits.multisample) {
        const uint8_t *bytes = (const uint8_t *)&primitive->words[pipeline->layout.edge_remainders];
        per_x = (Int4)load_edges(primitive->edge_per_x) & (Int4){-1, -1, -1, 0};
        per_y = (Int4)load_edges(primitive->edge_per_y) & (Int4){-1, -1, -1, 0};
        remainders = (Int4){bytes[0], bytes[1], bytes[2], bytes[3]};
    }
    UNROLLED
    for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++) {
        Int4 gain =
            (remainders + per_x * sample_offset(sample, 0) + per_y * sample_offset(sample, 1)) >>
            SUBPIXEL_BITS;
        keep_edges(grid->sample_edges[sample], (EdgeValues)gain);
        most = sample ? most ^ ((most ^ gain) & (gain > most)) : gain;
        least = sample ? least ^ ((least ^ gain) & (gain < least)) : gain;
    }
    keep_edges(grid->most_gain, (EdgeValues)most);
    keep_edges(grid->least_gain, (EdgeValues)least);
}

/* For each sample, the fragments of a patch that cover it. */
typedef struct {
    Mask of[MULTISAMPLE_COUNT];
} Coverage;

INLINE Coverage on_every_sample(Mask mask)
{
    return (Coverage){{mask, mask, mask, mask}};
}

/* For each sample and edge: a lane is inside if its patch's value is over this. */
typedef struct {
    Ints of[MULTISAMPLE_COUNT][3];
} EdgeLimits;

/* From those of the pixels' centres. */
INLINE void find_edge_limits(EdgeLimits *limits, const Grid *grid, const Ints centres[3],
                             int samples)
{
    UNROLLED
    for (int i = 0; i < 3 * MULTISAMPLE_COUNT; i++)
        limits->of[i / 3][i % 3] =
            centres[i % 3] - (samples > 1 ? grid->sample_edges[i / 3][i % 3] : 0);
}

INLINE Coverage inside_edges(const EdgeLimits *limits, const Ints values[3], Mask live, int samples)
{
    Coverage coverage = on_every_sample(live);
    UNROLLED
    for (int i = 0; i < 3 * samples; i++)
        coverage.of[i / 3] &= less_ints(limits->of[i / 3][i % 3], values[i % 3]);
    return coverage;
}

#endif
