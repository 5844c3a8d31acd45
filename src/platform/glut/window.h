/* Windows and subwindows: their list, where they lie and which one is current.
 *
 * Any callback may destroy any window, so code that calls one holds ids, never pointers. */
#ifndef HS_PLATFORM_GLUT_WINDOW_H
#define HS_PLATFORM_GLUT_WINDOW_H

#include <GL/halfspace.h>

#include "platform/glut/callback.h"
#include "platform/glut/options.h"

enum { COLORMAP_SIZE = 256, MENU_BUTTONS = 3 };

typedef enum {
    ON_INIT_CONTEXT,
    ON_POSITION,
    ON_RESHAPE,
    ON_STATUS,
    ON_DISPLAY,
    ON_KEY_DOWN,
    ON_KEY_UP,
    ON_SPECIAL_DOWN,
    ON_SPECIAL_UP,
    ON_ENTRY,
    ON_BUTTON,
    ON_WHEEL,
    ON_MOTION,
    ON_PASSIVE_MOTION,
    ON_CLOSE,
    WINDOW_EVENTS,
} WindowEvent;

typedef struct {
    int x, y; /* of the top left corner, from the parent's or the screen's */
    Size size;
} Geometry;

typedef struct Window Window;
struct Window {
    Window *next; /* in stacking order, from the bottom */
    int id;
    int parent; /* 0 for a top window */

    unsigned flags;              /* that `buffers` was created with */
    HalfspaceContext *buffers;   /* what the window shows */
    HalfspaceContext *context;   /* the same, except with GLUT_USE_CURRENT_CONTEXT */
    unsigned long shown_changes; /* halfspace_front_changes at the last frame */

    Geometry geometry;
    Geometry wanted;   /* takes effect in the next turn of the main loop */
    Geometry windowed; /* to return to from full screen */
    bool is_hidden, is_full_screen, is_game_mode, is_closing;
    bool is_damaged;          /* GLUT_NORMAL_DAMAGED */
    bool is_displayed_unseen; /* at first: under X it would be on the screen for a moment */

    Callback callbacks[WINDOW_EVENTS];
    bool is_pending[WINDOW_EVENTS]; /* the main loop owes the window this callback */
    bool was_viewable;              /* as last told to ON_STATUS */

    int pointer_x, pointer_y, cursor;
    unsigned held_buttons; /* a bit for each that went down in this window */
    bool ignores_key_repeat;
    int menus[MENU_BUTTONS];
    void *data;
    float colormap[COLORMAP_SIZE][3];
};

/* The lowest window; `next` leads to the others. */
Window *hs_window_bottom(void);

Window *hs_window_find(int id);

/* The least id above `id`, or 0: a walk in order of creation that survives callbacks. */
int hs_window_next_id(int id);

/* NULL if there is none. */
Window *hs_window_current(void);

/* These two warn in the name of `function` when they return NULL. */
Window *hs_window_require(const char *function, int id);
Window *hs_window_require_current(const char *function);

/* Makes a window, or none, current together with its context. */
void hs_window_select(Window *window);

/* Selects a window and returns its callback, to be called at once. It is empty if the window has
 * none, or is gone. */
Callback hs_window_enter(int id, WindowEvent event);

/* Whether neither the window nor any ancestor is hidden. */
bool hs_window_is_viewable(const Window *window);

/* Puts a window in the list, or moves it there. */
void hs_window_restack(Window *window, bool to_top);
void hs_window_unlink(const Window *window);

void hs_window_iconify(Window *window);

/* The innermost window that shows at a point of `window`, or NULL for a point outside. */
Window *hs_window_at(Window *window, int x, int y);

/* Tells every window of one top window that the pointer is at this point of `window`. */
void hs_window_place_pointer(const Window *window, int x, int y);

#endif
