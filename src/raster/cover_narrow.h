/* Covers a primitive that is at most NARROW_COLUMNS patches wide. */
#ifndef HS_RASTER_COVER_NARROW_H
#define HS_RASTER_COVER_NARROW_H

#include "raster/edges.h"
#include "raster/emit.h"

enum {
    NARROW_COLUMNS = 8,
    NARROW_ROWS = 64 / NARROW_COLUMNS,
    BAND_BLOCKS = NARROW_COLUMNS / PATCH_WIDTH,
    SMALL_SIDE = 4
};

/* A narrow primitive's patches are sorted in blocks that have the shape of a patch, a vector at a
 * time. A band is BAND_BLOCKS wide and has 64 patches, of which these are the places. */
#define BAND_COLUMN(i) ((i) % PATCH_WIDTH + (i) / LANES % BAND_BLOCKS * PATCH_WIDTH)
#define BAND_ROW(i) ((i) % LANES / PATCH_WIDTH + (i) / LANES / BAND_BLOCKS * PATCH_HEIGHT)
#define BAND_PATCH(i) (BAND_ROW(i) * PATCH_COLUMNS + BAND_COLUMN(i))
#define BAND_X(i) ((float)(int)(BAND_COLUMN(i) * PATCH_WIDTH))
#define BAND_Y(i) ((float)(int)(BAND_ROW(i) * PATCH_HEIGHT))
#define FOUR_OF(f, i) f(i), f((i) + 1), f((i) + 2), f((i) + 3)
#define SIXTEEN_OF(f, i)                                                                           \
    FOUR_OF(f, i), FOUR_OF(f, (i) + 4), FOUR_OF(f, (i) + 8), FOUR_OF(f, (i) + 12)
#define BAND_OF(f)                                                                                 \
    {                                                                                              \
        SIXTEEN_OF(f, 0), SIXTEEN_OF(f, 16), SIXTEEN_OF(f, 32), SIXTEEN_OF(f, 48)                  \
    }

static const struct {
    uint32_t patches[64];
    float x[64], y[64];
} band_places = {BAND_OF(BAND_PATCH), BAND_OF(BAND_X), BAND_OF(BAND_Y)};

/* Returns a bit for each patch of the band's first `columns` x `rows` that the primitive may touch,
 * and steps `best` on past those rows. */
INLINE uint64_t sort_blocks(Grid *grid, Ints best[3], int32_t steps[2][4], int columns, int rows,
                            Box patches)
{
    Ints in_columns = patches.x1 - patches.x0 - 1 - lane_x(),
         in_rows = patches.y1 - patches.y0 - 1 - lane_y();
    uint64_t touched = 0;
    UNROLLED
    for (int block_y = 0; block_y < rows / PATCH_HEIGHT; block_y++) {
        UNROLLED
        for (int block_x = 0; block_x < columns / PATCH_WIDTH; block_x++) {
            int first = (BAND_BLOCKS * block_y + block_x) * LANES;
            Ints tests = (in_columns - block_x * PATCH_WIDTH) | (in_rows - block_y * PATCH_HEIGHT);
            UNROLLED
            for (int e = 0; e < 3; e++) {
                Ints value =
                    (Ints)((Uints)best[e] + (Uints)splat_int(steps[0][e]) * (uint32_t)block_x);
                store_ints(&grid->best_edges[e][first], value);
                tests |= value;
            }
            touched |= (uint64_t)mask_bits(not_negative(tests)) << first;
        }
        UNROLLED
        for (int e = 0; e < 3; e++)
            best[e] = wrapping_add(best[e], splat_int(steps[1][e]));
    }
    return touched;
}

INLINE void emit_blocks(Tile *tile, Emitter *emitter, uint64_t touched, const EdgeLimits *limits,
                        Box patches, bool boxed)
{
    const Grid *grid = &tile->grid;
    const Primitive *primitive = emitter->primitive;
    const uint16_t *pattern = tile->pipeline->traits.has_pattern ? tile->pattern : NULL;
    Floats first_x =
        to_floats(lane_x() + (tile->x + patches.x0 * PATCH_WIDTH)) - primitive->anchor_x;
    Floats first_y =
        to_floats(lane_y() + (tile->y + patches.y0 * PATCH_HEIGHT)) - primitive->anchor_y;
    Floats x0 = splat((float)primitive->x0 - primitive->anchor_x),
           x1 = splat((float)primitive->x1 - primitive->anchor_x);
    Floats y0 = splat((float)primitive->y0 - primitive->anchor_y),
           y1 = splat((float)primitive->y1 - primitive->anchor_y);
    size_t first_patch = (size_t)patches.y0 * PATCH_COLUMNS + (size_t)patches.x0;
    for (; touched; touched &= touched - 1) {
        size_t i = (size_t)__builtin_ctzll(touched), patch = first_patch + band_places.patches[i];
        Floats x = first_x + band_places.x[i], y = first_y + band_places.y[i];
        const Ints best[3] = {splat_int(grid->best_edges[0][i]), splat_int(grid->best_edges[1][i]),
                              splat_int(grid->best_edges[2][i])};
        Mask live = mask_from_bits(ALL_LANES);
        if (boxed)
            live = less_equal(x0, x) & less(x, x1) & less_equal(y0, y) & less(y, y1);
        if (boxed && pattern)
            live &= mask_from_bits(pattern[patch]);
        emit(emitter, patch, depth_terms(emitter, x, y),
             inside_edges(limits, best, live, emitter->is.samples));
    }
}

