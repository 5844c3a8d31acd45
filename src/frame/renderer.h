/* The renderer: takes draw records from one thread at a time and carries them out on all cores.
 *
 * Records live for one epoch. An epoch ends in hs_renderer_finish, hs_renderer_make_room,
 * hs_renderer_set_target, hs_renderer_observe and hs_renderer_abandon alone: then all allocations
 * and holds are gone, and state blocks must be made again. So build a draw in this order: set the
 * target, make room, check the epoch, allocate and hold, submit. */
#ifndef HS_FRAME_RENDERER_H
#define HS_FRAME_RENDERER_H

#include "frame/settle.h"
#include "record/capture.h"
#include "record/draw.h"
#include "record/observer.h"

typedef struct Renderer Renderer;

/* NULL when memory runs out. Starts no thread. */
Renderer *hs_renderer_create(void);

/* Drops unfinished drawing without touching the target. */
void hs_renderer_destroy(Renderer *renderer);

/* May finish first, unless the target is the same. The renderer keeps references to the surfaces
 * while it needs them. A zeroed Target discards drawing. */
void hs_renderer_set_target(Renderer *renderer, const Target *target);

/* Where the epoch's number is kept: never 0, and never the same for two epochs or renderers. */
const uint64_t *hs_renderer_epoch(const Renderer *renderer);

/* Finishes if the epoch has used up its share of memory. */
void hs_renderer_make_room(Renderer *renderer);

/* Uninitialised, 16-byte aligned memory for this epoch, of any size; NULL when memory runs out. */
void *hs_renderer_allocate(Renderer *renderer, size_t size);

/* Keeps an object alive, and marked as held, for this epoch. `size` is what that costs in bytes,
 * should the program drop it meanwhile. False when memory runs out. */
bool hs_renderer_hold(Renderer *renderer, Shared *object, size_t size);

/* For a held surface that is to be sampled: the depths that this renderer has yet to draw in it,
 * good for the epoch. NULL if the surface must be settled instead. */
struct DeferredDepths *hs_renderer_deferred_depths(Renderer *renderer, Surface *surface);

/* These copy the record itself. What it points to must stay unchanged for the epoch. */
void hs_renderer_draw(Renderer *renderer, const Draw *draw);
void hs_renderer_draw_pixels(Renderer *renderer, const PixelRectangle *rectangle);
void hs_renderer_clear(Renderer *renderer, const Clear *clear);

/* Returns when no submitted draw will read its arrays, indices, runs or current attributes again.
 * All threads work meanwhile, so this is how large client arrays are drawn in place. */
void hs_renderer_consume_vertices(Renderer *renderer);

/* Runs a draw's geometry now, on this thread, and draws nothing. It needs no target; of the state,
 * `texturing`, `fragment` and `scissor` are not read, and the blocks may live anywhere. */
void hs_renderer_capture(Renderer *renderer, const Draw *draw, const Capture *capture);

/* Carries out everything submitted and ends the epoch. Cheap when there is nothing to do. */
void hs_renderer_finish(Renderer *renderer, FlushCause cause);

/* Ends the epoch without carrying out what is unfinished, and without touching the target. */
void hs_renderer_abandon(Renderer *renderer);

/* Whether some drawing was lost for lack of memory since the last call. */
bool hs_renderer_take_out_of_memory(Renderer *renderer);

/* Finishes, then reports to `observer` (or to none) from now on. */
void hs_renderer_observe(Renderer *renderer, Observer *observer);

/* "avx512", "avx2", "sse2", "neon" or "portable"; and the threads that drawing may use. */
const char *hs_renderer_instruction_set(const Renderer *renderer);
int hs_renderer_thread_count(const Renderer *renderer);

/* False with HALFSPACE_FAST_PATHS=0. */
bool hs_renderer_has_fast_paths(const Renderer *renderer);

/* Calls `work(user, i)` for each 0 <= i < count, on all threads, and returns when all are done. */
void hs_renderer_parallel(Renderer *renderer, int count, void (*work)(void *user, int index),
                          void *user);

#endif
