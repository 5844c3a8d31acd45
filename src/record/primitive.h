/* A set-up primitive: what the geometry stage leaves in the bins for the tiles to draw.
 *
 * Triangles, lines, points and pixel rectangles all take one form: the pixels of a box that lie
 * inside three edges, with a plane for each attribute. */
#ifndef HS_RECORD_PRIMITIVE_H
#define HS_RECORD_PRIMITIVE_H

#include "record/draw.h"

typedef enum {
    PRIMITIVE_POINT,
    PRIMITIVE_LINE,
    PRIMITIVE_TRIANGLE,
    PRIMITIVE_BITMAP,
    PRIMITIVE_IMAGE,
    PRIMITIVE_DEPTH_IMAGE,
    PRIMITIVE_KINDS,
} PrimitiveKind;

enum {
    PRIMITIVE_BACK = 1,        /* it faces away, for two-sided stencil */
    PRIMITIVE_FLAT = 2,        /* it has one colour, and no colour planes */
    PRIMITIVE_AFFINE = 4,      /* its 1/w plane is 1 everywhere, and may be missing */
    PRIMITIVE_LARGE = 8,       /* its edge values may need more than 32 bits */
    PRIMITIVE_BOXED = 16,      /* its edges alone do not keep it inside its box */
    PRIMITIVE_SPRITE = 32,     /* see fragment/sprite.h */
    PRIMITIVE_FLAT_ALPHA = 64, /* its alpha is the flat colour's, and may have no plane */
};

enum { SUBPIXELS = 1 << SUBPIXEL_BITS, HALF_PIXEL = SUBPIXELS / 2 };

/* A value that is linear on the screen, around the centre of the anchor pixel. */
typedef struct {
    float at_anchor, per_x, per_y;
} Plane;

typedef struct Pipeline Pipeline;

typedef struct {
    uint16_t x0, y0, x1, y1;
    /* A pixel. It does not depend on the scissor box, so neither does any fragment's value. */
    float anchor_x, anchor_y;
    _Alignas(8) const Pipeline *pipeline; /* NULL for a clear, whose Clear is in `words` */
    _Alignas(8) uint8_t flags;
    int8_t edge_high[3]; /* what edge_start lacks, in units of 2^32 */
    float depth_min;
    float depth_max;
    /* A pixel is inside where start + per_x * (x - x0) + per_y * (y - y0) >= 0 for all three. */
    int32_t edge_per_x[3], edge_per_y[3], edge_start[3];
    Plane depth;      /* 0 to DEPTH_MAX */
    uint32_t words[]; /* as the pipeline's Layout says */
} Primitive;

/* Where a pipeline's primitives keep what, as indices of `words`. Attributes are divided by w. */
typedef struct {
    uint8_t edge_remainders; /* multisampling: the 8 bits below each edge_start, a byte each */
    uint8_t rectangle;       /* a pointer to the PixelRectangle */
    uint8_t coverage;        /* three planes; see fragment/coverage.c */
    uint8_t stipple;         /* a plane of the line stipple counter */
    uint8_t fog;
    uint8_t secondary_color;                     /* three planes, 0 to 255 */
    uint8_t tex_coords[MAX_TEXTURE_UNITS];       /* by texture stage: s, t, then perhaps r, q */
    uint8_t tex_coord_counts[MAX_TEXTURE_UNITS]; /* 2 or 4 */
    uint8_t flat_color;
    uint8_t inverse_w; /* a primitive may end before this plane, */
    uint8_t color;     /* or before these four, which run from 0 to 255, or before the last */
    uint8_t size;
} Layout;

enum {
    PLANE_WORDS = 3,
    HEADER_WORDS = offsetof(Primitive, words) / 4,
    MAX_PRIMITIVE_WORDS = HEADER_WORDS + 8 + PLANE_WORDS * (13 + 4 * MAX_TEXTURE_UNITS),
};

static inline const Plane *primitive_planes(const Primitive *primitive, int word)
{
    return (const Plane *)&primitive->words[word];
}

/* The value of one edge at the centre of pixel (x, y). */
static inline int64_t primitive_edge_at(const Primitive *primitive, int edge, int x, int y)
{
    return primitive->edge_start[edge] + primitive->edge_high[edge] * (INT64_C(1) << 32) +
           (int64_t)primitive->edge_per_x[edge] * (x - primitive->x0) +
           (int64_t)primitive->edge_per_y[edge] * (y - primitive->y0);
}

/* Where a sample lies, from its pixel's centre, in subpixels: the usual rotated grid. */
static inline int sample_offset(int sample, int axis)
{
    static const int8_t offsets[MULTISAMPLE_COUNT][2] = {
        {-32, -96}, {96, -32}, {-96, 32}, {32, 96}};
    return offsets[sample][axis];
}

#endif
