#include "platform/glut/window_events.h"

#include "platform/glut/frame.h"
#include "platform/glut/message.h"
#include "platform/glut/window.h"

static bool wants_to_move(const Window *window)
{
    return window->wanted.x != window->geometry.x || window->wanted.y != window->geometry.y;
}

static bool wants_new_size(const Window *window)
{
    return window->wanted.size.width != window->geometry.size.width ||
           window->wanted.size.height != window->geometry.size.height;
}

static bool has_news(const Window *window)
{
    return wants_to_move(window) || wants_new_size(window) || window->is_pending[ON_RESHAPE] ||
           window->was_viewable != hs_window_is_viewable(window);
}

static void apply_requests(Window *window)
{
    if (wants_new_size(window)) {
        Size size = window->wanted.size;
        if (halfspace_resize(window->buffers, size.width, size.height)) {
            window->is_pending[ON_RESHAPE] = true;
        } else {
            window->wanted.size = window->geometry.size;
            hs_glut_warn("window %d keeps its size: %s", window->id, halfspace_error());
            return;
        }
    }
    if (wants_to_move(window)) {
        window->is_pending[ON_POSITION] = true;
        hs_frame_note_layout_change();
    }
    window->geometry = window->wanted;

    if (window->was_viewable != hs_window_is_viewable(window)) {
        window->was_viewable = !window->was_viewable;
        window->is_pending[ON_STATUS] = true;
        window->is_pending[ON_DISPLAY] = true;
        window->is_damaged |= window->was_viewable;
    }
}

static void reshape(Window *window)
{
    Size size = window->geometry.size;
    window->is_pending[ON_DISPLAY] = true;
    window->is_damaged = true;
    hs_window_select(window);
    if (window->callbacks[ON_RESHAPE].function)
        hs_call_with_pair(window->callbacks[ON_RESHAPE], size.width, size.height);
    else
        glViewport(0, 0, size.width, size.height);
}

static void deliver(int id, WindowEvent event)
{
    Window *window = hs_window_find(id);
    if (!window || !window->is_pending[event])
        return;
    window->is_pending[event] = false;
    Callback callback = hs_window_enter(id, event);
    switch (event) {
    case ON_POSITION:
        hs_call_with_pair(callback, window->geometry.x, window->geometry.y);
        break;
    case ON_RESHAPE:
        reshape(window);
        break;
    case ON_STATUS:
        hs_call_with_int(callback, window->was_viewable ? GLUT_VISIBLE : GLUT_NOT_VISIBLE);
        break;
    case ON_MOTION:
    case ON_PASSIVE_MOTION:
        hs_call_with_pair(callback, window->pointer_x, window->pointer_y);
        break;
    default:
        hs_call(callback);
    }
    if (hs_glut_options.reports_errors)
        glutReportErrors();
}

void hs_windows_update(void)
{
    static const WindowEvent events[] = {ON_INIT_CONTEXT, ON_POSITION, ON_RESHAPE,
                                         ON_STATUS,       ON_MOTION,   ON_PASSIVE_MOTION};
    for (int id = 0; (id = hs_window_next_id(id));) {
        apply_requests(hs_window_find(id));
        for (size_t i = 0; i < sizeof events / sizeof *events; i++)
            deliver(id, events[i]);
    }
}

static bool needs_display(const Window *window)
{
    return window->is_pending[ON_DISPLAY] && (window->was_viewable || window->is_displayed_unseen);
}

static bool any_was_viewable(void)
{
    const Window *window = hs_window_bottom();
    while (window && !window->was_viewable)
        window = window->next;
    return window;
}

void hs_windows_display(void)
{
    for (int id = 0; (id = hs_window_next_id(id));) {
        /* A window must know its size before it draws: one made in this turn waits for the next. */
        Window *window = hs_window_find(id);
        if (!needs_display(window) || window->is_pending[ON_RESHAPE])
            continue;
        deliver(id, ON_DISPLAY);
        if (!(window = hs_window_find(id)))
            continue;
        window->is_damaged = false;
        /* A program with nothing to show may do all its work in a chain of displays. */
        window->is_displayed_unseen &= window->is_pending[ON_DISPLAY] && !any_was_viewable();
    }
}

bool hs_windows_have_work(void)
{
    for (const Window *window = hs_window_bottom(); window; window = window->next) {
        if (has_news(window) || window->is_pending[ON_MOTION] ||
            window->is_pending[ON_PASSIVE_MOTION] || needs_display(window))
            return true;
    }
    return false;
}
