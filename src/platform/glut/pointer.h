/* The mouse: turns its movements and buttons into the callbacks of the windows. */
#ifndef HS_PLATFORM_GLUT_POINTER_H
#define HS_PLATFORM_GLUT_POINTER_H

#include "platform/glut/window.h"

/* Points are those of the picture. The window that takes the mouse's events is the one under it,
 * or the one in which a button is held; NULL for none. */
Window *hs_pointer_window(void);

void hs_pointer_move(int x, int y);

/* `state` is GLUT_DOWN or GLUT_UP. */
void hs_pointer_button(int button, int state);

/* By one notch: 1 for up, -1 for down. */
void hs_pointer_wheel(int direction);

#endif
