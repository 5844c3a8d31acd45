#include "geometry/shape_lines.h"

/* Lines with their axes swapped where y is the major one. */
typedef struct {
    Mask swapped, backwards;
    Ints major[2], minor[2]; /* of the two ends */
} Frame;

INLINE Frame frame_of(Corner a, Corner b)
{
    Mask swapped = less_ints(absolute_ints(b.x - a.x), absolute_ints(b.y - a.y));
    Frame frame = {
        .swapped = swapped,
        .major = {select_ints(swapped, a.y, a.x), select_ints(swapped, b.y, b.x)},
        .minor = {select_ints(swapped, a.x, a.y), select_ints(swapped, b.x, b.y)},
    };
    frame.backwards = less_ints(frame.major[1], frame.major[0]);
    return frame;
}

/* The boundary between the columns whose diamonds a line through this end has left, and those
 * that it has yet to leave. Ties go as if the end were moved by (-e, -e * e). */
INLINE Ints column_boundary(const Frame *frame, int end)
{
    Ints along = ((frame->major[end] - 1) & (SUBPIXELS - 1)) - (HALF_PIXEL - 1);
    Ints across = ((frame->minor[end] - 1) & (SUBPIXELS - 1)) - (HALF_PIXEL - 1);
    Ints from_centre_x = select_ints(frame->swapped, across, along);
    Mask in_diamond =
        less_ints(absolute_ints(along) + absolute_ints(across) + (-from_centre_x >> 31),
                  splat_int(HALF_PIXEL));
    /* Programs expect a line between pixel borders to draw the same columns in both directions. */
    in_diamond &= less_ints(along, splat_int(HALF_PIXEL));
    Mask is_above =
        (in_diamond & frame->backwards) | (~in_diamond & less_ints(splat_int(0), along));
    return ((frame->major[end] - 1) >> SUBPIXEL_BITS) + ints_where(is_above, 1);
}

/* Centres from `half_width` below the line, up to but not at `half_width` above it. */
INLINE void set_band(Setup *setup, const Frame *frame, Ints half_width)
{
    Ints rise = frame->minor[1] - frame->minor[0];
    Ints per_minor = absolute_ints(frame->major[1] - frame->major[0]),
         per_major = select_ints(frame->backwards, rise, -rise);
    Ints per_x = select_ints(frame->swapped, per_minor, per_major),
         per_y = select_ints(frame->swapped, per_major, per_minor);
    Ints shift_x = select_ints(frame->swapped, half_width, splat_int(0)),
         shift_y = half_width - shift_x;
    Corner a = setup->corners[0];
    setup->edges[0] = (Edge){per_x, per_y, a.x - shift_x, a.y - shift_y, splat_int(0)};
    setup->edges[1] = (Edge){-per_x, -per_y, a.x + shift_x, a.y + shift_y, splat_int(-1)};
}

/* Returns the stipple counter at the start of each line, given their lengths in subpixels.
 * What is left of a smooth line's last pixel carries over, so dashes do not depend on how finely a
 * curve is cut. */
static Floats advance_stipple(Setup *setup, Ints lengths)
{
    Geometry *geometry = setup->geometry;
    int period = 16 * SUBPIXELS * geometry->state->raster->stipple_factor;
    Ints starts = {0};
    for (int lane = 0; lane < LANES && setup->live >> lane; lane++) {
        if (setup->elements[lane][TAG] & TAG_RESTART)
            geometry->stipple_counter = 0;
        starts[lane] = geometry->stipple_counter;
        geometry->stipple_counter = (geometry->stipple_counter + lengths[lane]) % period;
    }
    return to_floats(starts) / SUBPIXELS;
}

static void stipple_columns(Setup *setup, const Frame *frame, Ints first, Ints last)
{
    Floats start = advance_stipple(setup, absolute_ints(last - first) * SUBPIXELS);
    Floats direction = select_floats(frame->backwards, splat(-1), splat(1));
    Ints anchor = select_ints(frame->swapped, setup->anchor_y, setup->anchor_x);
    Floats *plane = varying_words(setup, VARYING_STIPPLE);
    plane[0] = start + direction * (to_floats(anchor - first) + 0.5f);
    plane[1] = select_floats(frame->swapped, splat(0), direction);
    plane[2] = direction - plane[1];
}

