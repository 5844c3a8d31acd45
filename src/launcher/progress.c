#include "launcher/progress.h"

#include "system/clock.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

enum { NANOSECONDS_BETWEEN_UPDATES = 100000000 };

static bool is_shown;

void progress_show(int64_t frame, int first, int last)
{
    static uint64_t start, shown_at;
    uint64_t now = hs_clock_now();
    if (frame <= first) {
        start = now;
        return;
    }
    if (now - shown_at < NANOSECONDS_BETWEEN_UPDATES || !isatty(STDERR_FILENO))
        return;
    double seconds_each = (double)(now - start) * 1e-9 / (double)(frame - first);
    if (last)
        fprintf(stderr, ERASE_LINE "frame %" PRId64 " of %d, %.0f s left", frame, last,
                seconds_each * (double)(last - frame));
    else
        fprintf(stderr, ERASE_LINE "frame %" PRId64 "; Ctrl-C stops", frame);
    fflush(stderr);
    shown_at = now;
    is_shown = true;
}

void progress_erase(void)
{
    if (!is_shown)
        return;
    fputs(ERASE_LINE, stderr);
    fflush(stderr);
    is_shown = false;
}
