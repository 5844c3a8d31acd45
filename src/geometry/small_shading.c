#include "geometry/small_shading.h"

enum { NO_OWNER = UINT8_MAX };
static_assert((int)SMALL_ROOM <= (int)NO_OWNER, "a byte names each primitive");

INLINE uint64_t coverage_of(const SmallPrimitives *small, int index)
{
    return (uint32_t)small->values[SMALL_COVERAGE][index] |
           (uint64_t)(uint32_t)small->values[SMALL_COVERAGE + 1][index] << 32;
}

/* The `list` functions write the fragments in the order of drawing, and return how many. */
INLINE int list_bits(SmallPrimitives *small, int at_once)
{
    uint64_t owner = 0;
    size_t end = 0;
    for (int index = 0, count = small->count; index < count; index++, owner += UINT64_MAX / 255) {
        uint64_t bits = coverage_of(small, index);
        size_t next = end;
        end += (size_t)__builtin_popcountll(bits);
        /* Writing a few too many is cheaper than a branch on how many there are. */
        do {
            memcpy(&small->owners[next], &owner, sizeof owner);
            UNROLLED
            for (int i = 0; i < at_once; i++, bits &= bits - 1)
                small->positions[next++] = (uint8_t)lowest_of_64(bits);
        } while (bits);
    }
    return (int)end;
}

static int list_covered(SmallPrimitives *small)
{
#ifdef HAS_BIT_LISTING
    if (can_list_set_bits())
        return list_set_bits(small->values[SMALL_COVERAGE], small->values[SMALL_COVERAGE + 1],
                             small->count, small->owners, small->positions);
#endif
    enum { SAMPLES = 8 };
    int sampled = 0;
    UNROLLED
    for (int i = 0; i < SAMPLES; i++)
        sampled += __builtin_popcountll(coverage_of(small, i * small->count / SAMPLES));
    if (sampled <= 10)
        return list_bits(small, 2);
    return sampled <= 24 ? list_bits(small, 5) : list_bits(small, 8);
}

/* A line one pixel wide has one fragment in each column along its major axis. */
static int list_columns(SmallPrimitives *small)
{
    typedef uint8_t Run __attribute__((vector_size(THIN_LINE_SIZE)));
    Run owner = {0}, columns = {0};
    for (int i = 0; i < THIN_LINE_SIZE; i++)
        columns[i] = (uint8_t)i;
    size_t end = 0;
    for (int index = 0, count = small->count; index < count; index++, owner += 1) {
        memcpy(&small->owners[end], &owner, sizeof owner);
        memcpy(&small->positions[end], &columns, sizeof columns);
        end += (uint32_t)small->values[SMALL_COLUMNS][index];
    }
    return (int)end;
}

/* A vector as wide as a cache line is slow to load across two. */
enum { PICKS_FROM_TWO = sizeof(Ints) == CACHE_LINE };

/* The primitives that a vector of fragments belongs to. */
typedef struct {
    const int32_t *first; /* of the first primitive's values */
    Ints lanes;           /* from that one */
} Owners;

INLINE Floats value_of(Owners owners, int value)
{
    const int32_t *values = owners.first + (ptrdiff_t)value * SMALL_ROOM;
    return PICKS_FROM_TWO ? (Floats)pick_from_two(values, owners.lanes)
                          : pick_lanes(values, owners.lanes);
}

INLINE Floats plane_of(Owners owners, int plane, Floats x, Floats y)
{
    return value_of(owners, plane) + value_of(owners, plane + 2) * y +
           value_of(owners, plane + 1) * x;
}

INLINE Mask place_on_line(Owners owners, Ints column, Ints *x, Ints *y)
{
    Ints row = round_to_ints(value_of(owners, SMALL_FIRST_ROW) +
                             value_of(owners, SMALL_SLOPE) * to_floats(column));
    Ints rows = (Ints)value_of(owners, SMALL_ROWS);
    Mask is_steep = negative(rows);
    *x = select_ints(is_steep, row, column);
    *y = select_ints(is_steep, column, row);
    return not_negative(row) & less_ints(row, rows & INT32_MAX);
}

INLINE Pixels color_at(Owners owners, Ints corner, Floats x, Floats y, int color_planes)
{
    Pixels flat = (Pixels)value_of(owners, SMALL_FLAT_COLOR);
    if (!color_planes)
        return flat;
    Floats w = 1 / plane_of(owners, SMALL_INVERSE_W, x, y);
    Floats4 color = {0};
    UNROLLED
    for (int c = 0; c < color_planes; c++)
        color.c[c] = plane_of(owners, SMALL_COLOR + PLANE_WORDS * c, x, y) * w;
    Pixels smooth = pixels_from_floats(color);
    if (color_planes == 3)
        smooth |= flat & ALPHA_BITS;
    else
        smooth = select_ints(negative(shift_left(corner, 1)),
                             select_bits(splat_int(RGB_BITS), smooth, flat), smooth);
    return select_ints(negative(corner), flat, smooth);
}