INLINE void shape_aliased(Setup *setup, const Frame *frame, Boxes extent, float width)
{
    Ints half_width = round_to_ints(round_down(splat(width + 0.5f))) * HALF_PIXEL;
    set_band(setup, frame, half_width);
    Ints first = column_boundary(frame, 0), last = column_boundary(frame, 1);
    Ints low = minimum_ints(first, last), high = maximum_ints(first, last);
    /* The first column's centre may be half a pixel before the line starts. */
    Boxes box = pixels_within(extent, half_width + HALF_PIXEL);
    setup->box = (Boxes){
        select_ints(frame->swapped, box.x0, low), select_ints(frame->swapped, low, box.y0),
        select_ints(frame->swapped, box.x1, high), select_ints(frame->swapped, high, box.y1)};

    /* Values change along the major axis alone. A tiny line does not send them far past its ends.
     */
    Floats slope =
        SUBPIXELS / to_floats(maximum_ints(absolute_ints(frame->major[1] - frame->major[0]),
                                           splat_int(SUBPIXELS)));
    slope = select_floats(frame->backwards, -slope, slope);
    setup->weight_slopes[0][0] = select_floats(frame->swapped, splat(0), slope);
    setup->weight_slopes[0][1] = select_floats(frame->swapped, slope, splat(0));
    if (needs_varying(setup, VARYING_STIPPLE))
        stipple_columns(setup, frame, first, last);
}

/* A rectangle around the line, whose coverage a stage works out. */
static void shape_smooth(Setup *setup, const Frame *frame, Boxes extent, float width)
{
    Floats dx = to_floats(setup->corners[1].x - setup->corners[0].x) / SUBPIXELS;
    Floats dy = to_floats(setup->corners[1].y - setup->corners[0].y) / SUBPIXELS;
    Floats unit = inverse_length(dx * dx + dy * dy), length = (dx * dx + dy * dy) * unit;
    Floats along_x = dx * unit, along_y = dy * unit;
    /* A pixel's corner is 0.707 from its centre. */
    Floats reach = splat((width / 2 + 0.71f) * SUBPIXELS);
    set_band(
        setup, frame,
        round_to_ints(reach / maximum(maximum(absolute(along_x), absolute(along_y)), splat(0.7f))));
    setup->box = pixels_within(extent, round_to_ints(reach + HALF_PIXEL));

    Floats *planes = varying_words(setup, VARYING_COVERAGE);
    store_plane(setup, planes, splat(0), -along_y, along_x);
    store_plane(setup, planes + 3, length * -0.5f, along_x, along_y);
    planes[6] = splat(width / 2);
    planes[7] = planes[8] = length * 0.5f;
    setup->weight_slopes[0][0] = along_x * minimum(unit, splat(1));
    setup->weight_slopes[0][1] = along_y * minimum(unit, splat(1));
    if (needs_varying(setup, VARYING_STIPPLE))
        store_plane(setup, varying_words(setup, VARYING_STIPPLE),
                    advance_stipple(setup, round_to_ints(length * SUBPIXELS)), along_x, along_y);
    setup->live &= mask_bits(less(splat(0), length));
}

void hs_shape_lines(Setup *setup)
{
    Frame frame = frame_of(setup->corners[0], setup->corners[1]);
    Boxes extent = extent_of(setup->corners[0], setup->corners[1], setup->corners[1]);
    float width = clamp(splat(setup->geometry->state->raster->line_width), 1, MAX_LINE_WIDTH)[0];
    if (needs_varying(setup, VARYING_COVERAGE))
        shape_smooth(setup, &frame, extent, width);
    else
        shape_aliased(setup, &frame, extent, width);
    setup->box = cut_boxes(setup->box, setup->geometry->scissor);
    setup->is_large = spans_far(extent);
    setup->is_steep = frame.swapped;
}
