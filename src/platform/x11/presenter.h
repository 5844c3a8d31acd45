/* The framebuffer of an X window or pixmap.
 *
 * A double-buffered window has two images. A swap hands one to the server and returns at once; the
 * next frame is drawn into the other, which the server has had a whole frame's time to read. */
#ifndef HS_PLATFORM_X11_PRESENTER_H
#define HS_PLATFORM_X11_PRESENTER_H

#include "platform/x11/geometry.h"
#include "state/window_framebuffer.h"

typedef struct Presenter Presenter;

/* A framebuffer whose `owner` is its Presenter, or NULL when memory runs out. */
WindowFramebuffer *hs_presenter_create(Server *server, const Geometry *geometry,
                                       const FramebufferConfig *config);

/* Shows the back buffer and exchanges the two. Drawing to the framebuffer must be finished. */
void hs_presenter_swap(Presenter *presenter);

/* Has the front buffer take over what X has drawn, before OpenGL next uses it. */
void hs_presenter_follow_x(Presenter *presenter);

/* The drawable's size, which the framebuffer takes before the next drawing. */
void hs_presenter_size(Presenter *presenter, int *width, int *height);

/* Copies a colour surface to a drawable of the same layout. */
void hs_presenter_copy(Server *server, const Surface *surface, const Geometry *to);

#endif
