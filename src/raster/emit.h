/* What happens to a patch of covered samples: the early tests, then a Sink. */
#ifndef HS_RASTER_EMIT_H
#define HS_RASTER_EMIT_H

#include "fragment/depth_stencil.h"
#include "raster/edges.h"

/* What a cover function is compiled for. */
typedef struct {
    EarlyTests early;
    Sink sink;
    int samples;
} Variant;

/* One primitive's constants, where the compiler can see that no store changes them. */
typedef struct {
    Variant is;
    TilePlanes *planes;
    const Primitive *primitive;
    DepthSource depth;
    float anchor_depths[MULTISAMPLE_COUNT];
    DepthStencil tests;
    bool is_in_front; /* of all that the tile holds */
    Pixels color;
    Queue *queue;
    ptrdiff_t queued;

    uint64_t samples_passed;
    Ints pixels_written, depth_changes;
} Emitter;

/* Member by member: compilers clear and copy so large a struct slowly. They drop what the variant
 * does not read. */
INLINE void start_emitting(Emitter *emitter, Tile *tile, const Primitive *primitive,
                           Variant variant)
{
    const Pipeline *pipeline = tile->pipeline;
    emitter->is = variant;
    emitter->planes = &tile->planes;
    emitter->primitive = primitive;
    emitter->depth = depth_source(primitive, -1);
    UNROLLED
    for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++)
        emitter->anchor_depths[sample] =
            variant.samples > 1
                ? depth_source(primitive, located_sample(pipeline, sample)).plane.at_anchor
                : 0;
    if (variant.early >= EARLY_VOLUME)
        emitter->tests = depth_stencil_of(pipeline, primitive);
    else
        emitter->tests = (DepthStencil){.depth = pipeline->tests.depth};
    emitter->is_in_front = false;
    emitter->color =
        splat_pixel(variant.sink == SINK_COLOR ? primitive->words[pipeline->layout.flat_color] : 0);
    emitter->queue = &tile->queue;
    emitter->queued = tile->queue.count;
    emitter->samples_passed = 0;
    emitter->pixels_written = emitter->depth_changes = splat_int(0);
}

/* Where a patch takes long in any case, a second copy of a loop is not worth its size. */
INLINE bool has_loop_for_unboxed(const Emitter *emitter)
{
    return emitter->is.samples == 1 && emitter->is.early != EARLY_GENERAL;
}

/* The depth plane's value at a patch, in the two terms that plane_at adds last. With several
 * samples, the first lacks the value at the anchor. */
typedef struct {
    Floats by_row, by_column;
} DepthTerms;

INLINE DepthTerms depth_terms(const Emitter *emitter, Floats x, Floats y)
{
    const Plane *plane = &emitter->depth.plane;
    return (DepthTerms){emitter->is.samples > 1 ? plane->per_y * y
                                                : plane->at_anchor + plane->per_y * y,
                        plane->per_x * x};
}

INLINE void count_volume(const Emitter *emitter, const Ints *stored, Ints *stencil, Ints depth,
                         Mask live)
{
    const StencilStep *step = &emitter->tests.stencil.step;
    if (!emitter->is_in_front)
        live &= compare(step->counted, depth, *stored);
    /* Adding bytes wraps the count, which is the low byte of its lane. */
    Ints steps =
        ints_where(live & ~equal_ints(*stencil, splat_int(step->stop)), step->step & UINT8_MAX);
    *stencil = (Ints)((Bytes)*stencil + (Bytes)steps);
}

/* Returns the fragments that pass. */
INLINE Mask test_sample(Emitter *emitter, int sample, size_t patch, DepthTerms terms, Mask live)
{
    EarlyTests early = emitter->is.early;
    Ints *stored = &emitter->planes->depth[sample][patch];
    Ints *stencil = &emitter->planes->stencil[sample][patch];
    if (emitter->is.samples > 1)
        terms.by_row = emitter->anchor_depths[sample] + terms.by_row;
    Ints depth = depth_from_plane(&emitter->depth, terms.by_row + terms.by_column);
    if (early == EARLY_DEPTH_WRITE)
        return test_depth(emitter->tests.depth, true, stored, depth, live);
    if (early == EARLY_DEPTH_TEST) {
        live = test_depth(emitter->tests.depth, false, stored, depth, live);
        emitter->depth_changes |= (depth ^ *stored) & ints_where(live, -1);
    }
    if (early == EARLY_STENCIL)
        return test_and_step(&emitter->tests, stored, stencil, depth, live,
                             emitter->is.samples == 1);
    if (early == EARLY_VOLUME)
        count_volume(emitter, stored, stencil, depth, live);
    if (early == EARLY_GENERAL) {
        live = test_depth_stencil(&emitter->tests, stored, stencil, depth, live);
        emitter->samples_passed += (uint64_t)count_bits(mask_bits(live));
    }
    return live;
}

INLINE SampleMasks passing_samples(Emitter *emitter, int sample, size_t patch, DepthTerms terms,
                                   const Coverage *coverage)
{
    Mask live = test_sample(emitter, sample, patch, terms, coverage->of[sample]);
    return (SampleMasks)mask_bits(live) << SAMPLE_MASK_BITS * sample;
}

INLINE void emit(Emitter *emitter, size_t patch, DepthTerms terms, Coverage coverage)
{
    SampleMasks masks = 0;
    if (emitter->is.samples == 1) {
        Mask live = test_sample(emitter, 0, patch, terms, coverage.of[0]);
        masks = mask_bits(live);
        if (emitter->is.sink == SINK_COLOR) {
            store_where(&emitter->planes->color[0][patch], live, emitter->color);
            emitter->pixels_written = count_where(emitter->pixels_written, live);
        }
    } else if (emitter->is.early == EARLY_GENERAL) {
        NOT_UNROLLED
        for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++)
            masks |= passing_samples(emitter, sample, patch, terms, &coverage);
    } else {
        UNROLLED
        for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++)
            masks |= passing_samples(emitter, sample, patch, terms, &coverage);
    }
    if (emitter->is.sink == SINK_QUEUE) {
        Queue *queue = emitter->queue;
        uint32_t entry = (uint32_t)patch << ENTRY_PATCH_SHIFT;
        queue->owners[emitter->queued] = emitter->primitive;
        queue->entries[emitter->queued] = emitter->is.samples > 1 ? entry : entry | (uint32_t)masks;
        if (emitter->is.samples > 1)
            queue->samples[emitter->queued] = masks;
        emitter->queued += masks != 0;
    }
}

INLINE void finish_emitting(Tile *tile, const Emitter *emitter)
{
    if (emitter->is.sink == SINK_QUEUE)
        tile->queue.count = (int)emitter->queued;
    if (emitter->is.sink == SINK_QUEUE && emitter->is.early == EARLY_DEPTH_TEST)
        tile->depth_changes = emitter->depth_changes;
    if (emitter->is.sink == SINK_COLOR)
        tile->pixels_written = wrapping_add(tile->pixels_written, emitter->pixels_written);
    if (emitter->is.early == EARLY_GENERAL)
        tile->batch.samples_passed += emitter->samples_passed;
}

#endif
