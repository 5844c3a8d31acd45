#include "raster/draw_tile.h"

#include "raster/cover.h"
#include "raster/depth_bounds.h"
#include "raster/list_writer.h"
#include "raster/probe.h"
#include "raster/queue.h"

#include <stdatomic.h>

INLINE bool writes_depth_or_stencil(const Pipeline *pipeline)
{
    return pipeline->tests.writes_depth || pipeline->tests.writes_stencil;
}

static void leave_pipeline(Tile *tile)
{
    const Pipeline *pipeline = tile->pipeline;
    if (!pipeline)
        return;
    /* Its tests must happen before those of any other pipeline. */
    if (tile->queue.needs_late_tests)
        shade_queue(tile);
    else if (pipeline->traits.tests_late && tile->queue.count)
        tile->queue.segments[tile->queue.segment_count - 1].is_closed = true;
    if (pipeline->tests.query && !tile->pass->is_replay)
        atomic_fetch_add_explicit(pipeline->tests.query, tile->batch.samples_passed,
                                  memory_order_relaxed);
    tile->pipeline = NULL;
}

static void change_pipeline(Tile *tile, const Pipeline *pipeline)
{
    const DepthStencilTests *tests = &pipeline->tests;
    leave_pipeline(tile);
    if (tests->tests_depth)
        load_buffer(&tile->depth, tests->writes_depth);
    if (tests->tests_stencil)
        load_buffer(&tile->stencil, tests->writes_stencil);
    if (pipeline->traits.raises_depths)
        forget_depths(tile);
    tile->cannot_defer |= pipeline->traits.has_pattern && writes_depth_or_stencil(pipeline);
    tile->pipeline = pipeline;
    tile->covers = hs_choose_covers(pipeline->traits.early, tile->batch.samples);
    tile->batch.samples_passed = 0;
}

INLINE void prepare_to_write(Tile *tile)
{
    shade_queue(tile);
    load_buffer(&tile->colors[0], true);
}

/* Passes that draw the same geometry again find each depth there already. */
INLINE void note_late_tests(Tile *tile, const Pipeline *pipeline)
{
    if (!tile->queue.count || (pipeline->traits.may_skip_late_tests &&
                               all(equal_ints(tile->depth_changes, splat_int(0)))))
        return;
    tile->queue.needs_late_tests = true;
    tile->cannot_defer |= writes_depth_or_stencil(pipeline);
}

INLINE void draw_primitive(Tile *tile, const Primitive *primitive)
{
    const Traits *traits = &primitive->pipeline->traits;
    Queue *queue = &tile->queue;
    if (!traits->shades || tile->pass->is_replay) {
        tile->covers[SINK_NONE](tile, primitive);
    } else if (traits->solid && primitive->flags & PRIMITIVE_FLAT && !queue->has_opaque) {
        assert(tile->covers[SINK_COLOR]);
        /* Writing one colour costs no more than queueing it. */
        prepare_to_write(tile);
        tile->covers[SINK_COLOR](tile, primitive);
    } else {
        prepare_to_queue(tile, primitive);
        tile->covers[SINK_QUEUE](tile, primitive);
        queue->has_opaque |= traits->opaque && queue->count;
        if (traits->tests_late)
            note_late_tests(tile, primitive->pipeline);
        if (tile->pass->probe)
            hs_probe_queue(tile);
    }
}

static void clear_tile(Tile *tile, const Primitive *primitive)
{
    Clear clear;
    memcpy(&clear, primitive->words, sizeof clear);
    Box box = box_in_tile(tile, primitive);
    leave_pipeline(tile);
    if (clear.color_mask) {
        shade_queue(tile);
        for (int i = 0; i < MAX_COLOR_BUFFERS; i++)
            hs_clear_buffer(&tile->colors[i], box, clear.color, ~clear.color_mask);
    }
    if (clear.depth_mask)
        hs_clear_buffer(&tile->depth, box, clear.depth, 0);
    if (clear.stencil_mask)
        hs_clear_buffer(&tile->stencil, box, clear.stencil, (uint8_t)~clear.stencil_mask);
    forget_depths(tile);
}

/* In a tile that was deferred, late tests changed nothing. */
INLINE bool matters_to_replay(const Pipeline *pipeline)
{
    return writes_depth_or_stencil(pipeline) && !pipeline->traits.tests_late;
}

INLINE void draw_entry(Tile *tile, const char *entry)
{
    const FragmentList *list = entry_record(entry);
    const Primitive *primitive = entry_record(entry);
    const Pipeline *pipeline =
        entry_has(entry, ENTRY_FRAGMENTS) ? list->pipeline : primitive->pipeline;
    if (!pipeline) {
        clear_tile(tile, primitive);
        return;
    }
    if (pipeline != tile->pipeline) {
        if (tile->pass->is_replay && !matters_to_replay(pipeline))
            return;
        change_pipeline(tile, pipeline);
    }
    if (entry_has(entry, ENTRY_FRAGMENTS)) {
        prepare_to_write(tile);
        hs_write_fragment_list(tile, list);
        tile->bounds.least = 0;
        return;
    }
    draw_primitive(tile, primitive);
    if (pipeline->tests.writes_depth)
        note_depths(tile, primitive, entry_has(entry, ENTRY_FILLS_TILE));
}

/* Another core may have written the record, some time ago. */
INLINE void prefetch_entry(const char *entry)
{
    __builtin_prefetch(entry);
    if (entry_has(entry, ENTRY_FRAGMENTS))
        return;
    UNROLLED
    for (int offset = 64; offset < 4 * 64; offset += 64)
        __builtin_prefetch(entry + offset);
}

