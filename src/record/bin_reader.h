/* Reads one tile's entries from the bins of all threads, in the order of drawing. */
#ifndef HS_RECORD_BIN_READER_H
#define HS_RECORD_BIN_READER_H

#include "record/bins.h"

enum { READER_ENTRIES = 512 };

typedef struct {
    const BinEntry *next, *end;
    uintptr_t job; /* that `next` belongs to */
} BinCursor;

typedef struct {
    const char *entries[READER_ENTRIES];
    int cursor_count;
    BinCursor cursors[MAX_THREADS];
} BinReader;

void hs_bin_reader_start(BinReader *reader, Bins *const *bins, int bin_count, int tile);

/* Refills up to `most` of `entries`, and returns how many it has; 0 at the end. */
int hs_bin_reader_take(BinReader *reader, int most);

static inline int hs_bin_reader_next(BinReader *reader)
{
    return hs_bin_reader_take(reader, READER_ENTRIES);
}

#endif
