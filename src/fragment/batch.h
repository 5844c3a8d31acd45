/* A batch: patches of fragments on their way through a pipeline's stages. */
#ifndef HS_FRAGMENT_BATCH_H
#define HS_FRAGMENT_BATCH_H

#include "fragment/plane.h"
#include "record/pipeline.h"
#include "surface/color.h"

/* Enough to hide the cost of calling a stage; few enough to stay in the first-level cache. */
enum { BATCH_PATCHES = LANES < 16 ? 64 : 32 };
static_assert(BATCH_PATCHES <= 64, "a word has a bit for each patch");

/* The tile memory that fragments land in. */
typedef struct {
    TilePlane color[MAX_COLOR_BUFFERS * MULTISAMPLE_COUNT]; /* by buffer, then by sample */
    TilePlane depth[MULTISAMPLE_COUNT];
    TilePlane stencil[MULTISAMPLE_COUNT];
} TilePlanes;

/* Where to find the four texels around each fragment of a patch, and how to weigh them. */
typedef struct {
    int32_t lower[LANES], upper[LANES]; /* the left ones */
    Ints to_right;
    Words across, up;
    uint16_t outside[4];   /* where the border colour stands in for each */
    uint16_t is_irregular; /* non-zero if some texels are not two plain pairs */
    /* For mipmaps: whom it is for, and whether the next Fetch is for their next level. */
    uint16_t patch, lanes;
    bool has_next_level;
    const Surface *level;
} Fetch;

/* With room for one more patch whose fragments all want other levels. */
enum { BATCH_FETCHES = BATCH_PATCHES + 2 * LANES };

typedef struct {
    Floats x[BATCH_PATCHES], y[BATCH_PATCHES], w[BATCH_PATCHES]; /* see Position */
    Pixels color[BATCH_PATCHES];
    Pixels texels[MAX_TEXTURE_UNITS][BATCH_PATCHES]; /* by texture stage */
    Pixels primary[BATCH_PATCHES];                   /* the colour before texturing */

    /* What one texture stage's coordinates become. */
    Floats s[BATCH_PATCHES], t[BATCH_PATCHES], r[BATCH_PATCHES];
    Ints lod[BATCH_PATCHES]; /* in 256ths of a level */
    Ints face[BATCH_PATCHES], level_weights[BATCH_PATCHES];
    Floats major_s[BATCH_PATCHES], major_t[BATCH_PATCHES]; /* the footprint's long axis */
    Ints taps[BATCH_PATCHES];                              /* and the samples along it */

    bool is_magnified, has_several_taps; /* the first may be left false */

    Fetch fetches[BATCH_FETCHES];

    _Alignas(64) uint32_t patches[BATCH_PATCHES];
    uint32_t masks[BATCH_PATCHES]; /* a bit for each live fragment */
    /* With several samples: which of them each fragment covers. Read them by batch_masks. */
    uint32_t sample_masks[MULTISAMPLE_COUNT][BATCH_PATCHES];
    float left[BATCH_PATCHES], bottom[BATCH_PATCHES]; /* of each patch, in the target */
    const Primitive *const *primitives;               /* in the queue, or these: */
    const Primitive *kept_primitives[BATCH_PATCHES];
    int count;
    bool has_one_primitive, skips_late_tests;
    const Pipeline *pipeline;

    /* These last for a tile. */
    TilePlanes *planes;
    int samples, color_planes;
    Channels channels;       /* of the target */
    uint64_t samples_passed; /* not yet added to the query */
    uint32_t lottery;        /* picks the batches that stand for others */
    /* For a sampler that needs a tile of a deferred pass: draws it, and returns its depths. */
    struct Tile *spare_tile;
    const Ints *(*draw_depths)(struct Tile *spare_tile, const Pass *pass, int index);
} Batch;

/* An entry of the queue is a mask of fragments in its low 16 bits, then a patch. */
enum { ENTRY_PATCH_SHIFT = 16 };

INLINE int entry_patch(uint32_t entry)
{
    return (int)(entry >> ENTRY_PATCH_SHIFT);
}

/* Patches of a batch that follow each other, and the primitive that they all belong to. */
typedef struct {
    const Primitive *primitive;
    int first, end;
} PatchRange;

/* Calls `function(batch, range, ...)` for a whole batch of one primitive, whose planes then stay
 * in registers; or else for each patch, since the ends of short ranges are hard to foresee. */
#define FOR_EACH_RANGE(batch, function, ...)                                                       \
    do {                                                                                           \
        if ((batch)->has_one_primitive)                                                            \
            function(batch, (PatchRange){(batch)->primitives[0], 0, (batch)->count}, __VA_ARGS__); \
        else                                                                                       \
            for (int patch_ = 0, end_ = (batch)->count; patch_ < end_; patch_++)                   \
                function(batch, (PatchRange){(batch)->primitives[patch_], patch_, patch_ + 1},     \
                         __VA_ARGS__);                                                             \
    } while (0)

INLINE Position batch_position(const Batch *batch, int i)
{
    return (Position){batch->x[i], batch->y[i], batch->w[i]};
}

INLINE void batch_keep(Batch *batch, int i, Mask survivors)
{
    batch->masks[i] &= mask_bits(survivors);
}

/* For each patch, the live fragments that cover one sample. */
INLINE uint32_t *batch_masks(Batch *batch, int sample)
{
    if (batch->samples == 1)
        return batch->masks;
    uint32_t *masks = batch->sample_masks[sample];
    UNROLLED
    for (int i = 0; i < BATCH_PATCHES; i += LANES)
        store_ints(&masks[i], load_ints(&masks[i]) & load_ints(&batch->masks[i]));
    return masks;
}

/* The sample whose position a pipeline's primitives are evaluated at, or -1 for the centre. */
INLINE int located_sample(const Pipeline *pipeline, int sample)
{
    return pipeline->traits.multisample ? sample : -1;
}

#endif
