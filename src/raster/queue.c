/* Shades the queued fragments that are still visible. */
#include "raster/tile.h"
#include "system/clock.h"

/* Goes back from a segment's last spot, and drops fragments that later opaque ones hide. Returns
 * how many pixels of the tile no opaque fragment has covered yet. */
INLINE int drop_from_segment(Queue *queue, Segment *segment, uint16_t *hidden, int uncovered,
                             bool opaque)
{
    size_t first = (size_t)segment->end;
    for (size_t i = first; i > (size_t)segment->first && uncovered; i--) {
        uint32_t spot = queue->spots[i - 1];
        uint16_t *patch = &hidden[spot_patch(spot)];
        spot &= ~(uint32_t)*patch;
        if (opaque) {
            *patch |= (uint16_t)spot;
            uncovered -= count_bits((uint16_t)spot);
        }
        queue->spots[first - 1] = spot;
        queue->owners[first - 1] = queue->owners[i - 1];
        first -= (uint16_t)spot != 0;
    }
    segment->first = (int)first;
    return uncovered;
}

static void drop_hidden(Tile *tile)
{
    Queue *queue = &tile->queue;
    uint16_t hidden[TILE_PATCHES] = {0};
    int uncovered = tile->color.width * tile->color.height;
    for (int i = queue->segment_count - 1; i >= 0; i--) {
        Segment *segment = &queue->segments[i];
        uncovered = segment->pipeline->opaque
                        ? drop_from_segment(queue, segment, hidden, uncovered, true)
                        : drop_from_segment(queue, segment, hidden, uncovered, false);
    }
    /* Nothing shows of what the tile held before. */
    if (!uncovered)
        tile->color.contents = CONTENTS_IN_TILE;
}

INLINE void find_positions(Batch *batch, PatchRange range, int inverse_w)
{
    const Projection projection = projection_of(range.primitive, inverse_w);
    for (int i = range.first; i < range.end; i++) {
        Position at = find_position(batch, i, &projection);
        batch->x[i] = at.x;
        batch->y[i] = at.y;
        batch->w[i] = at.w;
    }
}

void hs_fill_batch(Tile *tile, const Pipeline *pipeline, int first, int count)
{
    Batch *batch = &tile->batch;
    batch->count = count;
    batch->primitives = &tile->queue.owners[first];
    batch->has_one_primitive =
        tile->pass->fast_paths && batch->primitives[0] == batch->primitives[count - 1];
    for (int i = 0; i < count; i += LANES) {
        Ints spots = load_ints(&tile->queue.spots[first + i]),
             patches = shift_right(spots, SPOT_PATCH_SHIFT);
        store_ints(&batch->masks[i], spots & 0xffff);
        store_ints(&batch->patches[i], patches);
        store_ints(&batch->left[i],
                   (Ints)to_floats((patches & (PATCH_COLUMNS - 1)) * PATCH_WIDTH + tile->x));
        store_ints(
            &batch->bottom[i],
            (Ints)to_floats((Ints)((Uints)patches / PATCH_COLUMNS) * PATCH_HEIGHT + tile->y));
    }
    int inverse_w = pipeline->layout.inverse_w;
    if (pipeline->needs_positions)
        FOR_EACH_RANGE(batch, find_positions, inverse_w);
}

static void shade_sprites(Tile *tile, const Segment *segment)
{
    const Queue *queue = &tile->queue;
    for (int first = segment->first, end; first < segment->end; first = end) {
        const Primitive *primitive = queue->owners[first];
        hs_place_sprite(&tile->sprite, primitive, box_in_tile(tile, primitive), tile->x, tile->y);
        for (end = first + 1; end < segment->end && queue->owners[end] == primitive;)
            end++;
        prefetch_rows(&tile->color, 8);
        hs_shade_sprite(&tile->batch, &tile->sprite, &queue->spots[first], end - first);
    }
}

static void shade_batches(Tile *tile, const Segment *segment)
{
    const Pipeline *pipeline = segment->pipeline;
    const Stage *end = pipeline->stages + pipeline->stage_count;
    for (int first = segment->first; first < segment->end; first += BATCH_PATCHES) {
        hs_fill_batch(tile, pipeline, first, smaller(segment->end - first, BATCH_PATCHES));
        for (const Stage *stage = pipeline->stages; stage < end; stage++) {
            prefetch_rows(&tile->color, 3);
            stage->run(&tile->batch, pipeline, stage->unit);
        }
    }
}

static void count_shaded(const Tile *tile, uint64_t start)
{
    const Queue *queue = &tile->queue;
    tile->statistics->shading_ns += hs_clock_now() - start;
    for (const Segment *segment = queue->segments; segment < queue->segments + queue->segment_count;
         segment++)
        for (int i = segment->first; i < segment->end; i++)
            tile->statistics->pixels_shaded += (uint64_t)count_bits((uint16_t)queue->spots[i]);
}

void hs_shade_queue(Tile *tile)
{
    Queue *queue = &tile->queue;
    uint64_t start = tile->pass->counts ? hs_clock_now() : 0;
    queue->segments[queue->segment_count - 1].end = queue->count;
    if (queue->has_opaque)
        drop_hidden(tile);
    load_buffer(tile, &tile->color, true);
    for (int i = 0; i < queue->segment_count; i++)
        (queue->segments[i].has_sprites ? shade_sprites : shade_batches)(tile, &queue->segments[i]);
    if (tile->pass->counts)
        count_shaded(tile, start);
    queue->count = queue->segment_count = 0;
    queue->has_opaque = false;
}
