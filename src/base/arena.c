#include "base/arena.h"

#include "system/pages.h"

#include <stdint.h>
#include <stdlib.h>

/* Each context has arenas for each thread, so they start small. A light frame needs only the first
 * two blocks. Later ones are huge pages, where the system has them: that saves page faults, and
 * misses of the address cache when tiles read records out of order. */
enum {
    FIRST_BLOCK_SIZE = 64 << 10,
    SECOND_BLOCK_SIZE = 512 << 10,
    LATER_BLOCK_SIZE = HUGE_PAGE_SIZE,
    HEADER_SIZE = ARENA_BLOCK_ALIGNMENT
};

struct ArenaBlock {
    ArenaBlock *next;
    size_t size; /* with the header */
};

static ArenaBlock *create_block(const Arena *arena, size_t size)
{
    bool is_huge = size >= HUGE_PAGE_SIZE;
    ArenaBlock *block = arena->uses_heap
                            ? aligned_alloc(is_huge ? HUGE_PAGE_SIZE : ARENA_BLOCK_ALIGNMENT, size)
                            : hs_pages_allocate(size);
    if (block && arena->uses_heap && is_huge)
        hs_pages_prefer_huge(block, size);
    if (block)
        block->size = size;
    return block;
}

static void free_block(const Arena *arena, ArenaBlock *block)
{
    if (arena->uses_heap)
        free(block);
    else
        hs_pages_free(block, block->size);
}

static ArenaBlock *take_block(Arena *arena, size_t wanted)
{
    if (wanted > PTRDIFF_MAX / 2)
        return NULL;
    size_t size = HEADER_SIZE + wanted;
    for (ArenaBlock **link = &arena->spare; *link; link = &(*link)->next) {
        ArenaBlock *block = *link;
        if (size <= block->size) {
            *link = block->next;
            return block;
        }
    }
    size_t total = arena->used + size;
    size_t unit = total <= FIRST_BLOCK_SIZE    ? FIRST_BLOCK_SIZE
                  : total <= SECOND_BLOCK_SIZE ? SECOND_BLOCK_SIZE
                                               : LATER_BLOCK_SIZE;
    return create_block(arena, (size + unit - 1) / unit * unit);
}

void *hs_arena_grow(Arena *arena, size_t size)
{
    ArenaBlock *block = take_block(arena, size);
    if (!block)
        return NULL;
    block->next = arena->taken;
    arena->taken = block;
    arena->used += block->size;
    arena->next = (char *)block + HEADER_SIZE;
    arena->left = block->size - HEADER_SIZE;
    return arena->next;
}

void hs_arena_reset(Arena *arena)
{
    for (ArenaBlock *block = arena->taken, *next; block; block = next) {
        next = block->next;
        if (block->size <= LATER_BLOCK_SIZE) {
            block->next = arena->spare;
            arena->spare = block;
        } else {
            free_block(arena, block);
        }
    }
    *arena = (Arena){.spare = arena->spare, .uses_heap = arena->uses_heap};
}

void hs_arena_free(Arena *arena)
{
    hs_arena_reset(arena);
    for (ArenaBlock *block = arena->spare, *next; block; block = next) {
        next = block->next;
        free_block(arena, block);
    }
    arena->spare = NULL;
}
