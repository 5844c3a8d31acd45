#include "platform/osmesa/buffer.h"

#include "base/float_mode.h"

#include <string.h>

bool hs_osmesa_configure(GLenum format, FramebufferConfig *config)
{
    static const struct {
        GLenum name;
        SurfaceFormat format;
    } formats[] = {{OSMESA_RGBA, SURFACE_RGBA8},      {OSMESA_BGRA, SURFACE_BGRA8},
                   {OSMESA_ARGB, SURFACE_ARGB8},      {OSMESA_RGB, SURFACE_RGB8},
                   {OSMESA_BGR, SURFACE_BGR8},        {OSMESA_RGB_565, SURFACE_RGB565},
                   {OSMESA_COLOR_INDEX, SURFACE_BYTE}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (formats[i].name == format) {
            config->format = formats[i].format;
            config->alpha = surface_pixel_size(config->format) == sizeof(PackedColor);
            return true;
        }
    }
    return false;
}

/* How many times larger a pixel is in the buffer than in a surface. */
static int widening(GLenum type)
{
    return type == GL_FLOAT ? sizeof(GLfloat) : type == GL_UNSIGNED_SHORT ? sizeof(GLushort) : 1;
}

bool hs_osmesa_format_has_type(GLenum format, GLenum type)
{
    if (format == OSMESA_RGB_565)
        return type == GL_UNSIGNED_SHORT_5_6_5;
    return type == GL_UNSIGNED_BYTE || (format != OSMESA_COLOR_INDEX && widening(type) > 1);
}

static ptrdiff_t pixel_size(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer)
{
    return (ptrdiff_t)surface_pixel_size(framebuffer->config.format) * widening(buffer->type);
}

static ptrdiff_t row_distance(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer)
{
    int length = buffer->row_length > buffer->width ? buffer->row_length : buffer->width;
    return length * pixel_size(framebuffer, buffer);
}

/* Rows count from the bottom of the picture. */
static uint8_t *row_address(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer, int y)
{
    int row = buffer->y_up ? y : buffer->height - 1 - y;
    return (uint8_t *)buffer->memory + row * row_distance(framebuffer, buffer);
}

bool hs_osmesa_attach(WindowFramebuffer *framebuffer, const CallerBuffer *buffer)
{
    Surface *front = NULL;
    if (widening(buffer->type) == 1) {
        ptrdiff_t distance = row_distance(framebuffer, buffer);
        front = hs_surface_wrap(framebuffer->config.format, buffer->width, buffer->height,
                                row_address(framebuffer, buffer, 0),
                                buffer->y_up ? distance : -distance);
        if (!front)
            return false;
    }
    return hs_window_framebuffer_set_buffers(framebuffer, buffer->width, buffer->height, front,
                                             NULL);
}

/* Not inlined, to keep its arithmetic inside the caller's floating-point mode. */
__attribute__((noinline)) static void widen_row(uint8_t *to, const uint8_t *from, int count,
                                                GLenum type)
{
    for (int i = 0; i < count; i++) {
        if (type == GL_FLOAT) {
            GLfloat value = (GLfloat)from[i] / 255;
            memcpy(to + i * sizeof value, &value, sizeof value);
        } else {
            GLushort value = from[i] * 257;
            memcpy(to + i * sizeof value, &value, sizeof value);
        }
    }
}

void hs_osmesa_deliver(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer)
{
    if (widening(buffer->type) == 1)
        return;
    const Surface *front = framebuffer->colors[SIDE_FRONT];
    FloatMode host = float_mode_enter();
    for (int y = 0; y < buffer->height; y++)
        widen_row(row_address(framebuffer, buffer, y), surface_address(front, 0, y, 0),
                  buffer->width * surface_pixel_size(front->format), buffer->type);
    float_mode_leave(host);
}

void hs_osmesa_flip(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer)
{
    ptrdiff_t row_size = buffer->width * pixel_size(framebuffer, buffer);
    for (int y = 0; y < buffer->height / 2; y++) {
        uint8_t *lower = row_address(framebuffer, buffer, y);
        uint8_t *upper = row_address(framebuffer, buffer, buffer->height - 1 - y);
        for (ptrdiff_t i = 0; i < row_size; i++) {
            uint8_t byte = lower[i];
            lower[i] = upper[i];
            upper[i] = byte;
        }
    }
}
