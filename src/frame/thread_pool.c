#include "frame/thread_pool.h"

#include "base/float_mode.h"
#include "record/pass.h"
#include "system/clock.h"
#include "system/lock.h"
#include "system/pages.h"
#include "system/thread.h"

#include <assert.h>
#include <stdatomic.h>
#include <stdlib.h>

/* In nanoseconds. The short spin is some times what it costs to sleep and be woken. The long one
 * bridges the time that an X server takes to show a frame, where frames have followed at once. */
enum { SHORT_SPIN = 200000, LONG_SPIN = 2000000, PAUSES_FOR_LONG_SPIN = 4 };

/* Threads go through the queues with no lock, so a closed one stays listed, for reuse. */
struct WorkQueue {
    WorkQueue *next;
    atomic_bool is_open;
    atomic_int helpers; /* the threads whose home it is */
    WorkSource source;
    bool is_taken, cannot_start;
};

typedef struct {
    /* The queue whose source it may be using. Closing that queue waits for it to leave. */
    _Alignas(CACHE_LINE) WorkQueue *_Atomic visited;
    WorkQueue *home; /* which it last worked for or was woken for; NULL while it sleeps */
    Thread thread;
    Semaphore alarm;
    Mutex working;    /* fork waits for it, so that no child inherits half-done work */
    int brief_pauses; /* in a row: longer than the short spin, but not than the long one */
    void *scratch;
    size_t scratch_size;
    const void *scratch_layout;
} PoolThread;

/* To open or close a queue, and to start or stop threads. The pool's threads never take it. */
static Mutex lock = MUTEX_INITIALIZER;
static int open_queues;

static WorkQueue *_Atomic queues;
static atomic_bool is_stopping;
static atomic_int started; /* they are numbered from 1 */
static PoolThread threads[MAX_THREADS];
static atomic_bool is_asleep[MAX_THREADS]; /* whoever clears a flag posts that thread's alarm */

static void set_home(PoolThread *thread, WorkQueue *queue)
{
    if (thread->home == queue)
        return;
    if (thread->home)
        thread->home->helpers--;
    if (queue)
        queue->helpers++;
    thread->home = queue;
}

/* Leaves the thread visiting the queue if there is work for it. */
static bool visit(PoolThread *thread, WorkQueue *queue)
{
    if (!atomic_load_explicit(&queue->is_open, memory_order_relaxed))
        return false;
    thread->visited = queue;
    if (queue->is_open && thread - threads < queue->source.threads &&
        queue->source.has_work(queue->source.user))
        return true;
    atomic_store_explicit(&thread->visited, NULL, memory_order_release);
    return false;
}

static bool find_work(PoolThread *thread)
{
    if (thread->home && visit(thread, thread->home))
        return true;
    for (WorkQueue *queue = queues; queue; queue = queue->next) {
        if (queue != thread->home && visit(thread, queue)) {
            set_home(thread, queue);
            return true;
        }
    }
    return false;
}

static void sleep_until_woken(PoolThread *thread)
{
    set_home(thread, NULL);
    is_asleep[thread - threads] = true;
    hs_semaphore_wait(&thread->alarm);
}

static void note_pause(PoolThread *thread, uint64_t length)
{
    if (length > LONG_SPIN)
        thread->brief_pauses = 0;
    else if (length > SHORT_SPIN && thread->brief_pauses < PAUSES_FOR_LONG_SPIN)
        thread->brief_pauses++;
}

/* False when the pool stops. */
static bool wait_for_work(PoolThread *thread)
{
    uint64_t spin = thread->brief_pauses == PAUSES_FOR_LONG_SPIN ? LONG_SPIN : SHORT_SPIN;
    uint64_t start = 0, deadline = 0;
    for (unsigned turn = 0; !find_work(thread); turn++) {
        if (atomic_load_explicit(&is_stopping, memory_order_relaxed))
            return false;
        spin_politely(turn);
        if (turn % 64 != 63)
            continue;
        uint64_t now = hs_clock_now();
        start = start ? start : now;
        deadline = deadline ? deadline : now + spin;
        if (now < deadline)
            continue;
        sleep_until_woken(thread);
        deadline = 0;
    }
    if (start)
        note_pause(thread, hs_clock_now() - start);
    return true;
}

static void free_scratch(PoolThread *thread)
{
    hs_pages_free(thread->scratch, thread->scratch_size);
    thread->scratch = NULL;
}

static bool has_scratch(PoolThread *thread, const WorkSource *source)
{
    if (thread->scratch && thread->scratch_layout == source->scratch_layout)
        return true;
    free_scratch(thread);
    thread->scratch = hs_pages_allocate(source->scratch_size);
    thread->scratch_size = source->scratch_size;
    thread->scratch_layout = source->scratch_layout;
    return thread->scratch != NULL;
}

