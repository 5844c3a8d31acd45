/* As much of OSMesa as the scenes call, over an EGL pbuffer, as Mesa has had no OSMesa since 25.1.
 * Preload it with libEGL and libGL. It is for timing: the program's buffer never gets a picture. */
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/osmesa.h>
#include <stddef.h>

static EGLDisplay display;
static EGLConfig config;

/* EGL lists the deepest colours first. */
static EGLBoolean choose_config(GLint depth_bits, GLint stencil_bits)
{
    /* clang-format off */
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE, depth_bits, EGL_STENCIL_SIZE, stencil_bits, EGL_NONE};
    /* clang-format on */
    enum { MOST_CONFIGS = 64 };
    EGLConfig configs[MOST_CONFIGS];
    EGLint count = 0, red = 0;
    eglChooseConfig(display, wanted, configs, MOST_CONFIGS, &count);
    for (int i = 0; i < count && red != 8; i++) {
        config = configs[i];
        eglGetConfigAttrib(display, config, EGL_RED_SIZE, &red);
    }
    return red == 8;
}

OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depthBits, GLint stencilBits,
                                     GLint accumBits, OSMesaContext sharelist)
{
    (void)format, (void)accumBits;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
        !choose_config(depthBits, stencilBits))
        return NULL;
    return eglCreateContext(display, config, sharelist, NULL);
}

GLboolean OSMesaMakeCurrent(OSMesaContext ctx, void *buffer, GLenum type, GLsizei width,
                            GLsizei height)
{
    (void)buffer, (void)type;
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    return surface != EGL_NO_SURFACE && eglMakeCurrent(display, surface, surface, ctx);
}

void OSMesaDestroyContext(OSMesaContext ctx)
{
    eglDestroyContext(display, ctx);
}
