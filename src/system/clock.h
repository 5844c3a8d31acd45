/* The monotonic clock, in nanoseconds. */
#ifndef HS_SYSTEM_CLOCK_H
#define HS_SYSTEM_CLOCK_H

#include <stdint.h>

uint64_t hs_clock_now(void);
void hs_clock_sleep_until(uint64_t time);

#endif
