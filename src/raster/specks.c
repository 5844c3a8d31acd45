/* Draws those of a list's specks that lie in the tile. */
#include "raster/tile.h"

enum { TILE_PIXELS = TILE_SIZE * TILE_SIZE };

/* Where the pixel at a place is in the tile's buffers. */
INLINE Ints index_of(Ints place)
{
    Ints x = place, y = place >> 16;
    return (y & (TILE_SIZE - PATCH_HEIGHT)) * TILE_SIZE |
           (x & (TILE_SIZE - PATCH_WIDTH)) * PATCH_HEIGHT | (y & (PATCH_HEIGHT - 1)) * PATCH_WIDTH |
           (x & (PATCH_WIDTH - 1));
}

typedef struct {
    int32_t *colors, *depths;
    GLenum depth_func;
    bool writes_depth;
} SpeckWriter;

INLINE void write_speck(SpeckWriter writer, size_t index, const Specks *specks, int lane)
{
    int32_t color = (int32_t)specks->colors[lane];
    if (writer.depth_func != GL_ALWAYS) {
        int32_t depth = specks->depths[lane];
        int32_t old_depth = writer.depths[index], old_color = writer.colors[index];
        /* With all four loaded, it does not branch on a test that is hard to foresee. */
        __asm__("" : "+r"(color), "+r"(old_color), "+r"(index));
        bool passes = writer.depth_func == GL_LESS ? depth < old_depth : depth <= old_depth;
        color = passes ? color : old_color;
        if (writer.writes_depth)
            writer.depths[index] = smaller(depth, old_depth);
    }
    writer.colors[index] = color;
}

/* One by one, since two may share a pixel. Those of other tiles go to the buffers' spare patch. */
INLINE void write_specks(Tile *tile, const SpeckList *list, GLenum depth_func, bool writes_depth)
{
    SpeckWriter writer = {(int32_t *)tile->buffers.color, (int32_t *)tile->buffers.depth,
                          depth_func, writes_depth};
    Ints own_tile = splat_int(tile->x + (tile->y << 16));

    for (uint64_t left = list->in_tile; left; left &= left - 1) {
        const Specks *specks = &list->vectors[__builtin_ctzll(left)];
        Ints places = load_ints(specks->places);
        Mask own = equal_ints(places & PLACE_TILE_BITS, own_tile);
        uint32_t indices[LANES];
        store_ints(indices, select_ints(own, index_of(places), lane_numbers() + TILE_PIXELS));
        /* The compiler would otherwise pick them out of the vector, and add up each address. */
        __asm__("" : "+m"(indices), "+r"(writer.colors), "+r"(writer.depths));
        if (count_bits(mask_bits(own)) <= LANES / 4) {
            for (unsigned lanes = mask_bits(own); lanes; lanes &= lanes - 1)
                write_speck(writer, indices[lowest_bit(lanes)], specks, lowest_bit(lanes));
            continue;
        }
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            write_speck(writer, indices[lane], specks, lane);
    }
}

void hs_draw_specks(Tile *tile, const SpeckList *list)
{
    const Pipeline *pipeline = list->pipeline;
    if (!pipeline->tests_depth)
        write_specks(tile, list, GL_ALWAYS, false);
    else if (pipeline->writes_depth && pipeline->depth_func == GL_LESS)
        write_specks(tile, list, GL_LESS, true);
    else if (pipeline->writes_depth)
        write_specks(tile, list, GL_LEQUAL, true);
    else
        write_specks(tile, list, pipeline->depth_func == GL_LESS ? GL_LESS : GL_LEQUAL, false);
}
