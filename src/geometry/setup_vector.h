/* A vector of elements on its way to becoming Primitives.
 *
 * Each kind of element finds its own shape; planes and storing are common to all. */
#ifndef HS_GEOMETRY_SETUP_VECTOR_H
#define HS_GEOMETRY_SETUP_VECTOR_H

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

/* A Primitive is put together as a vector for each of its 32-bit words. */
#define WORD_OF(member) (offsetof(Primitive, member) / 4)
static_assert(offsetof(Primitive, x0) % 4 == 0 && WORD_OF(y0) == WORD_OF(x0) &&
                  WORD_OF(x1) == WORD_OF(x0) + 1 && WORD_OF(y1) == WORD_OF(x1),
              "a corner of the box is one word");
static_assert(WORD_OF(flags) == WORD_OF(pipeline) + 2, "the pipeline's address has two words");
static_assert(offsetof(Primitive, flags) % 4 == 0 && WORD_OF(depth_min) == WORD_OF(flags) + 1,
              "the flags and the edges' high bytes are one word");
static_assert(WORD_OF(depth_max) == WORD_OF(depth_min) + 1 && sizeof(Plane) == 4 * PLANE_WORDS,
              "neighbouring values are copied together");
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a word's first member is its low bits");

/* An edge's value fits 32 bits while its primitive spans no more subpixels than this. */
enum { LARGE_SPAN = 1024 * SUBPIXELS };

INLINE Mask spans_far(Boxes extent)
{
    return less_ints(splat_int(LARGE_SPAN), longer_side(extent));
}

INLINE Floats *primitive_words(const Setup *setup, int word)
{
    return &setup->geometry->words[HEADER_WORDS + word];
}

INLINE Floats *varying_words(const Setup *setup, Varying varying)
{
    return primitive_words(setup, setup->pipeline->layout.words[varying]);
}

INLINE bool needs_varying(const Setup *setup, Varying varying)
{
    return has_varying(&setup->pipeline->layout, varying);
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
