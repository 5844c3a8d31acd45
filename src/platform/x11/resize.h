/* Tells from glViewport that a window was resized, before the server has said so.
 *
 * A program may ask for a new size and draw at once, and then only a round trip brings the answer.
 * Programs also set many viewports that mean no such thing, and must not wait for each. */
#ifndef HS_PLATFORM_X11_RESIZE_H
#define HS_PLATFORM_X11_RESIZE_H

#include "platform/x11/geometry.h"

enum { REMEMBERED_VIEWPORTS = 8 };

typedef struct {
    int viewport[4];
    int follows_requests; /* of the program, which the server may not have seen */
} ResizeHint;

/* Zeroed at first. */
typedef struct {
    unsigned long next_request; /* Xlib's, at the last viewport */
    int width, height;          /* of the window, when these hints proved false */
    ResizeHint false_hints[REMEMBERED_VIEWPORTS];
    unsigned count; /* of all so far; the array has the latest */
} ResizeHints;

/* Brings the size in `geometry` up to date if the viewport gives reason to. */
void hs_resize_check(ResizeHints *hints, Geometry *geometry, Server *server, const int viewport[4]);

#endif
