/* One thread's raster stage: the tile that it is drawing, held in memory of its own.
 *
 * Primitives are covered and depth-tested in order. Their fragments then wait in a queue, so that
 * those which later ones hide are never shaded. */
#ifndef HS_RASTER_TILE_H
#define HS_RASTER_TILE_H

#include "fragment/upright.h"
#include "raster/tile_buffer.h"
#include "record/bin_reader.h"

enum { QUEUE_SIZE = 12 * TILE_PATCHES, QUEUE_SEGMENTS = 256 };

/* Consecutive entries of the queue that are shaded in the same way. */
typedef struct {
    const Pipeline *pipeline;
    bool is_upright;
    bool is_closed; /* its pipeline was left, and its late tests would change nothing */
    int first, end; /* the last segment's end is the queue's count */
} Segment;

/* For each sample in turn, 16 bits for the fragments of a patch that cover it. */
typedef uint64_t SampleMasks;
enum { SAMPLE_MASK_BITS = 16 };
static_assert(LANES <= SAMPLE_MASK_BITS && MULTISAMPLE_COUNT * SAMPLE_MASK_BITS == 64,
              "a patch's samples fit a SampleMasks");

typedef struct {
    const Primitive *owners[QUEUE_SIZE];
    uint32_t entries[QUEUE_SIZE + LANES];
    SampleMasks samples[QUEUE_SIZE + LANES]; /* where there are several, for the entries' masks */
    Segment segments[QUEUE_SEGMENTS];
    int count, segment_count;
    bool has_opaque;
    bool
        needs_late_tests; /* in its last segment, which must then be shaded before another starts */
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
    /* What each edge gains from a pixel's centre to each sample, and the most and least of that.
     * Those two are 0 in a tile of one sample. */
    int32_t sample_edges[MULTISAMPLE_COUNT][4], most_gain[4], least_gain[4];
} Grid;

enum { DEPTH_BLOCK_SIZE = 16, DEPTH_BLOCKS = 16, WRITES_BETWEEN_MEASURING = 8 };

/* What is known of a tile's depths while they only fall. */
typedef struct {
    int32_t least;
    /* No depth in a block is greater, unless so many writes have followed that it is measured anew.
     */
    int32_t block_bounds[DEPTH_BLOCKS];
    int64_t writes_since_measuring;
} DepthBounds;

typedef struct Tile Tile;
typedef void CoverFunction(Tile *tile, const Primitive *primitive);

/* Where fragments go once they pass the early tests. */
typedef enum { SINK_NONE, SINK_COLOR, SINK_QUEUE, SINKS } Sink;

struct Tile {
    TilePlanes planes;
    Batch batch;
    Grid grid;
    Upright upright;
    Ints depth_changes; /* not 0 if EARLY_DEPTH_TEST has passed a depth other than the stored one */
    Ints pixels_written; /* by SINK_COLOR, for the statistics */

    const Pass *pass;
    Statistics *statistics;
    int index, x, y;
    bool cannot_defer; /* its bins alone would not give its depths and stencil values again */
    DepthBounds bounds;
    TileBuffer colors[MAX_COLOR_BUFFERS], depth, stencil;

    const Pipeline *pipeline;
    CoverFunction *const *covers; /* for each Sink */
    uint16_t pattern[TILE_PATCHES];

    BinReader reader;
    Queue queue;
};

INLINE void load_colors(Tile *tile)
{
    UNROLLED
    for (int i = 0; i < MAX_COLOR_BUFFERS; i++)
        load_buffer(&tile->colors[i], true);
}

/* A box of the target, in the tile's coordinates and cut to the tile. */
INLINE Box cut_to_tile(const Tile *tile, Box box)
{
    return (Box){larger(box.x0 - tile->x, 0), larger(box.y0 - tile->y, 0),
                 smaller(box.x1 - tile->x, TILE_SIZE), smaller(box.y1 - tile->y, TILE_SIZE)};
}

INLINE Box box_in_tile(const Tile *tile, const Primitive *primitive)
{
    return cut_to_tile(tile, (Box){primitive->x0, primitive->y0, primitive->x1, primitive->y1});
}

#endif
