/* The size and place of a vector of triangles, as culling and set-up both need them. */
#ifndef HS_GEOMETRY_TRIANGLE_H
#define HS_GEOMETRY_TRIANGLE_H

#include "geometry/geometry.h"

/* A Box in each lane. */
typedef struct {
    Ints x0, y0, x1, y1;
} Boxes;

INLINE Boxes cut_boxes(Boxes boxes, Box limit)
{
    return (Boxes){
        maximum_ints(boxes.x0, splat_int(limit.x0)), maximum_ints(boxes.y0, splat_int(limit.y0)),
        minimum_ints(boxes.x1, splat_int(limit.x1)), minimum_ints(boxes.y1, splat_int(limit.y1))};
}

INLINE Mask has_pixels(Boxes boxes)
{
    return less_ints(boxes.x0, boxes.x1) & less_ints(boxes.y0, boxes.y1);
}

INLINE Ints longer_side(Boxes boxes)
{
    return maximum_ints(boxes.x1 - boxes.x0, boxes.y1 - boxes.y0);
}

/* The first pixel whose centre is at `position` or beyond. */
INLINE Ints first_pixel_from(Ints position)
{
    return (position + (HALF_PIXEL - 1)) >> SUBPIXEL_BITS;
}

/* The pixels whose centres lie within `margin` subpixels of a box that is given in subpixels. */
INLINE Boxes pixels_within(Boxes extent, Ints margin)
{
    return (Boxes){first_pixel_from(extent.x0 - margin), first_pixel_from(extent.y0 - margin),
                   first_pixel_from(extent.x1 + margin), first_pixel_from(extent.y1 + margin)};
}

INLINE Boxes extent_of(Corner a, Corner b, Corner c)
{
    return (Boxes){
        minimum_ints(minimum_ints(a.x, b.x), c.x), minimum_ints(minimum_ints(a.y, b.y), c.y),
        maximum_ints(maximum_ints(a.x, b.x), c.x), maximum_ints(maximum_ints(a.y, b.y), c.y)};
}

/* How far from a pixel's centre a triangle may be, and still colour it. */
INLINE int triangle_margin(const RasterState *raster)
{
    return raster->multisample ? SAMPLE_REACH + 1 : raster->polygon_smooth ? HALF_PIXEL : 0;
}

INLINE Box triangle_limit(const Geometry *geometry)
{
    return box_intersection(geometry->scissor, geometry->viewport.box);
}

/* Twice the area, positive if counterclockwise. Its sign is exact: where floats might cancel, the
 * true value fits 32 bits, and wrapping arithmetic finds it. */
INLINE Floats signed_area(Corner a, Corner b, Corner c)
{
    Ints x1 = b.x - a.x, y1 = b.y - a.y, x2 = c.x - a.x, y2 = c.y - a.y;
    Floats rough = to_floats(x1) * to_floats(y2) - to_floats(x2) * to_floats(y1);
    Ints exact = (Ints)((Uints)wrapping_multiply(x1, y2) - (Uints)wrapping_multiply(x2, y1));
    return select_floats(less(absolute(rough), splat(0x1p30f)), to_floats(exact), rough);
}

#endif
