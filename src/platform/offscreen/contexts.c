/* Creates, binds, resizes and swaps the contexts of GL/halfspace.h. */
#include "platform/offscreen/offscreen.h"

#include "platform/inspect/inspect.h"

#include <string.h>

#define KNOWN_FLAGS (2 * HALFSPACE_LAYER - 1)
#define RGBA_ONLY_FLAGS (HALFSPACE_ALPHA | HALFSPACE_ACCUM | HALFSPACE_BGRA)

static void count_frame(HalfspaceContext *context, BufferSide side)
{
    context->front_changes++;
    if (!(context->flags & HALFSPACE_LAYER))
        hs_inspect_side(context->base.framebuffer, side, context->palette);
}

static void present_front(WindowFramebuffer *framebuffer)
{
    count_frame(framebuffer->owner, SIDE_FRONT);
}

static const FramebufferHooks hooks = {.present_front = present_front};

static bool is_valid_size(const char *function, int width, int height)
{
    if (width >= 1 && width <= MAX_SURFACE_SIZE && height >= 1 && height <= MAX_SURFACE_SIZE)
        return true;
    return hs_offscreen_fail(function, "the size is %dx%d, but each side must be from 1 to %d",
                             width, height, MAX_SURFACE_SIZE);
}

static bool are_valid_flags(const char *function, unsigned flags)
{
    if (flags & ~KNOWN_FLAGS)
        return hs_offscreen_fail(function, "unknown flags 0x%x", flags & ~KNOWN_FLAGS);
    if (flags & HALFSPACE_COLOR_INDEX && flags & RGBA_ONLY_FLAGS)
        return hs_offscreen_fail(function, "HALFSPACE_COLOR_INDEX excludes ALPHA, ACCUM and BGRA");
    return true;
}

static FramebufferConfig framebuffer_config(unsigned flags)
{
    SurfaceFormat color_format = flags & HALFSPACE_BGRA ? SURFACE_BGRA8 : SURFACE_RGBA8;
    return (FramebufferConfig){.format =
                                   flags & HALFSPACE_COLOR_INDEX ? SURFACE_BYTE : color_format,
                               .alpha = flags & HALFSPACE_ALPHA,
                               .depth = flags & HALFSPACE_DEPTH,
                               .stencil = flags & HALFSPACE_STENCIL,
                               .accum = flags & HALFSPACE_ACCUM,
                               .double_buffered = flags & HALFSPACE_DOUBLE_BUFFER,
                               .multisample = flags & HALFSPACE_MULTISAMPLE};
}

static bool fail_for_memory(const char *function, int width, int height)
{
    return hs_offscreen_fail(function, "out of memory for %dx%d pixels", width, height);
}

HalfspaceContext *halfspace_create_context(int width, int height, unsigned flags,
                                           HalfspaceContext *share)
{
    if (!is_valid_size(__func__, width, height) || !are_valid_flags(__func__, flags))
        return NULL;
    MemoryContextConfig config = {.size = sizeof(HalfspaceContext),
                                  .framebuffer = framebuffer_config(flags),
                                  .hooks = &hooks,
                                  .debug = flags & HALFSPACE_DEBUG_CONTEXT,
                                  .share = share ? &share->base : NULL};
    HalfspaceContext *context = hs_memory_context_create(&config);
    if (!context ||
        !hs_window_framebuffer_set_buffers(context->base.framebuffer, width, height, NULL, NULL)) {
        halfspace_destroy_context(context);
        fail_for_memory(__func__, width, height);
        return NULL;
    }
    context->flags = flags;
    for (PackedColor index = 0; index < PALETTE_SIZE; index++)
        context->palette[index] = index * 0x010101U | 0xff000000U;
    return context;
}

void halfspace_destroy_context(HalfspaceContext *context)
{
    if (context)
        hs_memory_context_destroy(&context->base);
}

static bool make_current(const char *function, HalfspaceContext *context, HalfspaceContext *buffers)
{
    if (!context) {
        hs_memory_context_bind(NULL, NULL);
        return true;
    }
    if (!hs_offscreen_is_usable(function, buffers))
        return false;
    if ((context->flags ^ buffers->flags) & HALFSPACE_COLOR_INDEX)
        return hs_offscreen_fail(function, "the context and the buffers differ in colour mode");
    if (!hs_memory_context_claim(&context->base))
        return hs_offscreen_fail(function, "the context is current on another thread");
    return hs_memory_context_bind(&context->base, &buffers->base) ||
           hs_offscreen_fail(function, "out of memory");
}

