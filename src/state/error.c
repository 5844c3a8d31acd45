#include "state/error.h"

#include "base/settings.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/debug/debug_state.h"
#include "state/enum_names.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void hs_error(Context *ctx, GLenum error, const char *format, ...)
{
    if (ctx->error == GL_NO_ERROR)
        ctx->error = error;
    if (!ctx->debug->prints_errors && !ctx->debug->output)
        return;

    char text[MAX_DEBUG_MESSAGE_LENGTH];
    size_t start = (size_t)snprintf(text, sizeof text, "%s in ", hs_enum_name(error));
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + start, sizeof text - start, format, arguments);
    va_end(arguments);

    if (ctx->debug->prints_errors)
        hs_debug_print("%s", text);
    MessageKind kind = {GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DEBUG_SEVERITY_HIGH, error};
    hs_debug_send(ctx->debug, kind, text, (GLsizei)strlen(text));
}

void hs_out_of_memory(Context *ctx, const char *function)
{
    hs_error(ctx, GL_OUT_OF_MEMORY, "%s: memory ran out", function);
}

bool hs_outside_begin_end(Context *ctx, const char *function)
{
    if (ctx->inside_begin_end)
        hs_error(ctx, GL_INVALID_OPERATION, "%s: not allowed between glBegin and glEnd", function);
    return !ctx->inside_begin_end;
}

bool hs_pads_scalar_forms(const Context *ctx)
{
    return ctx->list_mode || ctx->list.depth;
}

void hs_reject_enum(Context *ctx, const char *argument, GLenum value, const char *expected)
{
    hs_error(ctx, GL_INVALID_ENUM, "%s %s is not %s", argument, hs_enum_name(value), expected);
}

GLenum hs_get_error(Context *ctx)
{
    GLenum error = ctx->error;
    ctx->error = GL_NO_ERROR;
    return error;
}

static int compare_values(const void *value, const void *entry)
{
    unsigned wanted = *(const unsigned *)value, found = ((const NamedEnum *)entry)->value;
    return (wanted > found) - (wanted < found);
}

const char *hs_enum_name(GLenum value)
{
    const NamedEnum *found =
        bsearch(&value, hs_enum_names, hs_enum_name_count, sizeof *found, compare_values);
    if (found)
        return found->name;
    /* A message may name several unknown values. */
    typedef struct {
        char texts[4][sizeof "0x12345678"];
        unsigned turn;
    } Numbers;
    static ThreadSlot slot = {.at_thread_exit = free};
    Numbers *numbers = hs_slot_memory(&slot, sizeof *numbers);
    if (!numbers)
        return "an unknown value";
    char *buffer = numbers->texts[numbers->turn++ % 4];
    snprintf(buffer, sizeof numbers->texts[0], "0x%04X", value);
    return buffer;
}

bool hs_check_size(Context *ctx, const char *function, GLsizei width, GLsizei height)
{
    if (width < 0 || height < 0)
        hs_error(ctx, GL_INVALID_VALUE, "%s: %s %d is negative", function,
                 width < 0 ? "width" : "height", width < 0 ? width : height);
    return width >= 0 && height >= 0;
}
