#include "raster/depth_bounds.h"

#include "raster/edges.h"

#include <math.h>

/* That of the primitive's farthest sample, or its nearest. */
INLINE DepthSource extreme_source(const Primitive *primitive, bool farthest)
{
    DepthSource extreme = depth_source(primitive, located_sample(primitive->pipeline, 0));
    for (int sample = 1; primitive->pipeline->traits.multisample && sample < MULTISAMPLE_COUNT;
         sample++) {
        DepthSource source = depth_source(primitive, sample);
        if ((source.plane.at_anchor > extreme.plane.at_anchor) == farthest)
            extreme = source;
    }
    return extreme;
}

/* Each step of a plane's evaluation is monotonic, so its extremes in a box are at the corners. They
 * are rounded outwards. */
INLINE int32_t extreme_depth(const Tile *tile, const Primitive *primitive, bool farthest)
{
    DepthSource source = extreme_source(primitive, farthest);
    Box box = box_in_tile(tile, primitive);
    float x = (float)(tile->x + ((source.plane.per_x > 0) == farthest ? box.x1 - 1 : box.x0)) -
              primitive->anchor_x;
    float y = (float)(tile->y + ((source.plane.per_y > 0) == farthest ? box.y1 - 1 : box.y0)) -
              primitive->anchor_y;
    /* Where the plane is not finite, neither is that so. */
    if (!(fabsf(source.plane.at_anchor) + fabsf(source.plane.per_x) + fabsf(source.plane.per_y) <
          0x1p100f))
        return farthest ? DEPTH_MAX : 0;
    float depth = source.plane.at_anchor + source.plane.per_y * y + source.plane.per_x * x;
    return (int32_t)(depth < source.least  ? source.least
                     : depth > source.most ? source.most
                                           : depth) +
           farthest;
}

/* Whether skipping its primitives could be seen in anything but colour and depth. */
static bool leaves_other_traces(const Pipeline *pipeline)
{
    return !pipeline || pipeline->tests.writes_stencil || pipeline->tests.query ||
           pipeline->key.kind == PRIMITIVE_DEPTH_IMAGE;
}

int hs_count_hidden(const Tile *tile, const char *const *entries, int count)
{
    int32_t nearest = tile->bounds.least;
    bool depth_changed = false;
    int hidden = 0;
    for (int i = 0; i < count && !entry_has(entries[i], ENTRY_FRAGMENTS); i++) {
        const Primitive *primitive = entry_record(entries[i]);
        const Pipeline *pipeline = primitive->pipeline;
        if (leaves_other_traces(pipeline))
            break;
        if (entry_has(entries[i], ENTRY_FILLS_TILE) &&
            (pipeline->tests.writes_depth || !depth_changed) &&
            (!pipeline->tests.tests_depth || extreme_depth(tile, primitive, true) < nearest))
            hidden = i;
        if (pipeline->tests.writes_depth) {
            nearest = smaller(nearest, extreme_depth(tile, primitive, false));
            depth_changed = true;
        }
    }
    return hidden;
}

void hs_note_filled_depths(Tile *tile, const Primitive *primitive)
{
    tile->bounds.least = smaller(tile->bounds.least, extreme_depth(tile, primitive, false));
}

bool hs_is_in_front(const Tile *tile, const Primitive *primitive)
{
    return extreme_depth(tile, primitive, true) < tile->bounds.least;
}

enum {
    BLOCK_COLUMNS = DEPTH_BLOCK_SIZE / PATCH_WIDTH,
    BLOCK_ROWS = DEPTH_BLOCK_SIZE / PATCH_HEIGHT,
    BLOCKS_ACROSS = TILE_SIZE / DEPTH_BLOCK_SIZE,
};

static void measure_blocks(Tile *tile)
{
    for (int block = 0; block < DEPTH_BLOCKS; block++) {
        Ints most[2] = {0};
        for (int sample = 0; sample < tile->batch.samples; sample++) {
            const Ints *first =
                &tile->planes.depth[sample][block / BLOCKS_ACROSS * BLOCK_ROWS * PATCH_COLUMNS +
                                            block % BLOCKS_ACROSS * BLOCK_COLUMNS];
            UNROLLED
            for (int row = 0; row < BLOCK_ROWS; row++) {
                UNROLLED
                for (int column = 0; column < BLOCK_COLUMNS; column++)
                    most[column % 2] =
                        maximum_ints(most[column % 2], first[row * PATCH_COLUMNS + column]);
            }
        }
        tile->bounds.block_bounds[block] = greatest_lane(maximum_ints(most[0], most[1]));
    }
    tile->bounds.writes_since_measuring = 0;
}

