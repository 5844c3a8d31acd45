#include "state/framebuffer/surface_rows.h"

#include "image/color_rows.h"
#include "surface/notes.h"

#include <string.h>

/* A band takes about as long as waking a thread does, and sharing pays from a few of them. */
enum { BAND_PIXELS = 1 << 15, LEAST_SHARED_BANDS = 4 };

typedef struct {
    Box box;
    int band_height;
    SpanWork *work;
    void *user;
} Bands;

static void work_on_band(void *user, int index)
{
    const Bands *bands = user;
    Box box = bands->box;
    int bottom = box.y0 + index * bands->band_height;
    for (int y = bottom; y < box.y1 && y - bottom < bands->band_height; y++) {
        for (int x = box.x0; x < box.x1;) {
            int count = MAX_SPAN_LENGTH - x % MAX_SPAN_LENGTH;
            if (count > box.x1 - x)
                count = box.x1 - x;
            bands->work(bands->user, (PixelSpan){x, y, 0, count});
            x += count;
        }
    }
}

void hs_for_spans(Renderer *renderer, Box box, SpanWork *work, void *user)
{
    if (box_is_empty(box))
        return;
    Bands bands = {box, BAND_PIXELS / (box.x1 - box.x0) + 1, work, user};
    int count = (box.y1 - box.y0 - 1) / bands.band_height + 1;
    if (renderer && count >= LEAST_SHARED_BANDS) {
        hs_renderer_parallel(renderer, count, work_on_band, &bands);
        return;
    }
    for (int i = 0; i < count; i++)
        work_on_band(&bands, i);
}

void hs_read_span(Attachment from, PixelSpan span, uint32_t *values)
{
    const Surface *surface = from.surface;
    if (merges_samples(surface)) {
        hs_surface_resolve(surface, span.x, span.y, span.count, values);
        hs_load_colors(surface->format, values, values, span.count);
    } else {
        for (int done = 0, count; done < span.count; done += count) {
            count = surface_run(surface, span.x + done, span.count - done);
            hs_load_colors(surface->format, attachment_address(from, span.x + done, span.y),
                           values + done, count);
        }
    }
    /* Memory that has not been drawn to may hold anything in the channels that it lacks. */
    if (holds_colors(surface->format))
        hs_restrict_channels(surface->channels, values, span.count);
}

static void write_run(const Surface *surface, uint8_t *row, int count, const uint32_t *values,
                      uint32_t mask)
{
    Channels channels = holds_colors(surface->format) ? surface->channels : CHANNELS_RGBA;
    if (mask == UINT32_MAX && channels == CHANNELS_RGBA) {
        hs_store_colors(surface->format, row, values, count);
        return;
    }
    uint32_t merged[MAX_SPAN_LENGTH];
    if (mask == UINT32_MAX) {
        memcpy(merged, values, (size_t)count * sizeof *values);
    } else {
        hs_load_colors(surface->format, row, merged, count);
        for (int i = 0; i < count; i++)
            merged[i] ^= (merged[i] ^ values[i]) & mask;
    }
    hs_restrict_channels(channels, merged, count);
    hs_store_colors(surface->format, row, merged, count);
}

/* Samples that were merged still agree afterwards, so their notes hold. */
void hs_write_span(Attachment to, PixelSpan span, const uint32_t *values, uint32_t mask)
{
    const Surface *surface = to.surface;
    for (int done = 0, count; done < span.count; done += count) {
        count = surface_run(surface, span.x + done, span.count - done);
        for (int sample = 0; sample < surface->samples; sample++)
            write_run(surface, surface_address(surface, span.x + done, span.y, to.layer + sample),
                      count, values + done, mask);
    }
}

typedef struct {
    Attachment to, from;
    int shift_x, shift_y;
} Copy;

static void copy_sample(const Copy *copy, PixelSpan span, int sample)
{
    const Surface *to = copy->to.surface;
    const Surface *from = copy->from.surface;
    void *row = surface_address(to, span.x, span.y, copy->to.layer + sample);
    const void *source = surface_address(from, span.x + copy->shift_x, span.y + copy->shift_y,
                                         copy->from.layer + sample);
    if (to->channels == from->channels) {
        hs_convert_colors(to->format, row, from->format, source, span.count);
        return;
    }
    PackedColor colors[MAX_SPAN_LENGTH];
    hs_load_colors(from->format, source, colors, span.count);
    hs_restrict_channels(from->channels, colors, span.count);
    hs_restrict_channels(to->channels, colors, span.count);
    hs_store_colors(to->format, row, colors, span.count);
}

static void copy_span(void *user, PixelSpan span)
{
    const Copy *copy = user;
    const Surface *to = copy->to.surface;
    const Surface *from = copy->from.surface;
    PixelSpan source = {span.x + copy->shift_x, span.y + copy->shift_y, 0, span.count};
    if (to->samples == from->samples) {
        for (int end = span.x + span.count; span.x < end; span.x += span.count) {
            span.count =
                surface_run(from, span.x + copy->shift_x, surface_run(to, span.x, end - span.x));
            for (int sample = 0; sample < to->samples; sample++)
                copy_sample(copy, span, sample);
        }
    } else if (merges_samples(from) && to->channels == from->channels &&
               to->format == from->format) {
        hs_surface_resolve(from, source.x, source.y, source.count,
                           attachment_address(copy->to, span.x, span.y));
    } else {
        uint32_t values[MAX_SPAN_LENGTH];
        hs_read_span(copy->from, source, values);
        hs_write_span(copy->to, span, values, UINT32_MAX);
    }
}

void hs_copy_box(Renderer *renderer, Attachment to, Box box, Attachment from, int shift_x,
                 int shift_y)
{
    if (!merges_samples(from.surface) || to.surface->samples > 1)
        hs_surface_settle_box(from.surface, (Box){box.x0 + shift_x, box.y0 + shift_y,
                                                  box.x1 + shift_x, box.y1 + shift_y});
    hs_surface_settle_box(to.surface, box);
    /* On one thread, even a copy that overlaps itself has the same result every time. */
    Copy copy = {to, from, shift_x, shift_y};
    hs_for_spans(to.surface == from.surface ? NULL : renderer, box, copy_span, &copy);
}
