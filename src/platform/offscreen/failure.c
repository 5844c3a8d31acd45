/* The reason for a thread's last failed call. */
#include "platform/offscreen/offscreen.h"

#include "base/settings.h"
#include "system/thread_local.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { REASON_SIZE = 1024 };

static ThreadSlot reasons = {.at_thread_exit = free};
static ThreadSlot has_failed; /* which needs no memory of ours */

bool hs_offscreen_fail(const char *function, const char *format, ...)
{
    hs_slot_set(&has_failed, &has_failed);
    char *reason = hs_slot_memory(&reasons, REASON_SIZE);
    if (!reason)
        return false;
    int length = snprintf(reason, REASON_SIZE, "%s: ", function);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason + length, REASON_SIZE - (size_t)length, format, arguments);
    va_end(arguments);
    hs_debug_print("%s", reason);
    return false;
}

bool hs_offscreen_is_usable(const char *function, HalfspaceContext *context)
{
    if (!context)
        return hs_offscreen_fail(function, "the context is NULL");
    if (hs_memory_context_is_elsewhere(&context->base))
        return hs_offscreen_fail(function, "the context is current on another thread");
    return true;
}

const char *halfspace_error(void)
{
    const char *reason = hs_slot_get(&reasons);
    return reason ? reason : hs_slot_get(&has_failed) ? "out of memory" : "";
}
