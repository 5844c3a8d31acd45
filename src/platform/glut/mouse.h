/* Plays the script of halfspace-run --mouse. A step that cannot be played ends the program. */
#ifndef HS_PLATFORM_GLUT_MOUSE_H
#define HS_PLATFORM_GLUT_MOUSE_H

#include <stdbool.h>

bool hs_mouse_steps_remain(void);

/* Plays what belongs between two frames. */
void hs_mouse_step(void);

/* For when the program ends: says so if some of the script is left. */
void hs_mouse_report_rest(void);

#endif
