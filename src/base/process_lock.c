#include "base/process_lock.h"

#include "system/lock.h"
#include "system/thread.h"

static Mutex lock = MUTEX_INITIALIZER;

static void take_lock(void)
{
    hs_mutex_lock(&lock);
}

void hs_process_unlock(void)
{
    hs_mutex_unlock(&lock);
}

static void watch_forks(void)
{
    hs_watch_forks(take_lock, hs_process_unlock, hs_process_unlock);
}

void hs_process_lock(void)
{
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, watch_forks);
    take_lock();
}
