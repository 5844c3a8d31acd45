/* Ways for a thread to wait for another: mutexes, semaphores, and work that is done once. */
#ifndef HS_SYSTEM_LOCK_H
#define HS_SYSTEM_LOCK_H

#include "system/native.h"

/* Not recursive. A static one starts as MUTEX_INITIALIZER, and any other with hs_mutex_init. */
typedef NativeMutex Mutex;
#define MUTEX_INITIALIZER NATIVE_MUTEX_INITIALIZER

void hs_mutex_init(Mutex *mutex);
void hs_mutex_destroy(Mutex *mutex);
void hs_mutex_lock(Mutex *mutex);
void hs_mutex_unlock(Mutex *mutex);

/* Its count starts at 0. Posting never blocks. */
typedef NativeSemaphore Semaphore;

void hs_semaphore_init(Semaphore *semaphore);
void hs_semaphore_destroy(Semaphore *semaphore);
void hs_semaphore_post(Semaphore *semaphore);
void hs_semaphore_wait(Semaphore *semaphore);

typedef NativeOnce Once;
#define ONCE_INITIALIZER NATIVE_ONCE_INITIALIZER

/* The first call runs `action`, and the others return when that has ended. */
void hs_once(Once *once, void (*action)(void));

#endif
