/* Texture environments (OpenGL 1.5, tables 3.22 to 3.26). Texels are expanded as Channels says. */
#ifndef HS_FRAGMENT_ENVIRONMENT_H
#define HS_FRAGMENT_ENVIRONMENT_H

#include "fragment/stage.h"

/* For the units from `first`. */
void hs_add_environments(Chain *chain, int first) PER_ISA(hs_add_environments);

INLINE bool has_combiner(const Chain *chain)
{
    for (int i = 0; i < chain->unit_count; i++)
        if (chain->units[i].state->mode == GL_COMBINE)
            return true;
    return false;
}

INLINE uint8_t environment_promises(const TextureUnit *unit)
{
    GLenum mode = unit->state->mode;
    Channels channels = unit->sampler->channels;
    bool has_alpha = channels != CHANNELS_RGB && channels != CHANNELS_LUMINANCE;
    bool tints = (mode == GL_MODULATE || mode == GL_REPLACE) && channels != CHANNELS_ALPHA;
    return (mode == GL_DECAL || (mode != GL_COMBINE && !has_alpha) ? STAGE_KEEPS_ALPHA : 0) |
           (mode == GL_MODULATE && has_alpha ? STAGE_LOWERS_ALPHA : 0) |
           (tints ? STAGE_IN_UPRIGHT : 0);
}

#endif
