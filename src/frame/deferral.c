#include "frame/deferral.h"

#include "base/float_mode.h"
#include "base/process_lock.h"
#include "surface/notes.h"
#include "system/pages.h"

enum { FIRST_PENALTY = 8, GREATEST_PENALTY = 4096, DEFERRED_BUDGET = 32 << 20 };

static Surface *surface_of(const Pass *pass, BufferKind kind)
{
    return kind == BUFFER_DEPTH ? pass->target.depth.surface : pass->target.stencil.surface;
}

/* The surface, if the pass's bins write to it. */
static Surface *written_surface(const Pass *pass, BufferKind kind)
{
    unsigned bit = kind == BUFFER_DEPTH ? BINS_WRITE_DEPTH : BINS_WRITE_STENCIL;
    return pass->bins->writes & bit ? surface_of(pass, kind) : NULL;
}

static Box cleared_tiles(const Pass *pass, BufferKind kind)
{
    const Surface *surface = surface_of(pass, kind);
    return surface ? hs_surface_tiles_within(surface, pass->clears[kind].box) : (Box){0};
}

/* A replay reads both surfaces, so neither may change before it. */
static void mark_surfaces(const Pass *pass, DeferredPass *deferred)
{
    for (BufferKind kind = BUFFER_DEPTH; kind <= BUFFER_STENCIL; kind++)
        if (surface_of(pass, kind))
            atomic_store(&surface_of(pass, kind)->deferred, deferred);
}

/* On any thread, under the process lock. */
static void replay(DeferredPass *deferred)
{
    const Pass *pass = &deferred->pass;
    FloatMode host = float_mode_enter();
    for (int index = 0; index < tile_count(pass); index++) {
        if (box_holds(deferred->tiles, index % pass->tile_columns, index / pass->tile_columns) &&
            bin_set_has_entries(pass->bins, index))
            deferred->owner->kernels->draw_tile(deferred->owner->scratch, pass, index, NULL);
    }
    float_mode_leave(host);
    deferred->is_stored = true;
    mark_surfaces(pass, NULL);
}

void hs_store_deferred_values(Surface *surface)
{
    if (!surface || !atomic_load(&surface->deferred))
        return;
    hs_process_lock();
    DeferredPass *deferred = atomic_load(&surface->deferred);
    if (deferred)
        replay(deferred);
    hs_process_unlock();
}

static void recycle_bins(Deferrals *deferrals, Pass *pass)
{
    hs_bin_set_empty(pass->bins, tile_count(pass));
    pass->bins->next = deferrals->spare_bins;
    deferrals->spare_bins = pass->bins;
    pass->bins = NULL;
}

/* Whether someone has the surface, and `next` does not clear all that was deferred. */
static bool is_wanted(const DeferredPass *deferred, BufferKind kind, const Pass *next)
{
    Surface *surface = written_surface(&deferred->pass, kind);
    return surface && atomic_load(&surface->shared.references) > 1 &&
           !(surface == surface_of(next, kind) &&
             box_covers(cleared_tiles(next, kind), deferred->tiles));
}

static SurfaceHistory *history_of(const Pass *pass)
{
    return &pass->target.depth.surface->history;
}

static void close_deferred(Deferrals *deferrals, DeferredPass *deferred, const Pass *next)
{
    Pass *pass = &deferred->pass;
    hs_process_lock();
    if (!deferred->is_stored &&
        (is_wanted(deferred, BUFFER_DEPTH, next) || is_wanted(deferred, BUFFER_STENCIL, next)))
        replay(deferred);
    if (deferred->is_stored) {
        SurfaceHistory *history = history_of(pass);
        if (history->penalty < GREATEST_PENALTY)
            history->penalty = 2 * history->penalty + FIRST_PENALTY;
        history->frames_to_wait = history->penalty;
    } else {
        mark_surfaces(pass, NULL);
    }
    hs_process_unlock();
    recycle_bins(deferrals, pass);
    hs_surface_release(pass->target.depth.surface);
    hs_surface_release(pass->target.stencil.surface);
}

