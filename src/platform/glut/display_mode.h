/* From GLUT's display modes to the buffers of a context. */
#ifndef HS_PLATFORM_GLUT_DISPLAY_MODE_H
#define HS_PLATFORM_GLUT_DISPLAY_MODE_H

#include <GL/halfspace.h>

enum { WINDOW_SAMPLES = 4 }; /* a pixel, with GLUT_MULTISAMPLE */

#define RGBA_ONLY_BUFFERS (HALFSPACE_ALPHA | HALFSPACE_ACCUM | HALFSPACE_MULTISAMPLE)

/* Why no window can have the mode and the version now asked for, or NULL if one can. */
const char *hs_display_mode_obstacle(void);

/* The flags of halfspace_create_context for them. */
unsigned hs_display_mode_flags(void);

/* Those of them that stand for the buffers of a mode. */
unsigned hs_display_mode_buffers(int mode);

#endif
