/* What GLX names as the display of a headless GLUT window: one screen, and no server. */
#ifndef HS_PLATFORM_X11_ABSENT_DISPLAY_H
#define HS_PLATFORM_X11_ABSENT_DISPLAY_H

#include "platform/x11/library.h"

extern Display hs_absent_display;

#endif
