#include "platform/drawable/current.h"

#include "platform/inspect/inspect.h"
#include "system/thread_local.h"

static void release_at_thread_exit(void *context);

/* Holds a reference. */
static ThreadSlot current = {.at_thread_exit = release_at_thread_exit};

static void release_at_thread_exit(void *context)
{
    hs_slot_set(&current, context);
    hs_make_current(NULL, NULL, NULL, NULL);
}

static void destroy_context(Shared *shared)
{
    GlContext *context = (GlContext *)shared;
    hs_context_destroy(context->gl);
    free(context);
}

GlContext *hs_gl_context_create(WindowApi api, const void *owner, const Config *config,
                                const GlContext *share, bool debug)
{
    ContextConfig options = {.double_buffered = config->framebuffer.double_buffered,
                             .debug = debug};
    GlContext *context = calloc(1, sizeof *context);
    Context *gl = context ? hs_context_create(&options, share ? share->gl : NULL) : NULL;
    if (!gl) {
        free(context);
        return NULL;
    }
    hs_handle_init(&context->handle, HANDLE_CONTEXT, owner, destroy_context);
    context->api = api;
    context->config = *config;
    context->gl = gl;
    return context;
}

GlContext *hs_gl_context_find(WindowApi api, const void *owner, const void *name)
{
    if (name && name == hs_current(api))
        return hs_handle_retain(hs_current(api));
    HELD GlContext *context = hs_handle_find(HANDLE_CONTEXT, owner, (uintptr_t)name);
    return context && context->api == api ? hs_handle_retain(context) : NULL;
}

GlContext *hs_current(WindowApi api)
{
    GlContext *context = hs_slot_get(&current);
    return context && context->api == api ? context : NULL;
}

static void replace_drawable(GlDrawable **slot, GlDrawable *drawable)
{
    HELD GlDrawable *old = *slot;
    *slot = hs_handle_retain(drawable);
    if (drawable)
        drawable->bindings++;
    if (old)
        old->bindings--;
}

static void set_bindings(GlContext *context, void *display, GlDrawable *draw, GlDrawable *read)
{
    hs_handle_retain(display);
    hs_handle_release(context->display);
    context->display = display;
    replace_drawable(&context->draw, draw);
    replace_drawable(&context->read, read);
}

bool hs_make_current(GlContext *context, void *display, GlDrawable *draw, GlDrawable *read)
{
    GlContext *previous = hs_slot_get(&current);
    if (context && context != previous && atomic_exchange(&context->is_current, true))
        return false;
    if (!hs_slot_set(&current, context) && context) {
        context->is_current = false;
        return false;
    }
    hs_handle_retain(context);
    HELD GlContext *old = previous;
    hs_inspect_bind(context ? context->gl : NULL, draw ? draw->framebuffer : NULL,
                    read ? read->framebuffer : NULL);
    if (context)
        set_bindings(context, display, draw, read);
    if (old && old != context) {
        set_bindings(old, NULL, NULL, NULL);
        old->is_current = false;
    }
    return true;
}

void hs_wait_for_x(GlContext *context, Server *server)
{
    hs_context_finish(context->gl);
    hs_server_sync(server);
    if (context->draw && context->draw->presenter)
        hs_presenter_follow_x(context->draw->presenter);
    if (context->read && context->read->presenter)
        hs_presenter_follow_x(context->read->presenter);
}
