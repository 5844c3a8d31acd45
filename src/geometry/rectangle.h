/* Sets up the primitives that are plain boxes: bitmaps, images and clears. */
#ifndef HS_GEOMETRY_RECTANGLE_H
#define HS_GEOMETRY_RECTANGLE_H

#include "geometry/geometry.h"

void hs_set_up_rectangle(Geometry *geometry, const PixelRectangle *rectangle)
    PER_ISA(hs_set_up_rectangle);
void hs_set_up_clear(Geometry *geometry, const Clear *clear) PER_ISA(hs_set_up_clear);

#endif
