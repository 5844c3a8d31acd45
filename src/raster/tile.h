/* One thread's raster stage: the tile that it is drawing, held in memory of its own.
 *
 * Primitives are covered and depth-tested in order. Their fragments then wait in a queue, so that
 * those which later ones hide are never shaded. */
#ifndef HS_RASTER_TILE_H
#define HS_RASTER_TILE_H

#include "fragment/specks.h"
#include "fragment/sprite.h"
#include "record/bin_reader.h"

typedef enum {
    CONTENTS_IN_SURFACE,
    CONTENTS_CLEARED, /* every pixel is `clear_value` */
    CONTENTS_IN_TILE,
} Contents;

/* The tile's part of one surface. */
typedef struct {
    Surface *surface; /* or NULL */
    int layer;
    int width, height;
    Ints *values;
    Contents contents;
    bool changed;
    uint32_t clear_value;
    /* The surface's rows that have yet to be prefetched. */
    const uint8_t *next_row;
    int rows_to_fetch;
} TileBuffer;

enum { QUEUE_SIZE = 12 * TILE_PATCHES, QUEUE_SEGMENTS = 256 };

/* Consecutive spots that are shaded in the same way. */
typedef struct {
    const Pipeline *pipeline;
    bool has_sprites;
    int first, end; /* the last segment's end is the queue's count */
} Segment;

typedef struct {
    const Primitive *owners[QUEUE_SIZE];
    uint32_t spots[QUEUE_SIZE + LANES];
    Segment segments[QUEUE_SEGMENTS];
    int count, segment_count;
    bool has_opaque;
} Queue;

enum { GRID_ROWS = PATCH_ROWS + LANES };

/* What a primitive's patches share along each row and column of the tile. */
typedef struct {
    Floats column_depths[PATCH_COLUMNS], row_depths[PATCH_ROWS];
    uint32_t in_columns[PATCH_COLUMNS], in_rows[PATCH_ROWS]; /* a bit for each lane in its box */
    /* For a narrow primitive: each edge's greatest value in each patch of a band. */
    _Alignas(64) int32_t best_edges[3][64];
    /* For a wide one: each edge's value at the start of each row, and what it gains by each column.
     */
    _Alignas(64) int32_t row_edges[3][GRID_ROWS], column_edges[3][PATCH_COLUMNS];
    Ints least_edges[3]; /* a pixel is inside if its patch starts with a value over this */
    /* The patches that it fills, and the others that it may touch. */
    uint16_t full[TILE_PATCHES + PATCH_COLUMNS], partial[TILE_PATCHES + PATCH_COLUMNS];
    const uint16_t *full_end, *partial_end;
} Grid;

enum { DEPTH_BLOCK_SIZE = 16, DEPTH_BLOCKS = 16, WRITES_BETWEEN_MEASURING = 8 };

typedef struct Tile Tile;
typedef void CoverFunction(Tile *tile, const Primitive *primitive);

/* Where fragments go once they pass the early tests. */
typedef enum { SINK_NONE, SINK_COLOR, SINK_QUEUE, SINKS } Sink;

/* Which of the target's colour buffers the tile is being drawn for. Only the last counts samples.
 */
typedef enum { COLOR_NONE, COLOR_EXTRA, COLOR_LAST } ColorPass;

struct Tile {
    TileBuffers buffers;
    Batch batch;
    Grid grid;
    Sprite sprite;

    const Pass *pass;
    Statistics *statistics;
    int index, x, y, sample;
    ColorPass color_pass;
    int32_t least_depth, depth_bound; /* no depth in the tile lies outside these */
    /* No depth in a block is greater, unless so many writes have followed that it is measured anew.
     */
    int32_t block_bounds[DEPTH_BLOCKS];
    int64_t writes_since_measuring;
    TileBuffer color, depth, stencil;

    const Pipeline *pipeline;
    CoverFunction *const *covers; /* for each Sink */
    uint16_t pattern[TILE_PATCHES];

    BinReader reader;
    Queue queue;
};

