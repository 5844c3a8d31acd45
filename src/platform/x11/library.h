/* The functions of Xlib and XCB, loaded at first need so that offscreen programs run without them.
 */
#ifndef HS_PLATFORM_X11_LIBRARY_H
#define HS_PLATFORM_X11_LIBRARY_H

#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <stdbool.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

xcb_connection_t *XGetXCBConnection(Display *display);

/* clang-format off */
#define X11_FUNCTIONS(F) \
    F(XAddExtension) F(XCloseDisplay) F(XCreateGC) F(XCreatePixmap) F(XDrawString16) \
    F(XESetCloseDisplay) F(XFillRectangle) F(XFreeFontInfo) F(XFreeGC) F(XFreePixmap) \
    F(XGetImage) F(XGetVisualInfo) F(XGetXCBConnection) F(XOpenDisplay) F(XQueryExtension) \
    F(XQueryFont) F(XSetFont) F(XSetForeground) F(XSync) F(_XError) \
    F(xcb_create_gc_checked) F(xcb_discard_reply) F(xcb_flush) F(xcb_free_gc_checked) \
    F(xcb_generate_id) F(xcb_get_extension_data) F(xcb_get_geometry) F(xcb_get_image) \
    F(xcb_get_input_focus) F(xcb_get_window_attributes) \
    F(xcb_poll_for_special_event) F(xcb_put_image_checked) F(xcb_register_for_special_xge) \
    F(xcb_request_check) F(xcb_send_request_with_fds) F(xcb_unregister_for_special_event) \
    F(xcb_wait_for_reply)
/* clang-format on */

typedef struct {
#define DECLARE(name) __typeof__(name) *(name);
    X11_FUNCTIONS(DECLARE)
#undef DECLARE
} X11Library;

/* Valid once hs_x11_load has returned true. */
extern X11Library hs_x11;

bool hs_x11_load(void);

#endif
