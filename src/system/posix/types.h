/* The POSIX types behind the system layer. */
#ifndef HS_SYSTEM_POSIX_TYPES_H
#define HS_SYSTEM_POSIX_TYPES_H

#include <pthread.h>
#include <semaphore.h>

typedef pthread_t NativeThread;
typedef pthread_key_t NativeSlot;
typedef pthread_mutex_t NativeMutex;
typedef pthread_once_t NativeOnce;
typedef sem_t NativeSemaphore;

#define NATIVE_MUTEX_INITIALIZER PTHREAD_MUTEX_INITIALIZER
#define NATIVE_ONCE_INITIALIZER PTHREAD_ONCE_INIT

#endif
