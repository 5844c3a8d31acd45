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
    renderer->deferrals = (Deferrals){.kernels = renderer->kernels, .threads = renderer->threads};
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

void hs_renderer_finish(Renderer *renderer, FlushCause cause)
{
    hs_end_pass(renderer, true, cause);
    end_epoch(renderer);
}

void hs_renderer_abandon(Renderer *renderer)
{
    hs_end_pass(renderer, false, FLUSH_FINISH);
    end_epoch(renderer);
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

static void for_each_surface(const Target *target, void (*action)(Shared *))
{
    Surface *surfaces[] = {target->colors[0].surface, target->colors[1].surface,
                           target->depth.surface, target->stencil.surface};
    for (size_t i = 0; i < sizeof surfaces / sizeof surfaces[0]; i++)
        if (surfaces[i])
            action(&surfaces[i]->shared);
}

void hs_renderer_set_target(Renderer *renderer, const Target *target)
{
    if (same_target(target, &renderer->pass.target))
        return;
    hs_renderer_finish(renderer, FLUSH_TARGET);
    for_each_surface(target, shared_retain);
    for_each_surface(&renderer->pass.target, shared_release);
    renderer->pass.target = *target;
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

void hs_renderer_parallel(Renderer *renderer, int count, void (*work)(void *user, int index),
                          void *user)
{
    hs_schedule_parallel(renderer->schedule, count, work, user);
}
