/* Texture images from a program's pixels (OpenGL 1.5, sections 3.8.1 and 3.8.2). */
#include "state/commands.h"
#include "state/context.h"
#include "state/pixel/saved_image.h"
#include "state/texture/upload.h"

static bool check_indices(Context *ctx, const ClientImage *image)
{
    if (image->format != GL_COLOR_INDEX) {
        hs_error(ctx, GL_INVALID_OPERATION, "%s: format is %s, but a paletted image takes indices",
                 image->function, hs_enum_name(image->format));
        return false;
    }
    bool is_integer = image->type >= GL_BYTE && image->type <= GL_UNSIGNED_INT;
    if (!is_integer)
        hs_error(ctx, GL_INVALID_ENUM, "%s: type is %s, but a paletted image takes integers",
                 image->function, hs_enum_name(image->type));
    return is_integer;
}

static void specify(Context *ctx, const ClientImage *image, const void *arguments)
{
    const Destination *destination = arguments;
    ImageChange change = {.function = image->function};
    PixelFormat format;
    TexelBox pixels = {0, 0, 0, image->width, image->height, image->depth};
    PixelSource source;
    if (!hs_begin_image_change(ctx, destination, accepted_targets(destination, image->dimensions),
                               GL_INVALID_VALUE, &change))
        return;
    bool is_indexed = format_is_indexed(change.shape.format);
    if (hs_check_texel_format(ctx, image->function, image->format, image->type, change.shape.format,
                              &format) &&
        (!is_indexed || check_indices(ctx, image)) &&
        hs_size_upload(ctx, destination, image->dimensions, pixels, &change) &&
        hs_source_locate_client(ctx, image, &source) &&
        hs_source_start(&source, image->function, image->dimensions, !is_indexed))
        hs_upload(ctx, &change, &source);
}

static void enter(Context *ctx, ClientImage image, Destination destination)
{
    if (hs_is_recorded(ctx, &destination))
        hs_save_image_command(ctx, &image, specify, &destination, sizeof destination);
    if (hs_runs_now(ctx, image.function, &destination))
        specify(ctx, &image, &destination);
}

void hs_tex_image_1d(Context *ctx, GLenum target, GLint level, GLint internalformat, GLsizei width,
                     GLint border, GLenum format, GLenum type, const void *pixels)
{
    enter(ctx, (ClientImage){"glTexImage1D", 1, width, 1, 1, format, type, pixels},
          new_image(target, level, (GLenum)internalformat, border));
}

void hs_tex_image_2d(Context *ctx, GLenum target, GLint level, GLint internalformat, GLsizei width,
                     GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels)
{
    enter(ctx, (ClientImage){"glTexImage2D", 2, width, height, 1, format, type, pixels},
          new_image(target, level, (GLenum)internalformat, border));
}

void hs_tex_image_3d(Context *ctx, GLenum target, GLint level, GLint internalformat, GLsizei width,
                     GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type,
                     const void *pixels)
{
    enter(ctx, (ClientImage){"glTexImage3D", 3, width, height, depth, format, type, pixels},
          new_image(target, level, (GLenum)internalformat, border));
}

void hs_tex_sub_image_1d(Context *ctx, GLenum target, GLint level, GLint xoffset, GLsizei width,
                         GLenum format, GLenum type, const void *pixels)
{
    enter(ctx, (ClientImage){"glTexSubImage1D", 1, width, 1, 1, format, type, pixels},
          image_part(target, level, xoffset, 0, 0));
}

void hs_tex_sub_image_2d(Context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                         GLsizei width, GLsizei height, GLenum format, GLenum type,
                         const void *pixels)
{
    enter(ctx, (ClientImage){"glTexSubImage2D", 2, width, height, 1, format, type, pixels},
          image_part(target, level, xoffset, yoffset, 0));
}

void hs_tex_sub_image_3d(Context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                         GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format,
                         GLenum type, const void *pixels)
{
    enter(ctx, (ClientImage){"glTexSubImage3D", 3, width, height, depth, format, type, pixels},
          image_part(target, level, xoffset, yoffset, zoffset));
}
