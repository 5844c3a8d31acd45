#include "fragment/deferred_tiles.h"

#include "fragment/depth_stencil.h"
#include "record/bin_reader.h"
#include "system/thread.h"

enum {
    REACH_BITS = 2, /* a bit of a reach stands for four columns or rows */
    /* In cycles: drawing a tile, and each primitive in it; evaluating one at some points. */
    TILE_COST = 4000,
    PRIMITIVE_COST = 120,
    POINTS_COST = 25,
};
static_assert(TILE_SIZE >> REACH_BITS == 16, "a reach has 16 bits for each axis");

static uint32_t reach_along(int first, int end, int origin)
{
    first = larger(first - origin, 0) >> REACH_BITS;
    int last = (smaller(end - origin, TILE_SIZE) - 1) >> REACH_BITS;
    return (2U << last) - (1U << first);
}

INLINE uint32_t padded(uint32_t count)
{
    return (count + LIST_GROUP - 1) / LIST_GROUP * LIST_GROUP;
}

/* After a tile's primitives come their groups, each with all that its members reach. */
static void list_groups(DeferredDepths *depths, const DeferredTile *tile)
{
    uint32_t *reaches = &depths->reaches[tile->first], end = padded(tile->count);
    float *extremes = &depths->extremes[tile->first];
    size_t room = end - tile->count + padded(end / LIST_GROUP);
    memset(&reaches[tile->count], 0, room * sizeof *reaches);
    memset(&extremes[tile->count], 0, room * sizeof *extremes);
    for (uint32_t first = 0; first < end; first += LIST_GROUP) {
        uint32_t reach = 0;
        float extreme = ALL_TELL;
        for (uint32_t i = first; i < first + LIST_GROUP && i < tile->count; i++) {
            reach |= reaches[i];
            extreme = extremes[i] > extreme ? extremes[i] : extreme;
        }
        reaches[end + first / LIST_GROUP] = reach;
        extremes[end + first / LIST_GROUP] = extreme;
    }
}

static void list_primitives(DeferredDepths *depths, int index, int x, int y)
{
    const BinSet *bins = depths->pass.bins;
    DeferredTile *tile = &depths->tiles[index];
    uint32_t room = hs_bin_set_tile_room(bins, index);
    room += padded(room / LIST_GROUP);
    tile->first = atomic_fetch_add_explicit(&depths->listed, room, memory_order_relaxed);
    uint32_t next = tile->first;
    BinReader reader;
    hs_bin_reader_start(&reader, bins->used, bins->used_count, index);
    for (int count; (count = hs_bin_reader_next(&reader));) {
        for (int i = 0; i < count; i++, next++) {
            __builtin_prefetch(reader.entries[smaller(i + 8, count - 1)]);
            const Primitive *primitive = entry_record(reader.entries[i]);
            depths->primitives[next] = primitive;
            depths->extremes[next] =
                bins->writes == BINS_LOWER_DEPTH ? -primitive->depth_min : primitive->depth_max;
            depths->reaches[next] = reach_along(primitive->x0, primitive->x1, x) |
                                    reach_along(primitive->y0, primitive->y1, y) << 16;
        }
    }
    tile->count = next - tile->first;
    assert(padded(tile->count) + padded(padded(tile->count) / LIST_GROUP) <= room);
    list_groups(depths, tile);
    finish_step(&tile->listing);
}

/* Texels of one tile, and some others that are not wanted. */
typedef struct {
    Ints x, y;
    Ints telling;
    int tile_x, tile_y;
} Points;

/* Negative outside the primitive. */
INLINE Ints test_points(const Primitive *primitive, const Points *at)
{
    Ints x = at->x - at->tile_x, y = at->y - at->tile_y, tests = {0};
    UNROLLED
    for (int e = 0; e < 3; e++)
        tests |=
            wrapping_add(wrapping_add(wrapping_multiply(x, splat_int(primitive->edge_per_x[e])),
                                      wrapping_multiply(y, splat_int(primitive->edge_per_y[e]))),
                         splat_int(primitive_edge_near(primitive, e, at->tile_x, at->tile_y)));
    if (primitive->flags & PRIMITIVE_BOXED)
        tests |= range_test(at->x, primitive->x0, primitive->x1) |
                 range_test(at->y, primitive->y0, primitive->y1);
    return tests;
}

INLINE void draw_at_points(const Primitive *primitive, const Points *at, Ints *depths)
{
    DepthSource source = depth_source(primitive, -1);
    test_depth(primitive->pipeline->tests.depth, true, depths,
               depth_at(&source, to_floats(at->x) - primitive->anchor_x,
                        to_floats(at->y) - primitive->anchor_y),
               not_negative(test_points(primitive, at)));
}

/* What a primitive, or a group, must have to matter to some points. */
typedef struct {
    Ints reach;
    Floats least;
} Demand;

