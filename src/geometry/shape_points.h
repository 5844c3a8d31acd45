/* The pixels that points cover (OpenGL 1.5, section 3.3, and ARB_point_sprite). */
#ifndef HS_GEOMETRY_SHAPE_POINTS_H
#define HS_GEOMETRY_SHAPE_POINTS_H

#include "geometry/setup_vector.h"

void hs_shape_points(Setup *setup) PER_ISA(hs_shape_points);
void hs_replace_sprite_coords(Setup *setup) PER_ISA(hs_replace_sprite_coords);

#endif