static void run_thread(void *argument)
{
    PoolThread *thread = argument;
    float_mode_write(FLOAT_MODE_DEFAULT);
    while (wait_for_work(thread)) {
        const WorkSource *source = &thread->home->source;
        hs_mutex_lock(&thread->working);
        bool can_work = has_scratch(thread, source);
        if (can_work)
            source->work(source->user, (int)(thread - threads), thread->scratch);
        hs_mutex_unlock(&thread->working);
        atomic_store_explicit(&thread->visited, NULL, memory_order_release);
        if (!can_work)
            sleep_until_woken(thread);
    }
}

/* Clears away what a thread that no longer runs has left. */
static void forget_thread(int number)
{
    PoolThread *thread = &threads[number];
    free_scratch(thread);
    hs_mutex_destroy(&thread->working);
    *thread = (PoolThread){.home = NULL};
    is_asleep[number] = false;
}

static void before_fork(void)
{
    hs_mutex_lock(&lock);
    for (int i = 1; i <= started; i++)
        hs_mutex_lock(&threads[i].working);
}

static void after_fork_in_parent(void)
{
    for (int i = 1; i <= started; i++)
        hs_mutex_unlock(&threads[i].working);
    hs_mutex_unlock(&lock);
}

static void after_fork_in_child(void)
{
    after_fork_in_parent();
    for (; started > 0; started--)
        forget_thread(started);
    for (WorkQueue *queue = queues; queue; queue = queue->next)
        queue->helpers = 0;
}

static bool start_thread(WorkQueue *queue)
{
    PoolThread *thread = &threads[started + 1];
    hs_mutex_init(&thread->working);
    hs_semaphore_init(&thread->alarm);
    set_home(thread, queue);
    if (hs_thread_start(&thread->thread, run_thread, thread)) {
        started++;
        return true;
    }
    set_home(thread, NULL);
    hs_semaphore_destroy(&thread->alarm);
    forget_thread(started + 1);
    return false;
}

void hs_thread_pool_wake(WorkQueue *queue, int wanted)
{
    int most = queue->source.threads - 1;
    int missing = (wanted < most ? wanted : most) - queue->helpers;
    for (int i = 1; missing > 0 && i <= most; i++) {
        if (is_asleep[i] && atomic_exchange(&is_asleep[i], false)) {
            set_home(&threads[i], queue);
            hs_semaphore_post(&threads[i].alarm);
            missing--;
        }
    }
    if (missing <= 0 || started >= most || queue->cannot_start)
        return;
    hs_mutex_lock(&lock);
    for (; missing > 0 && started < most && !queue->cannot_start; missing--)
        queue->cannot_start = !start_thread(queue);
    hs_mutex_unlock(&lock);
}

static WorkQueue *take_queue(void)
{
    WorkQueue *queue = queues;
    while (queue && queue->is_taken)
        queue = queue->next;
    if (!queue && (queue = calloc(1, sizeof *queue))) {
        queue->next = queues;
        queues = queue;
    }
    return queue;
}

static bool watches_forks;

static void watch_forks(void)
{
    watches_forks = hs_watch_forks(before_fork, after_fork_in_parent, after_fork_in_child);
}

WorkQueue *hs_thread_pool_open(const WorkSource *source)
{
    assert(source->threads >= 1 && source->threads <= MAX_THREADS);
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, watch_forks);
    hs_mutex_lock(&lock);
    WorkQueue *queue = take_queue();
    if (queue) {
        queue->source = *source;
        queue->cannot_start = !watches_forks;
        queue->is_taken = true;
        queue->is_open = source->threads > 1;
        open_queues++;
    }
    hs_mutex_unlock(&lock);
    return queue;
}

static void stop_pool(void)
{
    is_stopping = true;
    for (int i = 1; i <= started; i++)
        hs_semaphore_post(&threads[i].alarm);
    for (; started > 0; started--) {
        hs_thread_join(&threads[started].thread);
        hs_semaphore_destroy(&threads[started].alarm);
        forget_thread(started);
    }
    is_stopping = false;
    for (WorkQueue *queue = atomic_exchange(&queues, NULL), *next; queue; queue = next) {
        next = queue->next;
        free(queue);
    }
}

void hs_thread_pool_close(WorkQueue *queue)
{
    if (!queue)
        return;
    hs_mutex_lock(&lock);
    queue->is_open = false;
    for (int i = 1; i <= started; i++)
        for (unsigned turn = 0; threads[i].visited == queue; turn++)
            spin_politely(turn);
    queue->is_taken = false;
    if (--open_queues == 0)
        stop_pool();
    hs_mutex_unlock(&lock);
}
