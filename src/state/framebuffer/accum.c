#include "state/framebuffer/accum.h"

#include "state/commands.h"
#include "state/context.h"
#include "state/framebuffer/surface_rows.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LANES = 4 };
typedef float Floats __attribute__((vector_size(LANES * sizeof(float))));
typedef int32_t Ints __attribute__((vector_size(LANES * sizeof(int32_t))));
typedef uint32_t Colors __attribute__((vector_size(LANES * sizeof(PackedColor))));

/* Neighbouring pixels, channel by channel. A row of the buffer is a whole number of these. */
typedef struct {
    Floats channels[4];
} Group;

/* Every operation but GL_RETURN is: buffer = buffer * kept + colour * taken + added. */
typedef struct {
    Group *groups;
    size_t groups_per_row;
    bool replaces; /* the old value plays no part, even if it is not finite */
    float kept, taken, added[4];
    Attachment source; /* NULL unless colours are taken */
    const Target *target;
    PackedColor write_mask;
} Operation;

static inline Floats select_floats(Ints mask, Floats chosen, Floats other)
{
    return (Floats)(((Ints)chosen & mask) | ((Ints)other & ~mask));
}

static Group *first_group(const Operation *operation, PixelSpan span)
{
    return operation->groups + (size_t)span.y * operation->groups_per_row + span.x / LANES;
}

static inline Group updated(const Operation *operation, const Group *old, Colors colors)
{
    Group group;
#pragma GCC unroll 4
    for (int c = 0; c < 4; c++) {
        Floats channel = __builtin_convertvector((Ints)(colors >> 8 * c & UINT8_MAX), Floats);
        group.channels[c] = channel * operation->taken + operation->added[c];
        if (!operation->replaces)
            group.channels[c] += old->channels[c] * operation->kept;
    }
    return group;
}

static void update_span(void *user, PixelSpan span)
{
    const Operation operation = *(const Operation *)user;
    int first = span.x % LANES;
    int end = first + span.count;
    Colors colors[MAX_SPAN_LENGTH / LANES];
    memset(colors, 0, (size_t)(end + LANES - 1) / LANES * sizeof *colors);
    if (operation.source.surface)
        hs_read_span(operation.source, span, (PackedColor *)colors + first);

    Group *group = first_group(&operation, span);
    for (int x = 0; x < end; x += LANES, group++) {
        if (x >= first && x + LANES <= end) {
            *group = updated(&operation, group, colors[x / LANES]);
            continue;
        }
        Group whole = updated(&operation, group, colors[x / LANES]);
        Ints columns = (Ints){0, 1, 2, 3} + x;
        Ints inside = (columns >= first) & (columns < end);
        for (int c = 0; c < 4; c++)
            group->channels[c] = select_floats(inside, whole.channels[c], group->channels[c]);
    }
}

static inline Colors group_colors(const Group *group, float scale)
{
    const Floats zero = {0};
    Colors colors = {0};
#pragma GCC unroll 4
    for (int c = 0; c < 4; c++) {
        Floats value = group->channels[c] * scale;
        value = select_floats(value > 0, value, zero);
        value = select_floats(value < UINT8_MAX, value, zero + UINT8_MAX);
        colors |= (Colors) __builtin_convertvector(value + 0.5F, Ints) << 8 * c;
    }
    return colors;
}

static void return_span(void *user, PixelSpan span)
{
    const Operation *operation = user;
    int first = span.x % LANES;
    float scale = operation->kept * UINT8_MAX;
    const Group *groups = first_group(operation, span);
    Colors colors[MAX_SPAN_LENGTH / LANES];
    for (int i = 0; i * LANES < first + span.count; i++)
        colors[i] = group_colors(&groups[i], scale);
    for (int i = 0; i < 2 && operation->target->colors[i].surface; i++)
        hs_write_span(operation->target->colors[i], span, (PackedColor *)colors + first,
                      operation->write_mask);
}

static WindowFramebuffer *window_with_accum(const Context *ctx)
{
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[FRAMEBUFFER_DRAW];
    bool has_accum = !binding->object && binding->window && binding->window->config.accum &&
                     !ctx->config.color_index;
    return has_accum ? binding->window : NULL;
}

static void run(Context *ctx, const char *function, Box box, SpanWork *work, Operation *operation)
{
    WindowFramebuffer *window = window_with_accum(ctx);
    if (box_is_empty(box))
        return;
    operation->groups_per_row = (size_t)(window->width + LANES - 1) / LANES;
    if (!window->accum)
        window->accum = calloc(operation->groups_per_row * (size_t)window->height, sizeof(Group));
    operation->groups = window->accum;
    if (operation->groups)
        hs_for_spans(ctx->renderer, box, work, operation);
    else
        hs_out_of_memory(ctx, function);
}

void hs_clear_accum_buffer(Context *ctx, Box box)
{
    const WindowFramebuffer *window = window_with_accum(ctx);
    const float *color = ctx->framebuffer.clear_accum;
    bool is_zero = color[0] == 0 && color[1] == 0 && color[2] == 0 && color[3] == 0;
    if (!window || (is_zero && !window->accum))
        return;
    Operation operation = {.replaces = true};
    memcpy(operation.added, color, sizeof operation.added);
    run(ctx, "glClear", box, update_span, &operation);
}

void hs_clear_accum(Context *ctx, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    const float color[4] = {red, green, blue, alpha};
    for (int c = 0; c < 4; c++)
        ctx->framebuffer.clear_accum[c] = isnan(color[c]) ? 0 : fmaxf(-1, fminf(color[c], 1));
}

static bool may_accumulate(Context *ctx, GLenum op)
{
    const FramebufferBinding *read = &ctx->framebuffer.bindings[FRAMEBUFFER_READ];
    if (op < GL_ACCUM || op > GL_ADD)
        hs_error(ctx, GL_INVALID_ENUM, "glAccum: %s is not an operation", hs_enum_name(op));
    else if (!window_with_accum(ctx))
        hs_error(ctx, GL_INVALID_OPERATION, "glAccum: there is no accumulation buffer");
    else if (read->object || read->window != window_with_accum(ctx))
        hs_error(ctx, GL_INVALID_OPERATION, "glAccum: the read and draw framebuffers differ");
    else
        return true;
    return false;
}

/* False if there is nothing to do. */
static bool describe(Context *ctx, GLenum op, float value, Operation *operation)
{
    *operation = (Operation){.replaces = op == GL_LOAD, .kept = 1};
    if (op == GL_ACCUM || op == GL_LOAD) {
        Target source;
        if (!hs_framebuffer_prepare_read(ctx, "glAccum", &source) || !source.colors[0].surface)
            return false;
        operation->source = source.colors[0];
        operation->taken = value / UINT8_MAX;
    } else if (op == GL_ADD) {
        for (int c = 0; c < 4; c++)
            operation->added[c] = value;
    } else {
        operation->kept = value;
    }
    if (op != GL_RETURN)
        return true;
    operation->write_mask = hs_color_write_mask(ctx);
    operation->target = hs_framebuffer_prepare_write(ctx);
    return operation->target != NULL;
}

void hs_accum(Context *ctx, GLenum op, GLfloat value)
{
    Operation operation;
    if (!may_accumulate(ctx, op) || ctx->vertex.render_mode.mode != GL_RENDER ||
        !describe(ctx, op, value, &operation))
        return;
    const WindowFramebuffer *window = window_with_accum(ctx);
    run(ctx, "glAccum", hs_scissor_box(ctx, window->width, window->height),
        op == GL_RETURN ? return_span : update_span, &operation);
}
