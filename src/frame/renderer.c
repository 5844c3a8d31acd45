#include "frame/renderer.h"

#include "base/settings.h"
#include "frame/passes.h"
#include "system/processors.h"

#include <stdlib.h>
#include <string.h>

enum {
    RECORD_BUDGET = 12 << 20,
    HELD_BUDGET = 256 << 20,
    MOST_THREADS_BY_DEFAULT = 64,
    /* A job is some microseconds of work, and cannot fill the bins of a huge target by itself. */
    JOB_WEIGHT = 1024,
    JOB_BIN_ENTRIES = 4 << 20,
};

static uint64_t new_epoch(void)
{
    static _Atomic uint64_t last;
    return atomic_fetch_add_explicit(&last, 1, memory_order_relaxed) + 1;
}

static void configure_pass(Renderer *renderer)
{
    Pass *pass = &renderer->pass;
    const Observer *observer = pass->target.is_window ? renderer->observer : NULL;
    pass->tile_columns = tiles_across(pass->target.width);
    pass->tile_rows = tiles_across(pass->target.height);
    pass->counts = renderer->observer;
    pass->probe = observer && observer->probe ? observer : NULL;
    int tiles = tile_count(pass);
    renderer->job_weight =
        tiles > JOB_BIN_ENTRIES / JOB_WEIGHT ? (uint32_t)(JOB_BIN_ENTRIES / tiles) : JOB_WEIGHT;
    renderer->discards = tiles == 0 || (observer && observer->skip_drawing);
    renderer->view = observer ? observer->view : VIEW_COLOR;
    renderer->statistics =
        renderer->observer ? &renderer->observer->statistics : &renderer->unobserved;
}

static int choose_thread_count(void)
{
    int threads = hs_setting_number("HALFSPACE_THREADS", 1, MAX_THREADS, 0);
    if (threads)
        return threads;
    threads = hs_processor_count();
    return threads < MOST_THREADS_BY_DEFAULT ? threads : MOST_THREADS_BY_DEFAULT;
}

Renderer *hs_renderer_create(void)
{
    Renderer *renderer = aligned_alloc(_Alignof(Renderer), sizeof *renderer);
    if (!renderer)
        return NULL;
    *renderer = (Renderer){
        .epoch = new_epoch(),
        .records.uses_heap = true,
        .kernels = hs_choose_kernels(),
        .threads = choose_thread_count(),
        .pass.fast_paths = hs_setting_flag("HALFSPACE_FAST_PATHS", true),
    };
    configure_pass(renderer);
    renderer->schedule = hs_schedule_create(renderer->kernels, renderer->threads, &renderer->pass);
    renderer->deferrals = (Deferrals){
        .kernels = renderer->kernels, .schedule = renderer->schedule, .threads = renderer->threads};
    if (renderer->schedule)
        return renderer;
    free(renderer);
    return NULL;
}

void hs_renderer_destroy(Renderer *renderer)
{
    if (!renderer)
        return;
    hs_renderer_abandon(renderer);
    hs_renderer_set_target(renderer, &(Target){0});
    hs_deferrals_free(&renderer->deferrals);
    hs_schedule_destroy(renderer->schedule);
    hs_arena_free(&renderer->records);
    free(renderer);
}

static void end_epoch(Renderer *renderer)
{
    for (const Hold *hold = renderer->holds; hold; hold = hold->next) {
        atomic_fetch_sub_explicit(&hold->object->holds, 1, memory_order_release);
        shared_release(hold->object);
    }
    renderer->holds = NULL;
    renderer->held_bytes = 0;
    hs_arena_reset(&renderer->records);
    renderer->epoch = new_epoch();
}

static bool same_attachment(Attachment a, Attachment b)
{
    return a.surface == b.surface && a.layer == b.layer;
}

static bool same_target(const Target *a, const Target *b)
{
    return same_attachment(a->colors[0], b->colors[0]) &&
           same_attachment(a->colors[1], b->colors[1]) && same_attachment(a->depth, b->depth) &&
           same_attachment(a->stencil, b->stencil) && a->width == b->width &&
           a->height == b->height && a->samples == b->samples && a->is_window == b->is_window;
}

enum { TARGET_SURFACES = MAX_COLOR_BUFFERS + 2 };

static Surface *target_surface(const Target *target, int i)
{
    return i < MAX_COLOR_BUFFERS    ? target->colors[i].surface
           : i == MAX_COLOR_BUFFERS ? target->depth.surface
                                    : target->stencil.surface;
}

static void for_each_surface(const Target *target, void (*action)(Shared *))
{
    for (int i = 0; i < TARGET_SURFACES; i++)
        if (target_surface(target, i))
            action(&target_surface(target, i)->shared);
}

static bool target_has(const Target *target, const void *surface)
{
    for (int i = 0; i < TARGET_SURFACES; i++)
        if (surface && target_surface(target, i) == surface)
            return true;
    return false;
}

/* Whether some drawing may sample it. */
static bool target_is_held(const Target *target)
{
    for (int i = 0; i < TARGET_SURFACES; i++)
        if (target_surface(target, i) && shared_is_held(&target_surface(target, i)->shared))
            return true;
    return false;
}

static void swap_passes(Renderer *renderer)
{
    hs_renderer_consume_vertices(renderer);
    Pass pass = renderer->pass;
    size_t bytes = hs_schedule_bin_bytes(renderer->schedule);
    renderer->pass = renderer->suspended;
    hs_schedule_set_bin_bytes(renderer->schedule, renderer->suspended_bytes);
    renderer->suspended = pass;
    renderer->suspended_bytes = bytes;
    configure_pass(renderer);
}

