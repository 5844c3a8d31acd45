/* What a program may ask for its windows. Changes of geometry wait for the main loop. */
#include "platform/glut/frame.h"
#include "platform/glut/message.h"
#include "platform/glut/window.h"

void glutPostRedisplay(void)
{
    Window *window = hs_window_require_current(__func__);
    if (window)
        window->is_pending[ON_DISPLAY] = true;
}

void glutPostWindowRedisplay(int id)
{
    Window *window = hs_window_require(__func__, id);
    if (window)
        window->is_pending[ON_DISPLAY] = true;
}

static void leave_full_screen(Window *window)
{
    if (window->is_full_screen)
        window->wanted = window->windowed;
    window->is_full_screen = false;
}

void glutReshapeWindow(int width, int height)
{
    Window *window = hs_window_require_current(__func__);
    if (!window)
        return;
    if (width < 1 || height < 1) {
        hs_glut_warn("glutReshapeWindow: %d x %d is not a positive size", width, height);
        return;
    }
    leave_full_screen(window);
    Size size = hs_glut_clamp_size((Size){width, height});
    window->wanted.size = window->parent ? size : hs_glut_top_window_size(size);
}

void glutPositionWindow(int x, int y)
{
    Window *window = hs_window_require_current(__func__);
    if (!window)
        return;
    leave_full_screen(window);
    window->wanted.x = x;
    window->wanted.y = y;
}

void glutFullScreen(void)
{
    Window *window = hs_window_require_current(__func__);
    if (!window || window->is_full_screen)
        return;
    if (window->parent) {
        hs_glut_warn("glutFullScreen: window %d is a subwindow", window->id);
        return;
    }
    window->is_full_screen = true;
    window->windowed = window->wanted;
    window->wanted = (Geometry){.size = hs_glut_screen_size()};
}

void glutLeaveFullScreen(void)
{
    Window *window = hs_window_require_current(__func__);
    if (window)
        leave_full_screen(window);
}

void glutFullScreenToggle(void)
{
    const Window *window = hs_window_current();
    if (window && window->is_full_screen)
        glutLeaveFullScreen();
    else
        glutFullScreen();
}

static void set_hidden(const char *function, bool is_hidden)
{
    Window *window = hs_window_require_current(function);
    if (!window || window->is_hidden == is_hidden)
        return;
    window->is_hidden = is_hidden;
    hs_frame_note_layout_change();
}

void glutShowWindow(void)
{
    set_hidden(__func__, false);
}

void glutHideWindow(void)
{
    set_hidden(__func__, true);
}

void glutIconifyWindow(void)
{
    set_hidden(__func__, true);
    if (hs_window_current())
        hs_window_iconify(hs_window_current());
}

static void restack(const char *function, bool to_top)
{
    Window *window = hs_window_require_current(function);
    if (!window)
        return;
    hs_window_restack(window, to_top);
    hs_frame_note_layout_change();
}

void glutPopWindow(void)
{
    restack(__func__, true);
}

void glutPushWindow(void)
{
    restack(__func__, false);
}

void glutWarpPointer(int x, int y)
{
    Window *window = hs_window_require_current(__func__);
    if (!window || (window->pointer_x == x && window->pointer_y == y))
        return;
    hs_window_place_pointer(window, x, y);
    window->is_pending[window->held_buttons ? ON_MOTION : ON_PASSIVE_MOTION] = true;
}

void glutSetCursor(int cursor)
{
    Window *window = hs_window_require_current(__func__);
    if (window)
        window->cursor = cursor;
}

void glutIgnoreKeyRepeat(int ignore)
{
    Window *window = hs_window_require_current(__func__);
    if (window)
        window->ignores_key_repeat = ignore;
}

void glutSetWindowData(void *data)
{
    Window *window = hs_window_require_current(__func__);
    if (window)
        window->data = data;
}

void *glutGetWindowData(void)
{
    const Window *window = hs_window_require_current(__func__);
    return window ? window->data : NULL;
}
