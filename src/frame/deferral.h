/* Deferred passes: depths and stencil values that are drawn only if someone wants them.
 *
 * Most programs clear both buffers before anything reads what a frame left there, so storing them
 * wastes half the memory traffic of the frame. Where that has been the pattern, the last pass keeps
 * its bins instead. If someone does want the values, the bins are drawn again, without colour.
 *
 * A pass that draws depths alone is not drawn at all until then: see record/deferred_depths.h. */
#ifndef HS_FRAME_DEFERRAL_H
#define HS_FRAME_DEFERRAL_H

#include "frame/schedule.h"
#include "record/deferred_depths.h"

enum { MAX_DEFERRED_PASSES = 4 };

typedef struct Deferrals Deferrals;

typedef struct DeferredPass {
    Pass pass; /* without bins while the slot is free */
    Box tiles;
    Deferrals *owner;
    bool is_stored;        /* by now; guarded by the process lock */
    DeferredDepths depths; /* with no `tiles`, unless it draws depths alone */
    void *memory;          /* for those; it stays with the slot */
    size_t memory_size;
} DeferredPass;

/* One renderer's deferred passes, and the bins that none of its passes uses. */
struct Deferrals {
    const Kernels *kernels;
    Schedule *schedule;
    int threads;
    BinSet *spare_bins;
    Tile *scratch; /* for replays, which any thread may ask for */
    DeferredPass passes[MAX_DEFERRED_PASSES];
};

/* Call it before a pass uses its surfaces: it carries out its first clears, as far as notes can,
 * and gives it bins. False when memory runs out. */
bool hs_deferrals_begin_pass(Deferrals *deferrals, Pass *pass);

/* For a pass whose bins are closed: sets its `deferred_tiles`, if it is worth deferring.
 * Returns whether its tiles must be drawn now. */
bool hs_deferrals_plan(Deferrals *deferrals, Pass *pass);

/* Takes the bins of a pass whose tiles are drawn, or never will be. */
void hs_deferrals_end_pass(Deferrals *deferrals, Pass *pass);

/* NULL unless one of these passes drew the surface's depths alone. */
DeferredDepths *hs_deferrals_depths(Deferrals *deferrals, Surface *surface);

/* Stores what someone may still want, and frees everything. */
void hs_deferrals_free(Deferrals *deferrals);

/* Draws what some pass has yet to store in a surface, on this thread. NULL is ignored. */
void hs_store_deferred_values(Surface *surface);

#endif
