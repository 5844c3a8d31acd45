/* What a program can ask of OSMesa: settings, buffers and functions. */
#include "platform/osmesa/osmesa_context.h"

#include "platform/window/export.h"
#include "state/error.h"

#include <stdlib.h>
#include <string.h>

static bool find_setting(const CallerBuffer *buffer, GLint name, GLint *value)
{
    const GLint settings[][2] = {
        {OSMESA_ROW_LENGTH, buffer->row_length}, {OSMESA_Y_UP, buffer->y_up},
        {OSMESA_WIDTH, buffer->width},           {OSMESA_HEIGHT, buffer->height},
        {OSMESA_FORMAT, (GLint)buffer->format},  {OSMESA_TYPE, (GLint)buffer->type},
        {OSMESA_MAX_WIDTH, MAX_SURFACE_SIZE},    {OSMESA_MAX_HEIGHT, MAX_SURFACE_SIZE}};
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
        if (settings[i][0] == name) {
            *value = settings[i][1];
            return true;
        }
    }
    return false;
}

void OSMesaGetIntegerv(GLint name, GLint *value)
{
    static const CallerBuffer no_buffer = {.y_up = true};
    OSMesaContext context = OSMesaGetCurrentContext();
    if (value && !find_setting(context ? &context->buffer : &no_buffer, name, value) && context)
        hs_error(context->base.gl, GL_INVALID_ENUM, "%s: 0x%x is not a setting", __func__, name);
}

typedef struct {
    GLint width, height;
    GLint layout; /* a format, or a number of bytes */
    void *memory;
} BufferReport;

static GLboolean report(BufferReport found, GLint *width, GLint *height, GLint *layout,
                        void **buffer)
{
    if (width)
        *width = found.width;
    if (height)
        *height = found.height;
    if (layout)
        *layout = found.layout;
    if (buffer)
        *buffer = found.memory;
    return found.memory != NULL;
}

GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format,
                               void **buffer)
{
    BufferReport found = {0};
    if (context && context->buffer.memory) {
        const CallerBuffer *color = &context->buffer;
        found = (BufferReport){color->width, color->height, (GLint)color->format, color->memory};
    }
    return report(found, width, height, format, buffer);
}

static BufferReport expose_depth(OSMesaContext context, const Surface *depth)
{
    BufferReport found = {depth->width, depth->height, sizeof(uint32_t), depth->pixels};
    if (context->has_short_depth) {
        if (!context->short_depth)
            context->short_depth = calloc((size_t)depth->width * depth->height, sizeof(GLushort));
        if (!context->short_depth)
            return (BufferReport){0};
        found.layout = sizeof(GLushort);
        found.memory = context->short_depth;
    }
    hs_memory_context_finish(&context->base);
    context->depth_is_exposed = true;
    hs_osmesa_deliver_depth(context);
    return found;
}

GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height,
                               GLint *bytes_per_value, void **buffer)
{
    const Surface *depth = context ? context->base.framebuffer->depth : NULL;
    BufferReport found = depth ? expose_depth(context, depth) : (BufferReport){0};
    return report(found, width, height, bytes_per_value, buffer);
}

void OSMesaColorClamp(GLboolean enable)
{
    (void)enable;
}

void OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned enable)
{
    (void)context;
    (void)filter;
    (void)enable;
}

OSMESAproc OSMesaGetProcAddress(const char *name)
{
    static const NamedFunction functions[] = {
        NAMED(OSMesaColorClamp),           NAMED(OSMesaCreateContext),
        NAMED(OSMesaCreateContextAttribs), NAMED(OSMesaCreateContextExt),
        NAMED(OSMesaDestroyContext),       NAMED(OSMesaGetColorBuffer),
        NAMED(OSMesaGetCurrentContext),    NAMED(OSMesaGetDepthBuffer),
        NAMED(OSMesaGetIntegerv),          NAMED(OSMesaGetProcAddress),
        NAMED(OSMesaMakeCurrent),          NAMED(OSMesaPixelStore),
        NAMED(OSMesaPostprocess),          {0},
    };
    if (!name)
        return NULL;
    int row = find_function(functions, name);
    return row >= 0 ? functions[row].function : hs_gl_function(name);
}
