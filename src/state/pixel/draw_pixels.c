/* glDrawPixels and glCopyPixels (OpenGL 1.5, 3.6.4 and 4.3.3). */
#include "state/commands.h"
#include "state/framebuffer/surface_rows.h"
#include "state/pixel/rectangle.h"
#include "state/pixel/saved_image.h"
#include "state/pixel/stencil_pixels.h"

typedef struct {
    const PixelSource *source;
    void (*fetch)(const PixelSource *source, PixelSpan span, uint32_t *values);
    Box visible;
    uint32_t *values;
} Fetching;

static void fetch_span(void *user, PixelSpan span)
{
    const Fetching *fetching = user;
    Box box = fetching->visible;
    size_t row = (size_t)(span.y - box.y0) * (size_t)(box.x1 - box.x0);
    fetching->fetch(fetching->source, span, fetching->values + row + (span.x - box.x0));
}

/* False when memory runs out. */
static bool submit_image(Context *ctx, const DrawState *state, const PixelSource *source,
                         Box visible, const ZoomAxis axes[2])
{
    PixelRectangle rectangle = {
        .state = *state,
        .attributes = rectangle_attributes(ctx),
        .x = (float)(axes[0].origin + axes[0].zoom * visible.x0),
        .y = (float)(axes[1].origin + axes[1].zoom * visible.y0),
        .zoom_x = (float)axes[0].zoom,
        .zoom_y = (float)axes[1].zoom,
        .width = visible.x1 - visible.x0,
        .height = visible.y1 - visible.y0,
    };
    size_t count = (size_t)rectangle.width * (size_t)rectangle.height;
    if (!rectangle.attributes || count > PTRDIFF_MAX / sizeof(uint32_t))
        return false;
    uint32_t *values = hs_renderer_allocate(ctx->renderer, count * sizeof *values);
    if (!values)
        return false;

    Fetching fetching = {source, hs_source_depths, visible, values};
    if (source->kind == PIXELS_DEPTH) {
        rectangle.depths = values;
    } else {
        rectangle.colors = values;
        fetching.fetch = ctx->config.color_index ? hs_source_indices : hs_source_colors;
    }
    hs_for_spans(ctx->renderer, visible, fetch_span, &fetching);
    count_draw(ctx);
    hs_renderer_draw_pixels(ctx->renderer, &rectangle);
    return true;
}

static bool target_takes(Context *ctx, const char *function, PixelKind kind)
{
    /* An incomplete framebuffer has its own error. */
    if (hs_framebuffer_status(ctx, FRAMEBUFFER_DRAW) != GL_FRAMEBUFFER_COMPLETE)
        return true;
    FramebufferBits bits = hs_framebuffer_bits(ctx);
    const char *missing = NULL;
    if (kind == PIXELS_COLOR && ctx->config.color_index)
        missing = "RGBA";
    else if ((kind == PIXELS_DEPTH || kind == PIXELS_DEPTH_STENCIL) && !bits.depth)
        missing = "depth";
    else if ((kind == PIXELS_STENCIL || kind == PIXELS_DEPTH_STENCIL) && !bits.stencil)
        missing = "stencil";
    if (missing)
        hs_error(ctx, GL_INVALID_OPERATION, "%s: there is no %s buffer", function, missing);
    return !missing;
}

static void draw_source(Context *ctx, const char *function, PixelSource *source, GLenum token)
{
    const DrawState *state = NULL;
    if (target_takes(ctx, function, source->kind))
        state = rectangle_state(ctx, token);
    if (!state || !hs_source_start(source, function, 2, !ctx->config.color_index))
        return;
    const RasterPosition *position = &ctx->vertex.raster_position;
    const ZoomAxis axes[2] = {{position->x, ctx->pixel.modes.zoom_x},
                              {position->y, ctx->pixel.modes.zoom_y}};
    Box scissor = state->scissor;
    if (!source->has_pixels || box_is_empty(scissor) || !zoom_is_drawable(axes[0]) ||
        !zoom_is_drawable(axes[1]))
        return;

    /* A pixel more on each side covers samples, and rounding of the corner. */
    Box visible = source->defined;
    zoom_clip(axes[0], scissor.x0 - 1, scissor.x1 + 1, &visible.x0, &visible.x1);
    zoom_clip(axes[1], scissor.y0 - 1, scissor.y1 + 1, &visible.y0, &visible.y1);
    if (box_is_empty(visible))
        return;
    bool has_stencil = source->kind == PIXELS_STENCIL || source->kind == PIXELS_DEPTH_STENCIL;
    if (!(has_stencil ? hs_draw_stencil_pixels(ctx, source, visible, axes)
                      : submit_image(ctx, state, source, visible, axes)))
        hs_out_of_memory(ctx, function);
}

static void draw_image(Context *ctx, const ClientImage *image, const void *arguments)
{
    (void)arguments;
    PixelSource source;
    if (!hs_source_locate_client(ctx, image, &source))
        return;
    draw_source(ctx, image->function, &source, GL_DRAW_PIXEL_TOKEN);
    hs_source_close(&source);
}

void hs_draw_pixels(Context *ctx, GLsizei width, GLsizei height, GLenum format, GLenum type,
                    const void *pixels)
{
    ClientImage image = {"glDrawPixels", 2, width, height, 1, format, type, pixels};
    draw_image(ctx, &image, NULL);
}

bool hs_save_draw_pixels(Context *ctx, GLsizei width, GLsizei height, GLenum format, GLenum type,
                         const void *pixels)
{
    ClientImage image = {"glDrawPixels", 2, width, height, 1, format, type, pixels};
    hs_save_image_command(ctx, &image, draw_image, NULL, 0);
    return true;
}

void hs_copy_pixels(Context *ctx, GLint x, GLint y, GLsizei width, GLsizei height, GLenum type)
{
    FramebufferImage image = {"glCopyPixels", 2, PIXELS_COLOR, x, y, width, height};
    if (type == GL_DEPTH) {
        image.kind = PIXELS_DEPTH;
    } else if (type == GL_STENCIL) {
        image.kind = PIXELS_STENCIL;
    } else if (type == GL_DEPTH_STENCIL) {
        image.kind = PIXELS_DEPTH_STENCIL;
    } else if (type != GL_COLOR) {
        hs_error(ctx, GL_INVALID_ENUM, "glCopyPixels: %s is not a buffer type", hs_enum_name(type));
        return;
    }
    PixelSource source;
    if (!hs_source_locate_framebuffer(ctx, &image, &source))
        return;
    draw_source(ctx, image.function, &source, GL_COPY_PIXEL_TOKEN);
    hs_source_close(&source);
}
