/* What the tests of GLX and EGL share: a connection, windows, and ways to see what was drawn. */
#ifndef HS_TESTS_WINDOW_SYSTEM_FIXTURE_H
#define HS_TESTS_WINDOW_SYSTEM_FIXTURE_H

#include <GL/glx.h>
#include <check.h>

enum { BLACK = 0, RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff, WHITE = 0xffffff };
enum { WIDTH = 37, HEIGHT = 21 };

/* Errors of GLX, counted from its first. */
enum {
    BAD_CONTEXT = 256,
    BAD_CONTEXT_STATE,
    BAD_DRAWABLE,
    BAD_PIXMAP,
    BAD_FBCONFIG = BAD_CONTEXT + 9,
    BAD_PBUFFER,
    BAD_WINDOW = BAD_CONTEXT + 12,
    BAD_PROFILE,
};

extern Display *display;

void open_display(void);
void close_display(void); /* fails on an X error that no test has taken */

/* The first X error since the last call, or Success. */
int take_error(void);
#define expect_error(error) ck_assert_int_eq(take_error(), error)

/* Mapped, and clear of the windows made before it. */
Window create_window(VisualID visual);
Pixmap create_pixmap(int depth);

/* A pixel that the server holds, as 0xRRGGBB, counted from the top left. */
int shown_color(Drawable drawable, int x, int y);

/* A pixel of the read buffer, counted from the bottom left. */
int read_color(int x, int y);

void clear_to(int color);
void clear_pixel_to(int x, int y, int color);

GLXFBConfig choose_config(Bool double_buffered);
int config_value(GLXFBConfig config, int attribute);
GLXContext create_context(GLXFBConfig config, GLXContext share);

/* A new window, with a new context current on it. */
Window open_current_window(Bool double_buffered);

/* Runs a function on a thread of its own, to its end. */
void run_on_thread(void *(*function)(void *), void *argument);

void add_glx_config_tests(TCase *tests);
void add_glx_context_tests(TCase *tests);
void add_glx_drawable_tests(TCase *tests);
void add_glx_presenting_tests(TCase *tests);
void add_glx_deep_color_tests(TCase *tests);
void add_round_trip_tests(TCase *tests);
void add_glx_swapping_tests(TCase *tests);
void add_glx_old_name_tests(TCase *tests);
void add_glx_absent_function_tests(TCase *tests);
void add_egl_display_tests(TCase *tests);
void add_egl_context_tests(TCase *tests);
void add_egl_surface_tests(TCase *tests);

#endif
