/* Texture images from the read framebuffer (OpenGL 1.5, section 3.8.2). */
#include "state/commands.h"
#include "state/error.h"
#include "state/texture/upload.h"

static PixelKind kind_to_read(const InternalFormat *format)
{
    if (format_has_stencil(format))
        return PIXELS_DEPTH_STENCIL;
    return format_has_depth(format) ? PIXELS_DEPTH : PIXELS_COLOR;
}

static bool check_not_indexed(Context *ctx, const ImageChange *change)
{
    bool is_indexed = format_is_indexed(change->shape.format);
    if (is_indexed)
        hs_error(ctx, change->replaces ? GL_INVALID_ENUM : GL_INVALID_OPERATION,
                 "%s: a paletted image cannot be copied from the framebuffer", change->function);
    return !is_indexed;
}

static void copy(Context *ctx, const char *function, int dimensions, Destination destination, int x,
                 int y, int width, int height)
{
    if (destination.internal_format >= 1 && destination.internal_format <= 4) {
        hs_error(ctx, GL_INVALID_ENUM, "%s: internalformat %u is a count, not a format", function,
                 destination.internal_format);
        return;
    }
    ImageChange change = {.function = function};
    TexelBox pixels = {0, 0, 0, width, height, 1};
    if (!hs_begin_image_change(ctx, &destination, accept_dimensions(dimensions), GL_INVALID_ENUM,
                               &change) ||
        !check_not_indexed(ctx, &change) ||
        !hs_size_upload(ctx, &destination, dimensions, pixels, &change))
        return;
    FramebufferImage image = {function, dimensions, kind_to_read(change.shape.format), x, y,
                              width,    height};
    PixelSource source;
    if (hs_source_from_framebuffer(ctx, &image, &source))
        hs_upload(ctx, &change, &source);
}

void hs_copy_tex_image_1d(Context *ctx, GLenum target, GLint level, GLenum internalformat, GLint x,
                          GLint y, GLsizei width, GLint border)
{
    copy(ctx, "glCopyTexImage1D", 1, new_image(target, level, internalformat, border), x, y, width,
         1);
}

void hs_copy_tex_image_2d(Context *ctx, GLenum target, GLint level, GLenum internalformat, GLint x,
                          GLint y, GLsizei width, GLsizei height, GLint border)
{
    copy(ctx, "glCopyTexImage2D", 2, new_image(target, level, internalformat, border), x, y, width,
         height);
}

void hs_copy_tex_sub_image_1d(Context *ctx, GLenum target, GLint level, GLint xoffset, GLint x,
                              GLint y, GLsizei width)
{
    copy(ctx, "glCopyTexSubImage1D", 1, image_part(target, level, xoffset, 0, 0), x, y, width, 1);
}

void hs_copy_tex_sub_image_2d(Context *ctx, GLenum target, GLint level, GLint xoffset,
                              GLint yoffset, GLint x, GLint y, GLsizei width, GLsizei height)
{
    copy(ctx, "glCopyTexSubImage2D", 2, image_part(target, level, xoffset, yoffset, 0), x, y, width,
         height);
}

void hs_copy_tex_sub_image_3d(Context *ctx, GLenum target, GLint level, GLint xoffset,
                              GLint yoffset, GLint zoffset, GLint x, GLint y, GLsizei width,
                              GLsizei height)
{
    copy(ctx, "glCopyTexSubImage3D", 3, image_part(target, level, xoffset, yoffset, zoffset), x, y,
         width, height);
}
