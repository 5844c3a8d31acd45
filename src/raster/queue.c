#include "raster/queue.h"

#include "system/clock.h"

/* Goes back from a segment's last entry, and drops samples that later opaque ones hide. Returns how
 * many samples of the tile no opaque fragment has covered yet. */
INLINE int drop_from_segment(Queue *queue, Segment *segment, void *hidden, int uncovered,
                             bool opaque, bool has_samples)
{
    uint16_t *hidden_pixels = hidden;
    SampleMasks *hidden_samples = hidden;
    size_t first = (size_t)segment->end;
    for (size_t i = first; i > (size_t)segment->first && uncovered; i--) {
        uint32_t entry = queue->entries[i - 1];
        int patch = entry_patch(entry);
        SampleMasks visible;
        if (has_samples) {
            queue->samples[first - 1] = visible = queue->samples[i - 1] & ~hidden_samples[patch];
        } else {
            entry &= ~(uint32_t)hidden_pixels[patch];
            visible = (uint16_t)entry;
        }
        if (opaque && has_samples)
            hidden_samples[patch] |= visible;
        else if (opaque)
            hidden_pixels[patch] |= (uint16_t)visible;
        uncovered -= opaque ? __builtin_popcountll(visible) : 0;
        queue->entries[first - 1] = entry;
        queue->owners[first - 1] = queue->owners[i - 1];
        first -= visible != 0;
    }
    segment->first = (int)first;
    return uncovered;
}

INLINE void drop_hidden_in(Tile *tile, void *hidden, bool has_samples)
{
    Queue *queue = &tile->queue;
    int uncovered = tile->colors[0].width * tile->colors[0].height * tile->batch.samples;
    for (int i = queue->segment_count - 1; i >= 0; i--) {
        Segment *segment = &queue->segments[i];
        uncovered = segment->pipeline->traits.opaque
                        ? drop_from_segment(queue, segment, hidden, uncovered, true, has_samples)
                        : drop_from_segment(queue, segment, hidden, uncovered, false, has_samples);
    }
    /* Nothing shows of what the tile held before. */
    if (!uncovered)
        tile->colors[0].contents = CONTENTS_IN_TILE;
}

static void drop_hidden(Tile *tile)
{
    if (tile->batch.samples > 1)
        drop_hidden_in(tile, (SampleMasks[TILE_PATCHES]){0}, true);
    else
        drop_hidden_in(tile, (uint16_t[TILE_PATCHES]){0}, false);
}

INLINE void find_positions(Batch *batch, PatchRange range, int inverse_w)
{
    const Projection projection = projection_of(range.primitive, inverse_w);
    for (int i = range.first; i < range.end; i++) {
        Position at = find_position(&projection, batch->left[i], batch->bottom[i]);
        batch->x[i] = at.x;
        batch->y[i] = at.y;
        batch->w[i] = at.w;
    }
}

/* Returns the fragments that cover some sample. */
INLINE Ints split_sample_masks(Batch *batch, int i, const SampleMasks *masks)
{
    Ints pairs[2];
    split_pairs(masks, &pairs[0], &pairs[1]);
    UNROLLED
    for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++)
        store_ints(&batch->sample_masks[sample][i],
                   sample % 2 ? shift_right(pairs[sample / 2], 16) : pairs[sample / 2] & 0xffff);
    Ints both = pairs[0] | pairs[1];
    return both | shift_right(both, 16);
}

void hs_fill_batch(Tile *tile, const Pipeline *pipeline, int first, int count)
{
    Batch *batch = &tile->batch;
    batch->pipeline = pipeline;
    batch->count = count;
    batch->primitives = &tile->queue.owners[first];
    batch->has_one_primitive =
        tile->pass->fast_paths && batch->primitives[0] == batch->primitives[count - 1];
    for (int i = 0; i < count; i += LANES) {
        Ints entries = load_ints(&tile->queue.entries[first + i]),
             patches = shift_right(entries, ENTRY_PATCH_SHIFT);
        if (batch->samples > 1)
            entries = split_sample_masks(batch, i, &tile->queue.samples[first + i]);
        store_ints(&batch->masks[i], entries & 0xffff);
        store_ints(&batch->patches[i], patches);
        store_ints(&batch->left[i],
                   (Ints)to_floats((patches & (PATCH_COLUMNS - 1)) * PATCH_WIDTH + tile->x));
        store_ints(
            &batch->bottom[i],
            (Ints)to_floats((Ints)((Uints)patches / PATCH_COLUMNS) * PATCH_HEIGHT + tile->y));
    }
    int inverse_w = pipeline->layout.inverse_w;
    if (pipeline->traits.needs_positions)
        FOR_EACH_RANGE(batch, find_positions, inverse_w);
}

static void shade_uprights(Tile *tile, const Segment *segment)
{
    const Queue *queue = &tile->queue;
    tile->batch.pipeline = segment->pipeline;
    for (int first = segment->first, end; first < segment->end; first = end) {
        const Primitive *primitive = queue->owners[first];
        hs_place_upright(&tile->upright, primitive, box_in_tile(tile, primitive), tile->x, tile->y);
        for (end = first + 1; end < segment->end && queue->owners[end] == primitive;)
            end++;
        prefetch_rows(&tile->colors[0], 8);
        hs_shade_upright(&tile->batch, &tile->upright, &queue->entries[first], end - first);
    }
}

static void shade_batches(Tile *tile, const Segment *segment)
{
    const Pipeline *pipeline = segment->pipeline;
    tile->batch.skips_late_tests = pipeline->traits.may_skip_late_tests &&
                                   (segment->is_closed || !tile->queue.needs_late_tests);
    const Stage *end = pipeline->stages + pipeline->stage_count;
    for (int first = segment->first; first < segment->end; first += BATCH_PATCHES) {
        hs_fill_batch(tile, pipeline, first, smaller(segment->end - first, BATCH_PATCHES));
        for (const Stage *stage = pipeline->stages; stage < end; stage++) {
            prefetch_rows(&tile->colors[0], 3);
            stage->run(&tile->batch, stage);
        }
    }
}

static void count_shaded(const Tile *tile, uint64_t start)
{
    const Queue *queue = &tile->queue;
    tile->statistics->shading_ns += hs_clock_now() - start;
    for (const Segment *segment = queue->segments; segment < queue->segments + queue->segment_count;
         segment++) {
        for (int i = segment->first; i < segment->end; i++) {
            SampleMasks masks =
                tile->batch.samples > 1 ? queue->samples[i] : (uint16_t)queue->entries[i];
            masks |= masks >> 2 * SAMPLE_MASK_BITS;
            tile->statistics->pixels_shaded +=
                (uint64_t)count_bits((uint16_t)(masks | masks >> SAMPLE_MASK_BITS));
        }
    }
}

void hs_shade_queue(Tile *tile)
{
    Queue *queue = &tile->queue;
    uint64_t start = tile->pass->counts ? hs_clock_now() : 0;
    queue->segments[queue->segment_count - 1].end = queue->count;
    if (queue->has_opaque)
        drop_hidden(tile);
    load_colors(tile);
    for (int i = 0; i < queue->segment_count; i++)
        (queue->segments[i].is_upright ? shade_uprights : shade_batches)(tile, &queue->segments[i]);
    if (tile->pass->counts)
        count_shaded(tile, start);
    queue->count = queue->segment_count = 0;
    queue->has_opaque = queue->needs_late_tests = false;
}
