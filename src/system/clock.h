/* Clocks, in nanoseconds. */
#ifndef HS_SYSTEM_CLOCK_H
#define HS_SYSTEM_CLOCK_H

#include <stdint.h>

/* It never goes back. */
uint64_t hs_clock_now(void);
void hs_clock_sleep_until(uint64_t time);

/* The processor time that this thread has used. */
uint64_t hs_clock_thread_time(void);

#endif
