/* Runs a job's commands through the geometry stage. */
#include "geometry/geometry.h"

/* Wide points and lines reach this many pixels beyond the viewport. */
enum { VIEWPORT_OVERHANG = MAX_POINT_SIZE / 2 + 2 };

static bool serves(const Pipeline *pipeline, const PipelineKey *key)
{
    const PipelineKey *own = &pipeline->key;
    /* Dividing by a q of 1 changes no pixel. */
    return own->raster == key->raster && own->texturing == key->texturing &&
           own->fragment == key->fragment && !(key->projective_units & ~own->projective_units) &&
           own->separate_specular == key->separate_specular &&
           own->color_index == key->color_index && own->has_full_alpha == key->has_full_alpha;
}

static unsigned traits_of(const Pipeline *pipeline)
{
    unsigned writes = (pipeline->writes_depth ? BINS_WRITE_DEPTH : 0) |
                      (pipeline->writes_stencil ? BINS_WRITE_STENCIL : 0);
    return writes |
           (writes && (pipeline->tests_late || pipeline->has_pattern) ? BINS_NEED_RECORDS : 0);
}

const Pipeline *hs_find_pipeline(Geometry *geometry, PrimitiveKind kind)
{
    const DrawState *state = geometry->state;
    PipelineKey key = {
        .raster = state->raster,
        .texturing = state->texturing,
        .fragment = state->fragment,
        .kind = kind,
        .projective_units = geometry->projective_units,
        .separate_specular =
            kind <= PRIMITIVE_TRIANGLE && state->lighting && state->lighting->separate_specular,
        .color_index = state->color_index,
        .has_full_alpha = (kind == PRIMITIVE_LINE || kind == PRIMITIVE_TRIANGLE) &&
                          uses_alpha(geometry) && geometry->has_full_alpha,
    };
    const Pipeline *last = geometry->pipelines[kind];
    if (last && serves(last, &key) && !geometry->pass->probe)
        return last;

    Pipeline *pipeline = hs_pipeline_build(&geometry->bins->primitives, geometry->pass, &key);
    if (pipeline) {
        pipeline->scissor = state->scissor;
        pipeline->draw_number = geometry->draw_number;
        geometry->bins->traits |= traits_of(pipeline);
    } else {
        geometry->bins->ran_out_of_memory = true;
    }
    geometry->pipelines[kind] = pipeline;
    return pipeline;
}

static bool needs_varyings(Geometry *geometry)
{
    if (geometry->capture || geometry->chunk.kind == PRIMITIVE_POINT ||
        geometry->viewport.has_outlines)
        return true;
    /* The pipeline then depends on the colours. */
    const FragmentState *state = geometry->state->fragment;
    if (uses_alpha(geometry) && (state->write_mask || state->alpha_func != GL_ALWAYS))
        return true;
    const Pipeline *pipeline = hs_find_pipeline(geometry, geometry->chunk.kind);
    return !pipeline || pipeline->needs_color;
}

void hs_process_chunk(Geometry *geometry)
{
    Chunk *chunk = &geometry->chunk;
    if (!geometry->capture)
        geometry->bins->statistics.primitives_submitted += (uint64_t)chunk->element_count;
    if (!hs_transform_chunk(geometry))
        return;
    hs_cull_chunk(geometry);
    if (chunk->element_count == 0)
        return;
    geometry->varyings = 0;
    geometry->projective_units = 0;
    if (needs_varyings(geometry))
        hs_shade_chunk(geometry);

    if (geometry->capture)
        hs_capture_chunk(geometry);
    else if (chunk->any_outcode ||
             (chunk->kind == PRIMITIVE_TRIANGLE && geometry->viewport.has_outlines))
        hs_expand_chunk(geometry);
    else
        hs_set_up(geometry, chunk->kind, chunk->elements, NULL, chunk->element_count);
}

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
    unsigned stages = 0;
    for (int kind = 0; kind < PRIMITIVE_KINDS; kind++) {
        if (geometry->pipelines[kind])
            stages |= geometry->pipelines[kind]->general_stages;
        geometry->pipelines[kind] = NULL;
    }
    statistics->general_draws += stages && counts_draw;
    statistics->general_stages |= stages;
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

void hs_run_job(Geometry *geometry, const Pass *pass, Bins *bins, const Job *job)
{
    /* A thread of the pool may have worked for another context in between. */
    if (!bins->is_used || geometry->bins != bins) {
        forget_state(geometry);
        memset(geometry->pipelines, 0, sizeof geometry->pipelines);
        bins->is_used = true;
    }
    geometry->pass = pass;
    geometry->bins = bins;
    geometry->capture = NULL;
    const Command *command = job->first;
    run_command(geometry, command, job->slice);
    for (uint32_t i = 1; i < job->command_count; i++) {
        command = command->next;
        run_command(geometry, command, job->slice);
    }
    finish_specks(geometry);
}

void hs_run_capture(Geometry *geometry, const Draw *draw, const Capture *capture)
{
    forget_state(geometry);
    geometry->capture = capture;
    geometry->state = &draw->state;
    run_draw(geometry, draw, (Slice){0});
    forget_state(geometry);
}
