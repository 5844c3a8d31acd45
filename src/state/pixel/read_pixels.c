/* glReadPixels (OpenGL 1.5, 4.3.2). */
#include "image/color_rows.h"
#include "image/element.h"
#include "image/pack.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/framebuffer/surface_rows.h"
#include "state/pixel/pixel_source.h"

#define FUNCTION "glReadPixels"

typedef struct {
    PixelSource source;
    LocatedImage image;
    SurfaceFormat twin; /* for convert_span: the format that the image's rows are in */
} Reading;

static void convert_span(void *user, PixelSpan span)
{
    const Reading *reading = user;
    const PixelSource *source = &reading->source;
    hs_convert_colors(
        reading->twin, reading->image.bytes + span_offset(&reading->image.layout, span),
        source->buffer.surface->format,
        attachment_address(source->buffer, source->x + span.x, source->y + span.y), span.count);
}

static void pack_transferred_span(void *user, PixelSpan span)
{
    const Reading *reading = user;
    for (int done = 0; done < span.count; done += CONVERSION_CHUNK) {
        PixelSpan chunk = span_chunk(span, done);
        float rgba[CONVERSION_CHUNK][4];
        hs_source_rgba(&reading->source, chunk, rgba);
        hs_pack_rgba(&reading->image.layout, reading->image.bytes, chunk, (const float(*)[4])rgba);
    }
}

static void pack_span(void *user, PixelSpan span)
{
    const Reading *reading = user;
    const PixelSource *source = &reading->source;
    const ImageLayout *layout = &reading->image.layout;
    uint8_t *bytes = reading->image.bytes;
    uint32_t values[MAX_SPAN_LENGTH];
    uint8_t stencils[MAX_SPAN_LENGTH];
    switch (layout->format.kind) {
    case PIXELS_COLOR:
        hs_source_colors(source, span, values);
        hs_pack_colors(layout, bytes, span, values);
        break;
    case PIXELS_INDEX:
    case PIXELS_STENCIL:
        hs_source_indices(source, span, values);
        hs_pack_indices(layout, bytes, span, values);
        break;
    case PIXELS_DEPTH:
        hs_source_depths(source, span, values);
        hs_pack_depths(layout, bytes, span, values);
        break;
    case PIXELS_DEPTH_STENCIL:
        hs_source_depths(source, span, values);
        hs_source_stencils(source, span, stencils);
        hs_pack_depth_stencil(layout, bytes, span, values, stencils);
        break;
    }
}

static SpanWork *choose_work(Reading *reading)
{
    const PixelFormat *format = &reading->image.layout.format;
    if (format->kind != PIXELS_COLOR)
        return pack_span;
    bool rounds_each_to_a_byte =
        format->type == GL_UNSIGNED_BYTE && format->components[0] != COMPONENT_LUMINANCE;
    if (!reading->source.is_plain)
        return rounds_each_to_a_byte ? pack_span : pack_transferred_span;
    if (!hs_layout_surface_format(&reading->image.layout, &reading->twin))
        return pack_span;
    Channels channels = reading->source.buffer.surface->channels;
    bool drops_alpha = surface_pixel_size(reading->twin) < (int)sizeof(PackedColor);
    return channels == CHANNELS_RGBA || (channels == CHANNELS_RGB && drops_alpha) ? convert_span
                                                                                  : pack_span;
}

/* Pixels outside the framebuffer leave the program's memory as it was. */
static void read_into(Context *ctx, Reading *reading, ClientImage image, bool wants_colors)
{
    PixelSource *source = &reading->source;
    if (wants_colors)
        hs_convolved_size(ctx, 2, &image.width, &image.height);
    if (!hs_locate_pack_image(ctx, &image, &reading->image) ||
        !hs_source_start(source, FUNCTION, 2, wants_colors))
        return;
    int row_length = ctx->pixel.pack.row_length;
    bool rows_overlap = row_length > 0 && (row_length < image.width || image.type == GL_BITMAP);
    if (source->has_pixels && reading->image.bytes)
        hs_for_spans(rows_overlap ? NULL : ctx->renderer, source->defined, choose_work(reading),
                     reading);
}

void hs_read_pixels(Context *ctx, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                    GLenum type, void *pixels)
{
    ClientImage image = {FUNCTION, 2, width, height, 1, format, type, pixels};
    PixelFormat checked;
    if (!hs_check_image(ctx, &image, &checked))
        return;
    count_read(ctx);
    if (checked.kind == PIXELS_INDEX && !ctx->config.color_index) {
        hs_error(ctx, GL_INVALID_OPERATION, FUNCTION ": an RGBA buffer has no colour indices");
        return;
    }
    Reading reading;
    FramebufferImage rectangle = {FUNCTION, 2, checked.kind, x, y, width, height};
    if (!hs_source_locate_framebuffer(ctx, &rectangle, &reading.source))
        return;
    read_into(ctx, &reading, image, checked.kind == PIXELS_COLOR);
    hs_source_close(&reading.source);
}