/* tile.c: `bins` lists those that are in use. */
void hs_draw_tile(Tile *tile, const Pass *pass, Bins *const *bins, int bin_count, int index,
                  Statistics *statistics) PER_ISA(hs_draw_tile);

/* buffer.c */
void hs_open_buffer(const Tile *tile, TileBuffer *buffer, Attachment attachment)
    PER_ISA(hs_open_buffer);
void hs_load_buffer(const Tile *tile, TileBuffer *buffer) PER_ISA(hs_load_buffer);
void hs_store_buffer(const Tile *tile, TileBuffer *buffer) PER_ISA(hs_store_buffer);

/* clear.c */
void hs_clear_tile(Tile *tile, const Primitive *primitive) PER_ISA(hs_clear_tile);

/* cover.c */
CoverFunction *const *hs_choose_covers(const Pipeline *pipeline) PER_ISA(hs_choose_covers);

/* spans.c: these fill the grid for a wide primitive. The first cuts `patches` to the rows that it
 * touches, and returns whether partial patches must be cut to its box or its pattern. */
bool hs_find_spans(Tile *tile, const Primitive *primitive, Box *patches) PER_ISA(hs_find_spans);
void hs_lay_out_depths(Tile *tile, const Primitive *primitive, Box patches)
    PER_ISA(hs_lay_out_depths);

/* pattern.c: fills `pattern` within a box of the tile, for a bitmap or a stippled polygon. */
void hs_find_pattern(Tile *tile, const Primitive *primitive, Box box) PER_ISA(hs_find_pattern);

/* occlusion.c: how many of the first entries a later one hides. */
int hs_count_hidden(const Tile *tile, const char *const *entries, int count)
    PER_ISA(hs_count_hidden);
/* For a primitive that fills the tile and writes depths, once it is drawn. */
void hs_note_depths(Tile *tile, const Primitive *primitive) PER_ISA(hs_note_depths);

bool hs_is_in_front(const Tile *tile, const Primitive *primitive) PER_ISA(hs_is_in_front);
bool hs_is_beyond_bound(const Tile *tile, const Primitive *primitive) PER_ISA(hs_is_beyond_bound);

/* depth_blocks.c: for a pipeline that `ignores_far`. False if no patch is left. */
bool hs_cut_to_visible_blocks(Tile *tile, const Primitive *primitive, Box *patches)
    PER_ISA(hs_cut_to_visible_blocks);

/* specks.c */
void hs_draw_specks(Tile *tile, const SpeckList *list) PER_ISA(hs_draw_specks);

/* queue.c */
void hs_shade_queue(Tile *tile) PER_ISA(hs_shade_queue);
void hs_fill_batch(Tile *tile, const Pipeline *pipeline, int first, int count)
    PER_ISA(hs_fill_batch);

/* probe.c: shades and reports the probed fragment, if it is in the queue. */
void hs_probe_queue(Tile *tile) PER_ISA(hs_probe_queue);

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

INLINE void load_buffer(const Tile *tile, TileBuffer *buffer, bool changes)
{
    if (buffer->contents != CONTENTS_IN_TILE)
        hs_load_buffer(tile, buffer);
    buffer->changed |= changes;
}

INLINE void shade_queue(Tile *tile)
{
    if (tile->queue.count)
        hs_shade_queue(tile);
}

/* A primitive's box, in the tile's coordinates and cut to the tile. */
INLINE Box box_in_tile(const Tile *tile, const Primitive *primitive)
{
    return (Box){larger(primitive->x0 - tile->x, 0), larger(primitive->y0 - tile->y, 0),
                 smaller(primitive->x1 - tile->x, TILE_SIZE),
                 smaller(primitive->y1 - tile->y, TILE_SIZE)};
}

/* The patches that hold a box's pixels. */
INLINE Box patches_of(Box box)
{
    return (Box){(int)((unsigned)box.x0 / PATCH_WIDTH), (int)((unsigned)box.y0 / PATCH_HEIGHT),
                 (int)((unsigned)(box.x1 + PATCH_WIDTH - 1) / PATCH_WIDTH),
                 (int)((unsigned)(box.y1 + PATCH_HEIGHT - 1) / PATCH_HEIGHT)};
}

#endif
