/* Turns a batch of tiny primitives into specks, with the arithmetic of the general path. */
#include "geometry/geometry.h"

enum { NO_OWNER = UINT8_MAX };

INLINE uint64_t coverage_of(const SpeckBatch *batch, int index)
{
    return (uint32_t)batch->values[SPECK_COVERAGE][index] |
           (uint64_t)(uint32_t)batch->values[SPECK_COVERAGE + 1][index] << 32;
}

/* The `list` functions write the fragments in the order of drawing, and return how many. */
INLINE int list_bits(SpeckBatch *batch, int at_once)
{
    uint64_t owner = 0;
    size_t end = 0;
    for (int index = 0, count = batch->count; index < count; index++, owner += UINT64_MAX / 255) {
        uint64_t bits = coverage_of(batch, index);
        size_t next = end;
        end += (size_t)__builtin_popcountll(bits);
        /* Writing a few too many is cheaper than a branch on how many there are. */
        do {
            memcpy(&batch->owners[next], &owner, sizeof owner);
            UNROLLED
            for (int i = 0; i < at_once; i++, bits &= bits - 1)
                batch->positions[next++] = (uint8_t)lowest_of_64(bits);
        } while (bits);
    }
    return (int)end;
}

static int list_covered(SpeckBatch *batch)
{
#ifdef HAS_BIT_LISTING
    if (can_list_set_bits())
        return list_set_bits(batch->values[SPECK_COVERAGE], batch->values[SPECK_COVERAGE + 1],
                             batch->count, batch->owners, batch->positions);
#endif
    enum { SAMPLES = 8 };
    int sampled = 0;
    UNROLLED
    for (int i = 0; i < SAMPLES; i++)
        sampled += __builtin_popcountll(coverage_of(batch, i * batch->count / SAMPLES));
    if (sampled <= 10)
        return list_bits(batch, 2);
    return sampled <= 24 ? list_bits(batch, 5) : list_bits(batch, 8);
}

