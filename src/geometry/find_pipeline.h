/* Keeps the pipeline of each kind of primitive for as long as it serves. */
#ifndef HS_GEOMETRY_FIND_PIPELINE_H
#define HS_GEOMETRY_FIND_PIPELINE_H

#include "geometry/geometry.h"

/* NULL when memory runs out. */
const Pipeline *hs_find_pipeline(Geometry *geometry, PrimitiveKind kind) PER_ISA(hs_find_pipeline);

/* Whether fragments whose alpha is 1 may take a quicker path than others. */
INLINE bool uses_alpha(const Geometry *geometry)
{
    const FragmentState *state = geometry->state->fragment;
    const Pass *pass = geometry->pass;
    bool blends = state->blend && state->write_mask && pass->target.colors[0].surface;
    return pass->fast_paths && !pass->probe && (blends || state->alpha_func != GL_ALWAYS);
}

#endif
