/* Tiny primitives of one pipeline that wait to become specks.
 *
 * Each step runs over the whole batch, so that vectors are full and few branches are hard to
 * foresee. */
#ifndef HS_GEOMETRY_SPECK_BATCH_H
#define HS_GEOMETRY_SPECK_BATCH_H

#include "fragment/specks.h"

enum {
    SPECK_SIZE = 8,
    THIN_LINE_SIZE = 32,
    SPECK_BATCH_SIZE = 128,
    SPECK_BATCH_ROOM = SPECK_BATCH_SIZE + 3 * LANES,
};

/* What the batch keeps of each primitive. */
typedef enum {
    SPECK_CORNER,      /* the place of its box's first pixel, with the bits below */
    SPECK_FROM_ANCHOR, /* to that pixel: x, then y */
    SPECK_DEPTH = SPECK_FROM_ANCHOR + 2,
    SPECK_DEPTH_MIN = SPECK_DEPTH + PLANE_WORDS,
    SPECK_DEPTH_MAX,
    SPECK_FLAT_COLOR,
    SPECK_INVERSE_W,
    SPECK_COLOR = SPECK_INVERSE_W + PLANE_WORDS,

    /* Bit 8 * row + column for each pixel that it covers: rows 0 to 3, then the rest. */
    SPECK_COVERAGE = SPECK_COLOR + 4 * PLANE_WORDS,

    /* A thin line has these instead. A column's pixel is in the nearest row. */
    SPECK_COLUMNS = SPECK_COVERAGE,
    SPECK_ROWS, /* of its box, with the sign bit set if it is steep */
    SPECK_FIRST_ROW,
    SPECK_SLOPE,
    SPECK_VALUES,
} SpeckValue;

enum {
    SPECK_CORNER_FLAT = INT32_MIN,
    SPECK_CORNER_FLAT_ALPHA = 1 << 30,
    SPECK_CORNER_PLACE = SPECK_CORNER_FLAT_ALPHA - 1,
};

typedef struct {
    const Pipeline *pipeline;
    int count;
    bool has_thin_lines; /* and nothing else */
    int color_planes;    /* the most that any primitive has: 0, 3 or 4 */
    _Alignas(64) int32_t values[SPECK_VALUES][SPECK_BATCH_ROOM];

    /* Each fragment's primitive, and its bit of the coverage or its column of a thin line. */
    uint8_t owners[SPECK_BATCH_ROOM * SPECK_SIZE * SPECK_SIZE];
    uint8_t positions[SPECK_BATCH_ROOM * SPECK_SIZE * SPECK_SIZE];
} SpeckBatch;

#endif
