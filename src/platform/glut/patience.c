#include "platform/glut/patience.h"

#include <ctype.h>

#include "platform/glut/frame.h"
#include "platform/glut/input.h"
#include "platform/glut/message.h"
#include "platform/glut/virtual_clock.h"
#include "platform/glut/waiting.h"
#include "platform/inspect/variables.h"
#include "system/clock.h"

/* The seconds are real ones, because some programs pace themselves by the system's clock. */
enum { PATIENCE_TURNS = 20, DEFAULT_SECONDS = 3 };

/* They are extended for a program that may be getting somewhere: one that draws to a back buffer,
 * or reads a virtual clock on which they have not yet passed. */
enum { GRACE_FACTOR = 10 };

/* Callbacks that only look whether there is something to do take far less a turn. */
#define BUSY_SECONDS 0.0005

typedef struct {
    unsigned long frames, draws, offscreen;
} Progress;

/* The turns since anything was last drawn that is of use. */
static struct {
    Progress progress;
    uint64_t turns;
    double start, processor_start;
    Time virtual_start, next_timer;
    bool reads_clock;
} quiet;

static double real_seconds(void)
{
    return (double)hs_clock_now() * 1e-9;
}

static double processor_seconds(void)
{
    return (double)hs_clock_thread_time() * 1e-9;
}

/* 0 for no limit. */
static int allowed_seconds(void)
{
    static int seconds = -1;
    if (seconds >= 0)
        return seconds;
    seconds = DEFAULT_SECONDS;
    const char *text = getenv(VARIABLE_PATIENCE);
    if (!text || !*text)
        return seconds;
    char *end;
    long value = strtol(text, &end, 10);
    if (isdigit((unsigned char)*text) && !*end && value <= 1000000)
        seconds = (int)value;
    else
        hs_glut_tell_user("ignoring %s=%s: it must be a number of seconds", VARIABLE_PATIENCE,
                          text);
    return seconds;
}

static Progress progress(void)
{
    Progress sum = {.frames = hs_frame_count()};
    for (const Window *window = hs_window_bottom(); window; window = window->next) {
        HalfspaceActivity activity = halfspace_activity(window->context);
        sum.draws += activity.draws;
        sum.offscreen += activity.offscreen;
    }
    return sum;
}

/* Drawing is of use without a frame if it goes to a framebuffer object, or is read back. */
static bool has_progressed(void)
{
    Progress now = progress();
    return now.frames != quiet.progress.frames ||
           (now.draws != quiet.progress.draws && now.offscreen != quiet.progress.offscreen);
}

static void start_quiet_time(void)
{
    quiet.start = real_seconds();
    quiet.processor_start = processor_seconds();
    quiet.virtual_start = hs_virtual_clock_now();
    quiet.next_timer = hs_timers_next();
    quiet.reads_clock = false;
}

static bool time_is_up(int allowed)
{
    double seconds = real_seconds() - quiet.start;
    bool clock_lags = hs_virtual_clock_now() - quiet.virtual_start < (Time)allowed * SECOND;
    bool is_extended =
        (quiet.reads_clock && clock_lags) || progress().draws != quiet.progress.draws;
    return seconds >= (is_extended ? allowed * GRACE_FACTOR : allowed);
}

bool hs_patience_has_run_out(void)
{
    bool has_read_clock = hs_waiting_end_turn();
    if (has_progressed() || hs_input_next() != NEVER) {
        quiet.progress = progress();
        quiet.turns = 0;
        return false;
    }
    if (quiet.turns++ == 0)
        start_quiet_time();
    quiet.reads_clock |= has_read_clock;
    if (quiet.turns <= PATIENCE_TURNS || !allowed_seconds() || !time_is_up(allowed_seconds()))
        return false;
    if (quiet.next_timer == NEVER || quiet.next_timer != hs_timers_next())
        return true;
    /* Slow turns have kept a timer waiting all along. */
    hs_virtual_clock_advance_to(quiet.next_timer);
    quiet.turns = 0;
    return false;
}

int hs_patience_give_up(void)
{
    double busy = BUSY_SECONDS * (double)quiet.turns;
    bool computes = processor_seconds() - quiet.processor_start > busy;
    bool is_slow = real_seconds() - quiet.start > busy;
    hs_glut_warn(
        "ending, since nothing was drawn and shown for %d seconds; %s=0 would wait for ever",
        (int)(real_seconds() - quiet.start), VARIABLE_PATIENCE);
    /* Callbacks that sleep may be waiting for a key, and then the last frame is all there is. But
     * if nobody takes frames, the program was run for whatever else it does. */
    return !computes && (halfspace_show_still() || !is_slow) ? EXIT_SUCCESS : EXIT_FAILURE;
}

void hs_patience_reset(void)
{
    quiet.turns = 0;
}
