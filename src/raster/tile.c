#include "raster/tile.h"

#include <stdatomic.h>

static void forget_depths(Tile *tile)
{
    tile->least_depth =
        tile->depth.contents == CONTENTS_CLEARED ? (int32_t)tile->depth.clear_value : 0;
    tile->depth_bound = DEPTH_MAX;
    tile->writes_since_measuring = WRITES_BETWEEN_MEASURING;
}

static void leave_pipeline(Tile *tile)
{
    const Pipeline *pipeline = tile->pipeline;
    if (!pipeline)
        return;
    /* Its tests must happen before those of any other pipeline. */
    if (pipeline->tests_late)
        shade_queue(tile);
    if (pipeline->query && tile->color_pass == COLOR_LAST)
        atomic_fetch_add_explicit(pipeline->query, tile->batch.samples_passed,
                                  memory_order_relaxed);
    tile->pipeline = NULL;
}

static void change_pipeline(Tile *tile, const Pipeline *pipeline)
{
    leave_pipeline(tile);
    if (pipeline->tests_depth)
        load_buffer(tile, &tile->depth, pipeline->writes_depth);
    if (pipeline->tests_stencil)
        load_buffer(tile, &tile->stencil, pipeline->writes_stencil);
    if (pipeline->writes_depth && pipeline->early != EARLY_DEPTH)
        forget_depths(tile);
    tile->pipeline = pipeline;
    tile->covers = hs_choose_covers(pipeline);
    tile->batch.samples_passed = 0;
}

INLINE void prepare_to_write(Tile *tile)
{
    shade_queue(tile);
    load_buffer(tile, &tile->color, true);
}

/* Makes room for a primitive's spots, in a segment of their kind. */
INLINE void prepare_to_queue(Tile *tile, const Primitive *primitive)
{
    Queue *queue = &tile->queue;
    if (queue->count > QUEUE_SIZE - TILE_PATCHES - 1 || queue->segment_count == QUEUE_SEGMENTS)
        shade_queue(tile);
    Segment segment = {primitive->pipeline, primitive->flags & PRIMITIVE_SPRITE, queue->count, 0};
    Segment *next = &queue->segments[queue->count ? queue->segment_count : 0];
    if (queue->count) {
        if (next[-1].pipeline == segment.pipeline && next[-1].has_sprites == segment.has_sprites)
            return;
        next[-1].end = queue->count;
    }
    *next = segment;
    queue->segment_count = (int)(next - queue->segments) + 1;
}

INLINE void draw_primitive(Tile *tile, const Primitive *primitive)
{
    const Pipeline *pipeline = primitive->pipeline;
    Queue *queue = &tile->queue;
    if (tile->depth_bound < DEPTH_MAX && pipeline->ignores_far &&
        hs_is_beyond_bound(tile, primitive))
        return;
    if (!pipeline->needs_color || tile->color_pass == COLOR_NONE) {
        tile->covers[SINK_NONE](tile, primitive);
    } else if (pipeline->solid && primitive->flags & PRIMITIVE_FLAT && !queue->has_opaque) {
        /* Writing one colour costs no more than queueing it. */
        prepare_to_write(tile);
        tile->covers[SINK_COLOR](tile, primitive);
    } else {
        prepare_to_queue(tile, primitive);
        tile->covers[SINK_QUEUE](tile, primitive);
        queue->has_opaque |= pipeline->opaque && queue->count;
        if (tile->pass->probe)
            hs_probe_queue(tile);
    }
}

