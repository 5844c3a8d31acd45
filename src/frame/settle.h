/* Brings a surface up to date for code that touches its memory. */
#ifndef HS_FRAME_SETTLE_H
#define HS_FRAME_SETTLE_H

#include "surface/surface.h"

/* Makes a surface's memory hold its values. Call it, after hs_renderer_finish, before reading,
 * writing or sampling a depth or stencil surface that has been a target. */
void hs_surface_settle(Surface *surface);
void hs_surface_settle_box(Surface *surface, Box box);

#endif
