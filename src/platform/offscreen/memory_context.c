#include "platform/offscreen/memory_context.h"

#include "platform/inspect/inspect.h"
#include "state/context.h"

#include <stdlib.h>

/* What a thread last bound. Both hold references. */
typedef struct {
    MemoryContext *context, *target;
} Binding;

static void unbind_at_thread_exit(void *binding);

static ThreadSlot bindings = {.at_thread_exit = unbind_at_thread_exit};

static Binding thread_binding(void)
{
    const Binding *binding = hs_slot_get(&bindings);
    return binding ? *binding : (Binding){0};
}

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
    MemoryContext *context = thread_binding().context;
    return context && context->thread == thread_identity() && context->gl == hs_context_current()
               ? context
               : NULL;
}

void *hs_memory_context_current(const FramebufferHooks *hooks)
{
    MemoryContext *context = current_context();
    return context && context->framebuffer->hooks == hooks ? context : NULL;
}

void hs_memory_context_finish(MemoryContext *target)
{
    MemoryContext *context = current_context();
    if (context && thread_binding().target == target)
        hs_context_finish(context->gl);
}

void hs_memory_context_leave_memory(MemoryContext *target)
{
    MemoryContext *context = current_context();
    if (context && thread_binding().target == target)
        hs_context_finish_without_front(context->gl);
    else if (hs_memory_context_is_elsewhere(target))
        hs_context_finish_without_front(target->gl);
    target->framebuffer->front_is_drawn = false;
}

static void unbind_at_thread_exit(void *binding)
{
    hs_slot_set(&bindings, binding);
    MemoryContext *target = thread_binding().target;
    if (target && current_context() && target->uses_callers_memory)
        hs_memory_context_leave_memory(target);
    hs_memory_context_bind(NULL, NULL);
    hs_slot_set(&bindings, NULL);
    free(binding);
}

/* Leaves alone what this thread must no longer flush: a context that another thread has taken, and
 * memory whose context has been destroyed. */
static void let_go_of_stale_parts(Binding binding)
{
    MemoryContext *context = binding.context;
    if (!context || context->gl != hs_context_current())
        return;
    if (context->thread != thread_identity())
        hs_thread_context = NULL;
    else if (binding.target->is_destroyed && binding.target->uses_callers_memory)
        hs_context_abandon(context->gl);
}

static void give_up_claim(MemoryContext *context)
{
    const void *expected = thread_identity();
    atomic_compare_exchange_strong(&context->thread, &expected, NULL);
}

bool hs_memory_context_bind(MemoryContext *context, MemoryContext *target)
{
    Binding *binding =
        context ? hs_slot_memory(&bindings, sizeof *binding) : hs_slot_get(&bindings);
    if (!binding) {
        if (context)
            give_up_claim(context);
        return !context;
    }
    let_go_of_stale_parts(*binding);
    Binding previous = *binding;
    if (context) {
        shared_retain(&context->shared);
        shared_retain(&target->shared);
        context->thread = thread_identity();
        hs_inspect_bind(context->gl, target->framebuffer, target->framebuffer);
    } else if (current_context()) {
        hs_inspect_bind(NULL, NULL, NULL);
    }
    *binding = (Binding){context, target};
    if (!previous.context)
        return true;
    if (previous.context != context)
        give_up_claim(previous.context);
    shared_release(&previous.context->shared);
    shared_release(&previous.target->shared);
    return true;
}

bool hs_memory_context_claim(MemoryContext *context)
{
    const void *found = NULL;
    return atomic_compare_exchange_strong(&context->thread, &found, thread_identity()) ||
           found == thread_identity();
}

bool hs_memory_context_is_elsewhere(MemoryContext *context)
{
    const void *found = context->thread;
    return found && found != thread_identity();
}

void hs_memory_context_destroy(MemoryContext *context)
{
    context->is_destroyed = true;
    if (thread_binding().context == context || thread_binding().target == context)
        hs_memory_context_bind(NULL, NULL);
    shared_release(&context->shared);
}
