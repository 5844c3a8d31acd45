/* Leaves out those blocks of a tile in which a wide primitive is behind all that is there. */
#include "fragment/depth_stencil.h"
#include "raster/edges.h"

enum {
    BLOCK_COLUMNS = DEPTH_BLOCK_SIZE / PATCH_WIDTH,
    BLOCK_ROWS = DEPTH_BLOCK_SIZE / PATCH_HEIGHT,
    BLOCKS_ACROSS = TILE_SIZE / DEPTH_BLOCK_SIZE,
};
_Static_assert((int)BLOCKS_ACROSS == PATCH_WIDTH, "a vector of blocks has the shape of a patch");

static void measure_blocks(Tile *tile)
{
    for (int block = 0; block < DEPTH_BLOCKS; block++) {
        const Ints *first =
            &tile->buffers.depth[block / BLOCKS_ACROSS * BLOCK_ROWS * PATCH_COLUMNS +
                                 block % BLOCKS_ACROSS * BLOCK_COLUMNS];
        Ints most[2] = {0};
        UNROLLED
        for (int row = 0; row < BLOCK_ROWS; row++) {
            UNROLLED
            for (int column = 0; column < BLOCK_COLUMNS; column++)
                most[column % 2] =
                    maximum_ints(most[column % 2], first[row * PATCH_COLUMNS + column]);
        }
        tile->block_bounds[block] = greatest_lane(maximum_ints(most[0], most[1]));
    }
    tile->writes_since_measuring = 0;
}

/* One patch says whether a closer look is likely to pay. */
INLINE bool seems_hidden(const Tile *tile, const Primitive *primitive, const DepthSource *source,
                         Box patches)
{
    int patch = (patches.y0 + patches.y1) / 2 * PATCH_COLUMNS + (patches.x0 + patches.x1) / 2;
    Floats x = splat((float)(tile->x + patch_x(patch)) - primitive->anchor_x),
           y = splat((float)(tile->y + patch_y(patch)) - primitive->anchor_y);
    return all(less_ints(tile->buffers.depth[patch],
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
        firsts[e] = edge_value(tile, primitive, e, 0, 0);
    unsigned visible = 0;
    UNROLLED
    for (int first = 0; first < DEPTH_BLOCKS; first += LANES) {
        Ints columns = lane_x(), rows = lane_y() + first / BLOCKS_ACROSS;
        Floats x = to_floats(far_side(columns, source->plane.per_x < 0) + tile->x),
               y = to_floats(far_side(rows, source->plane.per_y < 0) + tile->y);
        Ints nearest = depth_from_plane(
            source, plane_at(&source->plane, x - primitive->anchor_x, y - primitive->anchor_y));
        Ints tests =
            (load_ints(&tile->block_bounds[first]) - nearest) |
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
    DepthSource source = depth_source(primitive, located_sample(tile->pipeline, tile->sample));
    if (!seems_hidden(tile, primitive, &source, *patches))
        return true;
    if (tile->writes_since_measuring >= WRITES_BETWEEN_MEASURING)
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
