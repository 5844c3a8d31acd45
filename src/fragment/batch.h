/* A batch of fragments on its way through a pipeline's stages, and the tile memory that it lands
 * in.
 *
 * Fragments travel in patches: one vector, four pixels wide. A tile stores each patch whole. */
#ifndef HS_FRAGMENT_BATCH_H
#define HS_FRAGMENT_BATCH_H

#include "record/primitive.h"
#include "surface/color.h"

enum {
    PATCH_WIDTH = 4,
    PATCH_HEIGHT = FOURS,
    PATCH_COLUMNS = TILE_SIZE / PATCH_WIDTH,
    PATCH_ROWS = TILE_SIZE / PATCH_HEIGHT,
    TILE_PATCHES = PATCH_COLUMNS * PATCH_ROWS,
    /* Enough to hide the cost of calling a stage; few enough to stay in the first-level cache. */
    BATCH_PATCHES = 32,
};

/* Indexed by row * PATCH_COLUMNS + column. A spare patch takes writes that are meant for nowhere.
 */
typedef struct {
    Pixels color[TILE_PATCHES + 1];
    Ints depth[TILE_PATCHES + 1];
    Ints stencil[TILE_PATCHES];
} TileBuffers;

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
    Floats x[BATCH_PATCHES], y[BATCH_PATCHES]; /* from the primitive's anchor */
    Floats w[BATCH_PATCHES];                   /* undoes the division of attributes by w */
    Pixels color[BATCH_PATCHES];
    Pixels texels[MAX_TEXTURE_UNITS][BATCH_PATCHES]; /* by texture stage */
    Pixels primary[BATCH_PATCHES];                   /* the colour before texturing */

    Pixels arguments[3][BATCH_PATCHES], combined_alphas[BATCH_PATCHES]; /* of a combiner */
    Floats fog_factors[BATCH_PATCHES];

    /* What one texture stage's coordinates become. */
    Floats s[BATCH_PATCHES], t[BATCH_PATCHES], r[BATCH_PATCHES];
    Ints lod[BATCH_PATCHES]; /* in 256ths of a level */
    Ints face[BATCH_PATCHES], level_weights[BATCH_PATCHES];
    Floats major_s[BATCH_PATCHES], major_t[BATCH_PATCHES]; /* the footprint's long axis */
    Ints taps[BATCH_PATCHES];                              /* and the samples along it */

    Fetch fetches[BATCH_FETCHES];

    _Alignas(64) uint32_t patches[BATCH_PATCHES];
    uint32_t masks[BATCH_PATCHES];                    /* a bit for each live fragment */
    float left[BATCH_PATCHES], bottom[BATCH_PATCHES]; /* of each patch, in the target */
    const Primitive *const *primitives;               /* in the queue, or these: */
    const Primitive *kept_primitives[BATCH_PATCHES];
    int count;
    bool has_one_primitive;

    TileBuffers *buffers;
    int sample;
    uint64_t samples_passed; /* not yet added to the query */
} Batch;

/* A spot is a mask of fragments in its low 16 bits, then a patch. */
enum { SPOT_PATCH_SHIFT = 16 };

INLINE int spot_patch(uint32_t spot)
{
    return (int)(spot >> SPOT_PATCH_SHIFT);
}
INLINE int patch_x(int patch)
{
    return (int)((unsigned)patch % PATCH_COLUMNS) * PATCH_WIDTH;
}
INLINE int patch_y(int patch)
{
    return (int)((unsigned)patch / PATCH_COLUMNS) * PATCH_HEIGHT;
}

INLINE Ints lane_x(void)
{
    return lane_numbers() & (PATCH_WIDTH - 1);
}
INLINE Ints lane_y(void)
{
    return lane_numbers() >> 2;
}

/* Negative outside first <= position < end. */
INLINE Ints range_test(Ints position, int first, int end)
{
    return (position - first) | (end - 1 - position);
}

/* Evaluated afresh at each pixel, so that the result does not depend on the vector width. */
INLINE Floats plane_at(const Plane *plane, Floats x, Floats y)
{
    return plane->at_anchor + plane->per_y * y + plane->per_x * x;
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

/* What a batch has in `x`, `y` and `w`, if its pipeline needs positions. */
typedef struct {
    Floats x, y, w;
} Position;

/* What a primitive's positions follow from. */
typedef struct {
    Floats first_x, first_y; /* of a patch at the target's origin */
    bool is_affine;
    Plane inverse_w;
} Projection;

INLINE Projection projection_of(const Primitive *primitive, int inverse_w)
{
    bool is_affine = primitive->flags & PRIMITIVE_AFFINE;
    return (Projection){to_floats(lane_x()) - primitive->anchor_x,
                        to_floats(lane_y()) - primitive->anchor_y, is_affine,
                        is_affine ? (Plane){0} : *primitive_planes(primitive, inverse_w)};
}

INLINE Position find_position(const Batch *batch, int i, const Projection *projection)
{
    Position at = {projection->first_x + batch->left[i], projection->first_y + batch->bottom[i],
                   splat(1)};
    if (!projection->is_affine)
        at.w = 1 / plane_at(&projection->inverse_w, at.x, at.y);
    return at;
}

INLINE Position batch_position(const Batch *batch, int i)
{
    return (Position){batch->x[i], batch->y[i], batch->w[i]};
}

INLINE Floats attribute_at(const Plane *plane, Position at)
{
    return plane_at(plane, at.x, at.y) * at.w;
}

INLINE void batch_keep(Batch *batch, int i, Mask survivors)
{
    batch->masks[i] &= mask_bits(survivors);
}

#endif
