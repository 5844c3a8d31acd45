#include "platform/glut/window.h"

#include "platform/glut/message.h"

static Window *bottom, *current;

Window *hs_window_bottom(void)
{
    return bottom;
}

Window *hs_window_current(void)
{
    return current;
}

Window *hs_window_find(int id)
{
    Window *window = bottom;
    while (window && window->id != id)
        window = window->next;
    return window;
}

int hs_window_next_id(int id)
{
    int next = 0;
    for (const Window *window = bottom; window; window = window->next) {
        if (window->id > id && (!next || window->id < next))
            next = window->id;
    }
    return next;
}

Window *hs_window_require(const char *function, int id)
{
    Window *window = hs_window_find(id);
    if (!window)
        hs_glut_warn("%s: there is no window %d", function, id);
    return window;
}

Window *hs_window_require_current(const char *function)
{
    if (!current)
        hs_glut_warn("%s: there is no current window", function);
    return current;
}

void hs_window_select(Window *window)
{
    bool is_bound = window && window == current && halfspace_current_context() == window->context;
    current = window;
    if (!window)
        halfspace_make_current(NULL);
    else if (!is_bound && !halfspace_make_current_on(window->context, window->buffers))
        hs_glut_warn("window %d cannot be made current: %s", window->id, halfspace_error());
}

Callback hs_window_enter(int id, WindowEvent event)
{
    Window *window = hs_window_find(id);
    if (!window || !window->callbacks[event].function)
        return PLAIN_CALLBACK(NULL);
    hs_window_select(window);
    return window->callbacks[event];
}

bool hs_window_is_viewable(const Window *window)
{
    while (window && !window->is_hidden)
        window = hs_window_find(window->parent);
    return !window;
}

void hs_window_unlink(const Window *window)
{
    for (Window **link = &bottom; *link; link = &(*link)->next) {
        if (*link == window) {
            *link = window->next;
            return;
        }
    }
}

void hs_window_restack(Window *window, bool to_top)
{
    hs_window_unlink(window);
    Window **link = &bottom;
    while (to_top && *link)
        link = &(*link)->next;
    window->next = *link;
    *link = window;
}

void hs_window_iconify(Window *window)
{
    window->is_hidden = true;
    window->is_displayed_unseen = false;
}

/* Offsets are the program's, so their sums may wrap around. */
static int minus(int one, int other)
{
    return (int)((unsigned)one - (unsigned)other);
}

Window *hs_window_at(Window *window, int x, int y)
{
    if (x < 0 || y < 0 || x >= window->geometry.size.width || y >= window->geometry.size.height)
        return NULL;
    Window *found = window;
    for (Window *child = bottom; child; child = child->next) {
        if (child->parent != window->id || child->is_hidden)
            continue;
        Window *inner =
            hs_window_at(child, minus(x, child->geometry.x), minus(y, child->geometry.y));
        found = inner ? inner : found;
    }
    return found;
}

static void spread_pointer(Window *window, int x, int y)
{
    window->pointer_x = x;
    window->pointer_y = y;
    for (Window *child = bottom; child; child = child->next) {
        if (child->parent == window->id)
            spread_pointer(child, minus(x, child->geometry.x), minus(y, child->geometry.y));
    }
}

void hs_window_place_pointer(const Window *window, int x, int y)
{
    for (; window->parent; window = hs_window_find(window->parent)) {
        x = minus(x, minus(0, window->geometry.x));
        y = minus(y, minus(0, window->geometry.y));
    }
    spread_pointer(hs_window_find(window->id), x, y);
}

void glutSetWindow(int id)
{
    Window *window = hs_window_require(__func__, id);
    if (window)
        hs_window_select(window);
}

int glutGetWindow(void)
{
    return current ? current->id : 0;
}
