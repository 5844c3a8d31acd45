#include "frame/schedule.h"

#include "base/float_mode.h"
#include "frame/thread_pool.h"
#include "system/clock.h"
#include "system/pages.h"
#include "system/thread.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {

    JOB_SLOTS = 512,
    BACKLOG_PER_THREAD = 4, /* beyond it, the caller takes a job itself */
    /* About the work that pays for waking a thread. */
    TILES_PER_THREAD = 8,
    PRIMITIVES_PER_THREAD = 256,
};

typedef struct {
    /* The items that it has yet to take: the first in the low half, the end in the high half. It
     * takes them from the front, and others steal from the back. */
    _Alignas(CACHE_LINE) _Atomic uint64_t share;
    _Alignas(CACHE_LINE) Bins bins;
    Geometry *geometry;
    Tile *tile;
} Worker;

typedef void ItemFunction(Schedule *schedule, Worker *worker, int index);

struct Schedule {
    const Kernels *kernels;
    const Pass *pass;
    WorkQueue *queue;
    void *scratch; /* the caller's; the pool's threads bring their own */
    int threads;

    /* A loop over items, on all threads. */
    ItemFunction *run_item;
    void (*work)(void *user, int index);
    void *user;
    int bin_count;
    Bins *bins[MAX_THREADS];

    Job jobs[JOB_SLOTS];
    _Alignas(CACHE_LINE) _Atomic uint64_t added;
    _Atomic uint64_t taken;
    atomic_bool has_items;
    _Alignas(CACHE_LINE) _Atomic uint64_t finished;
    atomic_size_t bin_bytes;
    atomic_int items_left;
    Worker workers[];
};

static size_t scratch_size(const Kernels *kernels)
{
    return kernels->geometry_size + kernels->tile_size;
}

static void equip(Worker *worker, const Kernels *kernels, void *scratch)
{
    static_assert(PAGES_ALIGNMENT % SCRATCH_ALIGNMENT == 0, "scratch memory starts a page");
    worker->geometry = scratch;
    worker->tile = (Tile *)((char *)scratch + kernels->geometry_size);
}

static int tile_count(const Pass *pass)
{
    return pass->tile_columns * pass->tile_rows;
}

static void run_job(Schedule *schedule, Worker *worker, uint64_t number)
{
    const Pass *pass = schedule->pass;
    Bins *bins = &worker->bins;
    if (!hs_bins_reserve(bins, tile_count(pass))) {
        bins->ran_out_of_memory = true;
        return;
    }
    uint64_t start = pass->counts ? hs_clock_now() : 0;
    size_t size = bins_size(bins);
    bins->job = 2 * (uintptr_t)number + 1;
    schedule->kernels->run_job(worker->geometry, pass, bins, &schedule->jobs[number % JOB_SLOTS]);
    atomic_fetch_add_explicit(&schedule->bin_bytes, bins_size(bins) - size, memory_order_relaxed);
    if (pass->counts)
        bins->statistics.geometry_ns += hs_clock_now() - start;
}

static bool take_job(Schedule *schedule, Worker *worker)
{
    uint64_t number = atomic_load(&schedule->taken);
    do {
        if (number >= atomic_load(&schedule->added))
            return false;
    } while (!atomic_compare_exchange_weak(&schedule->taken, &number, number + 1));
    FloatMode host = float_mode_enter();
    run_job(schedule, worker, number);
    float_mode_leave(host);
    atomic_fetch_add(&schedule->finished, 1);
    return true;
}

/* Returns -1 when the share is empty. */
static int take_item(Worker *owner, bool steals)
{
    uint64_t share = atomic_load(&owner->share);
    do {
        if ((uint32_t)share >= share >> 32)
            return -1;
    } while (!atomic_compare_exchange_weak(&owner->share, &share,
                                           steals ? share - (UINT64_C(1) << 32) : share + 1));
    return steals ? (int)(share >> 32) - 1 : (int)(uint32_t)share;
}

