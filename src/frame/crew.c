#include "frame/crew.h"

#include "base/clock.h"
#include "base/float_mode.h"

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

/* In nanoseconds. The short spin is some times what it costs to sleep and be woken. The long one
 * bridges the time that an X server takes to show a frame, where frames have followed at once. */
enum { SHORT_SPIN = 200000, LONG_SPIN = 2000000, PAUSES_FOR_LONG_SPIN = 4 };

typedef struct {
    Crew *crew;
    pthread_t thread;
    pthread_mutex_t working; /* fork waits for it, so that no child inherits half-done work */
    int brief_pauses;        /* in a row: longer than the short spin, but not than the long one */
    char own_cache_line[64];
} Member;

struct Crew {
    Crew *next;
    Duties duties;
    int size, started; /* both count the owner */
    bool cannot_start;
    atomic_bool stopping;
    atomic_int sleepers; /* that no post to `alarm` is meant for yet */
    sem_t alarm;
    Member members[];
};

static pthread_mutex_t crews_lock = PTHREAD_MUTEX_INITIALIZER;
static Crew *crews;

static void note_pause(Member *member, uint64_t length)
{
    if (length > LONG_SPIN)
        member->brief_pauses = 0;
    else if (length > SHORT_SPIN && member->brief_pauses < PAUSES_FOR_LONG_SPIN)
        member->brief_pauses++;
}

static bool wait_for_work(Member *member)
{
    Crew *crew = member->crew;
    uint64_t spin = member->brief_pauses == PAUSES_FOR_LONG_SPIN ? LONG_SPIN : SHORT_SPIN;
    uint64_t start = 0, deadline = 0;
    for (unsigned turn = 0; !crew->duties.has_work(crew->duties.user); turn++) {
        if (atomic_load_explicit(&crew->stopping, memory_order_relaxed))
            return false;
        spin_politely(turn);
        if (turn % 64 != 63)
            continue;
        uint64_t now = nanoseconds_now();
        start = start ? start : now;
        deadline = deadline ? deadline : now + spin;
        if (now < deadline)
            continue;
        atomic_fetch_add(&crew->sleepers, 1);
        while (sem_wait(&crew->alarm) != 0 && errno == EINTR)
            continue;
        deadline = 0;
    }
    if (start)
        note_pause(member, nanoseconds_now() - start);
    return true;
}

static void *run_member(void *argument)
{
    Member *member = argument;
    Crew *crew = member->crew;
    float_mode_write(FLOAT_MODE_DEFAULT);
    for (bool can_work = true; can_work && wait_for_work(member);) {
        pthread_mutex_lock(&member->working);
        can_work = crew->duties.work(crew->duties.user, (int)(member - crew->members));
        pthread_mutex_unlock(&member->working);
    }
    return NULL;
}

static void for_each_member(int (*action)(pthread_mutex_t *))
{
    for (Crew *crew = crews; crew; crew = crew->next)
        for (int i = 1; i < crew->started; i++)
            action(&crew->members[i].working);
}

static void before_fork(void)
{
    pthread_mutex_lock(&crews_lock);
    for_each_member(pthread_mutex_lock);
}

static void after_fork(void)
{
    for_each_member(pthread_mutex_unlock);
    pthread_mutex_unlock(&crews_lock);
}

static void after_fork_in_child(void)
{
    after_fork();
    for (Crew *crew = crews; crew; crew = crew->next) {
        crew->started = 1;
        atomic_store(&crew->sleepers, 0);
        sem_init(&crew->alarm, 0, 0);
    }
}

/* Call it with `crews_lock` held. */
static bool watches_forks(void)
{
    static bool watches;
    if (!watches)
        watches = pthread_atfork(before_fork, after_fork, after_fork_in_child) == 0;
    return watches;
}

static void start_members(Crew *crew, int count)
{
    sigset_t all, previous;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);
    pthread_mutex_lock(&crews_lock);
    while (crew->started < count && !crew->cannot_start) {
        Member *member = &crew->members[crew->started];
        crew->cannot_start =
            !watches_forks() || pthread_create(&member->thread, NULL, run_member, member) != 0;
        if (!crew->cannot_start)
            crew->started++;
    }
    pthread_mutex_unlock(&crews_lock);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
}

void hs_crew_wake(Crew *crew, int wanted)
{
    wanted = wanted < crew->size ? wanted : crew->size - 1;
    int sleepers = atomic_load(&crew->sleepers);
    for (; sleepers > 0 && crew->started - 1 - sleepers < wanted; sleepers--) {
        atomic_fetch_sub(&crew->sleepers, 1);
        sem_post(&crew->alarm);
    }
    if (crew->started <= wanted && !crew->cannot_start)
        start_members(crew, wanted + 1);
}

Crew *hs_crew_create(int size, Duties duties)
{
    Crew *crew = calloc(1, sizeof *crew + (size_t)size * sizeof(Member));
    if (!crew)
        return NULL;
    crew->duties = duties;
    crew->size = size;
    crew->started = 1;
    sem_init(&crew->alarm, 0, 0);
    for (int i = 0; i < size; i++)
        crew->members[i] = (Member){.crew = crew, .working = PTHREAD_MUTEX_INITIALIZER};
    pthread_mutex_lock(&crews_lock);
    crew->next = crews;
    crews = crew;
    pthread_mutex_unlock(&crews_lock);
    return crew;
}

void hs_crew_destroy(Crew *crew)
{
    if (!crew)
        return;
    pthread_mutex_lock(&crews_lock);
    Crew **link = &crews;
    while (*link != crew)
        link = &(*link)->next;
    *link = crew->next;
    pthread_mutex_unlock(&crews_lock);

    atomic_store(&crew->stopping, true);
    for (int i = 1; i < crew->started; i++)
        sem_post(&crew->alarm);
    for (int i = 1; i < crew->started; i++)
        pthread_join(crew->members[i].thread, NULL);
    sem_destroy(&crew->alarm);
    free(crew);
}
