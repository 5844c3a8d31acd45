#include "platform/egl/thread.h"

#include "platform/drawable/current.h"
#include "platform/egl/display.h"
#include "system/thread_local.h"

/* With no OpenGL ES, a thread starts with no API (EGL 1.5, section 3.7). */
static ThreadSlot has_opengl;

EGLenum (*hs_egl_bound_api)(void) = eglQueryAPI;

EGLBoolean eglBindAPI(EGLenum wanted)
{
    if (wanted != EGL_OPENGL_API)
        return egl_refuse(EGL_BAD_PARAMETER, "Halfspace has OpenGL, but no OpenGL ES or OpenVG");
    if (!hs_slot_set(&has_opengl, &has_opengl))
        return egl_refuse(EGL_BAD_ALLOC, "out of memory");
    return hs_egl_succeed();
}

EGLenum eglQueryAPI(void)
{
    hs_egl_succeed();
    return hs_slot_get(&has_opengl) ? EGL_OPENGL_API : EGL_NONE;
}

EGLBoolean eglReleaseThread(void)
{
    if (hs_current(API_EGL))
        hs_make_current(NULL, NULL, NULL, NULL);
    hs_slot_set(&has_opengl, NULL);
    return hs_egl_succeed();
}

EGLContext eglGetCurrentContext(void)
{
    hs_egl_succeed();
    return hs_current(API_EGL);
}

EGLDisplay eglGetCurrentDisplay(void)
{
    const GlContext *context = eglGetCurrentContext();
    return context ? context->display : NULL;
}

EGLSurface eglGetCurrentSurface(EGLint role)
{
    const GlContext *context = eglGetCurrentContext();
    if (role != EGL_DRAW && role != EGL_READ)
        return hs_egl_fail(EGL_BAD_PARAMETER, "a surface is current for EGL_DRAW or EGL_READ");
    return !context ? NULL : role == EGL_DRAW ? context->draw : context->read;
}

EGLBoolean eglWaitClient(void)
{
    const GlContext *context = eglGetCurrentContext();
    if (context)
        hs_context_finish(context->gl);
    return EGL_TRUE;
}

EGLBoolean eglWaitGL(void)
{
    return eglWaitClient();
}

EGLBoolean eglWaitNative(EGLint engine)
{
    GlContext *context = eglGetCurrentContext();
    if (engine != EGL_CORE_NATIVE_ENGINE)
        return egl_refuse(EGL_BAD_PARAMETER, "the engine must be EGL_CORE_NATIVE_ENGINE");
    const EglDisplay *display = context ? context->display : NULL;
    if (display && display->server)
        hs_wait_for_x(context, display->server);
    return EGL_TRUE;
}
