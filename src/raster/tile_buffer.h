/* A tile's part of one surface, and its way between the surface's rows and the tile's patches. */
#ifndef HS_RASTER_TILE_BUFFER_H
#define HS_RASTER_TILE_BUFFER_H

#include "record/draw.h"
#include "surface/patch.h"

typedef enum {
    CONTENTS_IN_SURFACE,
    CONTENTS_CLEARED, /* every sample is `clear_value` */
    CONTENTS_IN_TILE,
} Contents;

typedef struct {
    Surface *surface; /* or NULL */
    TileNote *note;   /* or NULL */
    uint8_t *pixels;  /* the first of the tile's, in the surface */
    int width, height;
    TilePlane *planes; /* one for each sample */
    Contents contents;
    bool changed;
    uint32_t clear_value;
    /* The surface's rows that have yet to be prefetched. */
    const uint8_t *next_row;
    int rows_to_fetch;
} TileBuffer;

/* For the tile whose first pixel is at (x, y). */
void hs_open_buffer(TileBuffer *buffer, TilePlane *planes, Attachment attachment, int x, int y)
    PER_ISA(hs_open_buffer);
void hs_load_buffer(TileBuffer *buffer) PER_ISA(hs_load_buffer);
void hs_store_buffer(TileBuffer *buffer) PER_ISA(hs_store_buffer);

/* `box` is in the tile's coordinates, and not empty. */
void hs_clear_buffer(TileBuffer *buffer, Box box, uint32_t value, uint32_t kept_bits)
    PER_ISA(hs_clear_buffer);

INLINE void load_buffer(TileBuffer *buffer, bool changes)
{
    if (buffer->contents != CONTENTS_IN_TILE)
        hs_load_buffer(buffer);
    buffer->changed |= changes;
}

INLINE void prefetch_row(const uint8_t *row, bool is_needed_soon)
{
    UNROLLED
    for (int offset = 0; offset <= 4 * TILE_SIZE; offset += CACHE_LINE) {
        if (is_needed_soon)
            __builtin_prefetch(row + offset - (offset > 0), 1, 3);
        else
            __builtin_prefetch(row + offset - (offset > 0), 1, 2);
    }
}

/* A tile's rows lie too far apart for the processor to foresee, and a store that misses the cache
 * holds up the next. So they are asked for early, a few at a time between other work. */
INLINE void prefetch_rows(TileBuffer *buffer, int count)
{
    for (; count && buffer->rows_to_fetch; count--, buffer->rows_to_fetch--) {
        prefetch_row(buffer->next_row, false);
        buffer->next_row += buffer->surface->row_stride;
    }
}

#endif
