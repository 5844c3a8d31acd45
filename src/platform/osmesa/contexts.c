/* Creates OSMesa contexts and binds them to buffers. */
#include "platform/osmesa/osmesa_context.h"

#include "base/settings.h"
#include "platform/inspect/inspect.h"
#include "state/error.h"

#include <stdlib.h>

static void present_front(WindowFramebuffer *framebuffer)
{
    OSMesaContext context = framebuffer->owner;
    context->deliveries++;
    hs_osmesa_deliver(framebuffer, &context->buffer);
    hs_osmesa_deliver_depth(context);
    hs_inspect_front(framebuffer);
}

static void hide_depth(WindowFramebuffer *framebuffer)
{
    OSMesaContext context = framebuffer->owner;
    free(context->short_depth);
    context->short_depth = NULL;
    context->depth_is_exposed = false;
}

static const FramebufferHooks hooks = {.present_front = present_front, .destroy = hide_depth};

OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits,
                                     GLint accum_bits, OSMesaContext share)
{
    MemoryContextConfig config = {
        .size = sizeof(struct osmesa_context),
        .framebuffer = {.depth = depth_bits > 0,
                        .stencil = stencil_bits > 0,
                        .accum = accum_bits > 0 && format != OSMESA_COLOR_INDEX,
                        .front_is_also_back = true},
        .hooks = &hooks,
        .share = share ? &share->base : NULL,
    };
    if (!hs_osmesa_configure(format, &config.framebuffer)) {
        hs_debug_print("OSMesaCreateContext: OSMESA_FORMAT 0x%x is not a format", format);
        return NULL;
    }
    if (depth_bits < 0 || stencil_bits < 0 || accum_bits < 0) {
        hs_debug_print("OSMesaCreateContext: %s is negative", depth_bits < 0 ? "OSMESA_DEPTH_BITS"
                                                              : stencil_bits < 0
                                                                  ? "OSMESA_STENCIL_BITS"
                                                                  : "OSMESA_ACCUM_BITS");
        return NULL;
    }
    OSMesaContext context = hs_memory_context_create(&config);
    if (!context) {
        hs_debug_print("OSMesaCreateContext: out of memory");
        return NULL;
    }
    context->base.uses_callers_memory = true;
    context->buffer = (CallerBuffer){.format = format, .y_up = true};
    context->has_short_depth = depth_bits <= 16 && stencil_bits == 0;
    return context;
}

OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share)
{
    return OSMesaCreateContextExt(format, 24, 8, 0, share);
}

OSMesaContext OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share)
{
    int format = OSMESA_RGBA, depth_bits = 0, stencil_bits = 0, accum_bits = 0;
    int profile = OSMESA_COMPAT_PROFILE, major = 1, minor = 0;
    int *const values[] = {[OSMESA_FORMAT] = &format,
                           [OSMESA_DEPTH_BITS] = &depth_bits,
                           [OSMESA_STENCIL_BITS] = &stencil_bits,
                           [OSMESA_ACCUM_BITS] = &accum_bits,
                           [OSMESA_PROFILE] = &profile,
                           [OSMESA_CONTEXT_MAJOR_VERSION] = &major,
                           [OSMESA_CONTEXT_MINOR_VERSION] = &minor};
    for (const int *pair = attributes; pair && pair[0]; pair += 2) {
        unsigned name = (unsigned)pair[0];
        if (name >= sizeof values / sizeof *values || !values[name]) {
            hs_debug_print("%s: 0x%x is not an attribute", __func__, name);
            return NULL;
        }
        *values[name] = pair[1];
    }
    if (profile != OSMESA_COMPAT_PROFILE) {
        hs_debug_print("%s: OSMESA_PROFILE must be OSMESA_COMPAT_PROFILE", __func__);
        return NULL;
    }
    if (major != 1 || minor < 0 || minor > 5) {
        hs_debug_print("%s: %s asks for OpenGL %d.%d, which is not among 1.0 to 1.5", __func__,
                       major != 1 ? "OSMESA_CONTEXT_MAJOR_VERSION" : "OSMESA_CONTEXT_MINOR_VERSION",
                       major, minor);
        return NULL;
    }
    return OSMesaCreateContextExt((GLenum)format, depth_bits, stencil_bits, accum_bits, share);
}

void OSMesaDestroyContext(OSMesaContext context)
{
    if (context)
        hs_memory_context_destroy(&context->base);
}

static const char *objection(const CallerBuffer *buffer)
{
    if (!buffer->memory)
        return "the buffer is NULL";
    if (!hs_osmesa_format_has_type(buffer->format, buffer->type))
        return "the type does not go with the context's format";
    if (buffer->width < 1 || buffer->width > MAX_SURFACE_SIZE || buffer->height < 1 ||
        buffer->height > MAX_SURFACE_SIZE)
        return "width and height must be from 1 to 16384";
    return NULL;
}

/* Programs resize by freeing their buffer and passing a new one, which may have the old address. */
static bool replace_buffer(OSMesaContext context, const CallerBuffer *buffer)
{
    const CallerBuffer *old = &context->buffer;
    bool keeps_size = buffer->width == old->width && buffer->height == old->height;
    if (keeps_size && buffer->memory == old->memory && buffer->type == old->type)
        return true;
    hs_memory_context_leave_memory(&context->base);
    hs_memory_context_finish(&context->base);
    if (!hs_osmesa_attach(context->base.framebuffer, buffer))
        return false;
    if (!keeps_size)
        hide_depth(context->base.framebuffer);
    hs_osmesa_deliver_depth(context);
    context->buffer = *buffer;
    return true;
}

GLboolean OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width,
                            GLsizei height)
{
    if (!context) {
        if (!buffer)
            hs_memory_context_bind(NULL, NULL);
        return !buffer;
    }
    CallerBuffer wanted = context->buffer;
    wanted.memory = buffer;
    wanted.type = type;
    wanted.width = width;
    wanted.height = height;
    const char *reason = objection(&wanted);
    if (reason || !replace_buffer(context, &wanted)) {
        hs_debug_print("%s: %s", __func__, reason ? reason : "out of memory");
        return GL_FALSE;
    }
    return hs_memory_context_bind(&context->base, &context->base);
}

OSMesaContext OSMesaGetCurrentContext(void)
{
    return hs_memory_context_current(&hooks);
}

void OSMesaPixelStore(GLint name, GLint value)
{
    OSMesaContext context = OSMesaGetCurrentContext();
    if (!context)
        return;
    CallerBuffer wanted = context->buffer;
    if (name == OSMESA_Y_UP) {
        wanted.y_up = value != 0;
    } else if (name != OSMESA_ROW_LENGTH) {
        hs_error(context->base.gl, GL_INVALID_ENUM, "%s: 0x%x is not a setting", __func__, name);
        return;
    } else if (value < 0) {
        hs_error(context->base.gl, GL_INVALID_VALUE, "%s: the row length is negative", __func__);
        return;
    } else {
        wanted.row_length = value;
    }
    if (wanted.y_up == context->buffer.y_up && wanted.row_length == context->buffer.row_length)
        return;
    unsigned long deliveries = context->deliveries;
    hs_memory_context_finish(&context->base);
    if (!hs_osmesa_attach(context->base.framebuffer, &wanted)) {
        hs_out_of_memory(context->base.gl, __func__);
        return;
    }
    /* A program may choose the order of rows after drawing, and before the glFinish that is to
     * deliver them. */
    if (context->deliveries != deliveries && wanted.y_up != context->buffer.y_up)
        hs_osmesa_flip(context->base.framebuffer, &wanted);
    context->buffer = wanted;
}
