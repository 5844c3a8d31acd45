/* Swapping GLX drawables, and their attributes. */
#include "platform/drawable/current.h"
#include "platform/glx/drawable.h"
#include "platform/glx/headless.h"

void glXSwapBuffers(Display *dpy, GLXDrawable drawable)
{
    if (dpy == &hs_absent_display) {
        hs_headless_swap(drawable);
        return;
    }
    HELD GlDrawable *found = hs_glx_drawable(GLX_CALL(dpy, REQUEST_SWAP_BUFFERS), drawable, NULL);
    if (found)
        hs_drawable_swap(found);
}

static void query(Server *server, GlDrawable *drawable, int attribute, unsigned *value)
{
    int width, height;
    switch (attribute) {
    case GLX_WIDTH:
    case GLX_HEIGHT:
        /* A program may ask straight after XResizeWindow. */
        hs_server_sync(server);
        hs_drawable_size(drawable, &width, &height);
        *value = attribute == GLX_WIDTH ? width : height;
        break;
    case GLX_PRESERVED_CONTENTS:
        *value = True;
        break;
    case GLX_LARGEST_PBUFFER:
        *value = drawable->is_largest;
        break;
    case GLX_FBCONFIG_ID:
        *value = drawable->config.values[CONFIG_ID];
        break;
    case GLX_SCREEN:
        *value = drawable->config.values[CONFIG_SCREEN];
        break;
    case GLX_EVENT_MASK:
        *value = drawable->event_mask;
        break;
    case GLX_SWAP_INTERVAL_EXT:
        *value = drawable->swap_interval;
        break;
    case GLX_MAX_SWAP_INTERVAL_EXT:
        *value = MAX_SWAP_INTERVAL;
        break;
    default:
        break;
    }
}

void glXQueryDrawable(Display *dpy, GLXDrawable draw, int attribute, unsigned int *value)
{
    if (dpy == &hs_absent_display) {
        hs_headless_query_drawable(draw, attribute, value);
        return;
    }
    HELD GlDrawable *drawable =
        hs_glx_drawable(GLX_CALL(dpy, REQUEST_GET_DRAWABLE_ATTRIBUTES), draw, NULL);
    if (drawable && value)
        query(hs_server_of(dpy), drawable, attribute, value);
}

/* Pbuffers are never clobbered, so the event is never sent. */
void glXSelectEvent(Display *dpy, GLXDrawable draw, unsigned long event_mask)
{
    HELD GlDrawable *drawable =
        hs_glx_drawable(GLX_CALL(dpy, REQUEST_CHANGE_DRAWABLE_ATTRIBUTES), draw, NULL);
    if (drawable)
        drawable->event_mask = event_mask;
}

void glXGetSelectedEvent(Display *dpy, GLXDrawable draw, unsigned long *event_mask)
{
    HELD GlDrawable *drawable =
        hs_glx_drawable(GLX_CALL(dpy, REQUEST_GET_DRAWABLE_ATTRIBUTES), draw, NULL);
    if (drawable && event_mask)
        *event_mask = drawable->event_mask;
}

void glXSwapIntervalEXT(Display *dpy, GLXDrawable drawable, int interval)
{
    if (dpy == &hs_absent_display) {
        hs_headless_set_swap_interval(drawable, interval);
        return;
    }
    const GlxCall *call = GLX_CALL(dpy, REQUEST_VENDOR_PRIVATE);
    HELD GlDrawable *found = hs_glx_drawable(call, drawable, NULL);
    if (found && interval < 0)
        hs_glx_fail(call, BadValue, drawable, "the interval is negative");
    else if (found)
        found->swap_interval = min(interval, MAX_SWAP_INTERVAL);
}

int glXSwapIntervalMESA(unsigned int interval)
{
    if (hs_headless_set_swap_interval(hs_headless_drawable(), (int)interval))
        return Success;
    const GlContext *context = hs_current(API_GLX);
    if (!context || (int)interval < 0)
        return context ? GLX_BAD_VALUE : GLX_BAD_CONTEXT;
    context->draw->swap_interval = min((int)interval, MAX_SWAP_INTERVAL);
    return Success;
}

int glXSwapIntervalSGI(int interval)
{
    return interval > 0 ? glXSwapIntervalMESA((unsigned)interval) : GLX_BAD_VALUE;
}

int glXGetSwapIntervalMESA(void)
{
    const GlContext *context = hs_current(API_GLX);
    return context ? context->draw->swap_interval
                   : hs_headless_swap_interval(hs_headless_drawable());
}
