#include "platform/glut/virtual_clock.h"

#include <GL/freeglut.h>
#include <limits.h>

#include "platform/glut/callback.h"
#include "platform/glut/message.h"

/* A program that reads one time this often is waiting in a loop for the clock to move. */
enum { READS_BEFORE_TICK = 10000 };

/* A wait that has lasted this many ticks leaves no doubt, and the rest of it goes faster. */
enum { LONG_WAIT = 100, READS_IN_LONG_WAIT = 100 };

typedef struct Timer Timer;
struct Timer {
    Timer *next; /* by due time, then in order of setting */
    Time due;
    uint64_t serial;
    Callback callback;
    int value;
};

static Time now;
static int reads_of_now, ticks_in_a_row;
static Timer *timers;
static uint64_t timers_set;

Time hs_virtual_clock_now(void)
{
    return now;
}

void hs_virtual_clock_advance_to(Time time)
{
    if (time <= now)
        return;
    now = time;
    reads_of_now = ticks_in_a_row = 0;
}

void hs_virtual_clock_pass_frame(void)
{
    hs_virtual_clock_advance_to(now + SECOND / 60);
}

int hs_virtual_clock_read(void)
{
    bool is_long_wait = ticks_in_a_row == LONG_WAIT;
    if (++reads_of_now > (is_long_wait ? READS_IN_LONG_WAIT : READS_BEFORE_TICK)) {
        now += MILLISECOND;
        reads_of_now = 0;
        ticks_in_a_row += !is_long_wait;
    }
    return (int)(now / MILLISECOND & INT_MAX);
}

static void set_timer(unsigned milliseconds, Callback callback, int value)
{
    if (!callback.function)
        return;
    Timer *timer = malloc(sizeof *timer);
    if (!timer) {
        hs_glut_warn("glutTimerFunc: out of memory");
        return;
    }
    Time due = now + (Time)milliseconds * MILLISECOND;
    Timer **link = &timers;
    while (*link && (*link)->due <= due)
        link = &(*link)->next;
    *timer = (Timer){*link, due, timers_set++, callback, value};
    *link = timer;
}

void glutTimerFunc(unsigned int milliseconds, void (*callback)(int), int value)
{
    set_timer(milliseconds, PLAIN_CALLBACK(callback), value);
}

void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int, void *), int value,
                        void *data)
{
    set_timer(milliseconds, DATA_CALLBACK(callback, data), value);
}

Time hs_timers_next(void)
{
    return timers ? timers->due : NEVER;
}

static Timer take_first_timer(void)
{
    Timer first = *timers;
    free(timers);
    timers = first.next;
    return first;
}

void hs_timers_run(void)
{
    uint64_t set_before = timers_set;
    while (timers && timers->due <= now && timers->serial < set_before) {
        Timer timer = take_first_timer();
        hs_call_with_int(timer.callback, timer.value);
    }
}

void hs_virtual_clock_reset(void)
{
    while (timers)
        take_first_timer();
    now = 0;
    reads_of_now = ticks_in_a_row = 0;
}
