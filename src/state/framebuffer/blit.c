/* glBlitFramebuffer: its rules, and which buffers it copies (ARB_framebuffer_object, 4.3.3). */
#include "state/commands.h"
#include "state/context.h"
#include "state/framebuffer/scaled_copy.h"

#include <stdlib.h>

#define FUNCTION "glBlitFramebuffer"

static bool arguments_are_valid(Context *ctx, GLbitfield mask, GLenum filter)
{
    const GLbitfield unfiltered = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    if (mask & ~(GL_COLOR_BUFFER_BIT | unfiltered))
        hs_error(ctx, GL_INVALID_VALUE, FUNCTION ": the mask 0x%x has a bit of no buffer", mask);
    else if (filter != GL_NEAREST && filter != GL_LINEAR)
        hs_error(ctx, GL_INVALID_ENUM, FUNCTION ": %s is not a filter", hs_enum_name(filter));
    else if (filter == GL_LINEAR && mask & unfiltered)
        hs_error(ctx, GL_INVALID_OPERATION, FUNCTION ": depth and stencil need GL_NEAREST");
    else
        return true;
    return false;
}

static bool keeps_length(const ScaledAxis *axis)
{
    return llabs((long long)axis->from[1] - axis->from[0]) ==
           llabs((long long)axis->to[1] - axis->to[0]);
}

static void blit_buffer(Context *ctx, Attachment to, Attachment from, const ScaledAxis axes[2],
                        GLenum filter)
{
    if (!to.surface || !from.surface)
        return;
    const Target *target = &ctx->framebuffer.target;
    Box clip = hs_scissor_box(ctx, target->width, target->height);
    bool linear = filter == GL_LINEAR && !ctx->config.color_index;
    if (!hs_copy_scaled(ctx->renderer, to, from, axes, clip, linear))
        hs_out_of_memory(ctx, FUNCTION);
}

void hs_blit_framebuffer(Context *ctx, GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1,
                         GLint dstX0, GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask,
                         GLenum filter)
{
    Target source;
    if (!arguments_are_valid(ctx, mask, filter) ||
        !hs_framebuffer_prepare_read(ctx, FUNCTION, &source))
        return;
    const Target *target = hs_framebuffer_prepare_write(ctx);
    if (!target)
        return;
    const ScaledAxis axes[2] = {
        {{srcX0, srcX1}, {dstX0, dstX1}, source.width},
        {{srcY0, srcY1}, {dstY0, dstY1}, source.height},
    };
    bool has_samples =
        target->samples > 1 || hs_framebuffer_role_bits(ctx, FRAMEBUFFER_READ).samples;
    if (has_samples && !(keeps_length(&axes[0]) && keeps_length(&axes[1]))) {
        hs_error(ctx, GL_INVALID_OPERATION, FUNCTION ": a multisampled copy cannot change size");
        return;
    }
    for (int i = 0; i < 2 && mask & GL_COLOR_BUFFER_BIT; i++)
        blit_buffer(ctx, target->colors[i], source.colors[0], axes, filter);
    if (mask & GL_DEPTH_BUFFER_BIT)
        blit_buffer(ctx, target->depth, source.depth, axes, filter);
    if (mask & GL_STENCIL_BUFFER_BIT)
        blit_buffer(ctx, target->stencil, source.stencil, axes, filter);
}
