/* The language of halfspace-run --mouse, which checks a script, and of GLUT, which plays it. */
#ifndef HS_PLATFORM_GLUT_MOUSE_SCRIPT_H
#define HS_PLATFORM_GLUT_MOUSE_SCRIPT_H

#include <stdbool.h>

enum { LONGEST_LABEL = 1024, ANY_BUTTON = -1 };

typedef enum {
    MOUSE_MOVE,
    MOUSE_DOWN,
    MOUSE_UP,
    MOUSE_CLICK,
    MOUSE_DRAG,
    MOUSE_WHEEL,
    MOUSE_MENU,
    MOUSE_WAIT,
    MOUSE_ACTIONS,
} MouseAction;

typedef struct {
    int x, y; /* from the top left of the picture */
} Point;

typedef struct {
    const char *text; /* where it stands in the script */
    int length;

    MouseAction action;
    int button;    /* ANY_BUTTON for a menu, unless one is named */
    int modifiers; /* as glutGetModifiers gives them */
    bool has_point;
    Point point, end; /* a drag goes from one to the other */
    int direction;    /* of the wheel: 1 for up, -1 for down */
    int frames;       /* that it takes */
    char label[LONGEST_LABEL];
} MouseStep;

/* Where the next step starts, or NULL if there is none. */
const char *hs_mouse_script_skip(const char *script);

/* Reads the step that `text` starts with. Returns NULL, or what is wrong with it. */
const char *hs_mouse_script_read(const char *text, MouseStep *step);

/* Returns NULL, or what is wrong with the first bad step, which is left in `step`. */
const char *hs_mouse_script_check(const char *script, MouseStep *step);

#endif