int halfspace_make_current(HalfspaceContext *context)
{
    return make_current(__func__, context, context);
}

int halfspace_make_current_on(HalfspaceContext *context, HalfspaceContext *buffers)
{
    return make_current(__func__, context, buffers);
}

HalfspaceContext *halfspace_current_context(void)
{
    return hs_memory_context_current(&hooks);
}

/* `front` is the caller's memory, or NULL. */
static bool replace_buffers(MemoryContext *context, int width, int height, Surface *front)
{
    if (context->uses_callers_memory)
        hs_memory_context_leave_memory(context);
    hs_memory_context_finish(context);
    if (width == context->framebuffer->width && height == context->framebuffer->height)
        hs_window_framebuffer_restore_back(context->framebuffer, NULL);
    if (!hs_window_framebuffer_set_buffers(context->framebuffer, width, height, front, NULL))
        return false;
    context->uses_callers_memory = front != NULL;
    return true;
}

int halfspace_resize(HalfspaceContext *context, int width, int height)
{
    if (!hs_offscreen_is_usable(__func__, context) || !is_valid_size(__func__, width, height))
        return false;
    return replace_buffers(&context->base, width, height, NULL) ||
           fail_for_memory(__func__, width, height);
}

int halfspace_set_memory(HalfspaceContext *context, void *top_row, int width, int height,
                         ptrdiff_t stride)
{
    if (!hs_offscreen_is_usable(__func__, context) || !is_valid_size(__func__, width, height))
        return false;
    if (!top_row)
        return hs_offscreen_fail(__func__, "the memory is NULL");
    SurfaceFormat format = context->base.framebuffer->config.format;
    ptrdiff_t row_size = (ptrdiff_t)width * surface_pixel_size(format);
    if (stride == 0)
        stride = row_size;
    if (stride < row_size && stride > -row_size)
        return hs_offscreen_fail(__func__, "the stride is %td, but a row has %td bytes", stride,
                                 row_size);
    if (stride > PTRDIFF_MAX / height || stride < -(PTRDIFF_MAX / height))
        return hs_offscreen_fail(__func__, "a stride of %td runs out of the address space", stride);
    uint8_t *bottom_row = (uint8_t *)top_row + stride * (height - 1);
    Surface *front = hs_surface_wrap(format, width, height, bottom_row, -stride);
    return (front && replace_buffers(&context->base, width, height, front)) ||
           fail_for_memory(__func__, width, height);
}

/* The caller's memory has to stay the front buffer, so it gets a copy. */
static void copy_back_to_front(WindowFramebuffer *framebuffer)
{
    const Surface *back = framebuffer->colors[SIDE_BACK];
    size_t row_size = (size_t)back->width * (size_t)surface_pixel_size(back->format);
    for (int y = 0; y < back->height; y++)
        memcpy(surface_address(framebuffer->colors[SIDE_FRONT], 0, y, 0),
               surface_address(back, 0, y, 0), row_size);
    framebuffer->sample_states[SIDE_FRONT] = SAMPLES_OLDER;
}

void halfspace_swap_buffers(HalfspaceContext *context)
{
    if (!hs_offscreen_is_usable(__func__, context))
        return;
    hs_memory_context_finish(&context->base);
    if (!(context->flags & HALFSPACE_DOUBLE_BUFFER))
        return;
    hs_window_framebuffer_restore_back(context->base.framebuffer, NULL);
    count_frame(context, SIDE_BACK);
    if (context->base.uses_callers_memory)
        copy_back_to_front(context->base.framebuffer);
    else
        hs_window_framebuffer_swap(context->base.framebuffer);
}

HalfspaceFunction halfspace_function(const char *name)
{
    HalfspaceFunction function = name ? hs_gl_function(name) : NULL;
    if (!function)
        hs_offscreen_fail(__func__, "there is no function %s", name ? name : "without a name");
    return function;
}
