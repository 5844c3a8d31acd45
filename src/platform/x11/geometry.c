#include "platform/x11/geometry.h"

/* The Present extension reports a window's size to a queue of our own, just before the server sends
 * the program its ConfigureNotify. These are the two messages that takes. */
static xcb_extension_t present_extension = {"Present", 0};

enum { PRESENT_SELECT_INPUT = 3, PRESENT_CONFIGURE_MASK = 1, PRESENT_WINDOW_DESTROYED = 1 };

typedef struct {
    uint32_t header, event_name, window, mask;
} SelectRequest;

typedef struct {
    uint32_t header[3], event_name, window;
    int16_t x, y;
    uint16_t width, height;
    int16_t offset[2];
    uint32_t sequence; /* XCB inserts this */
    uint16_t pixmap_size[2];
    uint32_t flags;
} ConfigureEvent;

static bool take_geometry(Geometry *geometry, Server *server, xcb_connection_t *connection)
{
    xcb_get_geometry_reply_t *reply = hs_server_reply(
        connection, hs_x11.xcb_get_geometry(connection, geometry->drawable).sequence);
    if (!reply)
        return false;
    geometry->width = reply->width;
    geometry->height = reply->height;
    geometry->depth = reply->depth;
    for (int screen = 0; screen < ScreenCount(server->display); screen++)
        if (RootWindow(server->display, screen) == reply->root)
            geometry->screen = screen;
    free(reply);
    return true;
}

bool hs_geometry_query(Geometry *geometry, Server *server, XID drawable)
{
    *geometry = (Geometry){.drawable = (uint32_t)drawable};
    xcb_connection_t *connection = server->connection;
    if (!connection || drawable != geometry->drawable)
        return false;
    unsigned request = hs_x11.xcb_get_window_attributes(connection, geometry->drawable).sequence;
    bool exists = take_geometry(geometry, server, connection);
    xcb_get_window_attributes_reply_t *window = hs_server_reply(connection, request);
    geometry->visual = window ? window->visual : 0;
    free(window);
    return exists;
}

/* Listed under its server, so that it ends with the connection even if the window's framebuffer
 * lives.
 */
typedef struct {
    Handle handle; /* named as the events are */
    xcb_connection_t *connection;
    uint32_t window;
    xcb_special_event_t *events;
} Subscription;

static bool select_events(const Subscription *subscription, uint32_t mask)
{
    xcb_connection_t *connection = subscription->connection;
    SelectRequest request = {0, subscription->handle.name, subscription->window, mask};
    return hs_server_succeeded(connection,
                               hs_server_send(connection, &present_extension, PRESENT_SELECT_INPUT,
                                              &request, sizeof request, -1));
}

static void destroy_subscription(Shared *shared)
{
    Subscription *subscription = (Subscription *)shared;
    if (subscription->events) {
        /* Waiting for this keeps events that are on their way out of the program's queue. */
        select_events(subscription, 0);
        hs_x11.xcb_unregister_for_special_event(subscription->connection, subscription->events);
    }
    free(subscription);
}

void hs_geometry_watch(Geometry *geometry, Server *server)
{
    xcb_connection_t *connection = server->connection;
    if (!connection || !geometry->visual || !hs_server_has(connection, &present_extension))
        return;
    HELD Subscription *subscription = calloc(1, sizeof *subscription);
    if (!subscription)
        return;
    hs_handle_init(&subscription->handle, HANDLE_SUBSCRIPTION, server, destroy_subscription);
    subscription->handle.name = hs_x11.xcb_generate_id(connection);
    subscription->connection = connection;
    subscription->window = geometry->drawable;
    subscription->events = hs_x11.xcb_register_for_special_xge(connection, &present_extension,
                                                               subscription->handle.name, NULL);
    if (subscription->events && select_events(subscription, PRESENT_CONFIGURE_MASK))
        geometry->subscription = hs_handle_publish(subscription);
    take_geometry(geometry, server, connection);
}

void hs_geometry_unwatch(Geometry *geometry, Server *server)
{
    HELD Subscription *subscription =
        hs_handle_find(HANDLE_SUBSCRIPTION, server, geometry->subscription);
    hs_handle_remove(subscription);
}

void hs_geometry_refresh(Geometry *geometry, Server *server)
{
    xcb_connection_t *connection = server->connection;
    if (!connection || !geometry->visual)
        return;
    HELD Subscription *subscription =
        hs_handle_find(HANDLE_SUBSCRIPTION, server, geometry->subscription);
    if (!subscription) {
        take_geometry(geometry, server, connection);
        return;
    }
    ConfigureEvent *event;
    while ((event = (void *)hs_x11.xcb_poll_for_special_event(connection, subscription->events))) {
        if (!(event->flags & PRESENT_WINDOW_DESTROYED)) {
            geometry->width = event->width;
            geometry->height = event->height;
        }
        free(event);
    }
}
