/* The pixels that triangles cover (OpenGL 1.5, sections 3.5.1 and 3.5.6). */
#ifndef HS_GEOMETRY_SHAPE_TRIANGLES_H
#define HS_GEOMETRY_SHAPE_TRIANGLES_H

#include "geometry/setup_vector.h"

void hs_shape_triangles(Setup *setup) PER_ISA(hs_shape_triangles);

#endif
