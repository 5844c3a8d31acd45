#include "platform/x11/presenter.h"

#include "base/settings.h"
#include "platform/inspect/inspect.h"
#include "platform/x11/image.h"
#include "platform/x11/resize.h"
#include "system/lock.h"

struct Presenter {
    Mutex lock; /* contexts on several threads may draw to one window */
    WindowFramebuffer *framebuffer;
    Server *server;
    Geometry geometry;
    ResizeHints hints;
    ImageTarget target;
    Image images[2]; /* by BufferSide */
    bool x_has_drawn;
};

static ImageTarget open_target(Server *server, const Geometry *geometry)
{
    ImageTarget target = {geometry->drawable, 0, geometry->depth};
    xcb_connection_t *connection = server->connection;
    if (connection) {
        uint32_t exposures = false;
        target.graphics = hs_x11.xcb_generate_id(connection);
        xcb_void_cookie_t sent = hs_x11.xcb_create_gc_checked(
            connection, target.graphics, target.drawable, GCGraphicsExposures, &exposures);
        hs_x11.xcb_discard_reply(connection, sent.sequence);
    }
    return target;
}

static void close_target(Server *server, const ImageTarget *target)
{
    xcb_connection_t *connection = server->connection;
    if (connection) {
        xcb_void_cookie_t sent = hs_x11.xcb_free_gc_checked(connection, target->graphics);
        hs_x11.xcb_discard_reply(connection, sent.sequence);
        hs_x11.xcb_flush(connection);
    }
}

static void destroy_images(Image images[2], Server *server)
{
    hs_image_destroy(&images[SIDE_FRONT], server);
    hs_image_destroy(&images[SIDE_BACK], server);
}

static Surface *lend(const Image *image)
{
    if (image->surface)
        shared_retain(&image->surface->shared);
    return image->surface;
}

/* On failure the framebuffer keeps its old size. */
static bool fit_framebuffer(Presenter *presenter)
{
    WindowFramebuffer *framebuffer = presenter->framebuffer;
    int width = min(presenter->geometry.width, MAX_SURFACE_SIZE);
    int height = min(presenter->geometry.height, MAX_SURFACE_SIZE);
    if (width == framebuffer->width && height == framebuffer->height)
        return true;
    Image images[2] = {{0}};
    bool is_made = true;
    for (int side = 0; is_made && side <= framebuffer->config.double_buffered; side++)
        is_made = hs_image_create(&images[side], presenter->server, framebuffer->config.format,
                                  presenter->geometry.depth, width, height);
    if (!is_made ||
        !hs_window_framebuffer_set_buffers(framebuffer, width, height, lend(&images[SIDE_FRONT]),
                                           lend(&images[SIDE_BACK]))) {
        hs_debug_print("no memory for a window of %d x %d", width, height);
        destroy_images(images, presenter->server);
        return false;
    }
    destroy_images(presenter->images, presenter->server);
    memcpy(presenter->images, images, sizeof images);
    return true;
}

static void update(WindowFramebuffer *framebuffer)
{
    Presenter *presenter = framebuffer->owner;
    hs_mutex_lock(&presenter->lock);
    hs_geometry_refresh(&presenter->geometry, presenter->server);
    fit_framebuffer(presenter);
    hs_image_wait(&presenter->images[SIDE_BACK], presenter->server);
    hs_mutex_unlock(&presenter->lock);
}

/* A window is read back only on request, as its covered parts would come back undefined. */
static void fetch_front(WindowFramebuffer *framebuffer)
{
    Presenter *presenter = framebuffer->owner;
    hs_mutex_lock(&presenter->lock);
    hs_image_wait(&presenter->images[SIDE_FRONT], presenter->server);
    if (presenter->x_has_drawn || !presenter->geometry.visual)
        hs_image_get(&presenter->images[SIDE_FRONT], presenter->server, &presenter->target);
    presenter->x_has_drawn = false;
    hs_mutex_unlock(&presenter->lock);
}

static void present_front(WindowFramebuffer *framebuffer)
{
    Presenter *presenter = framebuffer->owner;
    hs_mutex_lock(&presenter->lock);
    hs_image_put(&presenter->images[SIDE_FRONT], presenter->server, &presenter->target);
    hs_image_wait(&presenter->images[SIDE_FRONT], presenter->server);
    hs_mutex_unlock(&presenter->lock);
    hs_inspect_front(framebuffer);
}

static bool check_size(WindowFramebuffer *framebuffer, const int viewport[4])
{
    Presenter *presenter = framebuffer->owner;
    Geometry *geometry = &presenter->geometry;
    hs_mutex_lock(&presenter->lock);
    hs_resize_check(&presenter->hints, geometry, presenter->server, viewport);
    bool has_changed = min(geometry->width, MAX_SURFACE_SIZE) != framebuffer->width ||
                       min(geometry->height, MAX_SURFACE_SIZE) != framebuffer->height;
    hs_mutex_unlock(&presenter->lock);
    return has_changed;
}

static void destroy(WindowFramebuffer *framebuffer)
{
    Presenter *presenter = framebuffer->owner;
    hs_geometry_unwatch(&presenter->geometry, presenter->server);
    destroy_images(presenter->images, presenter->server);
    close_target(presenter->server, &presenter->target);
    hs_handle_release(presenter->server);
    hs_mutex_destroy(&presenter->lock);
    free(presenter);
}

WindowFramebuffer *hs_presenter_create(Server *server, const Geometry *geometry,
                                       const FramebufferConfig *config)
{
    static const FramebufferHooks hooks = {update, fetch_front, present_front, destroy, check_size};
    Presenter *presenter = calloc(1, sizeof *presenter);
    WindowFramebuffer *framebuffer =
        presenter ? hs_window_framebuffer_create(config, &hooks, presenter) : NULL;
    if (!framebuffer) {
        free(presenter);
        return NULL;
    }
    hs_mutex_init(&presenter->lock);
    presenter->framebuffer = framebuffer;
    presenter->server = hs_handle_retain(server);
    presenter->geometry = *geometry;
    presenter->target = open_target(server, geometry);
    hs_geometry_watch(&presenter->geometry, server);
    if (fit_framebuffer(presenter))
        return framebuffer;
    hs_window_framebuffer_release(framebuffer);
    return NULL;
}

void hs_presenter_swap(Presenter *presenter)
{
    hs_mutex_lock(&presenter->lock);
    Image shown = presenter->images[SIDE_BACK];
    hs_image_put(&shown, presenter->server, &presenter->target);
    presenter->images[SIDE_BACK] = presenter->images[SIDE_FRONT];
    presenter->images[SIDE_FRONT] = shown;
    presenter->x_has_drawn = false;
    hs_window_framebuffer_swap(presenter->framebuffer);
    hs_mutex_unlock(&presenter->lock);
}

void hs_presenter_follow_x(Presenter *presenter)
{
    hs_mutex_lock(&presenter->lock);
    presenter->x_has_drawn = true;
    presenter->framebuffer->is_updated = presenter->framebuffer->front_is_fetched = false;
    hs_mutex_unlock(&presenter->lock);
}

void hs_presenter_size(Presenter *presenter, int *width, int *height)
{
    hs_mutex_lock(&presenter->lock);
    hs_geometry_refresh(&presenter->geometry, presenter->server);
    *width = presenter->geometry.width;
    *height = presenter->geometry.height;
    hs_mutex_unlock(&presenter->lock);
}

void hs_presenter_copy(Server *server, const Surface *surface, const Geometry *to)
{
    ImageTarget target = open_target(server, to);
    hs_image_put_surface(surface, server, &target);
    close_target(server, &target);
}
