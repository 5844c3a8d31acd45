/* Records commands, and groups or slices them into jobs of about the same weight.
 * A vertex weighs 1. */
#include "frame/recorder.h"
#include "frame/view.h"

enum { BIN_BUDGET = 24 << 20, DRAW_WEIGHT = 24, RECTANGLE_WEIGHT = 4, SLICES_PER_THREAD = 16 };

void hs_send_gathered(Renderer *renderer)
{
    if (renderer->gathering.command_count)
        hs_schedule_add(renderer->schedule, renderer->gathering,
                        renderer->weight >= renderer->job_weight);
    renderer->gathering = (Job){0};
    renderer->weight = 0;
}

static void keep_bins_in_budget(Renderer *renderer)
{
    if (hs_schedule_bin_bytes(renderer->schedule) > BIN_BUDGET)
        hs_end_pass(renderer, true, FLUSH_MEMORY);
}

static Command *new_command(Renderer *renderer, CommandKind kind)
{
    renderer->statistics->draws += kind != COMMAND_CLEAR;
    if (renderer->discards)
        return NULL;
    Command *command = arena_allocate(&renderer->records, sizeof *command);
    if (!command) {
        renderer->ran_out_of_memory = true;
        return NULL;
    }
    command->kind = kind;
    command->number = renderer->statistics->draws;
    return command;
}

static void gather(Renderer *renderer, Command *command, uint64_t weight)
{
    if (!renderer->pass_has_begun)
        hs_begin_pass(renderer);
    if (renderer->gathering.command_count++)
        renderer->last_command->next = command;
    else
        renderer->gathering.first = command;
    renderer->last_command = command;
    renderer->weight += weight;
    if (renderer->weight >= renderer->job_weight) {
        hs_send_gathered(renderer);
        keep_bins_in_budget(renderer);
    }
}

static void send_slice(Renderer *renderer, const Command *command, Slice slice)
{
    if (!slice.run_count)
        return;
    if (!renderer->pass_has_begun)
        hs_begin_pass(renderer);
    hs_schedule_add(renderer->schedule, (Job){command, 1, slice}, true);
    keep_bins_in_budget(renderer);
}

static void slice_run(Renderer *renderer, const Command *command, uint32_t index)
{
    const Run *run = &command->draw.runs[index];
    uint64_t total = run_primitives(run),
             step = 4 * renderer->job_weight / (2 + topology_of(run->mode).step);
    /* Each slice starts with a cold cache, so a huge run has longer ones. */
    for (int doublings = 0;
         doublings < 4 && total / step > SLICES_PER_THREAD * (uint64_t)renderer->threads;
         doublings++)
        step *= 2;
    for (uint64_t first = 0; first < total; first += step)
        send_slice(renderer, command,
                   (Slice){index, 1, (uint32_t)first,
                           (uint32_t)(total - first > step ? first + step : total)});
}

static void slice_draw(Renderer *renderer, const Command *command)
{
    const Draw *draw = &command->draw;
    /* The stipple counter runs through a whole strip. */
    bool can_cut_runs = !draw->state.raster->line_stipple;
    Slice whole_runs = {.primitive_limit = UINT32_MAX};
    uint64_t weight = 0;
    hs_send_gathered(renderer);
    for (uint32_t i = 0; i < draw->run_count; i++) {
        bool is_cut = can_cut_runs && draw->runs[i].count > 2 * renderer->job_weight;
        whole_runs.run_count += !is_cut;
        weight += draw->runs[i].count;
        if (weight < renderer->job_weight && i + 1 < draw->run_count)
            continue;
        send_slice(renderer, command, whole_runs);
        if (is_cut)
            slice_run(renderer, command, i);
        whole_runs = (Slice){i + 1, 0, 0, UINT32_MAX};
        weight = 0;
    }
}

void hs_renderer_draw(Renderer *renderer, const Draw *draw)
{
    Command *command = new_command(renderer, COMMAND_DRAW);
    if (!command)
        return;
    command->draw = *draw;
    if (renderer->view != VIEW_COLOR &&
        !hs_view_draw(&renderer->records, renderer->view, &command->draw)) {
        renderer->ran_out_of_memory = true;
        return;
    }
    uint64_t weight = DRAW_WEIGHT;
    for (uint32_t i = 0; i < draw->run_count && weight <= 2 * (uint64_t)renderer->job_weight; i++)
        weight += draw->runs[i].count;
    if (weight <= 2 * (uint64_t)renderer->job_weight)
        gather(renderer, command, weight);
    else
        slice_draw(renderer, command);
}

void hs_renderer_draw_pixels(Renderer *renderer, const PixelRectangle *rectangle)
{
    Command *command = new_command(renderer, COMMAND_RECTANGLE);
    if (!command)
        return;
    command->rectangle = *rectangle;
    if (renderer->view != VIEW_COLOR &&
        !hs_view_rectangle(&renderer->records, renderer->view, &command->rectangle))
        renderer->ran_out_of_memory = true;
    else
        gather(renderer, command, RECTANGLE_WEIGHT);
}

static bool covers(Box box, int width, int height)
{
    return box.x0 <= 0 && box.y0 <= 0 && box.x1 >= width && box.y1 >= height;
}

static bool is_whole_surface(const Target *target, const Surface *surface)
{
    return surface->width == target->width && surface->height == target->height &&
           surface->layers == surface->samples;
}

/* Takes from `clear` what the pass can start with. */
static void clear_ahead(Pass *pass, Clear *clear)
{
    const Surface *depth = pass->target.depth.surface, *stencil = pass->target.stencil.surface;
    if (clear->color_mask == UINT32_MAX) {
        pass->clears_color = true;
        pass->clear_color = clear->color;
        clear->color_mask = 0;
    }
    if (clear->depth_mask && is_whole_surface(&pass->target, depth)) {
        pass->clears_depth = true;
        pass->clear_depth = clear->depth;
        clear->depth_mask = false;
    }
    if (clear->stencil_mask == UINT8_MAX && is_whole_surface(&pass->target, stencil)) {
        pass->clears_stencil = true;
        pass->clear_stencil = clear->stencil;
        clear->stencil_mask = 0;
    }
}

void hs_renderer_clear(Renderer *renderer, const Clear *clear)
{
    Pass *pass = &renderer->pass;
    Clear rest = *clear;
    rest.depth_mask &= pass->target.depth.surface != NULL;
    rest.stencil_mask = pass->target.stencil.surface ? rest.stencil_mask : 0;
    if (renderer->view != VIEW_COLOR)
        rest.color = 0xff000000;
    if (!renderer->discards && !renderer->pass_has_begun &&
        covers(rest.box, pass->target.width, pass->target.height))
        clear_ahead(pass, &rest);
    Command *command = rest.color_mask || rest.depth_mask || rest.stencil_mask
                           ? new_command(renderer, COMMAND_CLEAR)
                           : NULL;
    if (!command)
        return;
    command->clear = rest;
    gather(renderer, command, DRAW_WEIGHT);
}
