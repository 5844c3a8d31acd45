/* The window system's framebuffer: the buffers of one window, pixmap, pbuffer or block of the
 * caller's memory. */
#ifndef HS_STATE_WINDOW_FRAMEBUFFER_H
#define HS_STATE_WINDOW_FRAMEBUFFER_H

#include "frame/renderer.h"

typedef struct {
    SurfaceFormat format; /* of the colour buffers; SURFACE_BYTE means colour index */
    bool alpha, depth, stencil, accum, double_buffered, multisample;
    bool reports_32_bit_depth; /* to programs that ask for as much; depths still have 24 bits */
    bool front_is_also_back;   /* GL_BACK names the only colour buffer */
} FramebufferConfig;

static inline int framebuffer_depth_bits(const FramebufferConfig *config)
{
    return !config->depth ? 0 : config->reports_32_bit_depth ? 32 : 24;
}

typedef enum { SIDE_FRONT, SIDE_BACK } BufferSide;

/* Which is newer on one side of a multisampled framebuffer: its samples or its colour buffer. */
typedef enum { SAMPLES_RESOLVED, SAMPLES_NEWER, SAMPLES_OLDER } SampleState;

typedef struct WindowFramebuffer WindowFramebuffer;

/* Each hook may be NULL. They run on the thread of the context that uses the framebuffer. */
typedef struct {
    /* Called before the first drawing or reading after a bind, a swap, a flush or glViewport, with
     * nothing unfinished: the moment to follow a window's size and to wait for a busy buffer. */
    void (*update)(WindowFramebuffer *framebuffer);
    /* Called before the front buffer is first drawn to or read after a bind, a swap or a flush:
     * the moment to bring colors[SIDE_FRONT] up to date with what is shown. */
    void (*fetch_front)(WindowFramebuffer *framebuffer);
    /* Called by glFlush, glFinish and unbinding, where the front buffer was drawn to. Drawing is
     * finished and resolved into colors[SIDE_FRONT]. */
    void (*present_front)(WindowFramebuffer *framebuffer);
    /* Called when the last reference goes, before the buffers are released. */
    void (*destroy)(WindowFramebuffer *framebuffer);
    /* Called by glViewport for a box that is not the whole framebuffer, the only sign that many
     * programs give of a resized window. Returns whether the size has changed. */
    bool (*check_size)(WindowFramebuffer *framebuffer, const int viewport[4]);
} FramebufferHooks;

struct WindowFramebuffer {
    Shared shared;
    FramebufferConfig config;
    int width, height;
    const FramebufferHooks *hooks;
    void *owner;         /* for the hooks */
    uint32_t generation; /* rises whenever a buffer is replaced */

    Surface *colors[2];        /* by BufferSide; one sample a pixel */
    bool owns_colors[2];       /* rather than having them from the platform */
    Surface *color_samples[2]; /* where drawing goes when multisampled */
    Surface *depth, *stencil;
    void *accum; /* allocated at first use */

    /* Kept by the contexts that use the framebuffer. */
    bool is_updated, front_is_fetched; /* the hook has run since the last bind, swap or flush */
    bool front_is_drawn;
    /* After a swap the back buffer still holds the frame, as far as a program can tell. But it is
     * copied from the front only if it is needed there before a clear replaces it. */
    bool back_is_in_front;
    SampleState sample_states[2];
};

/* A framebuffer of size 0 x 0 with one reference, or NULL when memory runs out. */
WindowFramebuffer *hs_window_framebuffer_create(const FramebufferConfig *config,
                                                const FramebufferHooks *hooks, void *owner);

/* Sets the size and the colour buffers, and takes over the caller's references to them. For a NULL
 * side that the configuration has, the framebuffer supplies its own memory. Other buffers keep
 * their contents if the size stays the same. On failure (no memory) nothing changes, and the
 * references are dropped. Drawing to the framebuffer must be finished. */
bool hs_window_framebuffer_set_buffers(WindowFramebuffer *framebuffer, int width, int height,
                                       Surface *front, Surface *back);

/* Makes colors[SIDE_BACK] hold the back buffer's contents. `renderer` shares the work, or is NULL.
 */
void hs_window_framebuffer_restore_back(WindowFramebuffer *framebuffer, Renderer *renderer);

/* Brings the back buffer to the front. Drawing must be finished, and the back buffer restored. */
void hs_window_framebuffer_swap(WindowFramebuffer *framebuffer);

void hs_window_framebuffer_release(WindowFramebuffer *framebuffer);

#endif
