/* Swapping and copying EGL surfaces, and their attributes. */
#include "platform/drawable/current.h"
#include "platform/egl/surface.h"

static bool is_drawn_to(const GlDrawable *surface)
{
    const GlContext *context = hs_current(API_EGL);
    return (context && context->draw == surface) ||
           egl_refuse(EGL_BAD_SURFACE, "the surface is not this thread's draw surface");
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface name)
{
    HELD GlDrawable *surface = hs_egl_surface(hs_egl_display(display), name);
    if (!surface || !is_drawn_to(surface))
        return EGL_FALSE;
    hs_drawable_swap(surface);
    return EGL_TRUE;
}

EGLBoolean eglCopyBuffers(EGLDisplay display_name, EGLSurface name, XID pixmap)
{
    EglDisplay *display = hs_egl_display(display_name);
    HELD GlDrawable *surface = hs_egl_surface(display, name);
    if (!surface || !is_drawn_to(surface))
        return EGL_FALSE;
    Geometry target;
    if (!display->server || !hs_geometry_query(&target, display->server, pixmap))
        return egl_refuse(EGL_BAD_NATIVE_PIXMAP, "the display has no such pixmap");
    if (!hs_drawable_suits(&surface->config, &target))
        return egl_refuse(EGL_BAD_MATCH, "the pixmap's depth or screen differs");
    hs_context_finish(hs_current(API_EGL)->gl);
    WindowFramebuffer *framebuffer = surface->framebuffer;
    hs_window_framebuffer_restore_back(framebuffer, NULL);
    hs_presenter_copy(
        display->server,
        framebuffer->colors[framebuffer->config.double_buffered ? SIDE_BACK : SIDE_FRONT], &target);
    return EGL_TRUE;
}

EGLBoolean eglSwapInterval(EGLDisplay name, EGLint interval)
{
    const EglDisplay *display = hs_egl_display(name);
    const GlContext *context = hs_current(API_EGL);
    if (!display)
        return EGL_FALSE;
    if (!context || context->display != display)
        return egl_refuse(EGL_BAD_CONTEXT, "no context of this display is current");
    if (!context->draw)
        return egl_refuse(EGL_BAD_SURFACE, "no surface is current");
    context->draw->swap_interval = max(0, min(interval, MAX_SWAP_INTERVAL));
    return EGL_TRUE;
}

static EGLBoolean answer_for_pbuffer(const GlDrawable *surface, EGLint *place, EGLint value)
{
    return surface->kind != DRAWABLE_PBUFFER || hs_egl_answer(place, value);
}

static EGLBoolean query(GlDrawable *surface, EGLint attribute, EGLint *value)
{
    int width, height;
    switch (attribute) {
    case EGL_WIDTH:
    case EGL_HEIGHT:
        hs_drawable_size(surface, &width, &height);
        return hs_egl_answer(value, attribute == EGL_WIDTH ? width : height);
    case EGL_CONFIG_ID:
        return hs_egl_answer(value, surface->config.values[CONFIG_ID]);
    case EGL_RENDER_BUFFER:
        return hs_egl_answer(value, egl_render_buffer(surface));
    case EGL_HORIZONTAL_RESOLUTION:
    case EGL_VERTICAL_RESOLUTION:
    case EGL_PIXEL_ASPECT_RATIO:
        return hs_egl_answer(value, EGL_UNKNOWN);
    case EGL_SWAP_BEHAVIOR:
        return hs_egl_answer(value, EGL_BUFFER_DESTROYED);
    case EGL_MULTISAMPLE_RESOLVE:
        return hs_egl_answer(value, EGL_MULTISAMPLE_RESOLVE_DEFAULT);
    case EGL_GL_COLORSPACE:
        return hs_egl_answer(value, EGL_GL_COLORSPACE_LINEAR);
    case EGL_VG_COLORSPACE:
        return hs_egl_answer(value, EGL_VG_COLORSPACE_sRGB);
    case EGL_VG_ALPHA_FORMAT:
        return hs_egl_answer(value, EGL_VG_ALPHA_FORMAT_NONPRE);
    case EGL_LARGEST_PBUFFER:
        return answer_for_pbuffer(surface, value, surface->is_largest);
    case EGL_TEXTURE_FORMAT:
    case EGL_TEXTURE_TARGET:
        return answer_for_pbuffer(surface, value, EGL_NO_TEXTURE);
    case EGL_MIPMAP_TEXTURE:
        return answer_for_pbuffer(surface, value, EGL_FALSE);
    case EGL_MIPMAP_LEVEL:
        return answer_for_pbuffer(surface, value, 0);
    default:
        return egl_refuse(EGL_BAD_ATTRIBUTE, "a surface has no such attribute");
    }
}

EGLBoolean eglQuerySurface(EGLDisplay display, EGLSurface name, EGLint attribute, EGLint *value)
{
    HELD GlDrawable *surface = hs_egl_surface(hs_egl_display(display), name);
    return surface && query(surface, attribute, value);
}

static EGLBoolean keep_value(EGLint value, EGLint only, EGLint other)
{
    return value == only || egl_refuse(value == other ? EGL_BAD_MATCH : EGL_BAD_PARAMETER,
                                       "no configuration supports this value");
}

EGLBoolean eglSurfaceAttrib(EGLDisplay display, EGLSurface name, EGLint attribute, EGLint value)
{
    HELD GlDrawable *surface = hs_egl_surface(hs_egl_display(display), name);
    if (!surface)
        return EGL_FALSE;
    if (attribute == EGL_SWAP_BEHAVIOR)
        return keep_value(value, EGL_BUFFER_DESTROYED, EGL_BUFFER_PRESERVED);
    if (attribute == EGL_MULTISAMPLE_RESOLVE)
        return keep_value(value, EGL_MULTISAMPLE_RESOLVE_DEFAULT, EGL_MULTISAMPLE_RESOLVE_BOX);
    return egl_refuse(attribute == EGL_MIPMAP_LEVEL ? EGL_BAD_PARAMETER : EGL_BAD_ATTRIBUTE,
                      "the attribute cannot be set");
}

EGLBoolean eglBindTexImage(EGLDisplay display, EGLSurface name, EGLint buffer)
{
    HELD GlDrawable *surface = hs_egl_surface(hs_egl_display(display), name);
    return surface && egl_refuse(buffer == EGL_BACK_BUFFER ? EGL_BAD_SURFACE : EGL_BAD_PARAMETER,
                                 "surfaces are textures only in OpenGL ES");
}

EGLBoolean eglReleaseTexImage(EGLDisplay display, EGLSurface name, EGLint buffer)
{
    return eglBindTexImage(display, name, buffer);
}
