#include "state/texture/upload.h"

#include "image/color_rows.h"
#include "state/context.h"
#include "state/framebuffer/surface_rows.h"
#include "state/texture/indexed_image.h"

typedef struct {
    const PixelSource *source;
    TextureImage *image;
    TexelBox box;
} Upload;

static void write_indices(const Upload *upload, PixelSpan span, uint16_t *indices)
{
    uint32_t mask = (1U << hs_internal_format_bits(upload->image->format, GL_COLOR_INDEX)) - 1;
    uint32_t values[MAX_SPAN_LENGTH];
    hs_source_indices(upload->source, span, values);
    for (int i = 0; i < span.count; i++)
        indices[i] = (uint16_t)(values[i] & mask);
}

/* The span's rows count on through the slices. */
static void write_span(void *user, PixelSpan span)
{
    const Upload *upload = user;
    const TextureImage *image = upload->image;
    span.z = span.y / upload->box.height;
    span.y %= upload->box.height;
    int x = upload->box.x + span.x;
    int y = upload->box.y + span.y;
    if (image->indices) {
        write_indices(upload, span, image_indices(image, x, y, upload->box.z + span.z));
        return;
    }
    uint32_t *texels = (uint32_t *)surface_address(image->surface, x, y, upload->box.z + span.z);
    if (format_has_color(image->format)) {
        hs_source_colors(upload->source, span, texels);
        hs_restrict_channels(image->format->channels, texels, span.count);
        return;
    }
    hs_source_depths(upload->source, span, texels);
    if (image->stencil && upload->source->kind == PIXELS_DEPTH_STENCIL)
        hs_source_stencils(upload->source, span, surface_address(image->stencil, x, y, 0));
}

static void write_texels(Context *ctx, TextureImage *image, TexelBox box, const void *source)
{
    Upload upload = {source, image, box};
    hs_for_spans(ctx->renderer, (Box){0, 0, box.width, box.height * box.depth}, write_span,
                 &upload);
    hs_texels_changed(image, box);
}

bool hs_size_upload(Context *ctx, const Destination *destination, int dimensions, TexelBox pixels,
                    ImageChange *change)
{
    int sizes[3] = {pixels.width, pixels.height, pixels.depth};
    const InternalFormat *format = change->shape.format;
    if (format_has_color(format) && !format_is_indexed(format) && sizes[0] >= 0 && sizes[1] >= 0)
        hs_convolved_size(ctx, dimensions, &sizes[0], &sizes[1]);
    return hs_size_image_change(ctx, destination, sizes, change);
}

void hs_upload(Context *ctx, const ImageChange *change, PixelSource *source)
{
    hs_change_image(ctx, change, source->has_pixels ? write_texels : NULL, source);
    hs_source_close(source);
}
