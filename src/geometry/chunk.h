/* A chunk: a few hundred vertices, and the points, lines or triangles that join them. */
#ifndef HS_GEOMETRY_CHUNK_H
#define HS_GEOMETRY_CHUNK_H

#include "record/primitive.h"
#include "simd/vector.h"

enum {
    CHUNK_VERTICES = 256,
    CHUNK_ELEMENTS = 512,
    /* For a range of indices, whose chunk is worth outgrowing the first-level cache. */
    RANGE_VERTICES = 4096,
    RANGE_ELEMENTS = 2 * RANGE_VERTICES,
    CLIPPED_SLOTS = 128, /* after the others, for vertices that clipping makes */
    SLOTS = RANGE_VERTICES + CLIPPED_SLOTS,
    GROUP_VERTICES = 16, /* vertices are lit, or skipped, in groups */
    SLOT_CACHE_SIZE = 1024,
};

static_assert(2 * SLOTS <= UINT16_MAX, "a back colour's slot fits an Element");

/* The slots of three corners, then a tag. A point or a line repeats its last corner. */
typedef uint16_t Element __attribute__((vector_size(8)));

enum {
    TAG = 3,
    TAG_PROVOKING = 511, /* the slot that a flat colour comes from */
    TAG_BACK = 1 << 9,
    TAG_CUT = 1 << 10,        /* it needs clipping */
    TAG_RESTART = 1 << 11,    /* it resets the line stipple */
    TAG_INNER_EDGE = 1 << 12, /* << corner: the edge from there is no edge of the polygon */
    TAG_EDGE_FLAGS = 1 << 15, /* its vertices' edge flags count */
    TAG_SEPARATE = TAG_RESTART | TAG_EDGE_FLAGS,
};

/* A vertex's outcode has a bit for each plane that it is outside of. */
enum {
    PLANE_LEFT,
    PLANE_RIGHT,
    PLANE_BOTTOM,
    PLANE_TOP,
    PLANE_NEAR,
    PLANE_FAR,
    PLANE_EYE,  /* w = LEAST_W, which keeps 1 / w finite */
    PLANE_USER, /* and the rest */
};

#define LEAST_W 0x1p-100f

/* The components of a vertex's controls, which shape its primitives and are not interpolated. */
enum { CONTROL_POINT_SIZE, CONTROL_EDGE_FLAG };

typedef struct {
    int32_t x, y; /* in subpixels */
    float depth;  /* 0 to DEPTH_MAX */
    float inverse_w;
} WindowVertex;

typedef struct {
    _Alignas(64) uint32_t vertices[RANGE_VERTICES + LANES]; /* each slot's index in the arrays */
    _Alignas(64) Element elements[RANGE_ELEMENTS + LANES];
    PrimitiveKind kind;
    int vertex_count, element_count;
    uint32_t highest_vertex;
    unsigned any_outcode; /* the union of all outcodes */
    unsigned sides;       /* a bit for front and back, if some surviving element may show it */

    _Alignas(64) WindowVertex window[SLOTS];
    _Alignas(64) int32_t window_xy[2][CHUNK_VERTICES]; /* again, for culling a small chunk */
    _Alignas(64) float clip[4][SLOTS];
    _Alignas(64) uint32_t outcodes[SLOTS];
    _Alignas(64) Float4 varyings[VERTEX_VARYINGS * SLOTS]; /* [varying * SLOTS + slot] */
    _Alignas(64) Float4 controls[SLOTS];
    _Alignas(64) float user_distances[MAX_CLIP_PLANES][SLOTS];

    /* The slots that indices have: the index in the high half, then the chunk's stamp. */
    uint64_t slot_cache[SLOT_CACHE_SIZE];
    uint32_t stamp; /* a multiple of CHUNK_VERTICES; never 0 */
} Chunk;

INLINE bool is_small(const Chunk *chunk)
{
    return chunk->vertex_count <= CHUNK_VERTICES;
}

/* Fills the last vector with elements that are safe to read. */
INLINE void pad_elements(Element *elements, int count)
{
    uint64_t last = load_half(&elements[count - 1]);
    typedef uint64_t Elements __attribute__((vector_size(sizeof(Ints))));
    Ints copies = (Ints)(last + (Elements){0});
    store_ints(&elements[count], copies);
    store_ints(&elements[count + LANES / 2], copies);
}

/* Whether an outlined polygon shows the edge that starts at a corner. */
INLINE bool shows_edge(const Chunk *chunk, Element element, int corner)
{
    if (element[TAG] & TAG_INNER_EDGE << corner)
        return false;
    return !(element[TAG] & TAG_EDGE_FLAGS) ||
           chunk->controls[element[corner]][CONTROL_EDGE_FLAG] != 0;
}

/* One corner's Float4 from each of a vector of elements. */
typedef struct {
    const void *fours;
    const Element *elements;
    int corner;
} CornerSource;

INLINE Float4 corner_four(const void *source, int lane)
{
    const CornerSource *from = source;
    return load_four((const Float4 *)from->fours + from->elements[lane][from->corner]);
}

INLINE Floats4 load_corners(const void *fours, const Element *elements, int corner)
{
    return load_lanes(corner_four, &(CornerSource){fours, elements, corner});
}

/* A WindowVertex in each lane. */
typedef struct {
    Ints x, y;
    Floats depth, inverse_w;
} Corner;

INLINE Corner load_window(const Chunk *chunk, const Element *elements, int corner)
{
    Floats4 value = load_corners(chunk->window, elements, corner);
    return (Corner){(Ints)value.c[0], (Ints)value.c[1], value.c[2], value.c[3]};
}

#endif
