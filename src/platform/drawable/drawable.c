#include "platform/drawable/drawable.h"

#include "base/settings.h"
#include "platform/inspect/inspect.h"
#include "system/clock.h"
#include "system/lock.h"

enum { NANOSECONDS = 1000000000 };

static void destroy_drawable(Shared *shared)
{
    GlDrawable *drawable = (GlDrawable *)shared;
    hs_window_framebuffer_release(drawable->framebuffer);
    free(drawable);
}

/* Takes over the framebuffer. */
static GlDrawable *create(const void *owner, DrawableKind kind, const Config *config,
                          WindowFramebuffer *framebuffer)
{
    GlDrawable *drawable = framebuffer ? calloc(1, sizeof *drawable) : NULL;
    if (!drawable) {
        hs_window_framebuffer_release(framebuffer);
        return NULL;
    }
    hs_handle_init(&drawable->handle, HANDLE_DRAWABLE, owner, destroy_drawable);
    drawable->kind = kind;
    drawable->config = *config;
    drawable->framebuffer = framebuffer;
    drawable->presenter = framebuffer->owner;
    drawable->swap_interval = 1;
    return drawable;
}

GlDrawable *hs_drawable_create_native(const void *owner, const Config *config, bool double_buffered,
                                      Server *server, const Geometry *geometry)
{
    FramebufferConfig buffers = config->framebuffer;
    buffers.double_buffered = double_buffered;
    GlDrawable *drawable = create(owner, geometry->visual ? DRAWABLE_WINDOW : DRAWABLE_PIXMAP,
                                  config, hs_presenter_create(server, geometry, &buffers));
    if (drawable)
        drawable->native = geometry->drawable;
    return drawable;
}

GlDrawable *hs_drawable_create_pbuffer(const void *owner, const Config *config,
                                       bool double_buffered, int width, int height, bool largest)
{
    static const FramebufferHooks hooks = {.present_front = hs_inspect_front};
    if (!largest && (width > MAX_SURFACE_SIZE || height > MAX_SURFACE_SIZE))
        return NULL;
    width = min(width, MAX_SURFACE_SIZE);
    height = min(height, MAX_SURFACE_SIZE);
    FramebufferConfig buffers = config->framebuffer;
    buffers.double_buffered = double_buffered;
    HELD GlDrawable *drawable = create(owner, DRAWABLE_PBUFFER, config,
                                       hs_window_framebuffer_create(&buffers, &hooks, NULL));
    if (!drawable)
        return NULL;
    drawable->is_largest = largest;
    while (!hs_window_framebuffer_set_buffers(drawable->framebuffer, width, height, NULL, NULL)) {
        if (!largest || width <= 1 || height <= 1)
            return NULL;
        width /= 2;
        height /= 2;
    }
    return hs_handle_retain(drawable);
}

static bool draws_to(const void *object, uintptr_t native)
{
    return native && ((const GlDrawable *)object)->native == native;
}

GlDrawable *hs_drawable_find_native(const void *owner, XID native)
{
    return hs_handle_search(HANDLE_DRAWABLE, owner, draws_to, native);
}

bool hs_drawable_suits(const Config *config, const Geometry *geometry)
{
    int pixel_size = geometry->depth == 16 ? 2 : 4;
    return config->values[CONFIG_SCREEN] == geometry->screen &&
           (geometry->depth == 16 || geometry->depth == 24 || geometry->depth == 30 ||
            geometry->depth == 32) &&
           surface_pixel_size(config->framebuffer.format) == pixel_size;
}

void hs_drawable_size(GlDrawable *drawable, int *width, int *height)
{
    if (drawable->presenter) {
        hs_presenter_size(drawable->presenter, width, height);
        return;
    }
    *width = drawable->framebuffer->width;
    *height = drawable->framebuffer->height;
}

static int refresh_rate;

static void read_refresh_rate(void)
{
    refresh_rate = hs_setting_number("HALFSPACE_REFRESH_RATE", 0, 1000, 0);
}

/* Images reach the screen with no regard to its refresh, so the swap interval goes by the clock. */
static void wait_for_interval(GlDrawable *drawable)
{
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, read_refresh_rate);
    if (!refresh_rate)
        return;
    int64_t now = (int64_t)hs_clock_now();
    int64_t due =
        drawable->last_swap + (int64_t)drawable->swap_interval * NANOSECONDS / refresh_rate;
    drawable->last_swap = max(now, due);
    if (now < due)
        hs_clock_sleep_until((uint64_t)due);
}

void hs_drawable_swap(GlDrawable *drawable)
{
    WindowFramebuffer *framebuffer = drawable->framebuffer;
    Context *ctx = hs_context_current();
    if (ctx)
        hs_context_finish(ctx);
    if (drawable->kind == DRAWABLE_PIXMAP || !framebuffer->config.double_buffered)
        return;
    hs_window_framebuffer_restore_back(framebuffer, ctx ? hs_context_renderer(ctx) : NULL);
    hs_inspect_swap(framebuffer);
    if (drawable->presenter) {
        wait_for_interval(drawable);
        hs_presenter_swap(drawable->presenter);
    } else {
        hs_window_framebuffer_swap(framebuffer);
    }
}
