#include "record/bin_reader.h"

static const BinEntry *prefetch_block(const BinEntry *block)
{
    for (int offset = 0; offset < BIN_BLOCK_SIZE; offset += 64)
        __builtin_prefetch((const char *)block + offset);
    return block;
}

void hs_bin_reader_start(BinReader *reader, Bins *const *bins, int bin_count, int tile)
{
    reader->cursor_count = 0;
    for (int i = 0; i < bin_count; i++) {
        const Bin *bin = &bins[i]->tiles[tile];
        if (bin->first != bin->end)
            reader->cursors[reader->cursor_count++] =
                (BinCursor){prefetch_block(bin->first), bin->end, 0};
    }
}

static const BinEntry *next_entry(const BinEntry *entry)
{
    return is_link(entry + 1) ? prefetch_block(entry[1].link) : entry + 1;
}

/* Reads on while the cursor's job comes before job `rival`. */
static int read_entries(BinReader *reader, BinCursor *cursor, uintptr_t rival, int count, int most)
{
    const BinEntry *entry = cursor->next, *end = cursor->end;
    uintptr_t job = cursor->job;
    for (; entry != end && count < most && job <= rival; entry = next_entry(entry)) {
        bool is_job = entry->job & ENTRY_JOB;
        job = is_job ? entry->job : job;
        reader->entries[count] = entry->record;
        count += !is_job;
    }
    cursor->next = entry;
    cursor->job = job;
    return count;
}

int hs_bin_reader_take(BinReader *reader, int most)
{
    int count = 0;
    while (reader->cursor_count && count < most) {
        BinCursor *earliest = reader->cursors;
        uintptr_t rival = UINTPTR_MAX;
        for (BinCursor *other = earliest + 1; other < reader->cursors + reader->cursor_count;
             other++) {
            uintptr_t later = other->job < earliest->job ? earliest->job : other->job;
            rival = later < rival ? later : rival;
            earliest = other->job < earliest->job ? other : earliest;
        }
        count = read_entries(reader, earliest, rival, count, most);
        if (earliest->next == earliest->end)
            *earliest = reader->cursors[--reader->cursor_count];
    }
    return count;
}
