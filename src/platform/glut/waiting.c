#include "platform/glut/waiting.h"

#include <sys/resource.h>

#include "platform/glut/frame.h"
#include "platform/glut/virtual_clock.h"
#include "system/clock.h"

/* How often in one frame a program may sleep, or draw a picture, between two reads without being
 * taken to wait. A program that has waited once is expected to again. */
enum { FREE_SLEEPS = 100, FREE_SLEEPS_AFTER_WAIT = 8, FREE_PASSES = 256 };

/* No sleep is shorter, so a program that reads the clock more often is spared a system call. */
enum { SHORTEST_SLEEP_NANOSECONDS = 10000 };

/* A wait for the next frame is exact to the millisecond. Longer ones speed up. */
enum { EXACT_WAIT = 50 * MILLISECOND, LONGEST_STEP = 50 * MILLISECOND };

typedef struct {
    unsigned long frame;
    int sleeps, passes;
    Time waited;
} Wait;

static Wait this_wait;
static bool has_waited, was_read;

/* Tells sleeping from being slow or being preempted, which no clock does. */
static bool has_slept(void)
{
    static uint64_t last_call;
    static long last_switches;
    uint64_t earlier = last_call;
    last_call = hs_clock_now();
    struct rusage usage;
    if (last_call - earlier < SHORTEST_SLEEP_NANOSECONDS || getrusage(RUSAGE_THREAD, &usage) != 0)
        return false;
    bool has_switched = usage.ru_nvcsw != last_switches;
    last_switches = usage.ru_nvcsw;
    return has_switched;
}

/* Counts one more, and says whether that is too many. */
static bool exceeds(int *count, int allowed)
{
    *count += *count <= allowed;
    return *count > allowed;
}

static bool is_waiting(HalfspaceContext *context)
{
    static HalfspaceActivity last;
    HalfspaceActivity earlier = last;
    last = context ? halfspace_activity(context) : (HalfspaceActivity){0};
    bool slept = has_slept();
    if (last.passes != earlier.passes)
        return exceeds(&this_wait.passes, FREE_PASSES);
    /* Drawing may sleep too, on some runs, until other threads catch up. */
    return slept && last.draws == earlier.draws &&
           exceeds(&this_wait.sleeps, has_waited ? FREE_SLEEPS_AFTER_WAIT : FREE_SLEEPS);
}

static void step(void)
{
    Time length = this_wait.waited < EXACT_WAIT ? MILLISECOND : this_wait.waited / 8;
    length = length < LONGEST_STEP ? length - length % MILLISECOND : LONGEST_STEP;
    this_wait.waited += length;
    has_waited = true;
    hs_virtual_clock_advance_to(hs_virtual_clock_now() + length);
}

int hs_waiting_read_clock(void)
{
    HalfspaceContext *context = halfspace_current_context();
    /* What the program's other threads do keeps no order with its frames. */
    if (!context && hs_window_current())
        return hs_virtual_clock_read();
    was_read = true;
    if (this_wait.frame != hs_frame_count())
        this_wait = (Wait){.frame = hs_frame_count()};
    if (is_waiting(context))
        step();
    return hs_virtual_clock_read();
}

bool hs_waiting_end_turn(void)
{
    bool has_been_read = was_read;
    was_read = false;
    this_wait = (Wait){.frame = hs_frame_count()};
    return has_been_read;
}
