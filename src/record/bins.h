/* Bins: the primitives that one thread has set up, listed for each tile that they touch.
 *
 * A thread takes jobs in rising order, and notes each job's number before its primitives. A tile
 * merges the lists of all threads by those numbers, which restores the order of drawing. */
#ifndef HS_RECORD_BINS_H
#define HS_RECORD_BINS_H

#include "base/arena.h"
#include "record/pass.h"
#include "record/primitive.h"

/* The low bits of an entry say what it is. */
enum {
    ENTRY_JOB = 1,
    ENTRY_FILLS_TILE = 2, /* a Primitive that hides all before it wherever its depth passes */
    ENTRY_FRAGMENTS = 4,  /* not a Primitive, but a FragmentList */
    ENTRY_TAGS = 7,
};

typedef union BinEntry {
    const char *record;   /* plus its tags */
    uintptr_t job;        /* 2 * number + ENTRY_JOB */
    union BinEntry *link; /* in the last entry of a block */
} BinEntry;

/* What the primitives of a pass do beside colouring. */
enum {
    BINS_LOWER_DEPTH = 1,
    BINS_RAISE_DEPTH = 2,
    BINS_WRITE_DEPTH = BINS_LOWER_DEPTH | BINS_RAISE_DEPTH,
    BINS_WRITE_STENCIL = 4,
    BINS_NEED_TILES = 8, /* some do more than test and write the depths of a plane */
};

enum { BIN_BLOCK_SIZE = ARENA_BLOCK_ALIGNMENT };

typedef struct {
    BinEntry *first, *end; /* `end` never rests on a link */
    uintptr_t job;         /* the last one noted */
} Bin;

typedef struct {
    _Alignas(CACHE_LINE) Bin *tiles;
    int capacity;
    uintptr_t job; /* the current one, as in a BinEntry */
    Arena blocks;
    Arena primitives; /* and their pipelines */
    unsigned writes;
    bool is_used, ran_out_of_memory;
    Statistics statistics;
} Bins;

/* The bins of all threads, for one pass. */
typedef struct BinSet {
    struct BinSet *next; /* among those that are spare */
    int threads;
    /* Set by hs_bin_set_close. */
    int used_count;
    Bins *used[MAX_THREADS];
    unsigned writes;
    size_t size;

    Bins bins[];
} BinSet;

/* NULL when memory runs out. */
BinSet *hs_bin_set_create(int threads);
void hs_bin_set_destroy(BinSet *set);

/* Call it when all jobs are finished, before the tiles are read. */
void hs_bin_set_close(BinSet *set);

void hs_bin_set_empty(BinSet *set, int tile_count);
void hs_bin_set_empty_tile(BinSet *set, int tile);

/* How many entries the blocks of one tile could hold, and those of all. */
uint32_t hs_bin_set_tile_room(const BinSet *set, int tile);
size_t hs_bin_set_room(const BinSet *set);

static inline bool bin_set_has_entries(const BinSet *set, int tile)
{
    for (int i = 0; i < set->used_count; i++)
        if (set->used[i]->tiles[tile].first)
            return true;
    return false;
}

/* Makes empty bins ready for `tile_count` tiles. False when memory runs out. */
bool hs_bins_reserve(Bins *bins, int tile_count);

void hs_bins_free(Bins *bins);

/* Adds an entry that may start a bin or fill its block. */
void hs_bin_append(Bins *bins, Bin *bin, const void *record);

static inline bool is_link(const BinEntry *entry)
{
    return (uintptr_t)(entry + 1) % BIN_BLOCK_SIZE == 0;
}

static inline void bin_entry(Bins *bins, int tile, const void *record)
{
    Bin *bin = &bins->tiles[tile];
    BinEntry *end = bin->end;
    /* The subtraction sends an empty bin the slow way too. */
    if (((uintptr_t)end - 1) % BIN_BLOCK_SIZE >= BIN_BLOCK_SIZE - 3 * sizeof *end - 1) {
        hs_bin_append(bins, bin, record);
        return;
    }
    end->job = bins->job;
    end += bin->job != bins->job;
    end->record = record;
    bin->job = bins->job;
    bin->end = end + 1;
}

static inline bool entry_has(const char *entry, unsigned tag)
{
    return (uintptr_t)entry & tag;
}

static inline const void *entry_record(const char *entry)
{
    return entry - ((uintptr_t)entry & ENTRY_TAGS);
}

static inline size_t bins_size(const Bins *bins)
{
    return arena_size(&bins->blocks) + arena_size(&bins->primitives);
}

#endif