/* A line one pixel wide has one fragment in each column along its major axis. */
static int list_columns(SpeckBatch *batch)
{
    typedef uint8_t Run __attribute__((vector_size(THIN_LINE_SIZE)));
    Run owner = {0}, columns = {0};
    for (int i = 0; i < THIN_LINE_SIZE; i++)
        columns[i] = (uint8_t)i;
    size_t end = 0;
    for (int index = 0, count = batch->count; index < count; index++, owner += 1) {
        memcpy(&batch->owners[end], &owner, sizeof owner);
        memcpy(&batch->positions[end], &columns, sizeof columns);
        end += (uint32_t)batch->values[SPECK_COLUMNS][index];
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
    const int32_t *values = owners.first + (ptrdiff_t)value * SPECK_BATCH_ROOM;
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
    Ints row = round_to_ints(value_of(owners, SPECK_FIRST_ROW) +
                             value_of(owners, SPECK_SLOPE) * to_floats(column));
    Ints rows = (Ints)value_of(owners, SPECK_ROWS);
    Mask is_steep = negative(rows);
    *x = select_ints(is_steep, row, column);
    *y = select_ints(is_steep, column, row);
    return not_negative(row) & less_ints(row, rows & INT32_MAX);
}

INLINE Pixels color_at(Owners owners, Ints corner, Floats x, Floats y, int color_planes)
{
    Pixels flat = (Pixels)value_of(owners, SPECK_FLAT_COLOR);
    if (!color_planes)
        return flat;
    Floats w = 1 / plane_of(owners, SPECK_INVERSE_W, x, y);
    Floats4 color = {0};
    UNROLLED
    for (int c = 0; c < color_planes; c++)
        color.c[c] = plane_of(owners, SPECK_COLOR + PLANE_WORDS * c, x, y) * w;
    Pixels smooth = pixels_from_floats(color);
    if (color_planes == 3)
        smooth |= flat & ALPHA_BITS;
    else
        smooth = select_ints(negative(shift_left(corner, 1)),
                             select_bits(splat_int(RGB_BITS), smooth, flat), smooth);
    return select_ints(negative(corner), flat, smooth);
}

/* Shades a vector of fragments, as far as their primitives fit a vector. Returns how many. */
INLINE int shade_vector(const SpeckBatch *batch, int start, int color_planes, bool thin_lines,
                        Specks *specks)
{
    int first = batch->owners[start] & (PICKS_FROM_TWO ? -LANES : -1);
    Ints positions = load_bytes(&batch->positions[start]),
         lanes = load_bytes(&batch->owners[start]) - first;
    Mask taken = less_ints(lanes, splat_int(LANES << PICKS_FROM_TWO)), live = taken;
    Owners owners = {&batch->values[0][first], lanes};

    Ints column = positions & (SPECK_SIZE - 1), row = positions >> 3;
    if (thin_lines)
        live &= place_on_line(owners, positions, &column, &row);
    Floats x = to_floats(column) + value_of(owners, SPECK_FROM_ANCHOR);
    Floats y = to_floats(row) + value_of(owners, SPECK_FROM_ANCHOR + 1);
    Ints corner = (Ints)value_of(owners, SPECK_CORNER);
    Floats depth = maximum(plane_of(owners, SPECK_DEPTH, x, y), value_of(owners, SPECK_DEPTH_MIN));

    Ints places =
        wrapping_add(wrapping_add(corner & SPECK_CORNER_PLACE, column), shift_left(row, 16));
    store_ints(specks->places, select_ints(live, places, splat_int(NO_PLACE)));
    store_ints(specks->depths, round_to_ints(minimum(depth, value_of(owners, SPECK_DEPTH_MAX))));
    store_ints(specks->colors, color_at(owners, corner, x, y, color_planes));
    return count_bits(mask_bits(taken));
}

INLINE int shade_list(const SpeckBatch *batch, int count, int color_planes, bool thin_lines,
                      Specks *specks)
{
    Specks *next = specks;
    for (int done = 0; done < count; next++) {
        UNROLLED
        for (size_t offset = 0; offset < sizeof(Specks); offset += CACHE_LINE)
            __builtin_prefetch((const char *)(next + 32) + offset, 1);
        done += shade_vector(batch, done, color_planes, thin_lines, next);
    }
    return (int)(next - specks);
}

/* Returns how many vectors it fills. */
INLINE int shade_fragments(const SpeckBatch *batch, int count, bool thin_lines, Specks *specks)
{
    if (batch->color_planes == 0)
        return shade_list(batch, count, 0, thin_lines, specks);
    return batch->color_planes == 3 ? shade_list(batch, count, 3, thin_lines, specks)
                                    : shade_list(batch, count, 4, thin_lines, specks);
}

/* Lists the vectors that have specks in the tile of one speck, and strikes those out of `tiles`. */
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

static bool bin_specks(Geometry *geometry, const Specks *vectors, int count)
{
    Ints tiles[SPECK_LIST_LENGTH];
    uint64_t left = 0;
    for (int i = count - 1; i >= 0; i--) {
        tiles[i] = load_ints(vectors[i].places) & PLACE_TILE_BITS;
        left += left + any(not_negative(tiles[i]));
    }
    while (left) {
        SpeckList *list = arena_allocate(&geometry->bins->primitives, sizeof *list);
        if (!list)
            return false;
        unsigned first = (unsigned)__builtin_ctzll(left) % SPECK_LIST_LENGTH;
        int32_t tile = tiles[first][lowest_bit(mask_bits(not_negative(tiles[first])))];
        *list = (SpeckList){geometry->specks.pipeline, vectors,
                            take_tile(tiles, first, count, tile, &left)};
        bin_entry(geometry->bins,
                  (tile >> (16 + TILE_BITS)) * geometry->pass->tile_columns +
                      ((tile & 0xffff) >> TILE_BITS),
                  (const char *)list + ENTRY_SPECKS);
    }
    return true;
}

static bool make_specks(Geometry *geometry)
{
    SpeckBatch *batch = &geometry->specks;
    Arena *arena = &geometry->bins->primitives;
    int count = batch->has_thin_lines ? list_columns(batch) : list_covered(batch);
    memset(&batch->owners[count], NO_OWNER, LANES);

    /* A vector is full, or the last, or spans a vector of primitives. */
    size_t most = (size_t)(count + batch->count) / LANES + 1;
    char *memory = arena_reserve(arena, CACHE_LINE + most * sizeof(Specks));
    if (!memory)
        return false;
    Specks *specks = (Specks *)(memory + -(uintptr_t)memory % CACHE_LINE);
    int vectors = batch->has_thin_lines ? shade_fragments(batch, count, true, specks)
                                        : shade_fragments(batch, count, false, specks);
    arena_commit(arena, (size_t)((char *)(specks + vectors) - memory));

    for (int first = 0; first < vectors; first += SPECK_LIST_LENGTH)
        if (!bin_specks(geometry, specks + first, smaller(vectors - first, SPECK_LIST_LENGTH)))
            return false;
    return true;
}

void hs_finish_specks(Geometry *geometry)
{
    SpeckBatch *batch = &geometry->specks;
    geometry->bins->ran_out_of_memory |= !make_specks(geometry);
    geometry->bins->statistics.primitives_drawn += (uint64_t)batch->count;
    batch->count = batch->color_planes = 0;
}
