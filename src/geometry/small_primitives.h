/* Small primitives of one pipeline that wait to become fragment lists.
 *
 * Each step runs over all of them, so that vectors are full and few branches are hard to
 * foresee. */
#ifndef HS_GEOMETRY_SMALL_PRIMITIVES_H
#define HS_GEOMETRY_SMALL_PRIMITIVES_H

#include "record/fragment_list.h"

enum {
    SMALL_SIZE = 8,
    THIN_LINE_SIZE = 32,
    SMALL_COUNT = 128,
    SMALL_ROOM = SMALL_COUNT + 3 * LANES,
};

/* What is kept of each primitive. */
typedef enum {
    SMALL_CORNER,      /* the place of its box's first pixel, with the bits below */
    SMALL_FROM_ANCHOR, /* to that pixel: x, then y */
    SMALL_DEPTH = SMALL_FROM_ANCHOR + 2,
    SMALL_DEPTH_MIN = SMALL_DEPTH + PLANE_WORDS,
    SMALL_DEPTH_MAX,
    SMALL_FLAT_COLOR,
    SMALL_INVERSE_W,
    SMALL_COLOR = SMALL_INVERSE_W + PLANE_WORDS,

    /* Bit 8 * row + column for each pixel that it covers: rows 0 to 3, then the rest. */
    SMALL_COVERAGE = SMALL_COLOR + 4 * PLANE_WORDS,

    /* A thin line has these instead. A column's pixel is in the nearest row. */
    SMALL_COLUMNS = SMALL_COVERAGE,
    SMALL_ROWS, /* of its box, with the sign bit set if it is steep */
    SMALL_FIRST_ROW,
    SMALL_SLOPE,
    SMALL_VALUES,
} SmallValue;

enum {
    SMALL_CORNER_FLAT = INT32_MIN,
    SMALL_CORNER_FLAT_ALPHA = 1 << 30,
    SMALL_CORNER_PLACE = SMALL_CORNER_FLAT_ALPHA - 1,
};

typedef struct {
    const Pipeline *pipeline;
    int count;
    bool has_thin_lines; /* and nothing else */
    int color_planes;    /* the most that any primitive has: 0, 3 or 4 */
    _Alignas(64) int32_t values[SMALL_VALUES][SMALL_ROOM];

    /* Each fragment's primitive, and its bit of the coverage or its column of a thin line. */
    uint8_t owners[SMALL_ROOM * SMALL_SIZE * SMALL_SIZE];
    uint8_t positions[SMALL_ROOM * SMALL_SIZE * SMALL_SIZE];
} SmallPrimitives;

#endif
