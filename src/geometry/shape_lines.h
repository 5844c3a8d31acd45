/* The pixels that lines cover (OpenGL 1.5, section 3.4).
 *
 * A line is a band between two parallel edges. In each column along its major axis the band holds
 * as many pixels as the line is wide; the diamond-exit rule only decides the first and last column.
 */
#ifndef HS_GEOMETRY_SHAPE_LINES_H
#define HS_GEOMETRY_SHAPE_LINES_H

#include "geometry/setup_vector.h"

void hs_shape_lines(Setup *setup) PER_ISA(hs_shape_lines);

#endif
