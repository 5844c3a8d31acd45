#include "geometry/index_range.h"

#include "geometry/process.h"

enum { BLOCK_TRIANGLES = 64, BLOCK_INDICES = 3 * BLOCK_TRIANGLES, LOOK_AHEAD = 4096 /* bytes */ };

INLINE Ints load_indices(const char *indices, size_t size)
{
    return size == 4 ? load_ints(indices) : load_halves(indices);
}

INLINE IndexRange measure(const char *indices, size_t size, uint32_t triangles, uint32_t room)
{
    /* With the top bit flipped, signed comparisons order unsigned values. */
    Ints least = splat_int(INT32_MAX), most = splat_int(INT32_MIN);
    IndexRange range = {0};
    for (uint32_t done = 0; done < triangles; done = range.triangles) {
        /* The last block overlaps the one before. */
        uint32_t end = triangles - done < BLOCK_TRIANGLES ? triangles : done + BLOCK_TRIANGLES;
        const char *block = indices + (3 * (size_t)end - BLOCK_INDICES) * size;
        UNROLLED
        for (size_t i = 0; i < BLOCK_INDICES; i += LANES) {
            if (i * size % CACHE_LINE == 0)
                __builtin_prefetch(block + i * size + LOOK_AHEAD);
            Ints flipped = load_indices(block + i * size, size) ^ INT32_MIN;
            least = minimum_ints(least, flipped);
            most = maximum_ints(most, flipped);
        }
        uint32_t lowest = (uint32_t)(~greatest_lane(~least) ^ INT32_MIN);
        uint32_t highest = (uint32_t)(greatest_lane(most) ^ INT32_MIN);
        if (highest - lowest >= room)
            break;
        range = (IndexRange){end, lowest, highest};
    }
    return range;
}

static const char *triangle_indices(const Draw *draw, const Run *run, uint32_t triangle)
{
    return (const char *)draw->indices + (run->first + 3 * (size_t)triangle) * draw->index_size;
}

IndexRange hs_find_index_range(const Geometry *geometry, const Run *run, uint32_t first,
                               uint32_t end)
{
    const Draw *draw = geometry->draw;
    if (end - first < BLOCK_TRIANGLES)
        return (IndexRange){0};
    /* Only flat shading needs the slot in a tag. */
    uint32_t room = shows_flat_colors(geometry->state) || geometry->pass->probe ? TAG_PROVOKING + 1
                                                                                : RANGE_VERTICES;
    uint32_t triangles = end - first < RANGE_ELEMENTS ? end - first : RANGE_ELEMENTS;
    const char *indices = triangle_indices(draw, run, first);
    IndexRange range = draw->index_size == 4 ? measure(indices, 4, triangles, room)
                                             : measure(indices, 2, triangles, room);
    bool is_dense = range.highest - range.lowest < 2 * range.triangles;
    return is_dense && range.highest <= draw->last_vertex ? range : (IndexRange){0};
}

/* Writes LANES / 2 elements from two vectors of indices, of which it skips the first `skipped`. */
INLINE void write_triangles(Element *elements, const char *indices, size_t size, uint32_t lowest,
                            int skipped)
{
    int32_t values[2 * LANES];
    store_ints(values, load_indices(indices, size));
    store_ints(values + LANES, load_indices(indices + LANES * size, size));
    Ints is_second = lane_numbers() & 1, start = (lane_numbers() >> 1) * 3 + skipped;
    Uints low = (Uints)pick_from_two(values, start + 2 * is_second) - lowest;
    Uints high = (Uints)pick_from_two(values, start + 1 + is_second) - lowest;
    Uints tags = (Uints)-is_second;
    store_ints(elements,
               (Ints)(low | ((high & (~tags | TAG_PROVOKING)) | (tags & TAG_SEPARATE)) << 16));
}

INLINE void write_range(Element *elements, const char *indices, size_t size, IndexRange range)
{
    enum { AT_ONCE = LANES / 2 };
    /* Each but the first reads some indices before its own, rather than beyond the last. */
    write_triangles(elements, indices, size, range.lowest, 0);
    for (size_t done = AT_ONCE; done < range.triangles; done += AT_ONCE) {
        size_t first = done + AT_ONCE > range.triangles ? range.triangles - AT_ONCE : done;
        write_triangles(elements + first, indices + (3 * first - AT_ONCE) * size, size,
                        range.lowest, AT_ONCE);
    }
}

void hs_process_index_range(Geometry *geometry, const Run *run, uint32_t first, IndexRange range)
{
    Chunk *chunk = &geometry->chunk;
    const char *indices = triangle_indices(geometry->draw, run, first);
    if (geometry->draw->index_size == 4)
        write_range(chunk->elements, indices, 4, range);
    else
        write_range(chunk->elements, indices, 2, range);
    chunk->element_count = (int)range.triangles;
    chunk->vertex_count = (int)(range.highest - range.lowest + 1);
    chunk->highest_vertex = range.highest;
    for (int slot = 0; slot < chunk->vertex_count; slot += LANES) {
        Ints slots = minimum_ints(lane_numbers() + slot, splat_int(chunk->vertex_count - 1));
        store_ints(&chunk->vertices[slot], (Ints)((Uints)slots + range.lowest));
    }
    hs_process_chunk(geometry);
    chunk->vertex_count = chunk->element_count = 0;
}
