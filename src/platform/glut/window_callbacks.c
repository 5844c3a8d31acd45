/* The functions that register a window's callbacks. */
#include "platform/glut/window.h"

static void set_callback(const char *function, WindowEvent event, Callback callback)
{
    Window *window = hs_window_require_current(function);
    if (window)
        window->callbacks[event] = callback;
}

/* Each defines glutNameFunc and glutNameFuncUcall; the last arguments are the callback's own. */
#define CALLBACK_PAIR(Name, event, ...)                                                            \
    void glut##Name##Func(void (*callback)(__VA_ARGS__))                                           \
    {                                                                                              \
        set_callback(__func__, event, PLAIN_CALLBACK(callback));                                   \
    }                                                                                              \
    void glut##Name##FuncUcall(void (*callback)(__VA_ARGS__, void *), void *data)                  \
    {                                                                                              \
        set_callback(__func__, event, DATA_CALLBACK(callback, data));                              \
    }
#define CALLBACK_PAIR_WITHOUT_ARGUMENTS(Name, event)                                               \
    void glut##Name##Func(void (*callback)(void))                                                  \
    {                                                                                              \
        set_callback(__func__, event, PLAIN_CALLBACK(callback));                                   \
    }                                                                                              \
    void glut##Name##FuncUcall(void (*callback)(void *), void *data)                               \
    {                                                                                              \
        set_callback(__func__, event, DATA_CALLBACK(callback, data));                              \
    }

CALLBACK_PAIR_WITHOUT_ARGUMENTS(InitContext, ON_INIT_CONTEXT)
CALLBACK_PAIR_WITHOUT_ARGUMENTS(Display, ON_DISPLAY)
CALLBACK_PAIR_WITHOUT_ARGUMENTS(Close, ON_CLOSE)
CALLBACK_PAIR_WITHOUT_ARGUMENTS(WMClose, ON_CLOSE)
CALLBACK_PAIR(Position, ON_POSITION, int, int)
CALLBACK_PAIR(Reshape, ON_RESHAPE, int, int)
CALLBACK_PAIR(Keyboard, ON_KEY_DOWN, unsigned char, int, int)
CALLBACK_PAIR(KeyboardUp, ON_KEY_UP, unsigned char, int, int)
CALLBACK_PAIR(Special, ON_SPECIAL_DOWN, int, int, int)
CALLBACK_PAIR(SpecialUp, ON_SPECIAL_UP, int, int, int)
CALLBACK_PAIR(Entry, ON_ENTRY, int)
CALLBACK_PAIR(Mouse, ON_BUTTON, int, int, int, int)
CALLBACK_PAIR(MouseWheel, ON_WHEEL, int, int, int, int)
CALLBACK_PAIR(Motion, ON_MOTION, int, int)
CALLBACK_PAIR(PassiveMotion, ON_PASSIVE_MOTION, int, int)

/* GLUT lets either of these replace the other. No window covers another here, and the two states
 * that remain have the same values in both. */
CALLBACK_PAIR(Visibility, ON_STATUS, int)
CALLBACK_PAIR(WindowStatus, ON_STATUS, int)
_Static_assert(GLUT_VISIBLE == GLUT_FULLY_RETAINED && GLUT_NOT_VISIBLE == GLUT_HIDDEN,
               "one callback serves visibility and window status");
