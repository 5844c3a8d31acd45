#include "platform/glut/mouse.h"

#include "platform/glut/ending.h"
#include "platform/glut/frame.h"
#include "platform/glut/menu_choice.h"
#include "platform/glut/message.h"
#include "platform/glut/modifiers.h"
#include "platform/glut/mouse_script.h"
#include "platform/glut/pointer.h"
#include "platform/inspect/variables.h"

#include <string.h>

static size_t bytes_played;
static MouseStep step;
static int frames_left; /* of that step */

static const char *next_step(void)
{
    const char *script = getenv(VARIABLE_MOUSE);
    return script ? hs_mouse_script_skip(script + strnlen(script, bytes_played)) : NULL;
}

static _Noreturn void refuse(const char *reason)
{
    hs_glut_tell_user("--mouse \"%.*s\": %s", step.length, step.text, reason);
    bytes_played = SIZE_MAX;
    frames_left = 0;
    hs_glut_exit(EXIT_FAILURE);
}

static void begin_step(void)
{
    const char *script = getenv(VARIABLE_MOUSE);
    const char *mistake = bytes_played ? NULL : hs_mouse_script_check(script, &step);
    if (mistake || (mistake = hs_mouse_script_read(next_step(), &step)))
        refuse(mistake);
    bytes_played = (size_t)(step.text - script) + (size_t)step.length;
    frames_left = step.frames;
}

static const Window *require_window(void)
{
    const Window *window = hs_pointer_window();
    if (!window)
        refuse("the pointer is outside the picture");
    const Callback *callbacks = window->callbacks;
    if (!callbacks[ON_BUTTON].function && !callbacks[ON_MOTION].function &&
        !callbacks[ON_WHEEL].function && !window->menus[step.button])
        hs_glut_tell_user("--mouse \"%.*s\": window %d has no callback for it", step.length,
                          step.text, window->id);
    return window;
}

static void press(void)
{
    if (hs_menu_is_attached(require_window(), step.button))
        refuse("the button opens a menu; choose from it with \"menu LABEL\"");
    hs_pointer_button(step.button, GLUT_DOWN);
}

static int along(int from, int to)
{
    return to - (int)((int64_t)(to - from) * frames_left / step.frames);
}

static void drag(bool is_first)
{
    if (is_first)
        press();
    hs_pointer_move(along(step.point.x, step.end.x), along(step.point.y, step.end.y));
    if (frames_left == 0)
        hs_pointer_button(step.button, GLUT_UP);
}

static void act(bool is_first)
{
    const char *mistake;
    switch (step.action) {
    case MOUSE_DOWN:
        press();
        break;
    case MOUSE_CLICK:
        press();
        hs_pointer_button(step.button, GLUT_UP);
        break;
    case MOUSE_UP:
        hs_pointer_button(step.button, GLUT_UP);
        break;
    case MOUSE_DRAG:
        drag(is_first);
        break;
    case MOUSE_WHEEL:
        require_window();
        hs_pointer_wheel(step.direction);
        break;
    case MOUSE_MENU:
        if ((mistake = hs_menu_choose(hs_pointer_window(), step.button, step.label)))
            refuse(mistake);
        break;
    default:
        break;
    }
}

bool hs_mouse_steps_remain(void)
{
    return frames_left || next_step();
}

void hs_mouse_step(void)
{
    if (!hs_mouse_steps_remain() || !hs_frame_window())
        return;
    bool is_first = frames_left == 0;
    if (is_first)
        begin_step();
    frames_left--;
    hs_modifiers_hold(step.modifiers);
    if (is_first && step.has_point)
        hs_pointer_move(step.point.x, step.point.y);
    act(is_first);
    hs_modifiers_hold(0);
}

void hs_mouse_report_rest(void)
{
    if (!hs_mouse_steps_remain())
        return;
    if (!frames_left)
        hs_mouse_script_read(next_step(), &step);
    hs_glut_tell_user("--mouse: the program ended after frame %lu, before \"%.*s\" was played",
                      hs_frame_count(), step.length, step.text);
    bytes_played = SIZE_MAX;
    frames_left = 0;
}
