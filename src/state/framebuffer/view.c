#include "state/framebuffer/view.h"

#include "state/context.h"

#include <string.h>

/* Generations only rise, so their sum changes whenever one of them does. */
static uint64_t sum_generations(const FramebufferView *view)
{
    uint64_t sum = 0;
    for (unsigned rest = view->attached; rest; rest &= rest - 1) {
        const AttachmentPoint *point = &view->contents.points[__builtin_ctz(rest)];
        sum += point->texture ? texture_generation(point->texture)
                              : atomic_load(&point->renderbuffer->generation);
    }
    return sum;
}

bool hs_view_is_current(const FramebufferView *view, const Framebuffer *object)
{
    return view->object_generation == object->generation &&
           view->image_generations == sum_generations(view);
}

void hs_view_clear(FramebufferView *view)
{
    for (int i = 0; i < POINT_COUNT; i++) {
        hs_attachment_release(&view->contents.points[i]);
        hs_surface_release(view->images[i].surface);
    }
    memset(view, 0, sizeof *view);
}

static TextureTarget acquire_image(Context *ctx, const AttachmentPoint *point)
{
    if (point->texture)
        return hs_texture_target(point->texture, point->face, point->level);
    share_lock(ctx->share);
    TextureTarget image = point->renderbuffer->image;
    if (image.surface)
        shared_retain(&image.surface->shared);
    if (image.stencil)
        shared_retain(&image.stencil->shared);
    share_unlock(ctx->share);
    return image;
}

static void find_image(Context *ctx, FramebufferView *view, int index)
{
    const AttachmentPoint *point = &view->contents.points[index];
    TextureTarget image = acquire_image(ctx, point);
    bool wants_stencil = index == POINT_STENCIL;
    view->formats[index] = image.format;
    view->images[index] = (Attachment){wants_stencil ? image.stencil : image.surface, point->layer};
    hs_surface_release(wants_stencil ? image.surface : image.stencil);
}

static bool attachment_is_complete(const FramebufferView *view, int index)
{
    const Surface *surface = view->images[index].surface;
    const InternalFormat *format = view->formats[index];
    if (!surface || view->images[index].layer >= surface->layers)
        return false;
    if (index == POINT_STENCIL)
        return format_has_stencil(format);
    if (index == POINT_DEPTH)
        return format_has_depth(format);
    return format_has_color(format) && format->block_size == 0 && !format_is_indexed(format);
}

/* The initial choice needs no image: OpenGL 4.1 dropped this rule, and programs with depth-only
 * framebuffers rely on that. */
static bool selects_missing_image(const FramebufferView *view, FramebufferRole role)
{
    GLenum buffer = view->contents.buffers[role];
    return buffer != GL_NONE && buffer != GL_COLOR_ATTACHMENT0 &&
           !(view->attached >> (buffer - GL_COLOR_ATTACHMENT0) & 1);
}

/* Also finds the size: the area that all the images have in common. */
static GLenum judge(FramebufferView *view, bool color_index)
{
    if (!view->attached)
        return GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
    bool samples_differ = false;
    view->width = view->height = MAX_SURFACE_SIZE;
    for (unsigned rest = view->attached; rest; rest &= rest - 1) {
        int index = __builtin_ctz(rest);
        if (!attachment_is_complete(view, index))
            return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
        const Surface *surface = view->images[index].surface;
        if (surface->width < view->width)
            view->width = surface->width;
        if (surface->height < view->height)
            view->height = surface->height;
        samples_differ |= view->samples != 0 && view->samples != surface->samples;
        view->samples = surface->samples;
    }
    if (selects_missing_image(view, FRAMEBUFFER_DRAW))
        return GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER;
    if (selects_missing_image(view, FRAMEBUFFER_READ))
        return GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER;
    if (samples_differ)
        return GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
    /* No attachable image holds colour indices. */
    bool has_color = view->attached & ((1U << MAX_COLOR_ATTACHMENTS) - 1);
    return color_index && has_color ? GL_FRAMEBUFFER_UNSUPPORTED : GL_FRAMEBUFFER_COMPLETE;
}

void hs_view_update(Context *ctx, FramebufferView *view, const Framebuffer *object)
{
    hs_view_clear(view);
    share_lock(ctx->share);
    view->object_generation = object->generation;
    view->contents = object->contents;
    for (int i = 0; i < POINT_COUNT; i++) {
        hs_attachment_retain(&view->contents.points[i]);
        if (attachment_owner(&view->contents.points[i]))
            view->attached |= 1U << i;
    }
    share_unlock(ctx->share);

    view->image_generations = sum_generations(view);
    for (unsigned rest = view->attached; rest; rest &= rest - 1)
        find_image(ctx, view, __builtin_ctz(rest));
    view->status = judge(view, ctx->config.color_index);
}

Target hs_view_target(const FramebufferView *view, FramebufferRole role)
{
    Target target = {
        .depth = view->images[POINT_DEPTH],
        .stencil = view->images[POINT_STENCIL],
        .width = view->width,
        .height = view->height,
        .samples = view->samples,
    };
    GLenum buffer = view->contents.buffers[role];
    if (buffer != GL_NONE)
        target.colors[0] = view->images[buffer - GL_COLOR_ATTACHMENT0];
    return target;
}
