/* An arena: quick allocations that are all given back at once. */
#ifndef HS_BASE_ARENA_H
#define HS_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

/* A zeroed arena is empty and ready. */
typedef struct {
    char *next;
    size_t left;
    size_t used; /* bytes in the blocks taken since the last reset */
    ArenaBlock *taken, *spare;
    /* Rather than the system's pages. The heap reuses large blocks, and leak checkers follow the
     * pointers in it, but the thread pool must keep off it. */
    bool uses_heap;
} Arena;

enum { ARENA_BLOCK_ALIGNMENT = 256 };

/* Makes room for `size` bytes at `next`, which a new block aligns to ARENA_BLOCK_ALIGNMENT. NULL
 * when memory runs out. */
void *hs_arena_grow(Arena *arena, size_t size);

/* Ends every allocation, and keeps the ordinary blocks for reuse. */
void hs_arena_reset(Arena *arena);

void hs_arena_free(Arena *arena);

/* Room for `size` bytes, of which arena_commit then keeps as many as were needed. */
static inline void *arena_reserve(Arena *arena, size_t size)
{
    return size < arena->left ? arena->next : hs_arena_grow(arena, size);
}

static inline void arena_commit(Arena *arena, size_t size)
{
    size = (size + 15) & ~(size_t)15;
    arena->next += size;
    arena->left -= size;
}

/* Uninitialised and aligned to 16 bytes; NULL when memory runs out. */
static inline void *arena_allocate(Arena *arena, size_t size)
{
    void *memory = arena_reserve(arena, size);
    if (memory)
        arena_commit(arena, size);
    return memory;
}

static inline size_t arena_size(const Arena *arena)
{
    return arena->used - arena->left;
}

#endif
