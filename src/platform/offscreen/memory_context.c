#include "platform/offscreen/memory_context.h"

#include "platform/inspect/inspect.h"
#include "state/context.h"

#include <pthread.h>
#include <stdlib.h>

struct ThreadBinding {
    MemoryContext *context, *target;
};

static _Thread_local ThreadBinding binding;
static pthread_key_t exit_key;
static bool has_exit_key;

static void free_context(Shared *shared)
{
    MemoryContext *context = (MemoryContext *)shared;
    if (context->gl)
        hs_context_destroy(context->gl);
    hs_window_framebuffer_release(context->framebuffer);
    free(context);
}

void *hs_memory_context_create(const MemoryContextConfig *config)
{
    MemoryContext *context = calloc(1, config->size);
    if (!context)
        return NULL;
    shared_init(&context->shared, free_context);
    ContextConfig gl_config = {.color_index = config->framebuffer.format == SURFACE_BYTE,
                               .double_buffered = config->framebuffer.double_buffered,
                               .debug = config->debug};
    context->gl = hs_context_create(&gl_config, config->share ? config->share->gl : NULL);
    context->framebuffer =
        hs_window_framebuffer_create(&config->framebuffer, config->hooks, context);
    if (context->gl && context->framebuffer)
        return context;
    free_context(&context->shared);
    return NULL;
}

/* GLX or EGL may have bound a context since, and another thread may have taken this one. */
static MemoryContext *current_context(void)
{
    MemoryContext *context = binding.context;
    return context && context->binding == &binding && context->gl == hs_context_current() ? context
                                                                                          : NULL;
}

void *hs_memory_context_current(const FramebufferHooks *hooks)
{
    MemoryContext *context = current_context();
    return context && context->framebuffer->hooks == hooks ? context : NULL;
}

void hs_memory_context_finish(MemoryContext *target)
{
    if (current_context() && binding.target == target)
        hs_context_finish(binding.context->gl);
}

void hs_memory_context_abandon(MemoryContext *target)
{
    if (current_context() && binding.target == target)
        hs_context_abandon(binding.context->gl);
    else if (hs_memory_context_is_elsewhere(target))
        hs_context_abandon(target->gl);
    target->framebuffer->front_is_drawn = false;
}

static void unbind_at_thread_exit(void *unused)
{
    (void)unused;
    if (binding.target && binding.target->uses_callers_memory)
        hs_memory_context_abandon(binding.target);
    hs_memory_context_bind(NULL, NULL);
}

static void create_exit_key(void)
{
    has_exit_key = pthread_key_create(&exit_key, unbind_at_thread_exit) == 0;
}

static void watch_for_thread_exit(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, create_exit_key);
    if (has_exit_key)
        pthread_setspecific(exit_key, &binding);
}

/* Leaves alone what this thread must no longer flush: a context that another thread has taken, and
 * memory whose context has been destroyed. */
static void let_go_of_stale_parts(void)
{
    MemoryContext *context = binding.context;
    if (!context || context->gl != hs_context_current())
        return;
    if (context->binding != &binding)
        hs_thread_context = NULL;
    else if (binding.target->is_destroyed && binding.target->uses_callers_memory)
        hs_memory_context_abandon(binding.target);
}

void hs_memory_context_bind(MemoryContext *context, MemoryContext *target)
{
    let_go_of_stale_parts();
    ThreadBinding previous = binding;
    if (context) {
        shared_retain(&context->shared);
        shared_retain(&target->shared);
        context->binding = &binding;
        watch_for_thread_exit();
        hs_inspect_bind(context->gl, target->framebuffer, target->framebuffer);
    } else if (current_context()) {
        hs_inspect_bind(NULL, NULL, NULL);
    }
    binding = (ThreadBinding){context, target};
    if (!previous.context)
        return;
    ThreadBinding *expected = &binding;
    if (previous.context != context)
        atomic_compare_exchange_strong(&previous.context->binding, &expected, NULL);
    shared_release(&previous.context->shared);
    shared_release(&previous.target->shared);
}

bool hs_memory_context_claim(MemoryContext *context)
{
    ThreadBinding *found = NULL;
    return atomic_compare_exchange_strong(&context->binding, &found, &binding) || found == &binding;
}

bool hs_memory_context_is_elsewhere(MemoryContext *context)
{
    const ThreadBinding *found = context->binding;
    return found && found != &binding;
}

void hs_memory_context_destroy(MemoryContext *context)
{
    context->is_destroyed = true;
    if (binding.context == context || binding.target == context)
        hs_memory_context_bind(NULL, NULL);
    shared_release(&context->shared);
}
