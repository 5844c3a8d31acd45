/* Clips one line or triangle in homogeneous coordinates (OpenGL 1.5, section 2.12). */
#ifndef HS_GEOMETRY_CLIP_H
#define HS_GEOMETRY_CLIP_H

#include "geometry/geometry.h"

/* Returns the number of vertices left, which may be 0. */
int hs_clip(Geometry *geometry, Element element, ClipVertex **vertices) PER_ISA(hs_clip);

/* The value of a varying at a clipped vertex. Where the corners agree, it is exactly theirs. */
INLINE Float4 clipped_varying(const Chunk *chunk, int varying, Element element,
                              const ClipVertex *vertex)
{
    const Float4 *values = &chunk->varyings[(ptrdiff_t)varying * SLOTS];
    if (vertex->slot >= 0)
        return values[vertex->slot];
    Float4 first = values[element[0]];
    return first + (values[element[1]] - first) * (float)vertex->weights[0] +
           (values[element[2]] - first) * (float)vertex->weights[1];
}

#endif