INLINE void prefetch_fragments(const FragmentList *list)
{
    for (uint64_t left = list->in_tile; left; left &= left - 1) {
        const char *vector = (const char *)&list->vectors[__builtin_ctzll(left)];
        UNROLLED
        for (size_t offset = 0; offset < sizeof(FragmentVector); offset += CACHE_LINE)
            __builtin_prefetch(vector + offset);
    }
}

static void draw_entries(Tile *tile, const char *const *entries, int count)
{
    enum { AHEAD = 8 };
    int last_filler = 0;
    for (int i = 0; i < count; i++)
        last_filler = entry_has(entries[i], ENTRY_FILLS_TILE) ? i : last_filler;
    for (int i = 0; i < AHEAD && i < count; i++)
        prefetch_entry(entries[i]);
    for (int i = last_filler ? hs_count_hidden(tile, entries, last_filler + 1) : 0; i < count;
         i++) {
        if (i + AHEAD < count)
            prefetch_entry(entries[i + AHEAD]);
        if (i + AHEAD / 2 < count && entry_has(entries[i + AHEAD / 2], ENTRY_FRAGMENTS))
            prefetch_fragments(entry_record(entries[i + AHEAD / 2]));
        prefetch_rows(&tile->colors[0], 2);
        draw_entry(tile, entries[i]);
    }
}

/* True if it leaves a part of the buffer as it was, and a part cleared. */
static bool start_with_clear(const Tile *tile, TileBuffer *buffer, const FirstClear *clear)
{
    Box box = cut_to_tile(tile, clear->box);
    if (box_is_empty(box))
        return false;
    hs_clear_buffer(buffer, box, clear->value, 0);
    return buffer->contents == CONTENTS_IN_TILE;
}

static const Ints *draw_depths(Tile *tile, const Pass *pass, int index)
{
    hs_draw_tile(tile, pass, index, NULL);
    load_buffer(&tile->depth, false);
    return tile->planes.depth[0];
}

static void open_buffers(Tile *tile)
{
    const Pass *pass = tile->pass;
    const Target *target = &pass->target;
    Batch *batch = &tile->batch;
    batch->planes = &tile->planes;
    batch->spare_tile = tile + 1;
    batch->draw_depths = draw_depths;
    batch->samples = target->samples;
    batch->color_planes = 0;
    for (int i = 0; i < MAX_COLOR_BUFFERS; i++) {
        TileBuffer *color = &tile->colors[i];
        hs_open_buffer(color, &tile->planes.color[batch->color_planes], target->colors[i], tile->x,
                       tile->y);
        start_with_clear(tile, color, &pass->clears[BUFFER_COLOR]);
        batch->color_planes += color->surface ? target->samples : 0;
    }
    if (target->colors[0].surface)
        batch->channels = surface_channels(target->colors[0].surface);
    hs_open_buffer(&tile->depth, tile->planes.depth, target->depth, tile->x, tile->y);
    hs_open_buffer(&tile->stencil, tile->planes.stencil, target->stencil, tile->x, tile->y);
    tile->cannot_defer = start_with_clear(tile, &tile->depth, &pass->clears[BUFFER_DEPTH]);
    tile->cannot_defer |= start_with_clear(tile, &tile->stencil, &pass->clears[BUFFER_STENCIL]);
}

static void store_buffers(Tile *tile)
{
    const Pass *pass = tile->pass;
    for (int i = 0; i < MAX_COLOR_BUFFERS; i++)
        hs_store_buffer(&tile->colors[i]);
    bool may_defer = box_holds(pass->deferred_tiles, tile->x / TILE_SIZE, tile->y / TILE_SIZE);
    if (may_defer && !tile->cannot_defer)
        return;
    hs_store_buffer(&tile->depth);
    hs_store_buffer(&tile->stencil);
    if (may_defer)
        hs_bin_set_empty_tile(pass->bins, tile->index);
}

/* Much of a picture is often background, where only the colour buffers need opening. */
static bool fill_if_untouched(Tile *tile)
{
    const Pass *pass = tile->pass;
    Box box = {tile->x, tile->y, tile->x + TILE_SIZE, tile->y + TILE_SIZE};
    if (bin_set_has_entries(pass->bins, tile->index) || pass->is_replay ||
        clear_needs_tile(pass, BUFFER_DEPTH, box) || clear_needs_tile(pass, BUFFER_STENCIL, box))
        return false;
    for (int i = 0; i < MAX_COLOR_BUFFERS && pass->target.colors[i].surface; i++) {
        hs_open_buffer(tile->colors, tile->planes.color, pass->target.colors[i], tile->x, tile->y);
        start_with_clear(tile, tile->colors, &pass->clears[BUFFER_COLOR]);
        hs_store_buffer(tile->colors);
    }
    return true;
}

void hs_draw_tile(Tile *tile, const Pass *pass, int index, Statistics *statistics)
{
    tile->pass = pass;
    tile->statistics = statistics;
    tile->index = index;
    tile->x = index % pass->tile_columns * TILE_SIZE;
    tile->y = index / pass->tile_columns * TILE_SIZE;
    tile->pixels_written = splat_int(0);
    memset(tile->grid.most_gain, 0, sizeof tile->grid.most_gain);
    memset(tile->grid.least_gain, 0, sizeof tile->grid.least_gain);
    if (fill_if_untouched(tile))
        return;
    open_buffers(tile);
    forget_depths(tile);

    BinReader *reader = &tile->reader;
    hs_bin_reader_start(reader, pass->bins->used, pass->bins->used_count, index);
    for (int count; (count = hs_bin_reader_next(reader));)
        draw_entries(tile, reader->entries, count);
    leave_pipeline(tile);
    shade_queue(tile);
    store_buffers(tile);
    for (int lane = 0; pass->counts && lane < LANES; lane++)
        statistics->pixels_shaded += (uint32_t)tile->pixels_written[lane];
}
