#include "platform/glx/old_names.h"

#include "platform/glx/config.h"
#include "system/library.h"

/* GLVND's, once it has asked for one of these functions. It must see each configuration, context
 * and drawable being made, or will refuse them later. */
static Library *_Atomic dispatcher;

static AnyFunction core_function(const char *name, AnyFunction ours)
{
    AnyFunction theirs = dispatcher ? (AnyFunction)hs_library_symbol(dispatcher, name) : NULL;
    return theirs ? theirs : ours;
}

#define CORE(name) ((__typeof__(name) *)core_function(#name, (AnyFunction)(name)))

EXPORT GLXFBConfig *glXChooseFBConfigSGIX(Display *display, int screen, int *list, int *count)
{
    return CORE(glXChooseFBConfig)(display, screen, list, count);
}

EXPORT int glXGetFBConfigAttribSGIX(Display *display, GLXFBConfig config, int attribute, int *value)
{
    return CORE(glXGetFBConfigAttrib)(display, config, attribute, value);
}

EXPORT XVisualInfo *glXGetVisualFromFBConfigSGIX(Display *display, GLXFBConfig config)
{
    return CORE(glXGetVisualFromFBConfig)(display, config);
}

EXPORT GLXFBConfig glXGetFBConfigFromVisualSGIX(Display *display, XVisualInfo *visual)
{
    int count;
    if (dispatcher && visual)
        free(CORE(glXGetFBConfigs)(display, visual->screen, &count));
    return hs_glx_config_of_visual(display, visual);
}

EXPORT GLXContext glXCreateContextWithConfigSGIX(Display *display, GLXFBConfig config,
                                                 int render_type, GLXContext share, Bool direct)
{
    return CORE(glXCreateNewContext)(display, config, render_type, share, direct);
}

EXPORT GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display *display, GLXFBConfig config,
                                                  Pixmap pixmap)
{
    return CORE(glXCreatePixmap)(display, config, pixmap, NULL);
}

EXPORT GLXPixmap glXCreateGLXPixmapMESA(Display *display, XVisualInfo *visual, Pixmap pixmap,
                                        Colormap colormap)
{
    (void)colormap; /* TrueColor needs none */
    return CORE(glXCreateGLXPixmap)(display, visual, pixmap);
}

EXPORT GLXPbuffer glXCreateGLXPbufferSGIX(Display *display, GLXFBConfig config, unsigned width,
                                          unsigned height, int *list)
{
    int largest = False;
    for (const int *pair = list; pair && *pair != None; pair += 2)
        if (pair[0] == GLX_LARGEST_PBUFFER)
            largest = pair[1];
    return CORE(glXCreatePbuffer)(display, config,
                                  (int[]){GLX_PBUFFER_WIDTH, (int)width, GLX_PBUFFER_HEIGHT,
                                          (int)height, GLX_LARGEST_PBUFFER, largest, None});
}

EXPORT void glXDestroyGLXPbufferSGIX(Display *display, GLXPbuffer pbuffer)
{
    CORE(glXDestroyPbuffer)(display, pbuffer);
}

EXPORT void glXQueryGLXPbufferSGIX(Display *display, GLXPbuffer pbuffer, int attribute,
                                   unsigned *value)
{
    CORE(glXQueryDrawable)(display, pbuffer, attribute, value);
}

EXPORT void glXSelectEventSGIX(Display *display, GLXDrawable drawable, unsigned long mask)
{
    CORE(glXSelectEvent)(display, drawable, mask);
}

EXPORT void glXGetSelectedEventSGIX(Display *display, GLXDrawable drawable, unsigned long *mask)
{
    CORE(glXGetSelectedEvent)(display, drawable, mask);
}

EXPORT Bool glXMakeCurrentReadSGI(Display *display, GLXDrawable draw, GLXDrawable read,
                                  GLXContext context)
{
    return CORE(glXMakeContextCurrent)(display, draw, read, context);
}

EXPORT GLXDrawable glXGetCurrentReadDrawableSGI(void)
{
    return CORE(glXGetCurrentReadDrawable)();
}

EXPORT Display *glXGetCurrentDisplayEXT(void)
{
    return CORE(glXGetCurrentDisplay)();
}

EXPORT int glXQueryContextInfoEXT(Display *display, GLXContext context, int attribute, int *value)
{
    return CORE(glXQueryContext)(display, context, attribute, value);
}

EXPORT void glXFreeContextEXT(Display *display, GLXContext context)
{
    CORE(glXDestroyContext)(display, context);
}

static const NamedFunction functions[] = {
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

AnyFunction hs_glx_old_function(const char *name)
{
    int row = find_function(functions, name);
    return row >= 0 ? functions[row].function : NULL;
}

AnyFunction hs_glx_old_function_for_glvnd(const char *name)
{
    AnyFunction function = hs_glx_old_function(name);
    if (function && !dispatcher)
        dispatcher = hs_library_open("libGLX.so.0", LIBRARY_SHARED);
    return function;
}
