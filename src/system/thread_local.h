/* Values that each thread has its own copy of. */
#ifndef HS_SYSTEM_THREAD_LOCAL_H
#define HS_SYSTEM_THREAD_LOCAL_H

#include "system/native.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The current context, which every GL call reads with one load. Such a variable puts all of a
 * library's thread-local ones in room that every dlopen of the process shares, and that is soon
 * full. So it is the only one: all else goes in a ThreadSlot. */
extern _Thread_local struct Context *hs_thread_context
    __attribute__((tls_model("initial-exec"), visibility("hidden")));

/* An address that no other living thread has. */
static inline const void *thread_identity(void)
{
    return &hs_thread_context;
}

/* A pointer for each thread, at first NULL. A slot is a static variable. */
typedef struct {
    /* If not NULL, it is given an ending thread's value, unless that is NULL. The slot is empty by
     * then, and so may the others be. */
    void (*at_thread_exit)(void *value);
    _Atomic uint64_t key; /* 1 + a NativeSlot, or 0 before the first value is set */
} ThreadSlot;

void *hs_slot_get(ThreadSlot *slot);

/* False when memory runs out, which can only happen with a thread's first value. */
bool hs_slot_set(ThreadSlot *slot, void *value);

/* The slot's value, after setting an empty one to `size` bytes from calloc. NULL if that fails. */
void *hs_slot_memory(ThreadSlot *slot, size_t size);

#endif
