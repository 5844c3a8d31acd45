#include "system/clock.h"

#include <errno.h>
#include <time.h>

enum { NANOSECONDS = 1000000000 };

static uint64_t read_clock(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (uint64_t)now.tv_sec * NANOSECONDS + (uint64_t)now.tv_nsec;
}

uint64_t hs_clock_now(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

uint64_t hs_clock_thread_time(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

void hs_clock_sleep_until(uint64_t time)
{
    struct timespec end = {(time_t)(time / NANOSECONDS), (long)(time % NANOSECONDS)};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL) == EINTR)
        continue;
}
