/* Which colour buffers are drawn to and read: glDrawBuffer and glReadBuffer (OpenGL 1.5, 4.2.1). */
#ifndef HS_STATE_FRAMEBUFFER_BUFFER_SELECTION_H
#define HS_STATE_FRAMEBUFFER_BUFFER_SELECTION_H

#include "state/framebuffer/framebuffer_state.h"

/* A bit for each selected BufferSide of the binding's window framebuffer; at most one for reading.
 */
unsigned hs_selected_sides(const FramebufferBinding *binding, FramebufferRole role);

/* The value of GL_DRAW_BUFFER or GL_READ_BUFFER. */
GLenum hs_selected_buffer(Context *ctx, FramebufferRole role);

/* Selects a buffer again, unless the framebuffer that is now bound has none of that name. */
void hs_restore_buffer(Context *ctx, FramebufferRole role, GLenum buffer);

#endif
