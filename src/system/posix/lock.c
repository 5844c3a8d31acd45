#include "system/lock.h"

#include <errno.h>

void hs_mutex_init(Mutex *mutex)
{
    pthread_mutex_init(mutex, NULL);
}

void hs_mutex_destroy(Mutex *mutex)
{
    pthread_mutex_destroy(mutex);
}

void hs_mutex_lock(Mutex *mutex)
{
    pthread_mutex_lock(mutex);
}

void hs_mutex_unlock(Mutex *mutex)
{
    pthread_mutex_unlock(mutex);
}

void hs_semaphore_init(Semaphore *semaphore)
{
    sem_init(semaphore, 0, 0);
}

void hs_semaphore_destroy(Semaphore *semaphore)
{
    sem_destroy(semaphore);
}

void hs_semaphore_post(Semaphore *semaphore)
{
    sem_post(semaphore);
}

void hs_semaphore_wait(Semaphore *semaphore)
{
    while (sem_wait(semaphore) != 0 && errno == EINTR)
        continue;
}

void hs_once(Once *once, void (*action)(void))
{
    pthread_once(once, action);
}
