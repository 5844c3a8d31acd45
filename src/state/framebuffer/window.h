/* Keeps a window framebuffer's buffers in step with the window system while a context uses them. */
#ifndef HS_STATE_FRAMEBUFFER_WINDOW_H
#define HS_STATE_FRAMEBUFFER_WINDOW_H

#include "state/framebuffer/framebuffer_state.h"

/* The buffers of the window framebuffer that is bound for `role`, brought up to date. This may end
 * the epoch. A multisampled window framebuffer is drawn to in its samples, and read as if it had
 * one sample. */
Target hs_window_target(Context *ctx, FramebufferRole role);

#endif