INLINE void draw_entry(Tile *tile, const char *entry)
{
    const SpeckList *specks = entry_record(entry);
    const Primitive *primitive = entry_record(entry);
    const Pipeline *pipeline =
        entry_has(entry, ENTRY_SPECKS) ? specks->pipeline : primitive->pipeline;
    if (!pipeline) {
        leave_pipeline(tile);
        hs_clear_tile(tile, primitive);
        forget_depths(tile);
        return;
    }
    if (pipeline != tile->pipeline) {
        if (tile->color_pass == COLOR_NONE && !pipeline->writes_depth && !pipeline->writes_stencil)
            return;
        change_pipeline(tile, pipeline);
    }
    if (entry_has(entry, ENTRY_SPECKS)) {
        prepare_to_write(tile);
        hs_draw_specks(tile, specks);
        tile->least_depth = 0;
        return;
    }
    draw_primitive(tile, primitive);
    if (!pipeline->writes_depth)
        return;
    tile->writes_since_measuring++;
    if (entry_has(entry, ENTRY_FILLS_TILE))
        hs_note_depths(tile, primitive);
    else
        tile->least_depth = smaller(tile->least_depth, (int32_t)primitive->depth_min);
}

/* Another core may have written the record, some time ago. */
INLINE void prefetch_entry(const char *entry)
{
    __builtin_prefetch(entry);
    if (entry_has(entry, ENTRY_SPECKS))
        return;
    UNROLLED
    for (int offset = 64; offset < 4 * 64; offset += 64)
        __builtin_prefetch(entry + offset);
}

INLINE void prefetch_specks(const SpeckList *list)
{
    for (uint64_t left = list->in_tile; left; left &= left - 1) {
        const char *vector = (const char *)&list->vectors[__builtin_ctzll(left)];
        UNROLLED
        for (size_t offset = 0; offset < sizeof(Specks); offset += CACHE_LINE)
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
        if (i + AHEAD / 2 < count && entry_has(entries[i + AHEAD / 2], ENTRY_SPECKS))
            prefetch_specks(entry_record(entries[i + AHEAD / 2]));
        prefetch_rows(&tile->color, 2);
        draw_entry(tile, entries[i]);
    }
}

static void draw_bins(Tile *tile, Bins *const *bins, int bin_count)
{
    BinReader *reader = &tile->reader;
    hs_bin_reader_start(reader, bins, bin_count, tile->index);
    for (int count; (count = hs_bin_reader_next(reader));)
        draw_entries(tile, reader->entries, count);
    leave_pipeline(tile);
    shade_queue(tile);
}

static void open_buffers(Tile *tile, Attachment color)
{
    const Pass *pass = tile->pass;
    tile->color.values = tile->buffers.color;
    tile->depth.values = tile->buffers.depth;
    tile->stencil.values = tile->buffers.stencil;
    hs_open_buffer(tile, &tile->color, color);
    hs_open_buffer(tile, &tile->depth, pass->target.depth);
    hs_open_buffer(tile, &tile->stencil, pass->target.stencil);
    tile->color.width = smaller(pass->target.width - tile->x, TILE_SIZE);
    tile->color.height = smaller(pass->target.height - tile->y, TILE_SIZE);
    forget_depths(tile);
    if (pass->clears_color && tile->color.surface) {
        tile->color.contents = CONTENTS_CLEARED;
        tile->color.clear_value = pass->clear_color;
        tile->color.changed = true;
    }
}

/* The tile is drawn once for each sample and each colour buffer. */
void hs_draw_tile(Tile *tile, const Pass *pass, Bins *const *bins, int bin_count, int index,
                  Statistics *statistics)
{
    tile->pass = pass;
    tile->statistics = statistics;
    tile->index = index;
    tile->x = index % pass->tile_columns * TILE_SIZE;
    tile->y = index / pass->tile_columns * TILE_SIZE;
    tile->batch.buffers = &tile->buffers;
    for (int sample = 0; sample < pass->target.samples; sample++) {
        tile->sample = tile->batch.sample = sample;
        for (int buffer = pass->target.colors[1].surface != NULL; buffer >= 0; buffer--) {
            tile->color_pass = pass->is_replay ? COLOR_NONE : buffer ? COLOR_EXTRA : COLOR_LAST;
            open_buffers(tile, pass->target.colors[buffer]);
            draw_bins(tile, bins, bin_count);
            hs_store_buffer(tile, &tile->color);
        }
        if (pass->stores_color_alone)
            continue;
        hs_store_buffer(tile, &tile->depth);
        hs_store_buffer(tile, &tile->stencil);
    }
}
