/* Cuts runs into chunks, and decomposes strips, fans, quads and polygons (OpenGL 1.5, 2.6.1). */
#ifndef HS_GEOMETRY_ASSEMBLE_H
#define HS_GEOMETRY_ASSEMBLE_H

#include "geometry/geometry.h"

/* It processes each chunk. */
void hs_assemble(Geometry *geometry, Slice slice) PER_ISA(hs_assemble);

#endif
