#include "fixture.h"

#include <pthread.h>

Display *display;
static int first_error;

static int keep_error(Display *source, XErrorEvent *event)
{
    (void)source;
    if (!first_error)
        first_error = event->error_code;
    return 0;
}

void open_display(void)
{
    display = XOpenDisplay(NULL);
    ck_assert_ptr_nonnull(display);
    XSetErrorHandler(keep_error);
}

void close_display(void)
{
    if (!display)
        return;
    expect_error(Success);
    glXMakeCurrent(display, None, NULL);
    XCloseDisplay(display);
}

int take_error(void)
{
    int base, error;
    XSync(display, False);
    ck_assert(glXQueryExtension(display, &base, NULL));
    error = first_error >= base ? first_error - base + BAD_CONTEXT : first_error;
    first_error = Success;
    return error;
}

Window create_window(VisualID visual)
{
    static int top;
    int count;
    XVisualInfo *info =
        XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = visual}, &count);
    ck_assert_ptr_nonnull(info);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap =
                                           XCreateColormap(display, root, info->visual, AllocNone),
                                       .event_mask = StructureNotifyMask};
    Window window = XCreateWindow(
        display, root, 0, top, WIDTH, HEIGHT, 0, info->depth, InputOutput, info->visual,
        CWColormap | CWBorderPixel | CWBackPixel | CWEventMask, &attributes);
    top = (top + HEIGHT) % (20 * HEIGHT);
    XFree(info);
    XMapWindow(display, window);
    XSync(display, True);
    return window;
}

Pixmap create_pixmap(int depth)
{
    return XCreatePixmap(display, DefaultRootWindow(display), WIDTH, HEIGHT, depth);
}

int shown_color(Drawable drawable, int x, int y)
{
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    ck_assert_ptr_nonnull(image);
    unsigned long bits = XGetPixel(image, 0, 0);
    int pixel = (int)(bits & WHITE);
    if (image->depth == 30)
        pixel = (int)((bits >> 22 & 255) << 16 | (bits >> 12 & 255) << 8 | (bits >> 2 & 255));
    if (image->depth == 16)
        pixel = (pixel >> 11) * 255 / 31 << 16 | (pixel >> 5 & 63) * 255 / 63 << 8 |
                (pixel & 31) * 255 / 31;
    XDestroyImage(image);
    return pixel;
}

int read_color(int x, int y)
{
    GLubyte color[4] = {1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, color);
    return color[0] << 16 | color[1] << 8 | color[2];
}

void clear_to(int color)
{
    glClearColor((color & RED) != 0, (color & GREEN) != 0, (color & BLUE) != 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void clear_pixel_to(int x, int y, int color)
{
    glScissor(x, y, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    clear_to(color);
    glDisable(GL_SCISSOR_TEST);
}

GLXFBConfig choose_config(Bool double_buffered)
{
    int count;
    GLXFBConfig *configs =
        glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, double_buffered, None}, &count);
    ck_assert_int_gt(count, 0);
    GLXFBConfig best = configs[0];
    XFree(configs);
    return best;
}

int config_value(GLXFBConfig config, int attribute)
{
    int value;
    ck_assert_int_eq(glXGetFBConfigAttrib(display, config, attribute, &value), Success);
    return value;
}

GLXContext create_context(GLXFBConfig config, GLXContext share)
{
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, share, True);
    ck_assert_ptr_nonnull(context);
    return context;
}

Window open_current_window(Bool double_buffered)
{
    GLXFBConfig config = choose_config(double_buffered);
    Window window = create_window(config_value(config, GLX_VISUAL_ID));
    ck_assert(glXMakeCurrent(display, window, create_context(config, NULL)));
    return window;
}

void run_on_thread(void *(*function)(void *), void *argument)
{
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, function, argument), 0);
    pthread_join(thread, NULL);
}
