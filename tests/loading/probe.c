/* probe API [LIBRARY...]: makes a context through egl, glx or osmesa, and prints the renderer.
 *
 * The context comes from the first library, and each other one is asked for the renderer; "deep:"
 * before a name opens it with RTLD_DEEPBIND. With none, the program uses what it was linked to. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CALL(library, function) ((__typeof__(function) *)dlsym(library, #function))

static void *open_library(const char *name)
{
    int is_deep = strncmp(name, "deep:", 5) == 0;
    void *library = dlopen(name + 5 * is_deep, RTLD_NOW | (is_deep ? RTLD_DEEPBIND : 0));
    if (!library) {
        puts(dlerror());
        exit(EXIT_FAILURE);
    }
    return library;
}

static void start_egl(void *egl)
{
    EGLDisplay display = CALL(egl, eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, 0, NULL);
    CALL(egl, eglInitialize)(display, NULL, NULL);
    CALL(egl, eglBindAPI)(EGL_OPENGL_API);
    EGLContext context = CALL(egl, eglCreateContext)(display, NULL, NULL, NULL);
    CALL(egl, eglMakeCurrent)(display, NULL, NULL, context);
}

static void start_glx(void *glx)
{
    Display *display = CALL(open_library("libX11.so.6"), XOpenDisplay)(NULL);
    int count, pbuffer[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None};
    GLXFBConfig config = *CALL(glx, glXChooseFBConfig)(display, 0, pbuffer, &count);
    int size[] = {GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1, None};
    GLXDrawable drawable = CALL(glx, glXCreatePbuffer)(display, config, size);
    GLXContext context = CALL(glx, glXCreateNewContext)(display, config, GLX_RGBA_TYPE, NULL, True);
    CALL(glx, glXMakeContextCurrent)(display, drawable, drawable, context);
}

static void start_osmesa(void *osmesa)
{
    static GLubyte pixel[4];
    OSMesaContext context = CALL(osmesa, OSMesaCreateContext)(OSMESA_RGBA, NULL);
    CALL(osmesa, OSMesaMakeCurrent)(context, pixel, GL_UNSIGNED_BYTE, 1, 1);
}

static void print_renderer(void *library)
{
    const GLubyte *renderer = CALL(library, glGetString)(GL_RENDERER);
    puts(renderer ? (const char *)renderer : "no context");
}

int main(int count, char **arguments)
{
    void *first = count > 2 ? open_library(arguments[2]) : RTLD_DEFAULT;
    if (strcmp(arguments[1], "egl") == 0)
        start_egl(first);
    else if (strcmp(arguments[1], "glx") == 0)
        start_glx(first);
    else
        start_osmesa(first);
    if (count <= 3)
        print_renderer(first);
    for (int i = 3; i < count; i++)
        print_renderer(open_library(arguments[i]));
    return 0;
}
