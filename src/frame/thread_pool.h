/* The process's one pool of threads. They help the owners of work queues while there is work, spin
 * briefly, and then sleep. They start when first needed, and end with the last queue.
 *
 * An owner is thread 0 of its queue, and must be able to do all the work alone: the others start
 * late, may fail to start or be busy elsewhere, and are gone in a child process until woken. */
#ifndef HS_FRAME_THREAD_POOL_H
#define HS_FRAME_THREAD_POOL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct WorkQueue WorkQueue;

/* Neither function may call malloc or free (see system/pages.h), or wait for a lock. */
typedef struct {
    bool (*has_work)(void *user);
    /* `thread` counts from 1. `scratch` is its own memory, aligned to a page. That is zeroed, or
     * as the thread left it after work for any queue of the same layout. */
    void (*work)(void *user, int thread, void *scratch);
    void *user;
    int threads; /* that may work for the queue, with its owner; at most MAX_THREADS */
    size_t scratch_size;
    const void *scratch_layout; /* any address that stands for it */
} WorkSource;

/* NULL when memory runs out. */
WorkQueue *hs_thread_pool_open(const WorkSource *source);

/* Returns when no thread uses the source any more. NULL is ignored. */
void hs_thread_pool_close(WorkQueue *queue);

/* Wakes or starts threads until `wanted` of them attend to the queue, or none is free. */
void hs_thread_pool_wake(WorkQueue *queue, int wanted);

#endif
