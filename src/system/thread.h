/* Threads of our own, and what becomes of them when the process forks. */
#ifndef HS_SYSTEM_THREAD_H
#define HS_SYSTEM_THREAD_H

#include "system/native.h"

#include <stdbool.h>

/* It must stay where it is until it is joined. */
typedef struct {
    NativeThread native;
    void (*run)(void *argument);
    void *argument;
} Thread;

enum { THREAD_STACK_SIZE = 256 << 10 };

/* The thread has a stack of THREAD_STACK_SIZE, and takes no signals. False if it cannot start,
 * which may be always. */
bool hs_thread_start(Thread *thread, void (*run)(void *argument), void *argument);
void hs_thread_join(Thread *thread);

void hs_thread_yield(void);

/* Any of the three may be NULL. A child has only the thread that forked. False when memory runs
 * out. A system without fork does nothing. */
bool hs_watch_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void));

/* One turn of a loop that waits for another thread. That thread may need this processor. */
static inline void spin_politely(unsigned turn)
{
    if (turn % 128 == 127) {
        hs_thread_yield();
        return;
    }
#if defined(__x86_64__)
    __builtin_ia32_pause();
#elif defined(__aarch64__)
    __asm__ volatile("yield");
#endif
}

#endif
