/* Set-up: a vector of elements on its way to becoming Primitives.
 *
 * Each kind of element finds its own shape; planes and storing are common to all. */
#ifndef HS_GEOMETRY_SETUP_H
#define HS_GEOMETRY_SETUP_H

#include "geometry/triangle.h"

/* Pixels at or beyond the line through (x, y) whose inward normal is (per_x, per_y). */
typedef struct {
    Ints per_x, per_y, x, y;
    Ints bias; /* -1 to leave out the line itself */
} Edge;

typedef struct {
    Geometry *geometry;
    const Pipeline *pipeline;
    Element *elements;
    unsigned live;
    Corner corners[3];
    Ints anchor_x, anchor_y;
    Floats to_anchor[2]; /* from the first corner, in pixels */

    /* The shape. */
    Boxes box;
    Mask is_large, is_boxed;
    Edge edges[3];
    Floats weight_slopes[2][2]; /* of the second and third corner, along x and y */
    Floats point_size, point_fade;
    Mask is_steep; /* a line whose major axis is y */
} Setup;

#define WORD_OF(member) (offsetof(Primitive, member) / 4)

/* An edge's value fits 32 bits while its primitive spans no more subpixels than this. */
enum { LARGE_SPAN = 1024 * SUBPIXELS };

void hs_shape_triangles(Setup *setup) PER_ISA(hs_shape_triangles);
void hs_shape_lines(Setup *setup) PER_ISA(hs_shape_lines);
void hs_shape_points(Setup *setup) PER_ISA(hs_shape_points);
void hs_replace_sprite_coords(Setup *setup) PER_ISA(hs_replace_sprite_coords);

/* specks.c: for primitives whose words are ready. False if they are not all small enough. */
bool hs_set_up_specks(Setup *setup, Ints flags, int color_planes) PER_ISA(hs_set_up_specks);

/* planes.c: returns the flags that follow from the planes, and how many words they need. */
Ints hs_set_up_varyings(Setup *setup, int *word_count) PER_ISA(hs_set_up_varyings);

INLINE Mask spans_far(Boxes extent)
{
    return less_ints(splat_int(LARGE_SPAN), longer_side(extent));
}

INLINE Floats *primitive_words(const Setup *setup, int word)
{
    return &setup->geometry->words[HEADER_WORDS + word];
}

/* The plane with these slopes that has `value` at the first corner. */
INLINE void store_plane(const Setup *setup, Floats plane[3], Floats value, Floats per_x,
                        Floats per_y)
{
    plane[0] = value + (per_x * setup->to_anchor[0] + per_y * setup->to_anchor[1]);
    plane[1] = per_x;
    plane[2] = per_y;
}

/* The plane through a value at each of `corners` corners. */
INLINE void fit_plane(const Setup *setup, Floats plane[3], const Floats values[3], int corners)
{
    Floats slopes[2] = {0};
    UNROLLED
    for (int axis = 0; axis < 2; axis++) {
        if (corners > 1)
            slopes[axis] = (values[1] - values[0]) * setup->weight_slopes[0][axis];
        if (corners > 2)
            slopes[axis] += (values[2] - values[0]) * setup->weight_slopes[1][axis];
    }
    store_plane(setup, plane, values[0], slopes[0], slopes[1]);
}

/* Section 3.5.5. A unit is two steps of the depth buffer, as interpolation may be off by one. */
INLINE Floats polygon_offset(const RasterState *raster, Floats per_x, Floats per_y)
{
    return maximum(absolute(per_x), absolute(per_y)) * raster->offset_factor +
           2 * raster->offset_units;
}

#endif
