/* What every platform calls so that halfspace-run can see a program's frames. When it is not
 * watching, each call costs one comparison. The calls come from the thread that draws.
 *
 * After the last frame wanted, hs_inspect_swap and hs_inspect_front end the process. */
#ifndef HS_PLATFORM_INSPECT_INSPECT_H
#define HS_PLATFORM_INSPECT_INSPECT_H

#include "platform/inspect/paint.h"
#include "state/binding.h"

/* Platforms call this in place of hs_context_bind, to bind and to unbind. */
void hs_inspect_bind(Context *ctx, WindowFramebuffer *draw, WindowFramebuffer *read);

/* A swap makes a frame of the back buffer. Call this after hs_context_finish and before the buffers
 * are exchanged. A framebuffer without a back buffer is ignored. */
void hs_inspect_swap(WindowFramebuffer *framebuffer);

/* In a program that does not swap, finished drawing to the front buffer makes a frame. Call this
 * from FramebufferHooks.present_front. */
void hs_inspect_front(WindowFramebuffer *framebuffer);

/* What the two calls above come to, for a platform that has a palette. */
void hs_inspect_side(WindowFramebuffer *framebuffer, BufferSide side, const PackedColor *palette);

/* Makes a frame of layers, painted in order over the first, which is a whole one. Returns false
 * after the last frame wanted. */
bool hs_inspect_layers(const Layer *layers, int count);

/* Says that no frame will follow the last. Returns whether halfspace-run has had any. */
bool hs_inspect_still(void);

#endif
