/* A set-up primitive: what the geometry stage leaves in the bins for the tiles to draw.
 *
 * Triangles, lines, points and pixel rectangles all take one form: the pixels of a box that lie
 * inside three edges, with a plane for each component of each varying. */
#ifndef HS_RECORD_PRIMITIVE_H
#define HS_RECORD_PRIMITIVE_H

#include "record/draw.h"

#include <assert.h>
#include <string.h>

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
    PRIMITIVE_BACK = 1,           /* it faces away, for two-sided stencil */
    PRIMITIVE_FLAT = 2,           /* it has one colour, and no colour planes */
    PRIMITIVE_AFFINE = 4,         /* its 1/w plane is 1 everywhere, and may be missing */
    PRIMITIVE_LARGE = 8,          /* its edge values may need more than 32 bits */
    PRIMITIVE_BOXED = 16,         /* its edges alone do not keep it inside its box */
    PRIMITIVE_UPRIGHT = 32,       /* see fragment/upright.h */
    PRIMITIVE_FLAT_ALPHA = 64,    /* its alpha is the flat colour's, and may have no plane */
    PRIMITIVE_ON_ITS_PLANE = 128, /* see below; found only where depth alone is drawn */
};

/* Such a primitive's depths are this near its plane's exact value, despite rounding and clamping.
 * That holds while the plane's terms stay under the limit. */
enum { PLANE_ERROR = 64, TERM_LIMIT = 1 << 25 };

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

/* Where a pipeline's primitives keep what, as indices of `words`. The planes of vertex varyings are
 * divided by w. The colour's come last, since most primitives can leave some or all of them out. */
typedef struct {
    uint32_t varyings; /* a bit for each that has planes */
    uint8_t planes[VARYING_COUNT], words[VARYING_COUNT];
    uint8_t edge_remainders; /* multisampling: the 8 bits below each edge_start, a byte each */
    uint8_t rectangle;       /* a pointer to the PixelRectangle */
    uint8_t flat_color;
    uint8_t inverse_w; /* a primitive may end before this plane, or before any after it */
} Layout;

enum {
    PLANE_WORDS = 3,
    HEADER_WORDS = offsetof(Primitive, words) / 4,
    MAX_PRIMITIVE_WORDS = HEADER_WORDS + 4 + PLANE_WORDS * (1 + 4 * VARYING_COUNT),
};
static_assert(MAX_PRIMITIVE_WORDS - HEADER_WORDS <= UINT8_MAX, "a Layout counts words in bytes");

static inline bool has_varying(const Layout *layout, Varying varying)
{
    return layout->varyings >> varying & 1;
}

/* Those that need w, beside the colour. */
static inline uint32_t other_vertex_varyings(const Layout *layout)
{
    return layout->varyings & ALL_VERTEX_VARYINGS & ~(1U << VARYING_COLOR);
}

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

/* The same, or a value of its sign that is further from zero than it can move within a tile. */
static inline int32_t primitive_edge_near(const Primitive *primitive, int edge, int x, int y)
{
    enum { FAR = 1 << 30 };
    if (!(primitive->flags & PRIMITIVE_LARGE))
        return primitive->edge_start[edge] + primitive->edge_per_x[edge] * (x - primitive->x0) +
               primitive->edge_per_y[edge] * (y - primitive->y0);
    int64_t value = primitive_edge_at(primitive, edge, x, y);
    return value < -FAR ? -FAR : value > FAR ? FAR : (int32_t)value;
}

/* No sample is further from its pixel's centre along an axis, in subpixels. */
enum { SAMPLE_REACH = 96 };

/* Where a sample lies, from its pixel's centre, in subpixels: the usual rotated grid. */
static inline int sample_offset(int sample, int axis)
{
    static const int8_t offsets[MULTISAMPLE_COUNT][2] = {
        {-32, -96}, {96, -32}, {-96, 32}, {32, 96}};
    return offsets[sample][axis];
}

#endif
