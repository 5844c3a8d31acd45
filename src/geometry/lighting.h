/* The lighting equation (OpenGL 1.5, section 2.14.1). */
#ifndef HS_GEOMETRY_LIGHTING_H
#define HS_GEOMETRY_LIGHTING_H

#include "geometry/geometry.h"

/* A vector of vertices, in eye coordinates. */
typedef struct {
    int first_slot;
    Floats4 eye;
    Floats point[3]; /* `eye` divided by its w */
    Floats normal[3];
    Floats4 color;
} EyeVertices;

void hs_prepare_lights(PreparedLights *prepared, const Lighting *lighting)
    PER_ISA(hs_prepare_lights);

/* Lighting one vector is a long chain of slow operations, so each step takes several in turn. */
enum { LIT_VECTORS = 8 };

/* Stores the colours of one side in the chunk, for at most LIT_VECTORS vectors. */
void hs_light(Geometry *geometry, const EyeVertices *vertices, int count, int side)
    PER_ISA(hs_light);

INLINE void store_varying(Geometry *geometry, int varying, int first_slot, Floats4 value)
{
    store_lanes(&geometry->chunk.varyings[varying * SLOTS + first_slot], sizeof(Float4), value);
}

INLINE void store_color(Geometry *geometry, int side, int first_slot, Floats4 color)
{
    geometry->has_full_alpha &= all(equal(color.c[3], splat(255)));
    store_varying(geometry, VARYING_COLOR + side, first_slot, color);
}

INLINE Floats4 to_color_range(Floats4 color)
{
    UNROLLED
    for (int c = 0; c < 4; c++)
        color.c[c] = clamp(color.c[c], 0, 1) * 255;
    return color;
}

#endif