/* A thread gets the same tiles in every pass, if it can: their pixels may still be in its cache. */
static void take_items(Schedule *schedule, int thread)
{
    int done = 0;
    for (int i = 0; i < schedule->threads; i++) {
        Worker *owner = &schedule->workers[(thread + i) % schedule->threads];
        for (int index; (index = take_item(owner, i > 0)) >= 0; done++)
            schedule->run_item(schedule, &schedule->workers[thread], index);
    }
    /* The loop cannot end before this thread's items are counted, so this is not a later loop's
     * flag. */
    if (done) {
        atomic_store(&schedule->has_items, false);
        atomic_fetch_sub(&schedule->items_left, done);
    }
}

static void run_items(Schedule *schedule, int count, int helpers)
{
    int sharers = 1 + (helpers < schedule->threads ? helpers : schedule->threads - 1);
    atomic_store(&schedule->items_left, count);
    for (int i = 0; i < sharers; i++)
        atomic_store(&schedule->workers[i].share,
                     (uint64_t)count * (uint64_t)i / (uint64_t)sharers |
                         (uint64_t)count * (uint64_t)(i + 1) / (uint64_t)sharers << 32);
    if (sharers > 1) {
        atomic_store(&schedule->has_items, true);
        hs_thread_pool_wake(schedule->queue, helpers);
    }
    FloatMode host = float_mode_enter();
    take_items(schedule, 0);
    float_mode_leave(host);
    atomic_store(&schedule->has_items, false);
    for (unsigned turn = 0; atomic_load(&schedule->items_left); turn++)
        spin_politely(turn);
}

static bool has_work(void *user)
{
    Schedule *schedule = user;
    return atomic_load_explicit(&schedule->taken, memory_order_relaxed) <
               atomic_load_explicit(&schedule->added, memory_order_relaxed) ||
           atomic_load_explicit(&schedule->has_items, memory_order_relaxed);
}

static void help(void *user, int thread, void *scratch)
{
    Schedule *schedule = user;
    Worker *worker = &schedule->workers[thread];
    equip(worker, schedule->kernels, scratch);
    if (!take_job(schedule, worker) && atomic_load(&schedule->has_items))
        take_items(schedule, thread);
}

Schedule *hs_schedule_create(const Kernels *kernels, int threads, const Pass *pass)
{
    size_t size = sizeof(Schedule) + (size_t)threads * sizeof(Worker);
    Schedule *schedule = aligned_alloc(CACHE_LINE, size);
    if (!schedule)
        return NULL;
    memset(schedule, 0, size);
    schedule->kernels = kernels;
    schedule->pass = pass;
    schedule->threads = threads;
    schedule->queue = hs_thread_pool_open(
        &(WorkSource){has_work, help, schedule, threads, scratch_size(kernels), kernels});
    schedule->scratch = hs_pages_allocate(scratch_size(kernels));
    if (schedule->queue && schedule->scratch) {
        equip(&schedule->workers[0], kernels, schedule->scratch);
        return schedule;
    }
    hs_schedule_destroy(schedule);
    return NULL;
}

void hs_schedule_destroy(Schedule *schedule)
{
    hs_thread_pool_close(schedule->queue);
    for (int i = 0; i < schedule->threads; i++)
        hs_bins_free(&schedule->workers[i].bins);
    hs_pages_free(schedule->scratch, scratch_size(schedule->kernels));
    free(schedule);
}

void hs_schedule_finish_jobs(Schedule *schedule)
{
    while (take_job(schedule, &schedule->workers[0]))
        continue;
    for (unsigned turn = 0; atomic_load(&schedule->finished) != atomic_load(&schedule->added);
         turn++)
        spin_politely(turn);
}

void hs_schedule_add(Schedule *schedule, Job job, bool is_heavy)
{
    uint64_t number = atomic_load_explicit(&schedule->added, memory_order_relaxed);
    if (number % JOB_SLOTS == 0)
        hs_schedule_finish_jobs(schedule);
    schedule->jobs[number % JOB_SLOTS] = job;
    atomic_store(&schedule->added, number + 1);
    int backlog = (int)(number + 1 - atomic_load(&schedule->taken));
    if (is_heavy)
        hs_thread_pool_wake(schedule->queue, backlog);
    if (backlog > BACKLOG_PER_THREAD * (schedule->threads - 1))
        take_job(schedule, &schedule->workers[0]);
}

size_t hs_schedule_bin_bytes(const Schedule *schedule)
{
    return atomic_load_explicit(&schedule->bin_bytes, memory_order_relaxed);
}

