/* Gives up on idle functions and timers that would run for ever without drawing. */
#ifndef HS_PLATFORM_GLUT_PATIENCE_H
#define HS_PLATFORM_GLUT_PATIENCE_H

#include <stdbool.h>

/* Call it once a turn. */
bool hs_patience_has_run_out(void);

/* After that: the status to exit with, which is 0 unless work may have been cut short. */
int hs_patience_give_up(void);

void hs_patience_reset(void);

#endif
