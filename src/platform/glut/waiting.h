/* Notices a program that waits in a loop for the virtual clock, and moves the clock for it.
 *
 * Each pass of such a loop adds the same time on every run, however long it really took. So the
 * loop ends at the same time even if it is noticed a pass sooner or later. */
#ifndef HS_PLATFORM_GLUT_WAITING_H
#define HS_PLATFORM_GLUT_WAITING_H

#include <stdbool.h>

/* GLUT_ELAPSED_TIME. */
int hs_waiting_read_clock(void);

/* Call it at each turn of the main loop, in which time passes by itself. Returns whether the clock
 * has been read since the last call. */
bool hs_waiting_end_turn(void);

#endif