static bool tile_is_busy(const Schedule *schedule, int index)
{
    for (int i = 0; i < schedule->bin_count; i++)
        if (schedule->bins[i]->tiles[index].first)
            return true;
    return schedule->pass->clears_color;
}

static void draw_tile(Schedule *schedule, Worker *worker, int index)
{
    if (!tile_is_busy(schedule, index))
        return;
    Statistics *statistics = &worker->bins.statistics;
    uint64_t start = schedule->pass->counts ? hs_clock_now() - statistics->shading_ns : 0;
    schedule->kernels->draw_tile(worker->tile, schedule->pass, schedule->bins, schedule->bin_count,
                                 index, statistics);
    if (schedule->pass->counts)
        statistics->raster_ns += hs_clock_now() - statistics->shading_ns - start;
}

void hs_schedule_draw_tiles(Schedule *schedule)
{
    uint64_t primitives = 0;
    schedule->bin_count = 0;
    for (int i = 0; i < schedule->threads; i++) {
        Bins *bins = &schedule->workers[i].bins;
        if (bins->is_used)
            schedule->bins[schedule->bin_count++] = bins;
        primitives += bins->statistics.primitives_drawn;
    }
    int count = tile_count(schedule->pass), busy = 0;
    for (int index = 0; index < count && busy < TILES_PER_THREAD * schedule->threads; index++)
        busy += tile_is_busy(schedule, index);
    if (!busy)
        return;
    uint64_t helpers = (uint64_t)(busy * schedule->pass->target.samples / TILES_PER_THREAD) +
                       primitives / PRIMITIVES_PER_THREAD;
    schedule->run_item = draw_tile;
    run_items(schedule, count, helpers < (uint64_t)busy ? (int)helpers : busy - 1);
}

static void move_statistics(Statistics *total, Statistics *part)
{
    total->primitives_submitted += part->primitives_submitted;
    total->primitives_drawn += part->primitives_drawn;
    total->pixels_shaded += part->pixels_shaded;
    total->geometry_ns += part->geometry_ns;
    total->raster_ns += part->raster_ns;
    total->shading_ns += part->shading_ns;
    total->general_draws += part->general_draws;
    total->general_stages |= part->general_stages;
    *part = (Statistics){0};
}

bool hs_schedule_report(Schedule *schedule, Statistics *statistics)
{
    bool is_whole = true;
    for (int i = 0; i < schedule->threads; i++) {
        Bins *bins = &schedule->workers[i].bins;
        is_whole &= !bins->ran_out_of_memory;
        bins->ran_out_of_memory = false;
        move_statistics(statistics, &bins->statistics);
    }
    return is_whole;
}

unsigned hs_schedule_bin_traits(const Schedule *schedule)
{
    unsigned traits = 0;
    for (int i = 0; i < schedule->threads; i++)
        traits |= schedule->workers[i].bins.traits;
    return traits;
}

void hs_schedule_replay(Schedule *schedule, const Pass *pass)
{
    FloatMode host = float_mode_enter();
    for (int index = 0; index < tile_count(pass); index++)
        schedule->kernels->draw_tile(schedule->workers[0].tile, pass, schedule->bins,
                                     schedule->bin_count, index, NULL);
    float_mode_leave(host);
}

void hs_schedule_empty_bins(Schedule *schedule, const Pass *pass)
{
    for (int i = 0; i < schedule->threads; i++)
        hs_bins_empty(&schedule->workers[i].bins, tile_count(pass));
    atomic_store(&schedule->bin_bytes, 0);
}

void hs_schedule_capture(Schedule *schedule, const Draw *draw, const Capture *capture)
{
    FloatMode host = float_mode_enter();
    schedule->kernels->run_capture(schedule->workers[0].geometry, draw, capture);
    float_mode_leave(host);
}

static void run_user_item(Schedule *schedule, Worker *worker, int index)
{
    (void)worker;
    schedule->work(schedule->user, index);
}

void hs_schedule_parallel(Schedule *schedule, int count, void (*work)(void *user, int index),
                          void *user)
{
    schedule->run_item = run_user_item;
    schedule->work = work;
    schedule->user = user;
    if (count > 0)
        run_items(schedule, count, count - 1);
}
