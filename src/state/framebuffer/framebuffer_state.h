/* What a context draws to and reads from: its window framebuffers or framebuffer objects, and clear
 * values. */
#ifndef HS_STATE_FRAMEBUFFER_FRAMEBUFFER_STATE_H
#define HS_STATE_FRAMEBUFFER_FRAMEBUFFER_STATE_H

#include "state/framebuffer/view.h"
#include "state/window_framebuffer.h"

/* What is bound for drawing, or for reading. */
typedef struct {
    Framebuffer *object;       /* a reference; NULL for the window framebuffer */
    FramebufferView view;      /* of `object` */
    WindowFramebuffer *window; /* a reference; NULL in a surfaceless context */
    GLenum window_buffer; /* what glDrawBuffer or glReadBuffer chose for the window framebuffer */
} FramebufferBinding;

typedef struct {
    /* What the renderer was last given. Read it after hs_framebuffer_prepare_draw. */
    Target target;
    bool target_is_valid;
    uint32_t window_generation; /* that the target was made from */

    FramebufferBinding bindings[FRAMEBUFFER_ROLES];
    Renderbuffer *renderbuffer; /* a reference, or NULL */
    float clear_accum[4];
} FramebufferState;

/* Bits in each buffer; `samples` is 0 without multisampling. */
typedef struct {
    int red, green, blue, alpha, index, depth, stencil, accum, samples;
} FramebufferBits;

/* Gives the renderer the draw framebuffer, which may end the epoch and mark state blocks dirty.
 * False after raising an error. */
bool hs_framebuffer_prepare_draw(Context *ctx);

/* The same for glClear, which may make it needless to restore a back buffer after a swap. Call
 * hs_framebuffer_note_clear before clearing any colour. */
bool hs_framebuffer_prepare_clear(Context *ctx);
void hs_framebuffer_note_clear(Context *ctx, const Clear *clear);

/* Finishes drawing and describes the read framebuffer, whose read buffer is `colors[0]`. Settle a
 * surface before reading it. False after raising an error. */
bool hs_framebuffer_prepare_read(Context *ctx, const char *function, Target *source);

/* Finishes drawing and returns the draw framebuffer, to be settled and written directly. NULL after
 * raising an error. */
const Target *hs_framebuffer_prepare_write(Context *ctx);

/* GL_FRAMEBUFFER_COMPLETE, or what is wrong. It brings the binding's view up to date. */
GLenum hs_framebuffer_status(Context *ctx, FramebufferRole role);

/* It raises no error, and all is zero for an incomplete framebuffer. */
FramebufferBits hs_framebuffer_role_bits(Context *ctx, FramebufferRole role);

/* Of the draw framebuffer. */
static inline FramebufferBits hs_framebuffer_bits(Context *ctx)
{
    return hs_framebuffer_role_bits(ctx, FRAMEBUFFER_DRAW);
}

/* For hs_context_bind, after hs_context_finish: exchanges the references to the window
 * framebuffers, either of which may be NULL, and lets go of the renderer's target.
 * hs_context_finish and hs_context_abandon are implemented beside it. */
void hs_framebuffer_bind_windows(Context *ctx, WindowFramebuffer *draw, WindowFramebuffer *read);

/* For glViewport, the only sign that many programs give of a resized window. */
void hs_framebuffer_note_viewport(Context *ctx, const int box[4]);

/* For glDeleteTextures: detaches the texture from the bound framebuffer objects. */
void hs_framebuffer_detach_texture(Context *ctx, const Texture *texture);

#endif
