#include "raster/cover_samples.h"

#include "raster/cover_any.h"

COVER_FUNCTION(samples_queue, EARLY_NONE, SINK_QUEUE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_test_queue, EARLY_DEPTH_TEST, SINK_QUEUE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_depth, EARLY_DEPTH_WRITE, SINK_NONE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_depth_queue, EARLY_DEPTH_WRITE, SINK_QUEUE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_stencil, EARLY_STENCIL, SINK_NONE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_stencil_queue, EARLY_STENCIL, SINK_QUEUE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_general, EARLY_GENERAL, SINK_NONE, MULTISAMPLE_COUNT)
COVER_FUNCTION(samples_general_queue, EARLY_GENERAL, SINK_QUEUE, MULTISAMPLE_COUNT)

CoverFunction *const *hs_choose_sample_covers(EarlyTests early)
{
    static CoverFunction *const covers[EARLY_KINDS][SINKS] = {
        [EARLY_NONE] = {cover_nothing, NULL, samples_queue},
        [EARLY_DEPTH_TEST] = {cover_nothing, NULL, samples_test_queue},
        [EARLY_DEPTH_WRITE] = {samples_depth, NULL, samples_depth_queue},
        [EARLY_VOLUME] = {samples_stencil},
        [EARLY_STENCIL] = {samples_stencil, NULL, samples_stencil_queue},
        [EARLY_GENERAL] = {samples_general, NULL, samples_general_queue},
    };
    return covers[early];
}
