/* One enabled texture unit, with what follows from its state worked out. */
#ifndef HS_FRAGMENT_TEXTURE_UNIT_H
#define HS_FRAGMENT_TEXTURE_UNIT_H

#include "record/comparison.h"
#include "record/texture_state.h"
#include "record/varying.h"
#include "simd/vector.h"

typedef struct {
    const TextureStage *state;
    const Sampler *sampler;
    int index; /* among the enabled ones */
    int dimensions;
    GLenum wrap[3];
    bool needs_lod, anisotropic, is_depth;
    bool may_skip_lod; /* where footprints are under a texel, they all take the base level */
    bool uses_border_color;
    bool repeats_power_of_two, only_clamps; /* along s and t */
    float lod_bias;
    uint32_t border_texel;
    Comparison comparison; /* of r with a depth, if the sampler has one */
} TextureUnit;

void hs_prepare_unit(TextureUnit *unit, const TextureStage *state, int index, bool fast_paths)
    PER_ISA(hs_prepare_unit);

/* A 1D or 2D colour texture without a border, or a cube map of such faces. */
INLINE bool is_plain(const TextureUnit *unit)
{
    return unit->dimensions < 3 && !unit->is_depth && !unit->sampler->border;
}

INLINE Varying coordinates_of(const TextureUnit *unit)
{
    return (Varying)(VARYING_TEX_COORD + unit->state->unit);
}

#endif
