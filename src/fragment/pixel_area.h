/* How much of a pixel's square a band or a disc covers (OpenGL 1.5, section 3.2). */
#ifndef HS_FRAGMENT_PIXEL_AREA_H
#define HS_FRAGMENT_PIXEL_AREA_H

#include "simd/vector.h"

#include <math.h>

/* A pixel as seen along a unit vector: its area is spread over a trapezoid. */
typedef struct {
    float reach;  /* from the centre to the furthest corner */
    float narrow; /* the width of each sloping side */
    float per_wide, per_corner;
} Profile;

INLINE Profile pixel_profile(float x, float y)
{
    float wide = fabsf(x) > fabsf(y) ? fabsf(x) : fabsf(y);
    float narrow = fabsf(x) > fabsf(y) ? fabsf(y) : fabsf(x);
    if (narrow < 0x1p-20f)
        return (Profile){0.5f, 0, 1, 0};
    return (Profile){(wide + narrow) / 2, narrow, 1 / wide, 1 / (2 * narrow * wide)};
}

/* The share of a pixel that is inside an edge, whose centre is `distance` inside it. */
INLINE Floats area_inside_edge(Profile profile, Floats distance)
{
    Floats depth = maximum(profile.reach - absolute(distance), splat(0)),
           corner = minimum(depth, splat(profile.narrow));
    Floats lesser = corner * corner * profile.per_corner + (depth - corner) * profile.per_wide;
    return select_floats(less(distance, splat(0)), lesser, 1 - lesser);
}

/* For a pixel `distance` from the middle of the band. */
INLINE Floats area_in_band(Profile profile, Floats distance, float half_width)
{
    Floats area = area_inside_edge(profile, half_width - absolute(distance));
    if (half_width >= profile.reach)
        return area;
    return area - area_inside_edge(profile, -half_width - absolute(distance));
}

/* A line across a disc, `offset` (not negative) from its centre. */
typedef struct {
    Floats offset, half_length;
} Chord;

INLINE Chord chord_at(Floats offset, float radius)
{
    return (Chord){offset, square_root(maximum((radius - offset) * (radius + offset), splat(0)))};
}

/* The part of a disc beyond two chords at right angles: a right triangle and a circular segment.
 * The segment is r^2 (asin s - s sqrt(1 - s^2)), where s is its chord over the diameter; the last
 * term of the series also stands for those after it. */
INLINE Floats area_beyond(Chord x, Chord y, float radius)
{
    Floats width = maximum(y.half_length - x.offset, splat(0)),
           height = maximum(x.half_length - y.offset, splat(0));
    Floats s2 = (width * width + height * height) * (0.25f / (radius * radius));
    Floats series = 2.0f / 3 + s2 * (0.2f + s2 * (3.0f / 28 + s2 * (0.0615f + s2 * 0.097f)));
    return 0.5f * width * height + radius * radius * s2 * square_root(s2) * series;
}

/* A pixel's extent along one axis of a disc, folded onto the positive side. */
typedef struct {
    Chord near, far, middle;
    Mask straddles;
} Folded;

INLINE Folded fold_pixel(Floats centre, float radius)
{
    return (Folded){chord_at(absolute(absolute(centre) - 0.5f), radius),
                    chord_at(absolute(centre) + 0.5f, radius),
                    {splat(0), splat(radius)},
                    less(absolute(centre), splat(0.5f))};
}

/* From the areas beyond each of a Folded's chords, the area within the pixel's extent. */
INLINE Floats unfold(Mask straddles, Floats near, Floats far, Floats middle)
{
    return select_floats(straddles, 2 * middle - near, near) - far;
}

INLINE Floats area_in_column_beyond(const Folded *x, Chord y, float radius)
{
    return unfold(x->straddles, area_beyond(x->near, y, radius), area_beyond(x->far, y, radius),
                  any(x->straddles) ? area_beyond(x->middle, y, radius) : splat(0));
}

/* For a pixel whose centre is at (x, y) from the disc's. */
INLINE Floats area_in_disc(Floats x, Floats y, float radius)
{
    Floats far_x = absolute(x) + 0.5f, far_y = absolute(y) + 0.5f;
    Floats near_x = maximum(far_x - 1, splat(0)), near_y = maximum(far_y - 1, splat(0));
    Mask inside = less_equal(far_x * far_x + far_y * far_y, splat(radius * radius));
    Mask crossed = ~inside & less(near_x * near_x + near_y * near_y, splat(radius * radius));
    Floats area = select_floats(inside, splat(1), splat(0));
    if (!any(crossed))
        return area;
    Folded columns = fold_pixel(x, radius), rows = fold_pixel(y, radius);
    Floats part = unfold(rows.straddles, area_in_column_beyond(&columns, rows.near, radius),
                         area_in_column_beyond(&columns, rows.far, radius),
                         any(rows.straddles) ? area_in_column_beyond(&columns, rows.middle, radius)
                                             : splat(0));
    return select_floats(crossed, clamp(part, 0, 1), area);
}

#endif
