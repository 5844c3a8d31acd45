#include "geometry/job.h"

#include "geometry/assemble.h"
#include "geometry/find_pipeline.h"
#include "geometry/rectangle.h"
#include "geometry/small_shading.h"
#include "geometry/transform.h"

/* Wide points and lines reach this many pixels beyond the viewport. */
enum { VIEWPORT_OVERHANG = MAX_POINT_SIZE / 2 + 2 };

/* An address may stand for another block by now. */
static void forget_state(Geometry *geometry)
{
    geometry->viewport.source = NULL;
    geometry->lights.source = NULL;
    geometry->modelview = NULL;
}

static bool viewport_reaches(const int viewport[4], Box box)
{
    return viewport[0] < box.x1 + VIEWPORT_OVERHANG &&
           (int64_t)viewport[0] + viewport[2] > box.x0 - VIEWPORT_OVERHANG &&
           viewport[1] < box.y1 + VIEWPORT_OVERHANG &&
           (int64_t)viewport[1] + viewport[3] > box.y0 - VIEWPORT_OVERHANG;
}

static void run_draw(Geometry *geometry, const Draw *draw, Slice slice)
{
    geometry->draw = draw;
    geometry->stipple_counter = 0;
    hs_prepare_transform(geometry);
    hs_assemble(geometry, slice.run_count ? slice : (Slice){0, draw->run_count, 0, UINT32_MAX});
}

static void note_general_stages(Geometry *geometry, bool counts_draw)
{
    Statistics *statistics = &geometry->bins->statistics;
    statistics->general_draws += geometry->general_stages && counts_draw;
    statistics->general_stages |= geometry->general_stages;
}

static void run_command(Geometry *geometry, const Command *command, Slice slice)
{
    const Pass *pass = geometry->pass;
    if (command->kind == COMMAND_CLEAR) {
        hs_set_up_clear(geometry, &command->clear);
        return;
    }
    const DrawState *state =
        command->kind == COMMAND_DRAW ? &command->draw.state : &command->rectangle.state;
    Box whole = {0, 0, pass->target.width, pass->target.height};
    geometry->state = state;
    geometry->draw_number = command->number;
    geometry->general_stages = 0;
    geometry->scissor = pass->probe ? whole : box_intersection(state->scissor, whole);
    if (box_is_empty(geometry->scissor))
        return;
    if (command->kind == COMMAND_RECTANGLE)
        hs_set_up_rectangle(geometry, &command->rectangle);
    else if (viewport_reaches(state->raster->viewport, geometry->scissor))
        run_draw(geometry, &command->draw, slice);
    /* A sliced draw is counted with its first slice. */
    if (pass->counts)
        note_general_stages(geometry, slice.first_run == 0 && slice.first_primitive == 0);
}

void hs_run_job(Geometry *geometry, const Pass *pass, Bins *bins, const Job *job,
                PipelineBuilder *build_pipeline)
{
    /* A thread of the pool may have worked for another context or pass in between. */
    if (!bins->is_used || geometry->bins != bins) {
        forget_state(geometry);
        memset(geometry->pipelines, 0, sizeof geometry->pipelines);
        bins->is_used = true;
    }
    geometry->pass = pass;
    geometry->bins = bins;
    geometry->build_pipeline = build_pipeline;
    geometry->fast_paths = pass->fast_paths;
    geometry->capture = NULL;
    const Command *command = job->first;
    run_command(geometry, command, job->slice);
    for (uint32_t i = 1; i < job->command_count; i++) {
        command = command->next;
        run_command(geometry, command, job->slice);
    }
    finish_small_primitives(geometry);
}

void hs_run_capture(Geometry *geometry, const Draw *draw, const Capture *capture)
{
    forget_state(geometry);
    geometry->capture = capture;
    geometry->fast_paths = false;
    geometry->state = &draw->state;
    run_draw(geometry, draw, (Slice){0});
    forget_state(geometry);
}
