/* The depths of a pass that drew nothing else, and whose tiles have not been drawn.
 *
 * Most of a shadow map is never sampled, and most samples only ask which side of it they are on. So
 * a sampler first tries a tile's slab; then it evaluates the tile's primitives at the few texels
 * that it wants; and it has the tile drawn only when that has become the cheaper way. */
#ifndef HS_RECORD_DEFERRED_DEPTHS_H
#define HS_RECORD_DEFERRED_DEPTHS_H

#include "record/bins.h"

/* Each of two steps is taken once for a tile, by whichever thread comes first. */
typedef enum { STEP_WAITING, STEP_RUNNING, STEP_DONE } Step;

typedef struct {
    _Atomic uint8_t listing, drawing; /* Steps */
    _Atomic uint32_t work;            /* cycles spent on evaluating it */
    uint32_t first, count;            /* in the lists */
    const int32_t *depths;            /* once it is drawn; in patches */
} DeferredTile;

/* Each texel of a tile has the clear value, or lies within 1 / `per_distance` of this plane, whose
 * origin is the tile's first texel. Nothing is known where that is 0. */
typedef struct {
    float at_corner, per_x, per_y, per_distance;
} DepthSlab;

/* Lists are searched in groups of this many, and padded to that. */
enum { LIST_GROUP = 16 };

typedef struct DeferredDepths {
    Pass pass; /* which clears first, and stores nothing */
    DepthSlab *slabs;
    DeferredTile *tiles;
    int32_t (*drawn)[TILE_SIZE * TILE_SIZE]; /* with room for every tile */
    _Atomic uint32_t drawn_count;
    /* The tiles' primitives in order, and for each a bit for every fourth column and row that its
     * box reaches. There is room for twice what the bins' blocks could hold. */
    const Primitive **primitives;
    uint32_t *reaches;
    /* Where depths only rise, each one's greatest; where they only fall, its least, negated. */
    float *extremes;
    _Atomic uint32_t listed;
} DeferredDepths;

/* Makes a row of tiles ready. */
void hs_find_depth_slabs(DeferredDepths *depths, int row);

/* True if the caller is to take the step, and then to finish it. */
static inline bool claim_step(_Atomic uint8_t *step)
{
    uint8_t waiting = STEP_WAITING;
    return atomic_compare_exchange_strong(step, &waiting, STEP_RUNNING);
}

static inline void finish_step(_Atomic uint8_t *step)
{
    atomic_store_explicit(step, STEP_DONE, memory_order_release);
}

static inline bool step_is_done(_Atomic uint8_t *step)
{
    return atomic_load_explicit(step, memory_order_acquire) == STEP_DONE;
}

#endif
