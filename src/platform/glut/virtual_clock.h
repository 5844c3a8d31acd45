/* The virtual clock and its timers. Time passes only by these functions, so a program sees the same
 * times on every run and every machine. */
#ifndef HS_PLATFORM_GLUT_VIRTUAL_CLOCK_H
#define HS_PLATFORM_GLUT_VIRTUAL_CLOCK_H

#include <stdint.h>

/* In thirds of a millisecond, of which a sixtieth of a second is a whole number. */
typedef int64_t Time;

enum { MILLISECOND = 3, SECOND = 1000 * MILLISECOND };
#define NEVER INT64_MAX

Time hs_virtual_clock_now(void);

/* A sixtieth of a second. */
void hs_virtual_clock_pass_frame(void);

/* Does nothing for a time that is past. */
void hs_virtual_clock_advance_to(Time time);

/* In milliseconds. Thousands of reads in a row move the clock on. */
int hs_virtual_clock_read(void);

/* When the earliest timer is due, or NEVER. */
Time hs_timers_next(void);

/* Calls the timers that are due. Those that they set wait for the next call, even at 0 ms. */
void hs_timers_run(void);

/* Back to time 0, with no timers. */
void hs_virtual_clock_reset(void);

#endif