static bool is_finished_with(const DeferredPass *deferred, const Pass *next)
{
    Surface *depth = deferred->pass.target.depth.surface;
    Surface *stencil = deferred->pass.target.stencil.surface;
    if (depth == next->target.depth.surface || (stencil && stencil == next->target.stencil.surface))
        return true;
    /* A sampler may be using its bins. */
    if (shared_is_held(&depth->shared))
        return false;
    return atomic_load(&depth->deferred) != deferred ||
           (atomic_load(&depth->shared.references) == 1 &&
            (!stencil || atomic_load(&stencil->shared.references) == 1));
}

static void note_new_frame(const Pass *pass)
{
    Box tiles = cleared_tiles(pass, BUFFER_DEPTH);
    if (box_is_empty(tiles))
        return;
    SurfaceHistory *history = history_of(pass);
    history->usual_passes = history->passes ? history->passes : 1;
    history->passes = 0;
    history->frames_to_wait -= history->frames_to_wait > 0;
    history->cleared_tiles = tiles;
}

bool hs_deferrals_begin_pass(Deferrals *deferrals, Pass *pass)
{
    for (DeferredPass *old = deferrals->passes; old < deferrals->passes + MAX_DEFERRED_PASSES;
         old++)
        if (old->pass.bins && is_finished_with(old, pass))
            close_deferred(deferrals, old, pass);
    for (BufferKind kind = BUFFER_DEPTH; kind <= BUFFER_STENCIL; kind++) {
        Surface *surface = surface_of(pass, kind);
        hs_store_deferred_values(surface);
        if (surface)
            hs_surface_note_clear(surface, cleared_tiles(pass, kind), pass->clears[kind].value);
    }
    note_new_frame(pass);
    pass->bins = deferrals->spare_bins;
    if (pass->bins)
        deferrals->spare_bins = pass->bins->next;
    else
        pass->bins = hs_bin_set_create(deferrals->threads);
    return pass->bins != NULL;
}

/* NULL if the deferred passes have no room for these bins. */
static DeferredPass *free_slot(Deferrals *deferrals, const BinSet *bins)
{
    DeferredPass *slot = NULL;
    size_t size = bins->size;
    for (DeferredPass *old = deferrals->passes; old < deferrals->passes + MAX_DEFERRED_PASSES;
         old++) {
        if (old->pass.bins)
            size += old->pass.bins->size;
        else
            slot = old;
    }
    return size <= DEFERRED_BUDGET ? slot : NULL;
}

static bool draws_depths_alone(const Pass *pass)
{
    const Target *target = &pass->target;
    const Surface *depth = target->depth.surface;
    const FirstClear *stencil = &pass->clears[BUFFER_STENCIL];
    Box whole = {0, 0, target->width, target->height};
    return !(pass->bins->writes & ~(unsigned)BINS_WRITE_DEPTH) && !target->colors[0].surface &&
           target->samples == 1 && box_covers(pass->clears[BUFFER_DEPTH].box, surface_box(depth)) &&
           (box_is_empty(stencil->box) ||
            box_covers(stencil->box, surface_box(target->stencil.surface))) &&
           box_covers(whole, surface_box(depth));
}

static Pass replay_of(const Pass *pass)
{
    Pass replay = {.target = pass->target,
                   .tile_columns = pass->tile_columns,
                   .tile_rows = pass->tile_rows,
                   .bins = pass->bins,
                   .is_replay = true,
                   .fast_paths = true};
    memset(replay.target.colors, 0, sizeof replay.target.colors);
    return replay;
}

static void find_slabs(void *depths, int row)
{
    hs_find_depth_slabs(depths, row);
}

