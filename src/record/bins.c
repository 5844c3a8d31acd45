#include "record/bins.h"

#include "system/pages.h"

#include <stdlib.h>
#include <string.h>

bool hs_bins_reserve(Bins *bins, int tile_count)
{
    if (tile_count <= bins->capacity)
        return true;
    hs_pages_free(bins->tiles, (size_t)bins->capacity * sizeof *bins->tiles);
    bins->tiles = hs_pages_allocate((size_t)tile_count * sizeof *bins->tiles);
    bins->capacity = bins->tiles ? tile_count : 0;
    return bins->tiles != NULL;
}

static void empty_bins(Bins *bins, int tile_count)
{
    if (!bins->is_used)
        return;
    memset(bins->tiles, 0, (size_t)tile_count * sizeof *bins->tiles);
    hs_arena_reset(&bins->blocks);
    hs_arena_reset(&bins->primitives);
    bins->is_used = false;
    bins->writes = 0;
}

void hs_bins_free(Bins *bins)
{
    hs_pages_free(bins->tiles, (size_t)bins->capacity * sizeof *bins->tiles);
    hs_arena_free(&bins->blocks);
    hs_arena_free(&bins->primitives);
}

BinSet *hs_bin_set_create(int threads)
{
    size_t size = sizeof(BinSet) + (size_t)threads * sizeof(Bins);
    BinSet *set = aligned_alloc(_Alignof(BinSet), size);
    if (!set)
        return NULL;
    memset(set, 0, size);
    set->threads = threads;
    return set;
}

void hs_bin_set_destroy(BinSet *set)
{
    for (int i = 0; i < set->threads; i++)
        hs_bins_free(&set->bins[i]);
    free(set);
}

void hs_bin_set_close(BinSet *set)
{
    set->used_count = 0;
    set->writes = 0;
    set->size = 0;
    for (Bins *bins = set->bins; bins < set->bins + set->threads; bins++) {
        if (!bins->is_used)
            continue;
        set->used[set->used_count++] = bins;
        set->writes |= bins->writes;
        set->size += bins_size(bins);
    }
}

void hs_bin_set_empty(BinSet *set, int tile_count)
{
    for (int i = 0; i < set->threads; i++)
        empty_bins(&set->bins[i], tile_count);
}

void hs_bin_set_empty_tile(BinSet *set, int tile)
{
    for (int i = 0; i < set->used_count; i++)
        set->used[i]->tiles[tile] = (Bin){0};
}

uint32_t hs_bin_set_tile_room(const BinSet *set, int tile)
{
    enum { BLOCK_ENTRIES = BIN_BLOCK_SIZE / sizeof(BinEntry) };
    uint32_t room = 0;
    for (int i = 0; i < set->used_count; i++) {
        const Bin *bin = &set->used[i]->tiles[tile];
        for (const BinEntry *block = bin->first; block; block = block[BLOCK_ENTRIES - 1].link) {
            room += BLOCK_ENTRIES;
            if ((uintptr_t)bin->end - (uintptr_t)block < BIN_BLOCK_SIZE)
                break;
        }
    }
    return room;
}

size_t hs_bin_set_room(const BinSet *set)
{
    size_t bytes = 0;
    for (int i = 0; i < set->used_count; i++)
        bytes += arena_size(&set->used[i]->blocks);
    return bytes / sizeof(BinEntry);
}

static bool append_entry(Bins *bins, Bin *bin, BinEntry entry)
{
    if (!bin->end)
        bin->first = bin->end = arena_allocate(&bins->blocks, BIN_BLOCK_SIZE);
    if (!bin->end)
        return false;
    BinEntry *next = bin->end + 1;
    if (is_link(next)) {
        next->link = arena_allocate(&bins->blocks, BIN_BLOCK_SIZE);
        next = next->link;
        if (!next)
            return false;
    }
    *bin->end = entry;
    bin->end = next;
    return true;
}

void hs_bin_append(Bins *bins, Bin *bin, const void *record)
{
    if (bin->job != bins->job && append_entry(bins, bin, (BinEntry){.job = bins->job}))
        bin->job = bins->job;
    if (bin->job != bins->job || !append_entry(bins, bin, (BinEntry){.record = record}))
        bins->ran_out_of_memory = true;
}
