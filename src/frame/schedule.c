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
    _Alignas(CACHE_LINE) Statistics statistics; /* of its tiles */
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
    uint16_t *busy_tiles; /* after the caller's scratch memory */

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

enum { MOST_TILES = MAX_SURFACE_SIZE / TILE_SIZE * (MAX_SURFACE_SIZE / TILE_SIZE) };
static_assert(MOST_TILES - 1 <= UINT16_MAX, "a tile's index fits 16 bits");

static size_t own_memory_size(const Kernels *kernels)
{
    return scratch_size(kernels) + (MOST_TILES + 1) * sizeof(uint16_t);
}

static void equip(Worker *worker, const Kernels *kernels, void *scratch)
{
    static_assert(PAGES_ALIGNMENT % SCRATCH_ALIGNMENT == 0, "scratch memory starts a page");
    worker->geometry = scratch;
    worker->tile = (Tile *)((char *)scratch + kernels->geometry_size);
}

static void run_job(Schedule *schedule, Worker *worker, uint64_t number)
{
    const Pass *pass = schedule->pass;
    Bins *bins = &pass->bins->bins[worker - schedule->workers];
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
    schedule->scratch = hs_pages_allocate(own_memory_size(kernels));
    if (schedule->queue && schedule->scratch) {
        equip(&schedule->workers[0], kernels, schedule->scratch);
        schedule->busy_tiles = (uint16_t *)((char *)schedule->scratch + scratch_size(kernels));
        return schedule;
    }
    hs_schedule_destroy(schedule);
    return NULL;
}

void hs_schedule_destroy(Schedule *schedule)
{
    hs_thread_pool_close(schedule->queue);
    hs_pages_free(schedule->scratch, own_memory_size(schedule->kernels));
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

static bool tile_is_busy(const Pass *pass, int index)
{
    if (bin_set_has_entries(pass->bins, index))
        return true;
    int x = index % pass->tile_columns * TILE_SIZE, y = index / pass->tile_columns * TILE_SIZE;
    Box tile = {x, y, x + TILE_SIZE, y + TILE_SIZE};
    return clear_needs_tile(pass, BUFFER_COLOR, tile) ||
           clear_needs_tile(pass, BUFFER_DEPTH, tile) ||
           clear_needs_tile(pass, BUFFER_STENCIL, tile);
}

static void draw_tile(Schedule *schedule, Worker *worker, int item)
{
    const Pass *pass = schedule->pass;
    Statistics *statistics = &worker->statistics;
    uint64_t start = pass->counts ? hs_clock_now() - statistics->shading_ns : 0;
    schedule->kernels->draw_tile(worker->tile, pass, schedule->busy_tiles[item], statistics);
    if (pass->counts)
        statistics->raster_ns += hs_clock_now() - statistics->shading_ns - start;
}

void hs_schedule_draw_tiles(Schedule *schedule)
{
    const Pass *pass = schedule->pass;
    uint64_t primitives = 0;
    for (int i = 0; i < pass->bins->used_count; i++)
        primitives += pass->bins->used[i]->statistics.primitives_drawn;
    int busy = 0;
    for (int index = 0; index < tile_count(pass); index++) {
        schedule->busy_tiles[busy] = (uint16_t)index;
        busy += tile_is_busy(pass, index);
    }
    if (!busy)
        return;
    uint64_t helpers = (uint64_t)(busy * pass->target.samples / TILES_PER_THREAD) +
                       primitives / PRIMITIVES_PER_THREAD;
    schedule->run_item = draw_tile;
    run_items(schedule, busy, helpers < (uint64_t)busy ? (int)helpers : busy - 1);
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
        Bins *bins = &schedule->pass->bins->bins[i];
        is_whole &= !bins->ran_out_of_memory;
        bins->ran_out_of_memory = false;
        move_statistics(statistics, &bins->statistics);
        move_statistics(statistics, &schedule->workers[i].statistics);
    }
    return is_whole;
}

void hs_schedule_set_bin_bytes(Schedule *schedule, size_t bytes)
{
    atomic_store(&schedule->bin_bytes, bytes);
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
