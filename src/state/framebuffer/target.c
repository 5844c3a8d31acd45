/* Turns what is bound for drawing or reading into surfaces. */
#include "state/context.h"
#include "state/framebuffer/window.h"

GLenum hs_framebuffer_status(Context *ctx, FramebufferRole role)
{
    FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    if (!binding->object)
        return binding->window ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNDEFINED;
    if (!hs_view_is_current(&binding->view, binding->object)) {
        hs_view_update(ctx, &binding->view, binding->object);
        if (role == FRAMEBUFFER_DRAW)
            ctx->framebuffer.target_is_valid = false;
    }
    return binding->view.status;
}

static bool find_target(Context *ctx, const char *function, FramebufferRole role, Target *target)
{
    GLenum status = hs_framebuffer_status(ctx, role);
    if (status != GL_FRAMEBUFFER_COMPLETE) {
        hs_error(ctx, GL_INVALID_FRAMEBUFFER_OPERATION, "%s: the %s framebuffer is %s", function,
                 role == FRAMEBUFFER_DRAW ? "draw" : "read", hs_enum_name(status));
        return false;
    }
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    *target = binding->object ? hs_view_target(&binding->view, role) : hs_window_target(ctx, role);
    return true;
}

/* The window whose back buffer is the target, if that has yet to be restored after a swap. */
static WindowFramebuffer *unrestored_window(const FramebufferState *state)
{
    WindowFramebuffer *window = state->bindings[FRAMEBUFFER_DRAW].window;
    return state->target.is_window && window->back_is_in_front && state->target.colors[0].surface
               ? window
               : NULL;
}

static __attribute__((noinline)) bool renew_target(Context *ctx, bool restores_back)
{
    FramebufferState *state = &ctx->framebuffer;
    state->target_is_valid = false;
    if (!find_target(ctx, "drawing", FRAMEBUFFER_DRAW, &state->target))
        return false;
    hs_renderer_set_target(ctx->renderer, &state->target);
    if (state->target.is_window)
        state->window_generation = state->bindings[FRAMEBUFFER_DRAW].window->generation;
    WindowFramebuffer *unrestored = unrestored_window(state);
    if (unrestored && restores_back)
        hs_window_framebuffer_restore_back(unrestored, ctx->renderer);
    state->target_is_valid = !unrestored || restores_back;
    ctx->dirty |= DIRTY_SCISSOR | DIRTY_RASTER | DIRTY_FRAGMENT;
    return true;
}

static bool target_is_current(const FramebufferState *state)
{
    const FramebufferBinding *binding = &state->bindings[FRAMEBUFFER_DRAW];
    if (!state->target_is_valid)
        return false;
    if (binding->object)
        return hs_view_is_current(&binding->view, binding->object);
    return binding->window->is_updated && binding->window->generation == state->window_generation;
}

bool hs_framebuffer_prepare_draw(Context *ctx)
{
    return target_is_current(&ctx->framebuffer) || renew_target(ctx, true);
}

bool hs_framebuffer_prepare_clear(Context *ctx)
{
    return target_is_current(&ctx->framebuffer) || renew_target(ctx, false);
}

void hs_framebuffer_note_clear(Context *ctx, const Clear *clear)
{
    WindowFramebuffer *window = clear->color_mask ? unrestored_window(&ctx->framebuffer) : NULL;
    if (!window)
        return;
    Box box = clear->box;
    if (clear->color_mask == UINT32_MAX && box.x1 - box.x0 == window->width &&
        box.y1 - box.y0 == window->height)
        window->back_is_in_front = false;
    else
        hs_window_framebuffer_restore_back(window, ctx->renderer);
}

bool hs_framebuffer_prepare_read(Context *ctx, const char *function, Target *source)
{
    hs_finish_rendering(ctx, FLUSH_READ);
    return find_target(ctx, function, FRAMEBUFFER_READ, source);
}

const Target *hs_framebuffer_prepare_write(Context *ctx)
{
    hs_finish_rendering(ctx, FLUSH_READ);
    return hs_framebuffer_prepare_draw(ctx) ? &ctx->framebuffer.target : NULL;
}