static void forget_suspended(Renderer *renderer)
{
    for_each_surface(&renderer->suspended.target, shared_release);
    renderer->suspended = (Pass){0};
    renderer->suspended_bytes = 0;
}

static void end_suspended(Renderer *renderer, bool draws, FlushCause cause)
{
    if (!renderer->suspended.bins)
        return;
    swap_passes(renderer);
    hs_end_pass(renderer, draws, cause);
    swap_passes(renderer);
    forget_suspended(renderer);
}

void hs_renderer_finish(Renderer *renderer, FlushCause cause)
{
    end_suspended(renderer, true, cause);
    hs_end_pass(renderer, true, cause);
    end_epoch(renderer);
}

void hs_renderer_abandon(Renderer *renderer)
{
    end_suspended(renderer, false, FLUSH_FINISH);
    hs_end_pass(renderer, false, FLUSH_FINISH);
    end_epoch(renderer);
}

/* Whether drawing to `next` neither depends on a pass nor changes what that reads, so far. */
static bool can_wait_for(const Pass *pass, const Target *next)
{
    /* Storing a tile rounds colours of fewer bits, so there the end of a pass shows. */
    const Surface *color = pass->target.colors[0].surface;
    return pass->bins && pass->fast_paths && color && color->format != SURFACE_RGB565 &&
           !next->colors[0].surface && next->depth.surface && !target_is_held(next) &&
           !target_is_held(&pass->target) && !target_has(&pass->target, next->depth.surface) &&
           !target_has(&pass->target, next->stencil.surface);
}

/* A pass that can wait keeps its tiles from being stored and loaded again. */
void hs_renderer_set_target(Renderer *renderer, const Target *target)
{
    Pass *pass = &renderer->pass, *suspended = &renderer->suspended;
    if (same_target(target, &pass->target))
        return;
    bool resumes = suspended->bins && same_target(target, &suspended->target);
    if ((resumes || can_wait_for(suspended, target)) && !target_is_held(&pass->target)) {
        hs_end_pass(renderer, true, FLUSH_TARGET);
    } else if (!suspended->bins && can_wait_for(pass, target)) {
        suspended->fast_paths = true;
        swap_passes(renderer);
    } else {
        hs_renderer_finish(renderer, FLUSH_TARGET);
    }
    if (resumes && suspended->bins) {
        swap_passes(renderer);
        forget_suspended(renderer);
        return;
    }
    for_each_surface(target, shared_retain);
    for_each_surface(&pass->target, shared_release);
    pass->target = *target;
    configure_pass(renderer);
}

void hs_renderer_observe(Renderer *renderer, Observer *observer)
{
    hs_renderer_finish(renderer, FLUSH_FINISH);
    renderer->observer = observer;
    configure_pass(renderer);
}

const uint64_t *hs_renderer_epoch(const Renderer *renderer)
{
    return &renderer->epoch;
}

void hs_renderer_make_room(Renderer *renderer)
{
    if (arena_size(&renderer->records) > RECORD_BUDGET || renderer->held_bytes > HELD_BUDGET)
        hs_renderer_finish(renderer, FLUSH_MEMORY);
}

void *hs_renderer_allocate(Renderer *renderer, size_t size)
{
    return arena_allocate(&renderer->records, size);
}

bool hs_renderer_hold(Renderer *renderer, Shared *object, size_t size)
{
    if (atomic_load_explicit(&object->held_epoch, memory_order_relaxed) == renderer->epoch)
        return true;
    if (renderer->suspended.bins && target_has(&renderer->suspended.target, object))
        end_suspended(renderer, true, FLUSH_TARGET);
    Hold *hold = arena_allocate(&renderer->records, sizeof *hold);
    if (!hold)
        return false;
    *hold = (Hold){renderer->holds, object};
    renderer->holds = hold;
    /* One huge object must not end every epoch that uses it. */
    renderer->held_bytes += size < HELD_BUDGET / 8 ? size : HELD_BUDGET / 8;
    shared_retain(object);
    atomic_fetch_add_explicit(&object->holds, 1, memory_order_relaxed);
    atomic_store_explicit(&object->held_epoch, renderer->epoch, memory_order_relaxed);
    return true;
}

DeferredDepths *hs_renderer_deferred_depths(Renderer *renderer, Surface *surface)
{
    if (target_has(&renderer->pass.target, surface))
        return NULL;
    return hs_deferrals_depths(&renderer->deferrals, surface);
}

void hs_renderer_consume_vertices(Renderer *renderer)
{
    hs_send_gathered(renderer);
    hs_schedule_finish_jobs(renderer->schedule);
}

void hs_renderer_capture(Renderer *renderer, const Draw *draw, const Capture *capture)
{
    hs_schedule_capture(renderer->schedule, draw, capture);
}

bool hs_renderer_take_out_of_memory(Renderer *renderer)
{
    bool ran_out = renderer->ran_out_of_memory;
    renderer->ran_out_of_memory = false;
    return ran_out;
}

const char *hs_renderer_instruction_set(const Renderer *renderer)
{
    return renderer->kernels->name;
}

int hs_renderer_thread_count(const Renderer *renderer)
{
    return renderer->threads;
}

bool hs_renderer_has_fast_paths(const Renderer *renderer)
{
    return renderer->pass.fast_paths;
}

void hs_renderer_parallel(Renderer *renderer, int count, void (*work)(void *user, int index),
                          void *user)
{
    hs_schedule_parallel(renderer->schedule, count, work, user);
}
