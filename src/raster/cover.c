#include "raster/cover.h"

#include "raster/cover_any.h"
#include "raster/cover_samples.h"

COVER_FUNCTION(cover_color, EARLY_NONE, SINK_COLOR, 1)
COVER_FUNCTION(cover_queue, EARLY_NONE, SINK_QUEUE, 1)
COVER_FUNCTION(cover_test_color, EARLY_DEPTH_TEST, SINK_COLOR, 1)
COVER_FUNCTION(cover_test_queue, EARLY_DEPTH_TEST, SINK_QUEUE, 1)
COVER_FUNCTION(cover_depth, EARLY_DEPTH_WRITE, SINK_NONE, 1)
COVER_FUNCTION(cover_depth_color, EARLY_DEPTH_WRITE, SINK_COLOR, 1)
COVER_FUNCTION(cover_depth_queue, EARLY_DEPTH_WRITE, SINK_QUEUE, 1)
COVER_FUNCTION(cover_volume, EARLY_VOLUME, SINK_NONE, 1)
COVER_FUNCTION(cover_stencil, EARLY_STENCIL, SINK_NONE, 1)
COVER_FUNCTION(cover_stencil_color, EARLY_STENCIL, SINK_COLOR, 1)
COVER_FUNCTION(cover_stencil_queue, EARLY_STENCIL, SINK_QUEUE, 1)
COVER_FUNCTION(cover_general, EARLY_GENERAL, SINK_NONE, 1)
COVER_FUNCTION(cover_general_queue, EARLY_GENERAL, SINK_QUEUE, 1)

CoverFunction *const *hs_choose_covers(EarlyTests early, int samples)
{
    static CoverFunction *const covers[EARLY_KINDS][SINKS] = {
        [EARLY_NONE] = {cover_nothing, cover_color, cover_queue},
        [EARLY_DEPTH_TEST] = {cover_nothing, cover_test_color, cover_test_queue},
        [EARLY_DEPTH_WRITE] = {cover_depth, cover_depth_color, cover_depth_queue},
        [EARLY_VOLUME] = {cover_volume},
        [EARLY_STENCIL] = {cover_stencil, cover_stencil_color, cover_stencil_queue},
        [EARLY_GENERAL] = {cover_general, NULL, cover_general_queue},
    };
    return samples > 1 ? hs_choose_sample_covers(early) : covers[early];
}
