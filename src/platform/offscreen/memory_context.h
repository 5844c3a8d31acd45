/* A context with a framebuffer of its own, and its binding to threads: what the offscreen API and
 * OSMesa have in common. */
#ifndef HS_PLATFORM_OFFSCREEN_MEMORY_CONTEXT_H
#define HS_PLATFORM_OFFSCREEN_MEMORY_CONTEXT_H

#include "state/binding.h"

/* The first member of each interface's context. Its creator holds a reference, and so does each
 * thread that draws with it or to it. */
typedef struct {
    Shared shared;
    Context *gl;
    WindowFramebuffer *framebuffer;
    const void *_Atomic thread; /* the identity of the one on which it is current, or NULL */
    bool uses_callers_memory;
    atomic_bool is_destroyed;
} MemoryContext;

typedef struct {
    size_t size; /* of the interface's context */
    FramebufferConfig framebuffer;
    const FramebufferHooks *hooks; /* which find the context in WindowFramebuffer.owner */
    bool debug;
    MemoryContext *share;
} MemoryContextConfig;

/* Zeroed beyond the MemoryContext, with a framebuffer of size 0 x 0. NULL when memory runs out. */
void *hs_memory_context_create(const MemoryContextConfig *config);

/* Drops the creator's reference. The caller's memory is not touched. */
void hs_memory_context_destroy(MemoryContext *context);

/* Marks the context as this thread's, unless it is current on another. */
bool hs_memory_context_claim(MemoryContext *context);

bool hs_memory_context_is_elsewhere(MemoryContext *context);

/* Makes `context` (or none) current, drawing to the framebuffer of `target`. A thread on which it
 * was current must make no more GL calls with it. False when memory runs out. */
bool hs_memory_context_bind(MemoryContext *context, MemoryContext *target);

/* This thread's context if it is of the interface that has these hooks, or else NULL. */
void *hs_memory_context_current(const FramebufferHooks *hooks);

/* Finishes this thread's drawing to the framebuffer of `target`. */
void hs_memory_context_finish(MemoryContext *target);

/* The same without touching the front buffer's memory, which the caller may have freed. */
void hs_memory_context_leave_memory(MemoryContext *target);

#endif
