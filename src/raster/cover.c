/* Finds the patches of a tile that a primitive covers, by its edge equations. */
#include "raster/cover_narrow.h"
#include "raster/cover_wide.h"

/* A bitmap has no edges, and one depth. */
INLINE void cover_bitmap(Tile *tile, Emitter *emitter, Box patches)
{
    for (size_t row = (size_t)patches.y0; row < (size_t)patches.y1; row++) {
        for (size_t patch = row * PATCH_COLUMNS + (size_t)patches.x0;
             patch < row * PATCH_COLUMNS + (size_t)patches.x1; patch++)
            emit(emitter, patch, splat(emitter->depth.plane.at_anchor),
                 mask_from_bits(tile->pattern[patch]));
    }
}

INLINE void cover_any_wide(Tile *tile, const Primitive *primitive, Box patches, EarlyTests early,
                           Sink sink)
{
    const Pipeline *pipeline = tile->pipeline;
    const uint16_t *pattern = pipeline->has_pattern ? tile->pattern : NULL;
    if (early != EARLY_NONE && pipeline->ignores_far &&
        !hs_cut_to_visible_blocks(tile, primitive, &patches))
        return;
    bool boxed = hs_find_spans(tile, primitive, &patches);
    if (patches.y0 >= patches.y1)
        return;
    bool is_in_front = early == EARLY_VOLUME &&
                       pipeline->quick_stencil[primitive->flags & PRIMITIVE_BACK].on_depth_pass &&
                       hs_is_in_front(tile, primitive);
    if (early != EARLY_NONE && pipeline->tests_depth && !is_in_front)
        hs_lay_out_depths(tile, primitive, patches);
    Emitter emitter = start_emitting(tile, primitive, early, sink, -1);
    if (is_in_front) {
        emitter.is_in_front = true;
        cover_wide(tile, &emitter, boxed, pattern);
    } else if (early == EARLY_DEPTH && sink == SINK_QUEUE && !pipeline->early_depth_writes) {
        emitter.never_writes_depth = true;
        cover_wide(tile, &emitter, boxed, pattern);
    } else {
        emitter.always_writes_depth = sink == SINK_QUEUE;
        cover_wide(tile, &emitter, boxed, pattern);
    }
    finish_emitting(tile, &emitter);
}

INLINE void cover_any(Tile *tile, const Primitive *primitive, EarlyTests early, Sink sink)
{
    Box box = box_in_tile(tile, primitive), patches = patches_of(box);
    bool is_bitmap = tile->pipeline->key.kind == PRIMITIVE_BITMAP;
    if (tile->pipeline->has_pattern)
        hs_find_pattern(tile, primitive, box);
    if (!is_bitmap && patches.x1 - patches.x0 > NARROW_COLUMNS) {
        cover_any_wide(tile, primitive, patches, early, sink);
        return;
    }
    Emitter emitter =
        start_emitting(tile, primitive, early, sink, located_sample(tile->pipeline, tile->sample));
    if (is_bitmap)
        cover_bitmap(tile, &emitter, patches);
    else
        cover_narrow(tile, &emitter, patches, false);
    finish_emitting(tile, &emitter);
}

/* Most triangles of a mesh come this way, which keeps all that it needs in registers. */
INLINE void cover_plain(Tile *tile, const Primitive *primitive, EarlyTests early, Sink sink,
                        CoverFunction *otherwise)
{
    Box patches = patches_of(box_in_tile(tile, primitive));
    if (early > EARLY_EQUAL || (early == EARLY_DEPTH && !tile->pipeline->early_depth_writes) ||
        primitive->flags & (PRIMITIVE_LARGE | PRIMITIVE_BOXED) ||
        patches.x1 - patches.x0 > NARROW_COLUMNS ||
        (LANES == 16 && patches.y1 - patches.y0 > NARROW_ROWS)) {
        otherwise(tile, primitive);
        return;
    }
    Emitter emitter = start_emitting(tile, primitive, early, sink, -1);
    emitter.always_writes_depth = true;
    if (patches.x1 - patches.x0 <= 2 && patches.y1 - patches.y0 <= 2)
        cover_tiny(tile, &emitter, patches);
    else
        cover_narrow(tile, &emitter, patches, true);
    finish_emitting(tile, &emitter);
}

#define COVER_FUNCTION(name, early, sink)                                                          \
    __attribute__((noinline)) static void name##_any(Tile *tile, const Primitive *primitive)       \
    {                                                                                              \
        cover_any(tile, primitive, early, sink);                                                   \
    }                                                                                              \
    static void name(Tile *tile, const Primitive *primitive)                                       \
    {                                                                                              \
        cover_plain(tile, primitive, early, sink, name##_any);                                     \
    }

COVER_FUNCTION(cover_for_nothing, EARLY_NONE, SINK_NONE)
COVER_FUNCTION(cover_color, EARLY_NONE, SINK_COLOR)
COVER_FUNCTION(cover_queue, EARLY_NONE, SINK_QUEUE)
COVER_FUNCTION(cover_depth, EARLY_DEPTH, SINK_NONE)
COVER_FUNCTION(cover_depth_color, EARLY_DEPTH, SINK_COLOR)
COVER_FUNCTION(cover_depth_queue, EARLY_DEPTH, SINK_QUEUE)
COVER_FUNCTION(cover_equal_color, EARLY_EQUAL, SINK_COLOR)
COVER_FUNCTION(cover_equal_queue, EARLY_EQUAL, SINK_QUEUE)
COVER_FUNCTION(cover_volume, EARLY_VOLUME, SINK_NONE)
COVER_FUNCTION(cover_stencil, EARLY_STENCIL, SINK_NONE)
COVER_FUNCTION(cover_stencil_color, EARLY_STENCIL, SINK_COLOR)
COVER_FUNCTION(cover_stencil_queue, EARLY_STENCIL, SINK_QUEUE)
COVER_FUNCTION(cover_tests, EARLY_GENERAL, SINK_NONE)
COVER_FUNCTION(cover_tests_color, EARLY_GENERAL, SINK_COLOR)
COVER_FUNCTION(cover_tests_queue, EARLY_GENERAL, SINK_QUEUE)

CoverFunction *const *hs_choose_covers(const Pipeline *pipeline)
{
    static CoverFunction *const covers[][SINKS] = {
        [EARLY_NONE] = {cover_for_nothing, cover_color, cover_queue},
        [EARLY_DEPTH] = {cover_depth, cover_depth_color, cover_depth_queue},
        [EARLY_EQUAL] = {cover_for_nothing, cover_equal_color, cover_equal_queue},
        [EARLY_VOLUME] = {cover_volume},
        [EARLY_STENCIL] = {cover_stencil, cover_stencil_color, cover_stencil_queue},
        [EARLY_GENERAL] = {cover_tests, cover_tests_color, cover_tests_queue},
    };
    return covers[pipeline->early];
}
