#include "platform/glx/old_names.h"

#include "platform/glx/config.h"

EXPORT GLXFBConfig *glXChooseFBConfigSGIX(Display *display, int screen, int *list, int *count)
{
    return glXChooseFBConfig(display, screen, list, count);
}

EXPORT int glXGetFBConfigAttribSGIX(Display *display, GLXFBConfig config, int attribute, int *value)
{
    return glXGetFBConfigAttrib(display, config, attribute, value);
}

EXPORT XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *display, GLXFBConfig config)
{
    return glXGetVisualFromFBConfig(display, config);
}

EXPORT GLXFBConfig glXGetFBConfigFromVisualSGIX(Display *display, XVisualInfo *visual)
{
    return hs_glx_config_of_visual(display, visual);
}

EXPORT GLXContext glXCreateContextWithConfigSGIX(Display *display, GLXFBConfig config,
                                                 int render_type, GLXContext share, Bool direct)
{
    return glXCreateNewContext(display, config, render_type, share, direct);
}

EXPORT GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *display, GLXFBConfig config,
                                                  Pixmap pixmap)
{
    return glXCreatePixmap(display, config, pixmap, NULL);
}

EXPORT GLXPixmap glXCreateGLXPixmapMESA(Display *display, XVisualInfo *visual, Pixmap pixmap,
                                        Colormap colormap)
{
    (void)colormap; /* TrueColor needs none */
    return glXCreateGLXPixmap(display, visual, pixmap);
}

EXPORT GLXPbuffer glXCreateGLXPbufferSGIX(Display *display, GLXFBConfig config, unsigned width,
                                          unsigned height, int *list)
{
    int largest = False;
    for (const int *pair = list; pair && *pair != None; pair += 2)
        if (pair[0] == GLX_LARGEST_PBUFFER)
            largest = pair[1];
    return glXCreatePbuffer(display, config,
                            (int[]){GLX_PBUFFER_WIDTH, (int)width, GLX_PBUFFER_HEIGHT, (int)height,
                                    GLX_LARGEST_PBUFFER, largest, None});
}

EXPORT void glXDestroyGLXPbufferSGIX(Display *display, GLXPbuffer pbuffer)
{
    glXDestroyPbuffer(display, pbuffer);
}

EXPORT void glXQueryGLXPbufferSGIX(Display *display, GLXPbuffer pbuffer, int attribute,
                                   unsigned *value)
{
    glXQueryDrawable(display, pbuffer, attribute, value);
}

EXPORT void glXSelectEventSGIX(Display *display, GLXDrawable drawable, unsigned long mask)
{
    glXSelectEvent(display, drawable, mask);
}

EXPORT void glXGetSelectedEventSGIX(Display *display, GLXDrawable drawable, unsigned long *mask)
{
    glXGetSelectedEvent(display, drawable, mask);
}

EXPORT Bool glXMakeCurrentReadSGI(Display *display, GLXDrawable draw, GLXDrawable read,
                                  GLXContext context)
{
    return glXMakeContextCurrent(display, draw, read, context);
}

EXPORT GLXDrawable glXGetCurrentReadDrawableSGI(void)
{
    return glXGetCurrentReadDrawable();
}

EXPORT Display *glXGetCurrentDisplayEXT(void)
{
    return glXGetCurrentDisplay();
}

EXPORT int glXQueryContextInfoEXT(Display *display, GLXContext context, int attribute, int *value)
{
    return glXQueryContext(display, context, attribute, value);
}

EXPORT void glXFreeContextEXT(Display *display, GLXContext context)
{
    glXDestroyContext(display, context);
}

const NamedFunction hs_glx_old_names[] = {
    NAMED(glXChooseFBConfigSGIX),
    NAMED(glXCreateContextWithConfigSGIX),
    NAMED(glXCreateGLXPbufferSGIX),
    NAMED(glXCreateGLXPixmapMESA),
    NAMED(glXCreateGLXPixmapWithConfigSGIX),
    NAMED(glXDestroyGLXPbufferSGIX),
    NAMED(glXFreeContextEXT),
    NAMED(glXGetCurrentDisplayEXT),
    NAMED(glXGetCurrentReadDrawableSGI),
    NAMED(glXGetFBConfigAttribSGIX),
    NAMED(glXGetFBConfigFromVisualSGIX),
    NAMED(glXGetSelectedEventSGIX),
    NAMED(glXGetVisualFromFBConfigSGIX),
    NAMED(glXMakeCurrentReadSGI),
    NAMED(glXQueryContextInfoEXT),
    NAMED(glXQueryGLXPbufferSGIX),
    NAMED(glXSelectEventSGIX),
    {0},
};
