#include "state/framebuffer/window.h"

#include "state/commands.h"
#include "state/context.h"
#include "state/framebuffer/buffer_selection.h"
#include "state/framebuffer/surface_rows.h"
#include "system/pages.h"

static void copy_whole(Context *ctx, Surface *to, Surface *from)
{
    hs_copy_box(ctx->renderer, (Attachment){to, 0}, (Box){0, 0, to->width, to->height},
                (Attachment){from, 0}, 0, 0);
}

/* Drawing must be finished. */
static void resolve_samples(Context *ctx, WindowFramebuffer *window, int side)
{
    if (!window->color_samples[side] || window->sample_states[side] != SAMPLES_NEWER)
        return;
    copy_whole(ctx, window->colors[side], window->color_samples[side]);
    window->sample_states[side] = SAMPLES_RESOLVED;
    ctx->framebuffer.target_is_valid = false;
}

static Surface *side_for_drawing(Context *ctx, WindowFramebuffer *window, int side)
{
    if (side == SIDE_FRONT)
        window->front_is_drawn = true;
    if (!window->color_samples[side])
        return window->colors[side];
    if (window->sample_states[side] == SAMPLES_OLDER) {
        hs_renderer_finish(ctx->renderer, FLUSH_TARGET);
        copy_whole(ctx, window->color_samples[side], window->colors[side]);
    }
    /* A swap leaves the back samples alone, and resolving them will replace every colour. */
    if (side == SIDE_BACK)
        window->back_is_in_front = false;
    window->sample_states[side] = SAMPLES_NEWER;
    return window->color_samples[side];
}

static Surface *side_for_reading(Context *ctx, WindowFramebuffer *window, int side)
{
    resolve_samples(ctx, window, side);
    return window->colors[window->back_is_in_front ? SIDE_FRONT : side];
}

static void run_hook_once(Context *ctx, WindowFramebuffer *window,
                          void (*hook)(WindowFramebuffer *), bool *has_run)
{
    if (hook && !*has_run) {
        hs_renderer_finish(ctx->renderer, FLUSH_TARGET);
        hook(window);
    }
    *has_run = true;
}

Target hs_window_target(Context *ctx, FramebufferRole role)
{
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    WindowFramebuffer *window = binding->window;
    bool draws = role == FRAMEBUFFER_DRAW;
    unsigned sides = hs_selected_sides(binding, role);
    run_hook_once(ctx, window, window->hooks->update, &window->is_updated);
    if (sides & 1U << SIDE_FRONT) {
        /* Drawing or fetching is about to change the front buffer. */
        hs_window_framebuffer_restore_back(window, ctx->renderer);
        run_hook_once(ctx, window, window->hooks->fetch_front, &window->front_is_fetched);
    }

    Target target = {
        .depth = {window->depth, 0},
        .stencil = {window->stencil, 0},
        .width = window->width,
        .height = window->height,
        .samples = draws && window->config.multisample ? MULTISAMPLE_COUNT : 1,
        .is_window = true,
    };
    Attachment *color = target.colors;
    for (int side = SIDE_FRONT; side <= SIDE_BACK; side++)
        if (sides >> side & 1)
            color++->surface = (draws ? side_for_drawing : side_for_reading)(ctx, window, side);
    return target;
}

/* What is shown may change from now on, so the hooks must run again. */
static void expire(WindowFramebuffer *window)
{
    if (window)
        window->is_updated = window->front_is_fetched = false;
}

void hs_context_finish(Context *ctx)
{
    FramebufferState *state = &ctx->framebuffer;
    hs_finish_rendering(ctx, FLUSH_FINISH);
    state->target_is_valid = false;
    WindowFramebuffer *window = state->bindings[FRAMEBUFFER_DRAW].window;
    if (window) {
        resolve_samples(ctx, window, SIDE_FRONT);
        resolve_samples(ctx, window, SIDE_BACK);
        bool presents = window->front_is_drawn && window->hooks->present_front;
        window->front_is_drawn = false;
        if (presents)
            window->hooks->present_front(window);
    }
    expire(window);
    expire(state->bindings[FRAMEBUFFER_READ].window);
}

