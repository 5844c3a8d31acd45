/* A primitive's planes, at the pixels of a patch. */
#ifndef HS_FRAGMENT_PLANE_H
#define HS_FRAGMENT_PLANE_H

#include "record/primitive.h"
#include "surface/patch.h"

/* Evaluated afresh at each pixel, so that the result does not depend on the vector width. */
INLINE Floats plane_at(const Plane *plane, Floats x, Floats y)
{
    return plane->at_anchor + plane->per_y * y + plane->per_x * x;
}

typedef struct {
    Floats x, y; /* from the primitive's anchor */
    Floats w;    /* undoes the division of varyings by w */
} Position;

/* What a primitive's positions follow from. */
typedef struct {
    Floats first_x, first_y; /* of a patch at the target's origin */
    bool is_affine;
    Plane inverse_w;
} Projection;

INLINE Projection projection_of(const Primitive *primitive, int inverse_w)
{
    bool is_affine = primitive->flags & PRIMITIVE_AFFINE;
    return (Projection){to_floats(lane_x()) - primitive->anchor_x,
                        to_floats(lane_y()) - primitive->anchor_y, is_affine,
                        is_affine ? (Plane){0} : *primitive_planes(primitive, inverse_w)};
}

/* For the patch whose first pixel is at (left, bottom) in the target. */
INLINE Position find_position(const Projection *projection, float left, float bottom)
{
    Position at = {projection->first_x + left, projection->first_y + bottom, splat(1)};
    if (!projection->is_affine)
        at.w = 1 / plane_at(&projection->inverse_w, at.x, at.y);
    return at;
}

INLINE Floats varying_at(const Plane *plane, Position at)
{
    return plane_at(plane, at.x, at.y) * at.w;
}

/* All that decides a primitive's depths. It is the same whatever else is enabled. */
typedef struct {
    Plane plane;
    float least, most;
} DepthSource;

/* `sample` is -1 for the pixel's centre. */
INLINE DepthSource depth_source(const Primitive *primitive, int sample)
{
    DepthSource source = {primitive->depth, primitive->depth_min, primitive->depth_max};
    if (sample >= 0)
        source.plane.at_anchor += (source.plane.per_x * (float)sample_offset(sample, 0) +
                                   source.plane.per_y * (float)sample_offset(sample, 1)) /
                                  SUBPIXELS;
    return source;
}

INLINE Ints depth_from_plane(const DepthSource *source, Floats value)
{
    return round_to_ints(clamp(value, source->least, source->most));
}

INLINE Ints depth_at(const DepthSource *source, Floats x, Floats y)
{
    return depth_from_plane(source, plane_at(&source->plane, x, y));
}

#endif
