#include "raster/list_writer.h"

enum { TILE_PIXELS = TILE_SIZE * TILE_SIZE };

typedef struct {
    int32_t *colors, *depths;
    Comparison comparison;
    EarlyTests early;
} Writer;

INLINE void write_fragment(Writer writer, size_t index, const FragmentVector *vector,
                           const int32_t *biased, int lane)
{
    int32_t color = vector->colors[lane];
    if (writer.early != EARLY_NONE) {
        int32_t depth = vector->depths[lane];
        int32_t old_depth = writer.depths[index], old_color = writer.colors[index];
        bool passes = accepts((Comparison){0, writer.comparison.limit}, biased[lane], old_depth);
        /* With all four loaded, it does not branch on a test that is hard to foresee. */
        __asm__("" : "+r"(color), "+r"(old_color), "+r"(index));
        color = passes ? color : old_color;
        if (writer.early == EARLY_DEPTH_WRITE)
            writer.depths[index] = passes ? depth : old_depth;
    }
    writer.colors[index] = color;
}

/* One by one, since two may share a pixel. Those of other tiles go to the planes' spare patch. */
INLINE void write_list(Tile *tile, const FragmentList *list, EarlyTests early)
{
    Writer writer = {(int32_t *)tile->planes.color[0], (int32_t *)tile->planes.depth[0],
                     list->pipeline->tests.depth, early};
    Ints own_tile = splat_int(tile->x + (tile->y << 16));

    for (uint64_t left = list->in_tile; left; left &= left - 1) {
        const FragmentVector *vector = &list->vectors[__builtin_ctzll(left)];
        Ints places = load_ints(vector->places);
        Mask own = equal_ints(places & PLACE_TILE_BITS, own_tile);
        uint32_t indices[LANES];
        int32_t biased[LANES];
        store_ints(biased,
                   wrapping_add(load_ints(vector->depths), splat_int(writer.comparison.bias)));
        store_ints(indices, select_ints(own, index_in_plane(places, places >> 16),
                                        lane_numbers() + TILE_PIXELS));
        /* The compiler would otherwise pick them out of the vector, and add up each address. */
        __asm__("" : "+m"(indices), "+m"(biased), "+r"(writer.colors), "+r"(writer.depths));
        if (count_bits(mask_bits(own)) <= LANES / 4) {
            for (unsigned lanes = mask_bits(own); lanes; lanes &= lanes - 1)
                write_fragment(writer, indices[lowest_bit(lanes)], vector, biased,
                               lowest_bit(lanes));
            continue;
        }
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            write_fragment(writer, indices[lane], vector, biased, lane);
    }
}

void hs_write_fragment_list(Tile *tile, const FragmentList *list)
{
    EarlyTests early = list->pipeline->traits.early;
    assert(early <= EARLY_DEPTH_WRITE && tile->batch.samples == 1);
    if (early == EARLY_DEPTH_WRITE)
        write_list(tile, list, EARLY_DEPTH_WRITE);
    else if (early == EARLY_DEPTH_TEST)
        write_list(tile, list, EARLY_DEPTH_TEST);
    else
        write_list(tile, list, EARLY_NONE);
}
