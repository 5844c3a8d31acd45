/* Carries out what windows have been asked to do, and tells the program through its callbacks. */
#ifndef HS_PLATFORM_GLUT_WINDOW_EVENTS_H
#define HS_PLATFORM_GLUT_WINDOW_EVENTS_H

#include <stdbool.h>

/* Moves, resizes, shows and hides. */
void hs_windows_update(void);

/* Calls the display callback of each new or viewable window that needs it, parents first. */
void hs_windows_display(void);

/* Whether either of the two has anything to do. */
bool hs_windows_have_work(void);

#endif
