/* A stage: one step of a pipeline, which runs over a batch and declares what it does to it.
 *
 * Fast paths follow from the declarations alone (traits.c). Each is allowed only by what is
 * declared, so a stage that claims nothing special always runs. */
#ifndef HS_FRAGMENT_STAGE_H
#define HS_FRAGMENT_STAGE_H

#include "fragment/batch.h"
#include "fragment/texture_unit.h"

/* What stages read and write. */
enum {
    FRAGMENT_POSITION = 1, /* the batch's x, y and w; reading a varying implies it */
    FRAGMENT_TEX_COORDS = 2,
    FRAGMENT_TEXELS = 4,
    FRAGMENT_COLOR = 8,
    FRAGMENT_PRIMARY_COLOR = 16,
    FRAGMENT_DEPTH = 32,
    FRAGMENT_TARGET = 64, /* the colour that is in the tile */
};

/* What a stage promises. */
enum {
    STAGE_KEEPS_ALPHA = 1,  /* it writes a colour, and leaves the alpha that it found */
    STAGE_LOWERS_ALPHA = 2, /* or no more than that, and no more than any texel's that it reads */
    STAGE_IN_UPRIGHT = 4,   /* upright.h does the same */
    STAGE_BLENDS_OVER = 8,  /* source over destination, which upright.h can also do */
};

typedef void StageFunction(Batch *batch, const Stage *stage);

struct Stage {
    StageFunction *run;
    const TextureUnit *unit; /* or NULL */
    uint32_t constant;       /* for `run` */

    uint8_t reads, writes;
    uint8_t varying, components; /* the Varying that it reads, if `components` is not 0 */
    uint8_t drops;               /* the FragmentFate of fragments that it may drop, or 0 */
    uint8_t promises;
    uint8_t general; /* the GeneralStage that statistics count it as, or 0 */
};
static_assert(FRAGMENT_WRITTEN == 0, "a stage that drops nothing need not say so");

/* Three for each texture unit, and room for the others. */
enum { MAX_STAGES = 3 * MAX_TEXTURE_UNITS + 16 };

/* A pipeline's stages, while each topic adds its own. */
typedef struct {
    const PipelineKey *key;
    const Pass *pass;
    const TextureUnit *units;
    int unit_count;
    Stage *stages;
    int count;
} Chain;

INLINE void add_stage(Chain *chain, Stage stage)
{
    assert(chain->count < MAX_STAGES);
    chain->stages[chain->count++] = stage;
}

/* Whether every stage so far, from `first`, that writes a colour makes one of these promises. */
INLINE bool colors_promise(const Chain *chain, int first, unsigned promises)
{
    for (const Stage *stage = &chain->stages[first]; stage < &chain->stages[chain->count]; stage++)
        if (stage->writes & FRAGMENT_COLOR && !(stage->promises & promises))
            return false;
    return true;
}

/* Many programs leave blending and the alpha test on while they draw what is opaque. */
INLINE bool alpha_is_one(const Chain *chain)
{
    return chain->key->has_full_alpha && colors_promise(chain, 0, STAGE_KEEPS_ALPHA);
}

/* Defines a stage's function as a call of an inline one with some constant arguments. */
#define SPECIALISED_STAGE(name, function, ...)                                                     \
    static void name(Batch *batch, const Stage *stage)                                             \
    {                                                                                              \
        function(batch, stage, __VA_ARGS__);                                                       \
    }

#endif
