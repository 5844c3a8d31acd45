/* The queue: fragments that have passed the early tests, until those still visible are shaded. */
#ifndef HS_RASTER_QUEUE_H
#define HS_RASTER_QUEUE_H

#include "raster/tile.h"

void hs_shade_queue(Tile *tile) PER_ISA(hs_shade_queue);

/* Starts the tile's batch with `count` entries from `first`. */
void hs_fill_batch(Tile *tile, const Pipeline *pipeline, int first, int count)
    PER_ISA(hs_fill_batch);

INLINE void shade_queue(Tile *tile)
{
    if (tile->queue.count)
        hs_shade_queue(tile);
}

/* Makes room for a primitive's entries, in a segment of their kind. */
INLINE void prepare_to_queue(Tile *tile, const Primitive *primitive)
{
    Queue *queue = &tile->queue;
    if (queue->count > QUEUE_SIZE - TILE_PATCHES - 1 || queue->segment_count == QUEUE_SEGMENTS)
        shade_queue(tile);
    Segment segment = {primitive->pipeline, primitive->flags & PRIMITIVE_UPRIGHT, false,
                       queue->count, 0};
    Segment *next = &queue->segments[queue->count ? queue->segment_count : 0];
    if (queue->count) {
        if (next[-1].pipeline == segment.pipeline && next[-1].is_upright == segment.is_upright &&
            !next[-1].is_closed)
            return;
        next[-1].end = queue->count;
    }
    *next = segment;
    queue->segment_count = (int)(next - queue->segments) + 1;
}

#endif
