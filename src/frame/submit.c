/* Records commands, and groups or slices them into jobs of about the same weight.
 * A vertex weighs 1. */
#include "frame/passes.h"
#include "frame/renderer.h"
#include "frame/view.h"

enum { BIN_BUDGET = 24 << 20, DRAW_WEIGHT = 24, RECTANGLE_WEIGHT = 4, SLICES_PER_THREAD = 16 };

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
    if (!hs_begin_pass(renderer))
        return;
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
    if (!slice.run_count || !hs_begin_pass(renderer))
        return;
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

/* Whether the pass can start with this, in place of any clear that it has. */
static bool clears_first(Pass *pass, BufferKind kind, Box box, uint32_t value)
{
    FirstClear *first = &pass->clears[kind];
    box = box_intersection(box, (Box){0, 0, pass->target.width, pass->target.height});
    if (!box_is_empty(first->box) && !box_covers(box, first->box))
        return false;
    *first = (FirstClear){box, value};
    return true;
}

/* Takes from `clear` what the pass can start with. */
static void clear_ahead(Pass *pass, Clear *clear)
{
    if (clear->color_mask == UINT32_MAX &&
        clears_first(pass, BUFFER_COLOR, clear->box, clear->color))
        clear->color_mask = 0;
    if (clear->depth_mask && clears_first(pass, BUFFER_DEPTH, clear->box, clear->depth))
        clear->depth_mask = false;
    if (clear->stencil_mask == UINT8_MAX &&
        clears_first(pass, BUFFER_STENCIL, clear->box, clear->stencil))
        clear->stencil_mask = 0;
}

void hs_renderer_clear(Renderer *renderer, const Clear *clear)
{
    Pass *pass = &renderer->pass;
    Clear rest = *clear;
    rest.color_mask = pass->target.colors[0].surface ? rest.color_mask : 0;
    rest.depth_mask &= pass->target.depth.surface != NULL;
    rest.stencil_mask = pass->target.stencil.surface ? rest.stencil_mask : 0;
    if (renderer->view != VIEW_COLOR)
        rest.color = 0xff000000;
    if (!renderer->discards && !pass->bins)
        clear_ahead(pass, &rest);
    Command *command = rest.color_mask || rest.depth_mask || rest.stencil_mask
                           ? new_command(renderer, COMMAND_CLEAR)
                           : NULL;
    if (!command)
        return;
    command->clear = rest;
    gather(renderer, command, DRAW_WEIGHT);
}
