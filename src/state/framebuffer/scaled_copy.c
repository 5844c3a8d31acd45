#include "state/framebuffer/scaled_copy.h"

#include "state/convert.h"
#include "state/framebuffer/surface_rows.h"

#include <stdlib.h>
#include <string.h>

enum { WEIGHT_ONE = 256 };

/* Where one column or row comes from: a blend of two neighbours, with `weight` of the second. */
typedef struct {
    int first, second;
    uint32_t weight; /* the same in both halves */
} Tap;

typedef struct {
    Attachment to, from;
    Box box;
    Tap *columns, *rows; /* from the box's corner */
    bool linear;
} ScaledCopy;

static double source_position(const ScaledAxis *axis, int pixel)
{
    return axis->from[0] + (pixel + 0.5 - axis->to[0]) * ((double)axis->from[1] - axis->from[0]) /
                               ((double)axis->to[1] - axis->to[0]);
}

static bool has_source(const ScaledAxis *axis, int pixel)
{
    double position = source_position(axis, pixel);
    return position >= 0 && position < axis->source_size;
}

/* Narrows `*start` to `*end` to the pixels that the axis writes. */
static void clip_axis(const ScaledAxis *axis, int *start, int *end)
{
    bool rises = axis->to[0] < axis->to[1];
    *start = clamp_int(axis->to[!rises], *start, *end);
    *end = axis->from[0] == axis->from[1] ? *start : clamp_int(axis->to[rises], *start, *end);
    while (*start < *end && !has_source(axis, *start))
        ++*start;
    while (*start < *end && !has_source(axis, *end - 1))
        --*end;
}

static void find_taps(const ScaledAxis *axis, int start, int end, bool linear, Tap *taps)
{
    int last = axis->source_size - 1;
    for (int pixel = start; pixel < end; pixel++, taps++) {
        double position = source_position(axis, pixel);
        if (!linear) {
            *taps = (Tap){(int)position, (int)position, 0};
            continue;
        }
        int fixed = (int)((position + 0.5) * WEIGHT_ONE + 0.5);
        int second = fixed / WEIGHT_ONE;
        *taps = (Tap){clamp_int(second - 1, 0, last), clamp_int(second, 0, last),
                      (uint32_t)fixed % WEIGHT_ONE * 0x10001};
    }
}

/* Blends whole ChannelPairs, so it may pass `count`. */
static void mix(uint32_t *first, const uint32_t *second, const uint32_t *weights, int count)
{
    for (int i = 0; i < count; i += PAIRED_PIXELS) {
        ChannelPairs from;
        ChannelPairs to;
        ChannelPairs weight;
        memcpy(&from, first + i, sizeof from);
        memcpy(&to, second + i, sizeof to);
        memcpy(&weight, weights + i, sizeof weight);
        ChannelPairs rest = WEIGHT_ONE - weight;
        ChannelPairs low = (from & 0xff) * rest + (to & 0xff) * weight + WEIGHT_ONE / 2;
        ChannelPairs high = (from >> 8) * rest + (to >> 8) * weight + WEIGHT_ONE / 2;
        from = low >> 8 | (high & 0xff00);
        memcpy(first + i, &from, sizeof from);
    }
}

/* Room for the second operand of a blend, and its weights. */
typedef struct {
    uint32_t colors[MAX_SPAN_LENGTH], weights[MAX_SPAN_LENGTH];
} Scratch;

/* A run of source pixels from one row, or from a blend of two. */
static void read_source(const ScaledCopy *copy, Tap row, PixelSpan span, uint32_t *values,
                        Scratch *scratch)
{
    span.y = row.first;
    hs_read_span(copy->from, span, values);
    if (row.weight == 0)
        return;
    span.y = row.second;
    hs_read_span(copy->from, span, scratch->colors);
    for (int i = 0; i < span.count; i += PAIRED_PIXELS)
        for (int lane = 0; lane < PAIRED_PIXELS; lane++)
            scratch->weights[i + lane] = row.weight;
    mix(values, scratch->colors, scratch->weights, span.count);
}

/* The source columns that the first `count` taps read, which rise or fall steadily. */
static PixelSpan reach(const Tap *taps, int count)
{
    const Tap *last = &taps[count - 1];
    int left = taps->first < last->first ? taps->first : last->first;
    int right = taps->second > last->second ? taps->second : last->second;
    return (PixelSpan){.x = left, .count = right - left + 1};
}

/* Writes as much of the span as one run of source pixels can serve, and returns how much. */
static int copy_run(const ScaledCopy *copy, PixelSpan span)
{
    const Tap *taps = &copy->columns[span.x - copy->box.x0];
    while (reach(taps, span.count).count > MAX_SPAN_LENGTH)
        span.count /= 2;
    PixelSpan read = reach(taps, span.count);
    uint32_t source[MAX_SPAN_LENGTH];
    uint32_t values[MAX_SPAN_LENGTH];
    Scratch scratch;
    read_source(copy, copy->rows[span.y - copy->box.y0], read, source, &scratch);
    for (int i = 0; i < span.count; i++)
        values[i] = source[taps[i].first - read.x];
    if (copy->linear) {
        for (int i = 0; i < span.count; i++) {
            scratch.colors[i] = source[taps[i].second - read.x];
            scratch.weights[i] = taps[i].weight;
        }
        mix(values, scratch.colors, scratch.weights, span.count);
    }
    hs_write_span(copy->to, span, values, UINT32_MAX);
    return span.count;
}

static void copy_span(void *user, PixelSpan span)
{
    while (span.count > 0) {
        int done = copy_run(user, span);
        span.x += done;
        span.count -= done;
    }
}

static bool is_shift(const ScaledAxis *axis)
{
    return (int64_t)axis->from[1] - axis->from[0] == (int64_t)axis->to[1] - axis->to[0];
}

bool hs_copy_scaled(Renderer *renderer, Attachment to, Attachment from, const ScaledAxis axes[2],
                    Box clip, bool linear)
{
    if (box_is_empty(clip))
        return true;
    Box box = clip;
    clip_axis(&axes[0], &box.x0, &box.x1);
    clip_axis(&axes[1], &box.y0, &box.y1);
    if (box_is_empty(box))
        return true;
    if (is_shift(&axes[0]) && is_shift(&axes[1])) {
        hs_copy_box(renderer, to, box, from, axes[0].from[0] - axes[0].to[0],
                    axes[1].from[0] - axes[1].to[0]);
        return true;
    }

    int width = box.x1 - box.x0;
    Tap *taps = calloc((size_t)width + (size_t)(box.y1 - box.y0), sizeof *taps);
    if (!taps)
        return false;
    ScaledCopy copy = {to, from, box, taps, taps + width, linear};
    find_taps(&axes[0], box.x0, box.x1, linear, copy.columns);
    find_taps(&axes[1], box.y0, box.y1, linear, copy.rows);
    hs_surface_settle(from.surface);
    hs_surface_settle(to.surface);
    hs_for_spans(to.surface == from.surface ? NULL : renderer, box, copy_span, &copy);
    free(taps);
    return true;
}
