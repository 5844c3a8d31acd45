/* GLX for the windows of the headless GLUT. PyOpenGL, GLEW and epoxy expect GLX under GLUT, and
 * programs ask it about their window. A window's address names its context and its drawable, and
 * its display is hs_absent_display. */
#ifndef HS_PLATFORM_GLX_HEADLESS_H
#define HS_PLATFORM_GLX_HEADLESS_H

#include "platform/x11/absent_display.h"

#include <GL/glx.h>

/* Whether this thread draws to such a window. */
bool hs_headless_is_current(void);

/* NULL or None if not. */
GLXContext hs_headless_context(void);
GLXDrawable hs_headless_drawable(void);

/* Each does the work of its GLX function on that display, where errors have nowhere to go. */
bool hs_headless_make_current(GLXContext context, GLXDrawable draw, GLXDrawable read);
bool hs_headless_is_direct(GLXContext context);
int hs_headless_query_context(GLXContext context, int attribute, int *value);
void hs_headless_query_drawable(GLXDrawable drawable, int attribute, unsigned *value);
void hs_headless_swap(GLXDrawable drawable);

/* The interval is only kept: time is virtual. Both are for a drawable that may be None. */
bool hs_headless_set_swap_interval(GLXDrawable drawable, int interval);
int hs_headless_swap_interval(GLXDrawable drawable);

#endif