/* One patch says whether a closer look is likely to pay. */
INLINE bool seems_hidden(const Tile *tile, const Primitive *primitive, const DepthSource *source,
                         Box patches)
{
    int patch = (patches.y0 + patches.y1) / 2 * PATCH_COLUMNS + (patches.x0 + patches.x1) / 2;
    Floats x = splat((float)(tile->x + patch_x(patch)) - primitive->anchor_x),
           y = splat((float)(tile->y + patch_y(patch)) - primitive->anchor_y);
    return all(less_ints(tile->planes.depth[0][patch],
                         depth_from_plane(source, plane_at(&source->plane, x, y))));
}

/* The pixel of each block that lies furthest along a direction. */
INLINE Ints far_side(Ints blocks, bool is_upwards)
{
    return blocks * DEPTH_BLOCK_SIZE + (is_upwards ? DEPTH_BLOCK_SIZE - 1 : 0);
}

/* A bit for each block. A plane's evaluation is monotonic, so its least value is at a corner. */
INLINE unsigned find_visible_blocks(const Tile *tile, const Primitive *primitive,
                                    const DepthSource *source, Box patches)
{
    int32_t firsts[3];
    UNROLLED
    for (int e = 0; e < 3; e++)
        firsts[e] = edge_value(tile, primitive, e, 0, 0) + tile->grid.most_gain[e];
    unsigned visible = 0;
    UNROLLED
    for (int first = 0; first < DEPTH_BLOCKS; first += LANES) {
        Ints columns = lane_numbers() & (BLOCKS_ACROSS - 1), rows = (lane_numbers() + first) >> 2;
        Floats x = to_floats(far_side(columns, source->plane.per_x < 0) + tile->x),
               y = to_floats(far_side(rows, source->plane.per_y < 0) + tile->y);
        Ints nearest = depth_from_plane(
            source, plane_at(&source->plane, x - primitive->anchor_x, y - primitive->anchor_y));
        Ints tests =
            (load_ints(&tile->bounds.block_bounds[first]) - nearest) |
            range_test(columns, patches.x0 / BLOCK_COLUMNS, (patches.x1 - 1) / BLOCK_COLUMNS + 1) |
            range_test(rows, patches.y0 / BLOCK_ROWS, (patches.y1 - 1) / BLOCK_ROWS + 1);
        UNROLLED
        for (int e = 0; e < 3; e++) {
            int32_t per_x = primitive->edge_per_x[e], per_y = primitive->edge_per_y[e];
            tests |= far_side(columns, per_x > 0) * per_x + far_side(rows, per_y > 0) * per_y +
                     firsts[e];
        }
        visible |= mask_bits(not_negative(tests)) << first;
    }
    return visible;
}

bool hs_cut_to_visible_blocks(Tile *tile, const Primitive *primitive, Box *patches)
{
    DepthSource source = extreme_source(primitive, false);
    if (!seems_hidden(tile, primitive, &source, *patches))
        return true;
    if (tile->bounds.writes_since_measuring >= WRITES_BETWEEN_MEASURING)
        measure_blocks(tile);
    unsigned visible = find_visible_blocks(tile, primitive, &source, *patches);
    if (!visible)
        return false;
    unsigned columns = (visible | visible >> 4 | visible >> 8 | visible >> 12) & 15;
    *patches =
        box_intersection(*patches, (Box){lowest_bit(columns) * BLOCK_COLUMNS,
                                         lowest_bit(visible) / BLOCKS_ACROSS * BLOCK_ROWS,
                                         (highest_bit(columns) + 1) * BLOCK_COLUMNS,
                                         (highest_bit(visible) / BLOCKS_ACROSS + 1) * BLOCK_ROWS});
    return true;
}
