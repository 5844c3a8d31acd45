/* A context's texture units: what is bound and enabled, the environments, coordinate generation. */
#ifndef HS_STATE_TEXTURE_TEXTURE_UNITS_H
#define HS_STATE_TEXTURE_TEXTURE_UNITS_H

#include "state/texture/texture_object.h"

typedef struct {
    GLenum mode;
    float color[4];
    float lod_bias;
    Combiner rgb, alpha;
} TextureEnvironment;

typedef struct {
    bool enabled;
    GLenum mode;
    float object_plane[4], eye_plane[4];
} TexGen;

typedef struct {
    bool enabled[TEXTURE_KINDS];
    Texture *bound[TEXTURE_KINDS]; /* references; never NULL */
    uint64_t drawn_generation;     /* of the enabled texture, when the last block was made */
    TextureEnvironment environment;
    TexGen generators[4]; /* s, t, r, q */
} TextureUnit;

typedef struct {
    int active;            /* the unit that glActiveTexture chose, from 0 */
    uint8_t coord_replace; /* a bit for each unit, for RasterState */
    TextureUnit units[MAX_TEXTURE_UNITS];
    Texture *defaults[TEXTURE_KINDS];
    Texture *proxies[TEXTURE_KINDS]; /* made at first use */
    Palette shared_palette;
    bool uses_shared_palette;

    /* The block made last, good for one epoch. */
    const Texturing *block;
    uint64_t block_epoch;
} TextureState;

/* Makes `texture` the unit's texture of its kind, and takes over the caller's reference. */
void hs_texture_bind(Context *ctx, TextureUnit *unit, Texture *texture);

/* Makes the Texturing block in the renderer's memory, or sets NULL where no unit is active. It does
 * not end the epoch. False when memory runs out. */
bool hs_texturing_block(Context *ctx, const Texturing **block);

/* Fills the `modes` and `planes` of a unit's TexCoordState. */
void hs_tex_gen_state(const TextureUnit *unit, TexCoordState *state);

static inline TextureUnit *active_unit(TextureState *state)
{
    return &state->units[state->active];
}

#endif
