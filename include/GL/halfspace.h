/* Halfspace's offscreen API: OpenGL contexts that draw to memory and save PNG files.
 *
 * A function that can fail returns NULL or 0, changes nothing, and leaves the reason in
 * halfspace_error(). A context is current on one thread at a time; while it is, only that thread
 * may pass it to these functions. */
#ifndef HALFSPACE_H
#define HALFSPACE_H

#include <GL/gl.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define HALFSPACE_API __attribute__((visibility("default")))
#else
#define HALFSPACE_API
#endif

/* OpenGL state, together with the buffers that it draws to. */
typedef struct HalfspaceContext HalfspaceContext;

/* Flags for halfspace_create_context. With none, there is one RGB colour buffer. */
#define HALFSPACE_DEPTH 0x001U         /* 24 bits */
#define HALFSPACE_STENCIL 0x002U       /* 8 bits */
#define HALFSPACE_DOUBLE_BUFFER 0x004U /* draw to a back buffer, then swap */
#define HALFSPACE_ALPHA 0x008U         /* destination alpha, which PNG files then keep */
#define HALFSPACE_ACCUM 0x010U         /* an accumulation buffer */
#define HALFSPACE_MULTISAMPLE 0x020U   /* four samples a pixel */
#define HALFSPACE_COLOR_INDEX 0x040U   /* one byte a pixel; excludes ALPHA, ACCUM and BGRA */
#define HALFSPACE_BGRA 0x080U          /* pixels are B, G, R, A in memory, not R, G, B, A */
#define HALFSPACE_DEBUG_CONTEXT 0x100U /* GL_DEBUG_OUTPUT starts enabled */
#define HALFSPACE_LAYER 0x200U         /* only halfspace_show_frame makes a frame of it */

/* Sizes run from 1 to 16384. The context shares display lists, textures and buffer objects with
 * `share`, which may be NULL. */
HALFSPACE_API HalfspaceContext *halfspace_create_context(int width, int height, unsigned flags,
                                                         HalfspaceContext *share);

/* Never touches the caller's memory. A context that is current on another thread lasts until that
 * thread lets go of it. NULL is ignored. */
HALFSPACE_API void halfspace_destroy_context(HalfspaceContext *context);

/* Directs this thread's OpenGL calls to `context`, or to none. */
HALFSPACE_API int halfspace_make_current(HalfspaceContext *context);

/* Likewise, but draws to the buffers of `buffers`, which must be of the same colour mode. */
HALFSPACE_API int halfspace_make_current_on(HalfspaceContext *context, HalfspaceContext *buffers);

HALFSPACE_API HalfspaceContext *halfspace_current_context(void);

/* Gives the context buffers of its own, of this size. As with a window, the viewport stays. */
HALFSPACE_API int halfspace_resize(HalfspaceContext *context, int width, int height);

/* Resizes, and makes the caller's memory the front buffer. `top_row` is the picture's first row,
 * and each next row lies `stride` bytes on: negative for OpenGL's order, 0 for tight rows. The
 * memory is complete after glFinish, glFlush or a swap. Memory given earlier is not touched again,
 * and drawing to it that was unfinished is lost. */
HALFSPACE_API int halfspace_set_memory(HalfspaceContext *context, void *top_row, int width,
                                       int height, ptrdiff_t stride);

/* Finishes drawing and, where there is a back buffer, brings it to the front. */
HALFSPACE_API void halfspace_swap_buffers(HalfspaceContext *context);

/* Finishes drawing and returns the top row of the front buffer, valid until the next swap or
 * resize. Each of the last three arguments may be NULL. */
HALFSPACE_API const unsigned char *halfspace_pixels(HalfspaceContext *context, int *width,
                                                    int *height, ptrdiff_t *stride);

/* Finishes drawing and saves the front buffer. On failure an earlier file stays whole. */
HALFSPACE_API int halfspace_save_png(HalfspaceContext *context, const char *path);

/* Sets the colour in which an index from 0 to 255 is saved and shown. At first each is its own
 * level of grey. */
HALFSPACE_API int halfspace_set_palette(HalfspaceContext *context, int index, unsigned char red,
                                        unsigned char green, unsigned char blue);

/* Why this thread's last failed call failed. */
HALFSPACE_API const char *halfspace_error(void);

/* The address of a gl* function, or NULL. */
typedef void (*HalfspaceFunction)(void);
HALFSPACE_API HalfspaceFunction halfspace_function(const char *name);

/* The rest is for toolkits that use contexts as windows, such as the headless GLUT. */

/* Finishes drawing, and counts the swaps and the finished drawing to the front buffer so far: what
 * a window would show has changed when this has. */
HALFSPACE_API unsigned long halfspace_front_changes(HalfspaceContext *context);

/* Counts of what a context has been asked to do so far. */
typedef struct {
    unsigned long draws;     /* groups of primitives, images and clears */
    unsigned long passes;    /* calls that begin or end a picture: clears, flushes and reads */
    unsigned long offscreen; /* what needs no swap: reads, and draws to framebuffer objects */
} HalfspaceActivity;

/* Finishes nothing. The counts are 0 for NULL and for a context that another thread has. */
HALFSPACE_API HalfspaceActivity halfspace_activity(HalfspaceContext *context);

typedef struct {
    HalfspaceContext *context;
    int parent; /* the index of an earlier layer, which clips this one; ignored in the first */
    int x, y;   /* the top left corner, from the parent's; ignored in the first */
} HalfspaceLayer;

/* Hands one frame to halfspace-run: the front buffers of the layers, painted in order over the
 * first. Returns 0 when that was the last frame wanted, and the program should end. It does
 * nothing, and returns 1, in a program that halfspace-run is not watching. */
HALFSPACE_API int halfspace_show_frame(const HalfspaceLayer *layers, int count);

/* Tells halfspace-run that the last frame is what the windows would go on showing, so that it does
 * not miss the rest. Returns 0 unless halfspace-run has had a frame of this program. */
HALFSPACE_API int halfspace_show_still(void);

#ifdef __cplusplus
}
#endif

#endif
