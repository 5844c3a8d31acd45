/* What a platform needs of the state machine: contexts, and their binding to threads and window
 * framebuffers.
 */
#ifndef HS_STATE_BINDING_H
#define HS_STATE_BINDING_H

#include "frame/renderer.h"
#include "state/window_framebuffer.h"

typedef struct Context Context;

typedef struct {
    bool color_index;
    bool double_buffered; /* decides the first draw and read buffer */
    bool debug;
} ContextConfig;

/* Shares lists, textures, buffers and renderbuffers with `share`, if given. NULL when memory runs
 * out. */
Context *hs_context_create(const ContextConfig *config, Context *share);

/* Unbinds the context if it is this thread's. It must be current on no other thread. */
void hs_context_destroy(Context *ctx);

/* Flushes this thread's context, then makes `ctx` (or none) current. The window framebuffers may be
 * NULL for a surfaceless context; the context keeps references to them while it is bound. The first
 * window framebuffer sets the viewport and the scissor box. Keeping a context to one thread is the
 * platform's job. */
void hs_context_bind(Context *ctx, WindowFramebuffer *draw, WindowFramebuffer *read);

/* This thread's context, or NULL. */
Context *hs_context_current(void);

/* As glFinish: finishes drawing, resolves samples into WindowFramebuffer.colors, presents a drawn
 * front buffer. Call it before swapping or replacing the buffers of a bound window framebuffer. */
void hs_context_finish(Context *ctx);

/* Drops unfinished drawing to the bound window framebuffer without touching its memory. */
void hs_context_abandon(Context *ctx);

/* Finishes drawing to all but the front buffer, whose memory the program may have freed. */
void hs_context_finish_without_front(Context *ctx);

/* Copies the attribute groups in `mask`, as glXCopyContext does. */
void hs_context_copy(Context *to, Context *from, unsigned mask);

Renderer *hs_context_renderer(Context *ctx);

/* The counts of halfspace_activity. They follow from the program's calls alone. */
typedef struct {
    unsigned long draws, passes, offscreen;
} Activity;

Activity hs_context_activity(const Context *ctx);

/* The entry point of a gl* function, or NULL for an unknown name. */
void (*hs_gl_function(const char *name))(void);

#endif
