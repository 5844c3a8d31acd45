/* Paces scripted input: after each frame come one key and one step of the mouse. */
#ifndef HS_PLATFORM_GLUT_INPUT_H
#define HS_PLATFORM_GLUT_INPUT_H

#include "platform/glut/virtual_clock.h"

/* When the next input is due if no frame comes first, or NEVER. */
Time hs_input_next(void);

/* Delivers input if it is due. */
void hs_input_deliver(void);

#endif
