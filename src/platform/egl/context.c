/* EGL contexts: making, binding and querying them. */
#include "platform/drawable/current.h"
#include "platform/egl/surface.h"
#include "platform/egl/thread.h"
#include "platform/window/version.h"

enum { CONTEXT_ROBUST = 4 };

static GlContext *find_context(const EglDisplay *display, EGLContext name)
{
    GlContext *context = display ? hs_gl_context_find(API_EGL, display, name) : NULL;
    return context || !display ? context : hs_egl_fail(EGL_BAD_CONTEXT, "no such context");
}

static bool set_flag(VersionRequest *version, int flag, bool is_on)
{
    version->flags = is_on ? version->flags | flag : version->flags & ~flag;
    return true;
}

static bool read_attribute(VersionRequest *version, EGLint name, EGLint value)
{
    switch (name) {
    case EGL_CONTEXT_MAJOR_VERSION:
        version->major = value;
        return true;
    case EGL_CONTEXT_MINOR_VERSION:
        version->minor = value;
        return true;
    case EGL_CONTEXT_OPENGL_PROFILE_MASK:
        version->profile = value;
        return true;
    case EGL_CONTEXT_FLAGS_KHR:
        version->flags |= value;
        return !(value & ~(CONTEXT_DEBUG | CONTEXT_FORWARD_COMPATIBLE | CONTEXT_ROBUST));
    case EGL_CONTEXT_OPENGL_DEBUG:
        return set_flag(version, CONTEXT_DEBUG, value);
    case EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE:
        return set_flag(version, CONTEXT_FORWARD_COMPATIBLE, value);
    case EGL_CONTEXT_OPENGL_ROBUST_ACCESS:
        return set_flag(version, CONTEXT_ROBUST, value);
    case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY:
        return value == EGL_NO_RESET_NOTIFICATION ||
               (value == EGL_LOSE_CONTEXT_ON_RESET && set_flag(version, CONTEXT_ROBUST, true));
    default:
        return false;
    }
}

static bool read_attributes(VersionRequest *version, const EGLint *list)
{
    *version = DEFAULT_VERSION_REQUEST;
    for (const EGLint *pair = list; pair && *pair != EGL_NONE; pair += 2)
        if (!read_attribute(version, pair[0], pair[1]))
            return egl_refuse(EGL_BAD_ATTRIBUTE, "an attribute or a flag is unknown");
    if (hs_judge_version(version) != VERSION_SUPPORTED || version->flags & CONTEXT_ROBUST)
        return egl_refuse(EGL_BAD_MATCH, "the version, profile or robustness is not available");
    return true;
}

EGLContext eglCreateContext(EGLDisplay display_name, EGLConfig config_name, EGLContext share_name,
                            const EGLint *list)
{
    static const Config no_config = {.framebuffer.double_buffered = true};
    EglDisplay *display = hs_egl_display(display_name);
    const Config *config =
        config_name || !display ? hs_egl_config(display, config_name) : &no_config;
    if (!config)
        return NULL;
    /* With no API bound, attributes describe OpenGL ES. Without any, the one API we have will do.
     */
    if (hs_egl_bound_api() != EGL_OPENGL_API && list && *list != EGL_NONE)
        return hs_egl_fail(EGL_BAD_MATCH, "there is no OpenGL ES: call eglBindAPI(EGL_OPENGL_API)");
    HELD GlContext *share = share_name ? find_context(display, share_name) : NULL;
    VersionRequest version;
    if ((share_name && !share) || !read_attributes(&version, list))
        return NULL;
    HELD GlContext *context =
        hs_gl_context_create(API_EGL, display, config, share, version.flags & CONTEXT_DEBUG);
    return context ? (EGLContext)hs_handle_publish(context)
                   : hs_egl_fail(EGL_BAD_ALLOC, "out of memory");
}

EGLBoolean eglDestroyContext(EGLDisplay display, EGLContext name)
{
    HELD GlContext *context = find_context(hs_egl_display(display), name);
    hs_handle_remove(context);
    return context != NULL;
}

static bool may_bind(const GlContext *context, const GlDrawable *surface)
{
    const GlContext *current = hs_current(API_EGL);
    int own_bindings = current ? (current->draw == surface) + (current->read == surface) : 0;
    if (surface->bindings > own_bindings)
        return egl_refuse(EGL_BAD_ACCESS, "the surface is current on another thread");
    return !context->config.values[CONFIG_ID] ||
           hs_configs_are_compatible(&context->config, &surface->config) ||
           egl_refuse(EGL_BAD_MATCH, "the surface's colour depth differs from the context's");
}

static bool bind(EglDisplay *display, GlContext *context, EGLSurface draw_name,
                 EGLSurface read_name)
{
    if (!draw_name != !read_name)
        return egl_refuse(EGL_BAD_MATCH, "give both surfaces or neither");
    HELD GlDrawable *draw = draw_name ? hs_egl_surface(display, draw_name) : NULL;
    HELD GlDrawable *read = draw ? hs_egl_surface(display, read_name) : NULL;
    if (draw_name && !(read && may_bind(context, draw) && may_bind(context, read)))
        return false;
    return hs_make_current(context, display, draw, read) ||
           egl_refuse(EGL_BAD_ACCESS, "the context is current on another thread");
}

/* This alone works on a display that has been terminated. */
static bool release(EGLDisplay display)
{
    if (!hs_egl_display(display) && eglGetError() == EGL_BAD_DISPLAY)
        return egl_refuse(EGL_BAD_DISPLAY, "no such display");
    return !hs_current(API_EGL) || hs_make_current(NULL, NULL, NULL, NULL);
}

EGLBoolean eglMakeCurrent(EGLDisplay display_name, EGLSurface draw, EGLSurface read,
                          EGLContext name)
{
    if (!name && !draw && !read)
        return release(display_name);
    EglDisplay *display = hs_egl_display(display_name);
    if (display && !name)
        return egl_refuse(EGL_BAD_MATCH, "surfaces need a context");
    HELD GlContext *context = find_context(display, name);
    return context && bind(display, context, draw, read);
}

EGLBoolean eglQueryContext(EGLDisplay display, EGLContext name, EGLint attribute, EGLint *value)
{
    HELD GlContext *context = find_context(hs_egl_display(display), name);
    if (!context)
        return EGL_FALSE;
    switch (attribute) {
    case EGL_CONFIG_ID:
        return hs_egl_answer(value, context->config.values[CONFIG_ID]);
    case EGL_CONTEXT_CLIENT_TYPE:
        return hs_egl_answer(value, EGL_OPENGL_API);
    case EGL_CONTEXT_MAJOR_VERSION:
        return hs_egl_answer(value, 1);
    case EGL_RENDER_BUFFER:
        return hs_egl_answer(value, context->draw ? egl_render_buffer(context->draw) : EGL_NONE);
    default:
        return egl_refuse(EGL_BAD_ATTRIBUTE, "a context has no such attribute");
    }
}
