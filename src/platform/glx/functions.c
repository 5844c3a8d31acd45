/* Finding GLX and OpenGL functions by name. */
#include "platform/glx/old_names.h"
#include "state/binding.h"

#include <GL/glx.h>

static const NamedFunction functions[] = {
    NAMED(glXChooseFBConfig),
    NAMED(glXChooseVisual),
    NAMED(glXCopyContext),
    NAMED(glXCreateContext),
    NAMED(glXCreateContextAttribsARB),
    NAMED(glXCreateGLXPixmap),
    NAMED(glXCreateNewContext),
    NAMED(glXCreatePbuffer),
    NAMED(glXCreatePixmap),
    NAMED(glXCreateWindow),
    NAMED(glXDestroyContext),
    NAMED(glXDestroyGLXPixmap),
    NAMED(glXDestroyPbuffer),
    NAMED(glXDestroyPixmap),
    NAMED(glXDestroyWindow),
    NAMED(glXGetClientString),
    NAMED(glXGetConfig),
    NAMED(glXGetCurrentContext),
    NAMED(glXGetCurrentDisplay),
    NAMED(glXGetCurrentDrawable),
    NAMED(glXGetCurrentReadDrawable),
    NAMED(glXGetFBConfigAttrib),
    NAMED(glXGetFBConfigs),
    NAMED(glXGetProcAddress),
    NAMED(glXGetProcAddressARB),
    NAMED(glXGetSelectedEvent),
    NAMED(glXGetSwapIntervalMESA),
    NAMED(glXGetVisualFromFBConfig),
    NAMED(glXIsDirect),
    NAMED(glXMakeContextCurrent),
    NAMED(glXMakeCurrent),
    NAMED(glXQueryContext),
    NAMED(glXQueryDrawable),
    NAMED(glXQueryExtension),
    NAMED(glXQueryExtensionsString),
    NAMED(glXQueryServerString),
    NAMED(glXQueryVersion),
    NAMED(glXSelectEvent),
    NAMED(glXSwapBuffers),
    NAMED(glXSwapIntervalEXT),
    NAMED(glXSwapIntervalMESA),
    NAMED(glXSwapIntervalSGI),
    NAMED(glXUseXFont),
    NAMED(glXWaitGL),
    NAMED(glXWaitX),
    {0},
};

__GLXextFuncPtr glXGetProcAddress(const GLubyte *procName)
{
    const char *name = (const char *)procName;
    int row = find_function(functions, name);
    if (row >= 0)
        return functions[row].function;
    AnyFunction old = hs_glx_old_function(name);
    return old ? old : hs_gl_function(name);
}

__GLXextFuncPtr glXGetProcAddressARB(const GLubyte *procName)
{
    return glXGetProcAddress(procName);
}
