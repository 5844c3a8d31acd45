/* What we keep for each X connection of the program, and the ways we talk over it.
 *
 * Requests go through XCB on the program's own connection. They stay in order with its Xlib calls,
 * while their replies and errors reach neither its event queue nor its error handler. */
#ifndef HS_PLATFORM_X11_SERVER_H
#define HS_PLATFORM_X11_SERVER_H

#include "platform/window/config.h"
#include "platform/window/handle.h"
#include "platform/x11/absent_display.h"

typedef struct {
    Handle handle;
    Display *display;
    xcb_connection_t *_Atomic connection; /* NULL once the program has closed the display */
    atomic_bool shares_memory;
    int glx_opcode, glx_first_event, glx_first_error;
    ConfigList screens[];
} Server;

/* The record of an open display, made at first use; valid until the display is closed, or longer
 * with a reference. Closing removes every handle that it owns. NULL on failure. */
Server *hs_server_of(Display *display);

/* Sends a request of an extension, whose first four bytes are filled in here, and returns its
 * number. `descriptor` goes with it and is closed, unless it is -1. */
unsigned hs_server_send(xcb_connection_t *connection, xcb_extension_t *extension, int opcode,
                        void *request, size_t size, int descriptor);

/* Waits for a request that has no reply. */
bool hs_server_succeeded(xcb_connection_t *connection, unsigned request);

/* Waits for a reply, which the caller frees; NULL after an error. */
void *hs_server_reply(xcb_connection_t *connection, unsigned request);

bool hs_server_has(xcb_connection_t *connection, xcb_extension_t *extension);

/* Waits until the server has carried out all requests so far. */
void hs_server_sync(Server *server);

#endif