INLINE Demand demand_of(const Points *at, Mask wanted)
{
    Ints bits =
        1 << (at->x >> REACH_BITS & 15) | (Ints)(0x10000U << (Uints)(at->y >> REACH_BITS & 15));
    return (Demand){
        splat_int(union_of_lanes(ints_where(wanted, -1) & bits)),
        splat((float)-greatest_lane(select_ints(wanted, -at->telling, splat_int(ALL_TELL))))};
}

/* A bit for each of LIST_GROUP places of the lists that meets it. */
INLINE unsigned find_matches(const DeferredDepths *depths, uint32_t first, const Demand *demand)
{
    unsigned matches = 0;
    UNROLLED
    for (uint32_t i = 0; i < LIST_GROUP; i += LANES) {
        Words common = (Words)(load_ints(&depths->reaches[first + i]) & demand->reach);
        Mask tells = less_equal(demand->least, (Floats)load_ints(&depths->extremes[first + i]));
        matches |= mask_bits(equal_ints((Ints)(common == 0), splat_int(0)) & tells) << i;
    }
    return matches;
}

INLINE Ints evaluate_tile(const DeferredDepths *depths, DeferredTile *tile, const Points *at,
                          Mask wanted)
{
    const Demand demand = demand_of(at, wanted);
    Ints result = clear_depths(depths);
    int32_t sign = depths->pass.bins->writes == BINS_LOWER_DEPTH ? -1 : 0;
    unsigned open = mask_bits(wanted);
    uint32_t work = 0, end = padded(tile->count);
    for (uint32_t done = 0; done < end / LIST_GROUP; done += LIST_GROUP) {
        for (unsigned groups = find_matches(depths, tile->first + end + done, &demand);
             groups && open; groups &= groups - 1, work += POINTS_COST) {
            uint32_t first = tile->first + (done + (uint32_t)lowest_bit(groups)) * LIST_GROUP;
            for (unsigned left = find_matches(depths, first, &demand); left;
                 left &= left - 1, work += POINTS_COST)
                draw_at_points(depths->primitives[first + (uint32_t)lowest_bit(left)], at, &result);
            if (at->telling[0] != ALL_TELL)
                open &= ~mask_bits(less_ints(at->telling + 1, (result ^ sign) - sign));
        }
    }
    /* Where a patch lies within a tile, many more will follow. Threads may lose each other's work,
     * which only puts the drawing off. */
    work *= all(wanted) ? 8 : 1;
    work += atomic_load_explicit(&tile->work, memory_order_relaxed);
    atomic_store_explicit(&tile->work, work, memory_order_relaxed);
    return result;
}

static void draw_deferred_tile(Batch *batch, DeferredDepths *depths, int index)
{
    int32_t *drawn = depths->drawn[atomic_fetch_add(&depths->drawn_count, 1)];
    memcpy(drawn, batch->draw_depths(batch->spare_tile, &depths->pass, index),
           sizeof *depths->drawn);
    depths->tiles[index].depths = drawn;
    finish_step(&depths->tiles[index].drawing);
}

INLINE Ints read_tile(Batch *batch, DeferredDepths *depths, int index, const Points *at,
                      Mask wanted)
{
    DeferredTile *tile = &depths->tiles[index];
    if (!step_is_done(&tile->drawing)) {
        if (!step_is_done(&tile->listing) && claim_step(&tile->listing))
            list_primitives(depths, index, at->tile_x, at->tile_y);
        for (unsigned turn = 0; !step_is_done(&tile->listing); turn++)
            spin_politely(turn);
        if (atomic_load_explicit(&tile->work, memory_order_relaxed) <
                TILE_COST + PRIMITIVE_COST * tile->count ||
            !claim_step(&tile->drawing))
            return evaluate_tile(depths, tile, at, wanted);
        draw_deferred_tile(batch, depths, index);
    }
    return gather((const uint32_t *)tile->depths,
                  select_ints(wanted, index_in_plane(at->x, at->y), splat_int(0)));
}

Ints hs_read_deferred_depths(Batch *batch, DeferredDepths *depths, Ints x, Ints y, Ints telling,
                             unsigned live)
{
    _Alignas(64) int32_t corners[LANES];
    store_ints(corners, (x | y << 16) & ~((TILE_SIZE - 1) * 0x10001));
    Ints result = clear_depths(depths);
    while (live) {
        int32_t corner = corners[lowest_bit(live)];
        Mask wanted = equal_ints(load_ints(corners), splat_int(corner)) & mask_from_bits(live);
        const Points at = {x, y, telling, corner & 0xffff, corner >> 16};
        int index = (at.tile_y >> TILE_BITS) * depths->pass.tile_columns + (at.tile_x >> TILE_BITS);
        result = select_ints(wanted, read_tile(batch, depths, index, &at, wanted), result);
        live &= ~mask_bits(wanted);
    }
    return result;
}
