/* Does to GLX what GLUT programs do, and prints what it finds. test_glx.py builds it. */
#include <epoxy/glx.h>

#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>

static void ask_about_display(Display *display)
{
    int screen = DefaultScreen(display);
    printf("screen=%d\n", DisplayWidth(display, screen));
    printf("glx=%d\n", glXQueryExtension(display, NULL, NULL) ? epoxy_glx_version(display, 0) : 0);
    printf("string=%d\n", !!strstr(glXQueryExtensionsString(display, screen), "swap_control"));
    printf("vendor=%s\n", glXQueryServerString(display, screen, GLX_VENDOR));
    printf("epoxy=%d%d\n", epoxy_has_glx_extension(display, screen, "GLX_EXT_swap_control"),
           epoxy_has_glx_extension(display, screen, "GLX_ARB_create_context"));
    for (int i = 0; i < 10000; i++)
        XSync(display, False);
    printf("xlib=%d%d\n", XPending(display), !!XLoadQueryFont(display, "fixed"));
}

static void ask_about_window(Display *display)
{
    GLXDrawable drawable = glXGetCurrentDrawable();
    GLXContext context = glXGetCurrentContext();
    unsigned width = 0, interval = 9;
    glXSwapIntervalEXT(display, drawable, 0);
    glXQueryDrawable(display, drawable, GLX_WIDTH, &width);
    glXQueryDrawable(display, drawable, GLX_SWAP_INTERVAL_EXT, &interval);
    printf("drawable=%u,%u\n", width, interval);
    printf("context=%d%d\n", glXIsDirect(display, context), glXSwapIntervalSGI(1));
    glXMakeCurrent(display, None, NULL);
    printf("released=%d\n", !glXGetCurrentContext());
    printf("restored=%d\n", glXMakeCurrent(display, drawable, context));
    int other = glutCreateWindow("other");
    GLXContext gone = glXGetCurrentContext();
    glutDestroyWindow(other);
    glutSetWindow(1);
    printf("stale=%d\n", glXMakeCurrent(display, drawable, gone));
}

static void write_letter(Display *display)
{
    Display *server = XOpenDisplay(NULL);
    Font font = XLoadFont(server ? server : display, "fixed");
    XSync(server ? server : display, False);
    GLuint lists = glGenLists(96);
    glXUseXFont(font, ' ', 96, (int)lists);
    glWindowPos2i(0, 4);
    glCallList(lists + 'L' - ' ');
    GLint position[4];
    glGetIntegerv(GL_CURRENT_RASTER_POSITION, position);
    printf("advance=%d\n", position[0]);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(20, 16);
    glutCreateWindow("client");
    Display *display = glXGetCurrentDisplay();
    ask_about_display(display);
    ask_about_window(display);
    glClear(GL_COLOR_BUFFER_BIT);
    write_letter(display);
    glXSwapBuffers(display, glXGetCurrentDrawable());
}
