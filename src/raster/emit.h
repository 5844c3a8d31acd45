/* What happens to a patch of covered fragments: the early tests, then a Sink. */
#ifndef HS_RASTER_EMIT_H
#define HS_RASTER_EMIT_H

#include "fragment/depth_stencil.h"
#include "raster/tile.h"

/* One primitive's constants, where the compiler can see that no store changes them. */
typedef struct {
    EarlyTests early;
    Sink sink;
    TileBuffers *buffers;
    const Primitive *primitive;
    DepthSource depth;
    DepthStencil tests;
    QuickStencil stencil;
    int32_t depth_slack; /* 1 for GL_LEQUAL */
    Mask depth_writes;
    bool always_writes_depth, never_writes_depth;
    bool is_in_front;     /* of all that the tile holds */
    Mask counts_failures; /* a volume's, rather than passes */
    Pixels color;
    Queue *queue;
    ptrdiff_t queued;

    uint64_t samples_passed;
} Emitter;

INLINE Emitter start_emitting(Tile *tile, const Primitive *primitive, EarlyTests early, Sink sink,
                              int sample)
{
    const Pipeline *pipeline = tile->pipeline;
    Emitter emitter = {
        .early = early, .sink = sink, .buffers = &tile->buffers, .primitive = primitive};
    if (early != EARLY_NONE)
        emitter.depth = depth_source(primitive, sample);
    if (early != EARLY_NONE && early != EARLY_GENERAL) {
        emitter.depth_slack = pipeline->depth_slack;
        emitter.depth_writes = mask_from_bits(pipeline->early_depth_writes);
    }
    if (early >= EARLY_STENCIL)
        emitter.tests = depth_stencil_of(pipeline, primitive);
    if (early == EARLY_VOLUME || early == EARLY_STENCIL)
        emitter.stencil = pipeline->quick_stencil[primitive->flags & PRIMITIVE_BACK];
    if (early == EARLY_VOLUME)
        emitter.counts_failures = mask_from_bits(emitter.stencil.on_depth_fail ? ALL_LANES : 0);
    if (sink == SINK_COLOR)
        emitter.color = splat_pixel(primitive->words[pipeline->layout.flat_color]);
    if (sink == SINK_QUEUE) {
        emitter.queue = &tile->queue;
        emitter.queued = tile->queue.count;
    }
    return emitter;
}

INLINE void count_volume(const Emitter *emitter, size_t patch, Floats depth, Mask live)
{
    const QuickStencil *quick = &emitter->stencil;
    Ints *stencil = &emitter->buffers->stencil[patch];
    if (!emitter->is_in_front) {
        Ints value = depth_from_plane(&emitter->depth, depth) - emitter->depth_slack;
        live &= less_ints(value, emitter->buffers->depth[patch]) ^ emitter->counts_failures;
    }
    Ints count = *stencil;
    *stencil = select_ints(live & ~equal_ints(count, splat_int(quick->stop)),
                           (count + quick->step) & UINT8_MAX, count);
}

/* As test_depth_stencil, for EARLY_STENCIL. */
INLINE Mask test_quickly(const Emitter *emitter, size_t patch, Floats depth, Mask live)
{
    const QuickStencil *quick = &emitter->stencil;
    Ints *stencil = &emitter->buffers->stencil[patch], *stored = &emitter->buffers->depth[patch];
    live &= quick_stencil_passes(quick, *stencil);
    if (!any(live))
        return live;
    Mask passed = live;
    if (emitter->tests.tests_depth) {
        Ints value = depth_from_plane(&emitter->depth, depth);
        passed &= less_ints(value, *stored + emitter->depth_slack);
        store_where(stored, passed & emitter->depth_writes, value);
    }
    if (quick->on_depth_pass)
        change_stencil(quick, stencil, passed);
    if (quick->on_depth_fail)
        change_stencil(quick, stencil, live & ~passed);
    return passed;
}

/* `depth` is the depth plane's value. */
INLINE void emit(Emitter *emitter, size_t patch, Floats depth, Mask live)
{
    TileBuffers *buffers = emitter->buffers;
    Ints value = depth_from_plane(&emitter->depth, depth);
    if (emitter->early == EARLY_DEPTH) {
        live &= less_ints(value - emitter->depth_slack, buffers->depth[patch]);
        if (!emitter->never_writes_depth)
            store_where(&buffers->depth[patch],
                        emitter->always_writes_depth ? live : live & emitter->depth_writes, value);
    } else if (emitter->early == EARLY_EQUAL) {
        live &= equal_ints(value, buffers->depth[patch]);
    } else if (emitter->early == EARLY_VOLUME) {
        count_volume(emitter, patch, depth, live);
    } else if (emitter->early == EARLY_STENCIL) {
        live = test_quickly(emitter, patch, depth, live);
    } else if (emitter->early == EARLY_GENERAL) {
        live = test_depth_stencil(&emitter->tests, buffers, patch, value, live);
        emitter->samples_passed += (uint64_t)count_bits(mask_bits(live));
    }
    if (emitter->sink == SINK_COLOR) {
        store_where(&buffers->color[patch], live, emitter->color);
    } else if (emitter->sink == SINK_QUEUE) {
        unsigned bits = mask_bits(live);
        emitter->queue->owners[emitter->queued] = emitter->primitive;
        emitter->queue->spots[emitter->queued] = bits | (uint32_t)patch << SPOT_PATCH_SHIFT;
        emitter->queued += bits != 0;
    }
}

INLINE void finish_emitting(Tile *tile, const Emitter *emitter)
{
    if (emitter->sink == SINK_QUEUE)
        tile->queue.count = (int)emitter->queued;
    if (emitter->early == EARLY_GENERAL)
        tile->batch.samples_passed += emitter->samples_passed;
}

#endif
