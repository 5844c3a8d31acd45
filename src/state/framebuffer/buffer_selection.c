#include "state/framebuffer/buffer_selection.h"

#include "state/commands.h"
#include "state/context.h"

enum { FRONT = 1U << SIDE_FRONT, BACK = 1U << SIDE_BACK };

/* There are no right or auxiliary buffers. */
static unsigned named_sides(GLenum buffer)
{
    switch (buffer) {
    case GL_FRONT:
    case GL_FRONT_LEFT:
        return FRONT;
    case GL_BACK:
    case GL_BACK_LEFT:
        return BACK;
    case GL_LEFT:
    case GL_FRONT_AND_BACK:
        return FRONT | BACK;
    default:
        return 0;
    }
}

unsigned hs_selected_sides(const FramebufferBinding *binding, FramebufferRole role)
{
    unsigned sides = named_sides(binding->window_buffer);
    /* A pbuffer's only buffer is the back one to a double-buffered context. */
    if (sides && !binding->window->config.double_buffered)
        return FRONT;
    return role == FRAMEBUFFER_READ && sides & FRONT ? FRONT : sides;
}

static bool is_buffer_name(GLenum buffer)
{
    return buffer == GL_NONE || (buffer >= GL_FRONT_LEFT && buffer <= GL_AUX3) ||
           is_color_attachment(buffer);
}

static bool buffer_exists(const Context *ctx, FramebufferRole role, GLenum buffer)
{
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    if (buffer == GL_NONE)
        return true;
    if (binding->object)
        return buffer - GL_COLOR_ATTACHMENT0 < MAX_COLOR_ATTACHMENTS;
    const FramebufferConfig *config = binding->window ? &binding->window->config : NULL;
    bool has_back = ctx->config.double_buffered ||
                    (config && (config->double_buffered || config->front_is_also_back));
    return named_sides(buffer) & (has_back ? FRONT | BACK : FRONT);
}

GLenum hs_selected_buffer(Context *ctx, FramebufferRole role)
{
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    if (!binding->object)
        return binding->window_buffer;
    share_lock(ctx->share);
    GLenum buffer = binding->object->contents.buffers[role];
    share_unlock(ctx->share);
    return buffer;
}

static void store_buffer(Context *ctx, FramebufferRole role, GLenum buffer)
{
    FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    if (hs_selected_buffer(ctx, role) == buffer)
        return;
    flush_vertices(ctx);
    ctx->framebuffer.target_is_valid = false;
    if (!binding->object) {
        binding->window_buffer = buffer;
        return;
    }
    share_lock(ctx->share);
    binding->object->contents.buffers[role] = buffer;
    binding->object->generation++;
    share_unlock(ctx->share);
}

void hs_restore_buffer(Context *ctx, FramebufferRole role, GLenum buffer)
{
    if (buffer_exists(ctx, role, buffer))
        store_buffer(ctx, role, buffer);
}

static void select_buffer(Context *ctx, const char *function, FramebufferRole role, GLenum buffer)
{
    if (!is_buffer_name(buffer))
        hs_error(ctx, GL_INVALID_ENUM, "%s: %s is not a colour buffer", function,
                 hs_enum_name(buffer));
    else if (!buffer_exists(ctx, role, buffer))
        hs_error(ctx, GL_INVALID_OPERATION, "%s: the bound framebuffer has no buffer %s", function,
                 hs_enum_name(buffer));
    else
        store_buffer(ctx, role, buffer);
}

void hs_draw_buffer(Context *ctx, GLenum buf)
{
    select_buffer(ctx, "glDrawBuffer", FRAMEBUFFER_DRAW, buf);
}

void hs_read_buffer(Context *ctx, GLenum src)
{
    select_buffer(ctx, "glReadBuffer", FRAMEBUFFER_READ, src);
}
