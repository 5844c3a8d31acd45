/* Picks the way to cover a primitive by its size. A cover function is this, for one Variant. */
#ifndef HS_RASTER_COVER_ANY_H
#define HS_RASTER_COVER_ANY_H

#include "raster/cover_narrow.h"
#include "raster/cover_wide.h"
#include "raster/depth_bounds.h"
#include "raster/pattern.h"
#include "raster/spans.h"

/* A bitmap has no edges, and one depth. */
INLINE void cover_bitmap(Tile *tile, Emitter *emitter, Box patches)
{
    for (size_t row = (size_t)patches.y0; row < (size_t)patches.y1; row++) {
        for (size_t patch = row * PATCH_COLUMNS + (size_t)patches.x0;
             patch < row * PATCH_COLUMNS + (size_t)patches.x1; patch++)
            emit(emitter, patch, depth_terms(emitter, splat(0), splat(0)),
                 on_every_sample(mask_from_bits(tile->pattern[patch])));
    }
}

INLINE void cover_any_wide(Tile *tile, const Primitive *primitive, Box patches, Variant variant)
{
    const Pipeline *pipeline = tile->pipeline;
    const uint16_t *pattern = pipeline->traits.has_pattern ? tile->pattern : NULL;
    if (variant.early != EARLY_NONE && pipeline->traits.ignores_far &&
        !hs_cut_to_visible_blocks(tile, primitive, &patches))
        return;
    bool boxed = hs_find_spans(tile, primitive, &patches);
    if (patches.y0 >= patches.y1)
        return;
    bool is_in_front =
        variant.early == EARLY_VOLUME && pipeline->tests.depth_func & ACCEPTS_LESS &&
        pipeline->tests.stencil[primitive->flags & PRIMITIVE_BACK].step.on_depth_pass &&
        hs_is_in_front(tile, primitive);
    if (variant.early != EARLY_NONE && pipeline->tests.tests_depth && !is_in_front)
        hs_lay_out_depths(tile, primitive, patches,
                          variant.samples > 1 ? 0 : primitive->depth.at_anchor);
    Emitter emitter;
    start_emitting(&emitter, tile, primitive, variant);
    if (is_in_front) {
        emitter.is_in_front = true;
        cover_wide(tile, &emitter, boxed, pattern);
    } else {
        cover_wide(tile, &emitter, boxed, pattern);
    }
    finish_emitting(tile, &emitter);
}

INLINE void cover_any(Tile *tile, const Primitive *primitive, Variant variant)
{
    Box box = box_in_tile(tile, primitive), patches = patches_of(box);
    bool is_bitmap = tile->pipeline->key.kind == PRIMITIVE_BITMAP;
    if (tile->pipeline->traits.has_pattern)
        hs_find_pattern(tile, primitive, box);
    if (!is_bitmap && patches.x1 - patches.x0 > NARROW_COLUMNS) {
        cover_any_wide(tile, primitive, patches, variant);
        return;
    }
    Emitter emitter;
    start_emitting(&emitter, tile, primitive, variant);
    if (is_bitmap)
        cover_bitmap(tile, &emitter, patches);
    else
        cover_narrow(tile, &emitter, patches, false);
    finish_emitting(tile, &emitter);
}

/* Most triangles of a mesh come this way, which keeps all that it needs in registers. */
INLINE void cover_plain(Tile *tile, const Primitive *primitive, Variant variant,
                        CoverFunction *otherwise)
{
    Box patches = patches_of(box_in_tile(tile, primitive));
    if (variant.samples > 1)
        place_samples(&tile->grid, primitive);
    if (variant.early > EARLY_DEPTH_WRITE ||
        primitive->flags & (PRIMITIVE_LARGE | PRIMITIVE_BOXED) ||
        patches.x1 - patches.x0 > NARROW_COLUMNS ||
        (LANES == 16 && patches.y1 - patches.y0 > NARROW_ROWS)) {
        otherwise(tile, primitive);
        return;
    }
    Emitter emitter;
    start_emitting(&emitter, tile, primitive, variant);
    if (variant.samples == 1 && patches.x1 - patches.x0 <= 2 && patches.y1 - patches.y0 <= 2 &&
        tile->pass->fast_paths)
        cover_tiny(tile, &emitter, patches);
    else
        cover_narrow(tile, &emitter, patches, true);
    finish_emitting(tile, &emitter);
}

#define COVER_FUNCTION(name, early, sink, samples)                                                 \
    __attribute__((noinline)) static void name##_any(Tile *tile, const Primitive *primitive)       \
    {                                                                                              \
        cover_any(tile, primitive, (Variant){early, sink, samples});                               \
    }                                                                                              \
    static void name(Tile *tile, const Primitive *primitive)                                       \
    {                                                                                              \
        cover_plain(tile, primitive, (Variant){early, sink, samples}, name##_any);                 \
    }

/* For fragments that have no effect. */
static inline void cover_nothing(Tile *tile, const Primitive *primitive)
{
    (void)tile, (void)primitive;
}

#endif