/* Only what is touched of its memory becomes resident. False when memory runs out. */
static bool prepare_depths(Deferrals *deferrals, DeferredPass *slot, const Pass *pass)
{
    DeferredDepths *depths = &slot->depths;
    size_t room = 2 * hs_bin_set_room(pass->bins), tiles = (size_t)tile_count(pass);
    size_t lists =
        room * (sizeof(const Primitive *) + sizeof *depths->reaches + sizeof *depths->extremes);
    size_t size =
        tiles * (sizeof *depths->drawn + sizeof *depths->slabs + sizeof *depths->tiles) + lists;
    if (size > slot->memory_size) {
        hs_pages_free(slot->memory, slot->memory_size);
        slot->memory = hs_pages_allocate(size + lists);
        slot->memory_size = slot->memory ? size + lists : 0;
    }
    if (!slot->memory)
        return false;
    *depths = (DeferredDepths){.pass = replay_of(pass), .drawn = slot->memory};
    depths->pass.clears[BUFFER_DEPTH] = pass->clears[BUFFER_DEPTH];
    depths->pass.deferred_tiles = pass->deferred_tiles;
    depths->slabs = (DepthSlab *)(depths->drawn + tiles);
    depths->tiles = (DeferredTile *)(depths->slabs + tiles);
    depths->primitives = (const Primitive **)(depths->tiles + tiles);
    depths->reaches = (uint32_t *)(depths->primitives + room);
    depths->extremes = (float *)(depths->reaches + room);
    hs_schedule_parallel(deferrals->schedule, pass->tile_rows, find_slabs, depths);
    return true;
}

bool hs_deferrals_plan(Deferrals *deferrals, Pass *pass)
{
    if (!pass->fast_paths || !pass->target.depth.surface)
        return true;
    SurfaceHistory *history = history_of(pass);
    DeferredPass *slot = free_slot(deferrals, pass->bins);
    if (++history->passes != history->usual_passes || history->frames_to_wait || !slot ||
        !(pass->bins->writes & (BINS_WRITE_DEPTH | BINS_WRITE_STENCIL)))
        return true;
    if (!deferrals->scratch)
        deferrals->scratch = hs_pages_allocate(deferrals->kernels->tile_size);
    if (!deferrals->scratch)
        return true;
    pass->deferred_tiles = history->cleared_tiles;
    slot->depths.tiles = NULL;
    return !draws_depths_alone(pass) || !prepare_depths(deferrals, slot, pass);
}

DeferredDepths *hs_deferrals_depths(Deferrals *deferrals, Surface *surface)
{
    DeferredPass *deferred = atomic_load(&surface->deferred);
    for (DeferredPass *own = deferrals->passes; own < deferrals->passes + MAX_DEFERRED_PASSES;
         own++)
        if (own == deferred && own->depths.tiles)
            return &own->depths;
    return NULL;
}

void hs_deferrals_end_pass(Deferrals *deferrals, Pass *pass)
{
    if (box_is_empty(pass->deferred_tiles)) {
        recycle_bins(deferrals, pass);
        return;
    }
    DeferredPass *deferred = free_slot(deferrals, pass->bins);
    deferred->pass = replay_of(pass);
    deferred->tiles = pass->deferred_tiles;
    deferred->owner = deferrals;
    deferred->is_stored = false;
    for (BufferKind kind = BUFFER_DEPTH; kind <= BUFFER_STENCIL; kind++)
        if (surface_of(pass, kind))
            shared_retain(&surface_of(pass, kind)->shared);
    hs_process_lock();
    mark_surfaces(pass, deferred);
    hs_process_unlock();
    pass->bins = NULL;
    pass->deferred_tiles = (Box){0};
}

void hs_deferrals_free(Deferrals *deferrals)
{
    for (DeferredPass *old = deferrals->passes; old < deferrals->passes + MAX_DEFERRED_PASSES;
         old++) {
        if (old->pass.bins)
            close_deferred(deferrals, old, &(Pass){0});
        hs_pages_free(old->memory, old->memory_size);
    }
    for (BinSet *set; (set = deferrals->spare_bins);) {
        deferrals->spare_bins = set->next;
        hs_bin_set_destroy(set);
    }
    hs_pages_free(deferrals->scratch, deferrals->kernels->tile_size);
}