/* Is `plain` if the primitive is not boxed or large; with 16 lanes it then fits one
 * band. */
INLINE void cover_narrow(Tile *tile, Emitter *emitter, Box patches, bool plain)
{
    const Primitive *primitive = emitter->primitive;
    int x = patches.x0 * PATCH_WIDTH, y = patches.y0 * PATCH_HEIGHT;
    EdgeValues firsts = plain_edge_values(tile, primitive, x, y), rises = edge_rises(primitive);
    if (!plain && primitive->flags & PRIMITIVE_LARGE) {
        UNROLLED
        for (int e = 0; e < 3; e++)
            firsts[e] = (uint32_t)edge_value(tile, primitive, e, x, y);
    }
    if (emitter->is.samples > 1)
        rises += load_edges(tile->grid.most_gain);
    int32_t first_bests[4], below_rises[4], steps[2][4];
    keep_edges(first_bests, firsts + rises);
    keep_edges(below_rises, rises - 1);
    keep_edges(steps[0], load_edges(primitive->edge_per_x) * (PATCH_WIDTH * PATCH_WIDTH));
    keep_edges(steps[1], load_edges(primitive->edge_per_y) * (PATCH_HEIGHT * PATCH_HEIGHT));
    Ints best[3], least_best[3];
    UNROLLED
    for (int e = 0; e < 3; e++) {
        Ints across = lane_x() * primitive->edge_per_x[e], up = lane_y() * primitive->edge_per_y[e];
        least_best[e] = below_rises[e] - (across + up);
        best[e] = (PATCH_WIDTH == PATCH_HEIGHT ? (across + up) * PATCH_WIDTH
                                               : across * PATCH_WIDTH + up * PATCH_HEIGHT) +
                  first_bests[e];
    }
    EdgeLimits limits;
    find_edge_limits(&limits, &tile->grid, least_best, emitter->is.samples);
    bool is_small = LANES < 16 && patches.x1 - patches.x0 <= SMALL_SIDE &&
                    patches.y1 - patches.y0 <= SMALL_SIDE;
    do {
        uint64_t touched =
            is_small ? sort_blocks(&tile->grid, best, steps, SMALL_SIDE, SMALL_SIDE, patches)
                     : sort_blocks(&tile->grid, best, steps, NARROW_COLUMNS, NARROW_ROWS, patches);
        bool boxed = !plain && primitive->flags & PRIMITIVE_BOXED;
        if (!has_loop_for_unboxed(emitter))
            emit_blocks(tile, emitter, touched, &limits, patches, boxed);
        else if (boxed)
            emit_blocks(tile, emitter, touched, &limits, patches, true);
        else
            emit_blocks(tile, emitter, touched, &limits, patches, false);
        patches.y0 += NARROW_ROWS;
    } while ((!plain || LANES < 16) && patches.y0 < patches.y1);
}

/* For a plain primitive within two by two patches: testing all four beats sorting them. */
INLINE void cover_tiny(Tile *tile, Emitter *emitter, Box patches)
{
    const Primitive *primitive = emitter->primitive;
    int column = smaller(patches.x0, PATCH_COLUMNS - 2), row = smaller(patches.y0, PATCH_ROWS - 2);
    int32_t firsts[4];
    keep_edges(firsts,
               plain_edge_values(tile, primitive, column * PATCH_WIDTH, row * PATCH_HEIGHT));
    Ints tests[4] = {0};
    UNROLLED
    for (int e = 0; e < 3; e++) {
        Ints per_x = in_register(splat_int(primitive->edge_per_x[e])),
             per_y = in_register(splat_int(primitive->edge_per_y[e]));
        Ints first = lane_x() * per_x + lane_y() * per_y + firsts[e];
        UNROLLED
        for (int i = 0; i < 4; i++)
            tests[i] |=
                first + per_x * (i & 1 ? PATCH_WIDTH : 0) + per_y * (i & 2 ? PATCH_HEIGHT : 0);
    }
    Ints x = lane_x() + (tile->x + column * PATCH_WIDTH),
         y = lane_y() + (tile->y + row * PATCH_HEIGHT);
    Floats left = to_floats(x) - primitive->anchor_x, lower = to_floats(y) - primitive->anchor_y;
    UNROLLED
    for (int i = 0; i < 4; i++)
        emit(emitter, (size_t)(row + i / 2) * PATCH_COLUMNS + (size_t)(column + i % 2),
             depth_terms(emitter, i & 1 ? left + PATCH_WIDTH : left,
                         i & 2 ? lower + PATCH_HEIGHT : lower),
             on_every_sample(not_negative(tests[i])));
}

#endif
