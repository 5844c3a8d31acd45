/* From EGLSurfaces to drawables. */
#ifndef HS_PLATFORM_EGL_SURFACE_H
#define HS_PLATFORM_EGL_SURFACE_H

#include "platform/drawable/drawable.h"
#include "platform/egl/config.h"

/* A new reference; NULL for no display, or after setting EGL_BAD_SURFACE. */
GlDrawable *hs_egl_surface(const EglDisplay *display, EGLSurface name);

/* EGL_BACK_BUFFER or EGL_SINGLE_BUFFER. A pbuffer's only buffer counts as the back one. */
static inline EGLint egl_render_buffer(const GlDrawable *surface)
{
    bool has_back =
        surface->kind == DRAWABLE_PBUFFER || surface->framebuffer->config.double_buffered;
    return has_back ? EGL_BACK_BUFFER : EGL_SINGLE_BUFFER;
}

#endif
