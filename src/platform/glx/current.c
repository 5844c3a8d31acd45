/* What GLX tells of, and does to, this thread's context. */
#include "platform/drawable/current.h"
#include "platform/glx/headless.h"

#include <GL/glx.h>

GLXContext glXGetCurrentContext(void)
{
    return hs_headless_is_current() ? hs_headless_context() : (GLXContext)hs_current(API_GLX);
}

Display *glXGetCurrentDisplay(void)
{
    if (hs_headless_is_current())
        return &hs_absent_display;
    const GlContext *context = hs_current(API_GLX);
    const Server *server = context ? context->display : NULL;
    return server && server->connection ? server->display : NULL;
}

GLXDrawable glXGetCurrentDrawable(void)
{
    const GlContext *context = hs_current(API_GLX);
    return context ? context->draw->handle.name : hs_headless_drawable();
}

GLXDrawable glXGetCurrentReadDrawable(void)
{
    const GlContext *context = hs_current(API_GLX);
    return context ? context->read->handle.name : hs_headless_drawable();
}

void glXWaitGL(void)
{
    const GlContext *context = hs_current(API_GLX);
    if (context)
        hs_context_finish(context->gl);
    else if (hs_headless_is_current())
        glFinish();
}

void glXWaitX(void)
{
    GlContext *context = hs_current(API_GLX);
    if (context)
        hs_wait_for_x(context, context->display);
}
