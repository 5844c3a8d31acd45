/* Reference counting for memory that outlives the call which handed it to the renderer. */
#ifndef HS_BASE_SHARED_H
#define HS_BASE_SHARED_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

/* The first member of every counted object. */
typedef struct Shared {
    atomic_int references;
    atomic_int holds;            /* the references that unfinished drawing owns */
    _Atomic uint64_t held_epoch; /* spares a renderer a second hold in one epoch */
    void (*destroy)(struct Shared *);
} Shared;

static inline void shared_init(Shared *shared, void (*destroy)(Shared *))
{
    atomic_init(&shared->references, 1);
    atomic_init(&shared->holds, 0);
    atomic_init(&shared->held_epoch, 0);
    shared->destroy = destroy;
}

static inline void shared_retain(Shared *shared)
{
    atomic_fetch_add_explicit(&shared->references, 1, memory_order_relaxed);
}

static inline void shared_release(Shared *shared)
{
    if (atomic_fetch_sub_explicit(&shared->references, 1, memory_order_acq_rel) == 1)
        shared->destroy(shared);
}

/* Whether recorded drawing may still read the object: if so, change a copy, or finish first. */
static inline bool shared_is_held(Shared *shared)
{
    return atomic_load_explicit(&shared->holds, memory_order_acquire) != 0;
}

#endif
