#include "system/thread.h"

#include <link.h>
#include <sched.h>
#include <signal.h>

/* glibc takes the thread-local variables of the program and its libraries out of each stack. */
static size_t thread_local_size;

static int add_thread_locals(struct dl_phdr_info *module, size_t size, void *unused)
{
    (void)size, (void)unused;
    for (int i = 0; i < module->dlpi_phnum; i++)
        if (module->dlpi_phdr[i].p_type == PT_TLS)
            thread_local_size += module->dlpi_phdr[i].p_memsz + module->dlpi_phdr[i].p_align;
    return 0;
}

/* Their size is settled when the program starts. Later, the loader's lock may be a parent's. It
 * comes first, as a program that links us statically may draw in a constructor of its own. */
__attribute__((constructor(101))) static void measure_thread_locals(void)
{
    dl_iterate_phdr(add_thread_locals, NULL);
}

static void *run_thread(void *argument)
{
    const Thread *thread = argument;
    thread->run(thread->argument);
    return NULL;
}

bool hs_thread_start(Thread *thread, void (*run)(void *argument), void *argument)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, THREAD_STACK_SIZE + thread_local_size);
    thread->run = run;
    thread->argument = argument;
    sigset_t all, previous;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);
    bool has_started = pthread_create(&thread->native, &attributes, run_thread, thread) == 0;
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    pthread_attr_destroy(&attributes);
    return has_started;
}

void hs_thread_join(Thread *thread)
{
    pthread_join(thread->native, NULL);
}

void hs_thread_yield(void)
{
    sched_yield();
}

bool hs_watch_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void))
{
    return pthread_atfork(before, in_parent, in_child) == 0;
}
