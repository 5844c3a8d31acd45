/* Makes windows with their contexts, and destroys them. */
#ifndef HS_PLATFORM_GLUT_WINDOW_CREATION_H
#define HS_PLATFORM_GLUT_WINDOW_CREATION_H

#include "platform/glut/window.h"

/* Returns the id of a new, current window, or 0 after reporting an error. */
int hs_window_create(const char *function, int parent, Geometry geometry);

void hs_window_destroy_all(void);

#endif
