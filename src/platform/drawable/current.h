/* The contexts of GLX and EGL, and which of them is current on each thread. */
#ifndef HS_PLATFORM_DRAWABLE_CURRENT_H
#define HS_PLATFORM_DRAWABLE_CURRENT_H

#include "platform/drawable/drawable.h"
#include "state/binding.h"

typedef enum { API_GLX, API_EGL } WindowApi;

typedef struct {
    Handle handle;
    WindowApi api;
    Config config; /* its CONFIG_ID is 0 for a context that was made without one */
    Context *gl;
    atomic_bool is_current;

    /* While it is current. These hold references. */
    void *display; /* a Server or an EglDisplay */
    GlDrawable *draw, *read;
} GlContext;

/* NULL when memory runs out. The context has a name once it is published. */
GlContext *hs_gl_context_create(WindowApi api, const void *owner, const Config *config,
                                const GlContext *share, bool debug);

/* A new reference to the named context, or NULL. One that was destroyed while current on this
 * thread is still found. */
GlContext *hs_gl_context_find(WindowApi api, const void *owner, const void *name);

/* This thread's context if it belongs to `api`, else NULL. */
GlContext *hs_current(WindowApi api);

/* Replaces this thread's context, with none if `context` is NULL. False, with nothing changed, if
 * it is current on another thread or memory runs out. */
bool hs_make_current(GlContext *context, void *display, GlDrawable *draw, GlDrawable *read);

/* Orders what X has drawn so far before what this thread's context draws next. */
void hs_wait_for_x(GlContext *context, Server *server);

#endif
