/* Reading texture images back (OpenGL 1.5, section 6.1.4). */
#include "image/element.h"
#include "image/pack.h"
#include "image/s3tc.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/pixel/client_image.h"
#include "state/texture/image_rules.h"
#include "state/texture/indexed_image.h"

static void pack_indices(const LocatedImage *located, PixelSpan span, const uint16_t *indices)
{
    for (int done = 0; done < span.count; done += CONVERSION_CHUNK) {
        uint32_t values[CONVERSION_CHUNK];
        PixelSpan chunk = span_chunk(span, done);
        for (int i = 0; i < chunk.count; i++)
            values[i] = indices[done + i];
        hs_pack_indices(&located->layout, located->bytes, chunk, values);
    }
}

static void pack_row(const LocatedImage *located, const TextureImage *image, int y, int z)
{
    const ImageLayout *layout = &located->layout;
    PixelSpan span = {0, y, z, image->width};
    const uint32_t *texels = (const uint32_t *)surface_address(image->surface, 0, y, z);
    if (layout->format.kind == PIXELS_COLOR)
        hs_pack_texels(layout, located->bytes, span, texels, image->surface->channels);
    else if (layout->format.kind == PIXELS_INDEX)
        pack_indices(located, span, image_indices(image, 0, y, z));
    else if (layout->format.kind == PIXELS_DEPTH)
        hs_pack_depths(layout, located->bytes, span, texels);
    else if (image->stencil)
        hs_pack_depth_stencil(layout, located->bytes, span, texels,
                              surface_address(image->stencil, 0, y, z));
}

static void pack_image(const LocatedImage *located, const TextureImage *image)
{
    hs_surface_settle(image->surface);
    if (image->stencil)
        hs_surface_settle(image->stencil);
    for (int z = 0; z < image->depth; z++)
        for (int y = 0; y < image->height; y++)
            pack_row(located, image, y, z);
}

static bool check_format(Context *ctx, const ClientImage *image, const InternalFormat *internal)
{
    bool is_indexed = internal && format_is_indexed(internal);
    if ((image->format == GL_COLOR_INDEX && !is_indexed) || image->format == GL_STENCIL_INDEX) {
        hs_error(ctx, GL_INVALID_ENUM, "glGetTexImage: format is %s, but texels are no indices",
                 hs_enum_name(image->format));
        return false;
    }
    PixelFormat format;
    if (!hs_check_texel_format(ctx, image->function, image->format, image->type, internal, &format))
        return false;
    if (internal && format.kind == PIXELS_DEPTH_STENCIL && !format_has_stencil(internal)) {
        hs_error(ctx, GL_INVALID_OPERATION,
                 "glGetTexImage: format is GL_DEPTH_STENCIL, but the image has no stencil");
        return false;
    }
    return true;
}

void hs_get_tex_image(Context *ctx, GLenum target, GLint level, GLenum format, GLenum type,
                      void *pixels)
{
    const char *function = "glGetTexImage";
    ImageSlot slot;
    if (!hs_find_image_slot(ctx, function, target, level, ACCEPT_ANY_DIMENSIONS, &slot))
        return;
    count_read(ctx);
    TextureImage shape = hs_texture_image_shape(slot.texture, slot.face, level);
    int dimensions = texture_dimensions(slot.texture->kind);
    ClientImage client = {function,    dimensions, shape.width, shape.height,
                          shape.depth, format,     type,        pixels};
    LocatedImage located;
    if (!check_format(ctx, &client, shape.format) || !hs_locate_pack_image(ctx, &client, &located))
        return;
    hs_texture_finish_drawing(ctx, slot.texture);
    hs_texture_lock(slot.texture);
    TextureImage *image = slot_image(&slot);
    bool succeeded = hs_expand_image(ctx, slot.texture, image);
    if (succeeded && located.bytes && image->surface && images_are_alike(image, &shape))
        pack_image(&located, image);
    hs_texture_unlock(slot.texture);
    if (!succeeded)
        hs_out_of_memory(ctx, function);
}

void hs_get_compressed_tex_image(Context *ctx, GLenum target, GLint level, void *img)
{
    const char *function = "glGetCompressedTexImage";
    ImageSlot slot;
    if (!hs_find_image_slot(ctx, function, target, level, ACCEPT_ANY_DIMENSIONS, &slot))
        return;
    TextureImage shape = hs_texture_image_shape(slot.texture, slot.face, level);
    if (!image_is_compressed(&shape)) {
        hs_error(ctx, GL_INVALID_OPERATION, "%s: level %d is not compressed", function, level);
        return;
    }
    size_t size = s3tc_image_size(shape.format, shape.width, shape.height);
    uint8_t *bytes = NULL;
    if (!hs_locate_pack_bytes(ctx, function, img, size, &bytes))
        return;
    hs_texture_lock(slot.texture);
    const TextureImage *image = slot_image(&slot);
    if (bytes && image->blocks && images_are_alike(image, &shape))
        memcpy(bytes, image->blocks, size);
    hs_texture_unlock(slot.texture);
}
