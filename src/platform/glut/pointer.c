#include "platform/glut/pointer.h"

#include "platform/glut/frame.h"

enum { WHEEL_UP_BUTTON = 3, WHEEL_DOWN_BUTTON = 4 };

static bool has_moved;
static int entered; /* the window that was last told GLUT_ENTERED, or 0 */

Window *hs_pointer_window(void)
{
    for (Window *window = hs_window_bottom(); window; window = window->next) {
        if (window->held_buttons)
            return window;
    }
    Window *top = hs_frame_window();
    return top && !top->is_hidden ? hs_window_at(top, top->pointer_x, top->pointer_y) : NULL;
}

static void tell_of_crossing(void)
{
    const Window *window = hs_pointer_window();
    int left = entered;
    entered = window ? window->id : 0;
    if (left == entered)
        return;
    hs_call_with_int(hs_window_enter(left, ON_ENTRY), GLUT_LEFT);
    hs_call_with_int(hs_window_enter(entered, ON_ENTRY), GLUT_ENTERED);
}

void hs_pointer_move(int x, int y)
{
    const Window *top = hs_frame_window();
    if (!top)
        return;
    bool stays = has_moved && top->pointer_x == x && top->pointer_y == y;
    has_moved = true;
    hs_window_place_pointer(top, x, y); /* subwindows may have moved under it */
    tell_of_crossing();
    const Window *window = hs_pointer_window();
    if (stays || !window)
        return;
    WindowEvent event = window->held_buttons ? ON_MOTION : ON_PASSIVE_MOTION;
    hs_call_with_pair(hs_window_enter(window->id, event), window->pointer_x, window->pointer_y);
}

static void send_button(const Window *window, WindowEvent event, int button, int state)
{
    if (window)
        hs_call_with_button(hs_window_enter(window->id, event), button, state, window->pointer_x,
                            window->pointer_y);
}

void hs_pointer_button(int button, int state)
{
    Window *window = hs_pointer_window();
    unsigned bit = 1U << button;
    /* The window in which the button went down may be gone. */
    if (!window || (state == GLUT_UP && !(window->held_buttons & bit)))
        return;
    window->held_buttons ^= bit;
    send_button(window, ON_BUTTON, button, state);
    tell_of_crossing();
}

/* A program with no callback for the wheel sees it as X does: as two more buttons. */
void hs_pointer_wheel(int direction)
{
    const Window *window = hs_pointer_window();
    if (window && window->callbacks[ON_WHEEL].function) {
        send_button(window, ON_WHEEL, 0, direction);
        return;
    }
    int button = direction > 0 ? WHEEL_UP_BUTTON : WHEEL_DOWN_BUTTON;
    hs_pointer_button(button, GLUT_DOWN);
    hs_pointer_button(button, GLUT_UP);
}
