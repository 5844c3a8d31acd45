#include "system/clock.h"

#include <errno.h>
#include <time.h>

enum { NANOSECONDS = 1000000000 };

uint64_t hs_clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * NANOSECONDS + (uint64_t)now.tv_nsec;
}

void hs_clock_sleep_until(uint64_t time)
{
    struct timespec end = {(time_t)(time / NANOSECONDS), (long)(time % NANOSECONDS)};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL) == EINTR)
        continue;
}
