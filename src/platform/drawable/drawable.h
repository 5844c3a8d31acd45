/* A window, pixmap or pbuffer: a GLX drawable or an EGL surface. */
#ifndef HS_PLATFORM_DRAWABLE_DRAWABLE_H
#define HS_PLATFORM_DRAWABLE_DRAWABLE_H

#include "platform/x11/presenter.h"

enum { MAX_SWAP_INTERVAL = 100 };

typedef enum { DRAWABLE_WINDOW, DRAWABLE_PIXMAP, DRAWABLE_PBUFFER } DrawableKind;

typedef struct {
    Handle handle;
    DrawableKind kind;
    Config config;
    WindowFramebuffer *framebuffer;
    Presenter *presenter; /* NULL for a pbuffer */
    XID native;           /* likewise */
    atomic_int bindings;  /* by current contexts, for drawing or for reading */
    atomic_int swap_interval;
    int64_t last_swap; /* in nanoseconds */

    /* Kept only to be queried. */
    bool is_largest;
    unsigned long event_mask;
} GlDrawable;

/* Both return NULL when memory runs out. The drawable has a name once it is published. */
GlDrawable *hs_drawable_create_native(const void *owner, const Config *config, bool double_buffered,
                                      Server *server, const Geometry *geometry);

/* With `largest`, a size beyond the limit is cut down. */
GlDrawable *hs_drawable_create_pbuffer(const void *owner, const Config *config,
                                       bool double_buffered, int width, int height, bool largest);

/* A new reference to the drawable that draws to an X window or pixmap, or NULL. */
GlDrawable *hs_drawable_find_native(const void *owner, XID native);

/* Whether images of the configuration can be put on the X drawable. */
bool hs_drawable_suits(const Config *config, const Geometry *geometry);

void hs_drawable_size(GlDrawable *drawable, int *width, int *height);

/* Finishes this thread's drawing and ends a frame. */
void hs_drawable_swap(GlDrawable *drawable);

#endif
