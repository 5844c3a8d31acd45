/* glClear (OpenGL 1.5, 4.2.3). */
#include "image/quantize.h"
#include "image/transfer.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/framebuffer/accum.h"

static PackedColor clear_color(const Context *ctx)
{
    if (ctx->config.color_index)
        return hs_index_from_float(ctx->color.clear_index) & UINT8_MAX;
    PackedColor color = 0;
    hs_colors_from_floats(&color, &ctx->color.clear, 1);
    return color;
}

static Clear describe_clear(const Context *ctx, GLbitfield mask)
{
    const Target *target = &ctx->framebuffer.target;
    Clear clear = {.box = hs_scissor_box(ctx, target->width, target->height)};
    if (mask & GL_COLOR_BUFFER_BIT && target->colors[0].surface) {
        clear.color = clear_color(ctx);
        clear.color_mask = hs_color_write_mask(ctx);
    }
    if (mask & GL_DEPTH_BUFFER_BIT && target->depth.surface) {
        clear.depth = (uint32_t)(ctx->depth.clear * DEPTH_MAX + 0.5);
        clear.depth_mask = ctx->depth.write;
    }
    if (mask & GL_STENCIL_BUFFER_BIT && target->stencil.surface) {
        clear.stencil = (uint8_t)ctx->stencil.clear;
        clear.stencil_mask = (uint8_t)ctx->stencil.sides[0].write_mask;
    }
    return clear;
}

void hs_clear(Context *ctx, GLbitfield mask)
{
    if (mask & ~(GLbitfield)(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT |
                             GL_ACCUM_BUFFER_BIT)) {
        hs_error(ctx, GL_INVALID_VALUE, "glClear: the mask 0x%x has a bit of no buffer", mask);
        return;
    }
    flush_vertices(ctx);
    if (!hs_framebuffer_prepare_clear(ctx) || ctx->vertex.render_mode.mode != GL_RENDER)
        return;
    Clear clear = describe_clear(ctx, mask);
    if (box_is_empty(clear.box))
        return;
    count_draw(ctx);
    ctx->activity.passes++;
    if (clear.color_mask || clear.depth_mask || clear.stencil_mask) {
        hs_framebuffer_note_clear(ctx, &clear);
        hs_renderer_make_room(ctx->renderer);
        hs_renderer_clear(ctx->renderer, &clear);
    }
    if (mask & GL_ACCUM_BUFFER_BIT)
        hs_clear_accum_buffer(ctx, clear.box);
}
