#include "platform/x11/server.h"

#include "platform/x11/visual.h"

#include <sys/socket.h>
#include <sys/uio.h>

/* Codes for a server without GLX, from the top of their ranges, which servers fill from below. */
enum { SPARE_OPCODE = 255, SPARE_FIRST_EVENT = 126, SPARE_FIRST_ERROR = 240 };

static void destroy_server(Shared *shared)
{
    free(shared);
}

static int forget_display(Display *display, XExtCodes *codes)
{
    (void)codes;
    HELD Server *server = hs_handle_find(HANDLE_SERVER, NULL, (uintptr_t)display);
    if (server) {
        hs_handle_remove_all(server);
        server->connection = NULL;
        hs_handle_remove(server);
    }
    return 0;
}

static bool is_local(Display *display)
{
    struct sockaddr_storage address = {0};
    socklen_t size = sizeof address;
    return getsockname(ConnectionNumber(display), (struct sockaddr *)&address, &size) == 0 &&
           address.ss_family == AF_UNIX;
}

static Server *create_server(Display *display)
{
    Server *server = calloc(1, sizeof *server + (size_t)ScreenCount(display) * sizeof(ConfigList));
    XExtCodes *codes = server ? hs_x11.XAddExtension(display) : NULL;
    if (!codes) {
        free(server);
        return NULL;
    }
    hs_x11.XESetCloseDisplay(display, codes->extension, forget_display);
    hs_handle_init(&server->handle, HANDLE_SERVER, NULL, destroy_server);
    server->handle.name = (uintptr_t)display;
    server->display = display;
    server->connection = hs_x11.XGetXCBConnection(display);
    server->shares_memory = is_local(display);
    if (!hs_x11.XQueryExtension(display, "GLX", &server->glx_opcode, &server->glx_first_event,
                                &server->glx_first_error)) {
        server->glx_opcode = SPARE_OPCODE;
        server->glx_first_event = SPARE_FIRST_EVENT;
        server->glx_first_error = SPARE_FIRST_ERROR;
    }
    for (int screen = 0; screen < ScreenCount(display); screen++)
        hs_visual_list_configs(display, screen, &server->screens[screen]);
    return server;
}

Server *hs_server_of(Display *display)
{
    if (!display || display == &hs_absent_display || !hs_x11_load())
        return NULL;
    HELD Server *known = hs_handle_find(HANDLE_SERVER, NULL, (uintptr_t)display);
    if (known)
        return known;
    HELD Server *created = create_server(display);
    HELD Server *first = created ? hs_handle_add(created) : NULL;
    return first;
}

unsigned hs_server_send(xcb_connection_t *connection, xcb_extension_t *extension, int opcode,
                        void *request, size_t size, int descriptor)
{
    /* XCB uses the two vectors before the one that it is given. */
    struct iovec parts[3] = {[2] = {request, size}};
    xcb_protocol_request_t kind = {.count = 1, .ext = extension, .opcode = opcode, .isvoid = true};
    return hs_x11.xcb_send_request_with_fds(connection, XCB_REQUEST_CHECKED, &parts[2], &kind,
                                            descriptor >= 0, &descriptor);
}

bool hs_server_succeeded(xcb_connection_t *connection, unsigned request)
{
    xcb_generic_error_t *error = hs_x11.xcb_request_check(connection, (xcb_void_cookie_t){request});
    bool succeeded = request && !error;
    free(error);
    return succeeded;
}

void *hs_server_reply(xcb_connection_t *connection, unsigned request)
{
    xcb_generic_error_t *error = NULL;
    void *reply = hs_x11.xcb_wait_for_reply(connection, request, &error);
    free(error);
    return reply;
}

bool hs_server_has(xcb_connection_t *connection, xcb_extension_t *extension)
{
    const xcb_query_extension_reply_t *facts = hs_x11.xcb_get_extension_data(connection, extension);
    return facts && facts->present;
}

void hs_server_sync(Server *server)
{
    xcb_connection_t *connection = server->connection;
    if (connection)
        free(hs_server_reply(connection, hs_x11.xcb_get_input_focus(connection).sequence));
}