void hs_finish(Context *ctx)
{
    ctx->activity.passes++;
    hs_context_finish(ctx);
}

/* Whether anything but this context could see the drawing so far before the next swap. */
static bool drawing_is_visible(const Context *ctx)
{
    const FramebufferState *state = &ctx->framebuffer;
    const WindowFramebuffer *window = state->bindings[FRAMEBUFFER_DRAW].window;
    return !window || !window->config.double_buffered || window->front_is_drawn ||
           !state->target.is_window || ctx->share->contexts > 1;
}

void hs_flush(Context *ctx)
{
    ctx->activity.passes++;
    flush_vertices(ctx);
    if (drawing_is_visible(ctx))
        hs_context_finish(ctx);
}

static void abandon_window_drawing(Context *ctx)
{
    if (ctx->framebuffer.target.is_window)
        hs_renderer_abandon(ctx->renderer);
}

static void forget_front_drawing(Context *ctx)
{
    ctx->framebuffer.target_is_valid = false;
    WindowFramebuffer *window = ctx->framebuffer.bindings[FRAMEBUFFER_DRAW].window;
    if (!window)
        return;
    window->front_is_drawn = false;
    if (window->sample_states[SIDE_FRONT] == SAMPLES_NEWER)
        window->sample_states[SIDE_FRONT] = SAMPLES_RESOLVED;
}

void hs_context_abandon(Context *ctx)
{
    /* Submitting the waiting vertices to a full epoch would carry it out. */
    abandon_window_drawing(ctx);
    flush_vertices(ctx);
    abandon_window_drawing(ctx);
    forget_front_drawing(ctx);
}

void hs_context_finish_without_front(Context *ctx)
{
    WindowFramebuffer *window = ctx->framebuffer.bindings[FRAMEBUFFER_DRAW].window;
    Surface *front = window && !window->owns_colors[SIDE_FRONT] ? window->colors[SIDE_FRONT] : NULL;
    ptrdiff_t stride = front ? (ptrdiff_t)front->width * surface_pixel_size(front->format) : 0;
    size_t size = front ? (size_t)(stride * front->height) : 0;
    uint8_t *stand_in = size ? hs_pages_allocate(size) : NULL;
    if (stand_in) {
        uint8_t *pixels = front->pixels;
        ptrdiff_t row_stride = front->row_stride;
        front->pixels = stand_in;
        front->row_stride = stride;
        hs_finish_rendering(ctx, FLUSH_FINISH);
        front->pixels = pixels;
        front->row_stride = row_stride;
        hs_pages_free(stand_in, size);
    } else if (size) {
        hs_context_abandon(ctx);
        hs_out_of_memory(ctx, "drawing");
    } else {
        hs_finish_rendering(ctx, FLUSH_FINISH);
    }
    forget_front_drawing(ctx);
}

void hs_framebuffer_bind_windows(Context *ctx, WindowFramebuffer *draw, WindowFramebuffer *read)
{
    FramebufferState *state = &ctx->framebuffer;
    state->target = (Target){0};
    state->target_is_valid = false;
    hs_renderer_set_target(ctx->renderer, &state->target);

    WindowFramebuffer *windows[FRAMEBUFFER_ROLES] = {draw, read};
    for (int role = 0; role < FRAMEBUFFER_ROLES; role++) {
        if (windows[role])
            shared_retain(&windows[role]->shared);
        expire(windows[role]);
    }
    for (int role = 0; role < FRAMEBUFFER_ROLES; role++) {
        WindowFramebuffer *old = state->bindings[role].window;
        state->bindings[role].window = windows[role];
        hs_window_framebuffer_release(old);
    }
}

void hs_framebuffer_note_viewport(Context *ctx, const int box[4])
{
    WindowFramebuffer *window = ctx->framebuffer.bindings[FRAMEBUFFER_DRAW].window;
    if (!window || !window->hooks->check_size ||
        (box[0] == 0 && box[1] == 0 && box[2] == window->width && box[3] == window->height))
        return;
    if (window->hooks->check_size(window, box))
        window->is_updated = false;
}