/* Shades a vector of fragments, as far as their primitives fit a vector. Returns how many. */
INLINE int shade_vector(const SmallPrimitives *small, int start, int color_planes, bool thin_lines,
                        FragmentVector *vectors)
{
    int first = small->owners[start] & (PICKS_FROM_TWO ? -LANES : -1);
    Ints positions = load_bytes(&small->positions[start]),
         lanes = load_bytes(&small->owners[start]) - first;
    Mask taken = less_ints(lanes, splat_int(LANES << PICKS_FROM_TWO)), live = taken;
    Owners owners = {&small->values[0][first], lanes};

    Ints column = positions & (SMALL_SIZE - 1), row = positions >> 3;
    if (thin_lines)
        live &= place_on_line(owners, positions, &column, &row);
    Floats x = to_floats(column) + value_of(owners, SMALL_FROM_ANCHOR);
    Floats y = to_floats(row) + value_of(owners, SMALL_FROM_ANCHOR + 1);
    Ints corner = (Ints)value_of(owners, SMALL_CORNER);
    Floats depth = maximum(plane_of(owners, SMALL_DEPTH, x, y), value_of(owners, SMALL_DEPTH_MIN));

    Ints places =
        wrapping_add(wrapping_add(corner & SMALL_CORNER_PLACE, column), shift_left(row, 16));
    store_ints(vectors->places, select_ints(live, places, splat_int(NO_PLACE)));
    store_ints(vectors->depths, round_to_ints(minimum(depth, value_of(owners, SMALL_DEPTH_MAX))));
    store_ints(vectors->colors, color_at(owners, corner, x, y, color_planes));
    return count_bits(mask_bits(taken));
}

INLINE int shade_list(const SmallPrimitives *small, int count, int color_planes, bool thin_lines,
                      FragmentVector *vectors)
{
    FragmentVector *next = vectors;
    for (int done = 0; done < count; next++) {
        UNROLLED
        for (size_t offset = 0; offset < sizeof(FragmentVector); offset += CACHE_LINE)
            __builtin_prefetch((const char *)(next + 32) + offset, 1);
        done += shade_vector(small, done, color_planes, thin_lines, next);
    }
    return (int)(next - vectors);
}

/* Returns how many vectors it fills. */
INLINE int shade_fragments(const SmallPrimitives *small, int count, bool thin_lines,
                           FragmentVector *vectors)
{
    if (small->color_planes == 0)
        return shade_list(small, count, 0, thin_lines, vectors);
    return small->color_planes == 3 ? shade_list(small, count, 3, thin_lines, vectors)
                                    : shade_list(small, count, 4, thin_lines, vectors);
}

/* Lists the vectors that have fragments in one tile, and strikes those out of `tiles`. */
INLINE uint64_t take_tile(Ints *tiles, unsigned first, int count, int32_t tile, uint64_t *left)
{
    uint64_t in_tile = 0, unfinished = 0;
    for (int i = count - 1; i >= (int)first; i--) {
        Mask same = equal_ints(tiles[i], splat_int(tile));
        tiles[i] = select_ints(same, splat_int(NO_PLACE), tiles[i]);
        in_tile += in_tile + any(same);
        unfinished += unfinished + any(not_negative(tiles[i]));
    }
    *left = unfinished << first;
    return in_tile << first;
}

static bool bin_fragments(Geometry *geometry, const FragmentVector *vectors, int count)
{
    Ints tiles[FRAGMENT_LIST_LENGTH];
    uint64_t left = 0;
    for (int i = count - 1; i >= 0; i--) {
        tiles[i] = load_ints(vectors[i].places) & PLACE_TILE_BITS;
        left += left + any(not_negative(tiles[i]));
    }
    while (left) {
        FragmentList *list = arena_allocate(&geometry->bins->primitives, sizeof *list);
        if (!list)
            return false;
        unsigned first = (unsigned)__builtin_ctzll(left) % FRAGMENT_LIST_LENGTH;
        int32_t tile = tiles[first][lowest_bit(mask_bits(not_negative(tiles[first])))];
        *list = (FragmentList){geometry->small.pipeline, vectors,
                               take_tile(tiles, first, count, tile, &left)};
        bin_entry(geometry->bins,
                  (tile >> (16 + TILE_BITS)) * geometry->pass->tile_columns +
                      ((tile & 0xffff) >> TILE_BITS),
                  (const char *)list + ENTRY_FRAGMENTS);
    }
    return true;
}

static bool make_fragment_lists(Geometry *geometry)
{
    SmallPrimitives *small = &geometry->small;
    Arena *arena = &geometry->bins->primitives;
    int count = small->has_thin_lines ? list_columns(small) : list_covered(small);
    geometry->bins->statistics.pixels_shaded += (uint64_t)count;
    memset(&small->owners[count], NO_OWNER, LANES);

    /* A vector is full, or the last, or spans a vector of primitives. */
    size_t most = (size_t)(count + small->count) / LANES + 1;
    char *memory = arena_reserve(arena, CACHE_LINE + most * sizeof(FragmentVector));
    if (!memory)
        return false;
    FragmentVector *vectors = (FragmentVector *)(memory + -(uintptr_t)memory % CACHE_LINE);
    int filled = small->has_thin_lines ? shade_fragments(small, count, true, vectors)
                                       : shade_fragments(small, count, false, vectors);
    arena_commit(arena, (size_t)((char *)(vectors + filled) - memory));

    for (int first = 0; first < filled; first += FRAGMENT_LIST_LENGTH)
        if (!bin_fragments(geometry, vectors + first,
                           smaller(filled - first, FRAGMENT_LIST_LENGTH)))
            return false;
    return true;
}

void hs_finish_small_primitives(Geometry *geometry)
{
    SmallPrimitives *small = &geometry->small;
    geometry->bins->ran_out_of_memory |= !make_fragment_lists(geometry);
    geometry->bins->statistics.primitives_drawn += (uint64_t)small->count;
    small->count = small->color_planes = 0;
}
