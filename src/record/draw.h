/* Draw records: all that one drawing command needs, with no reference to the GL context. */
#ifndef HS_RECORD_DRAW_H
#define HS_RECORD_DRAW_H

#include "record/fragment_state.h"
#include "record/raster_state.h"
#include "record/texture_state.h"
#include "record/varying.h"

typedef enum {
    ATTRIBUTE_POSITION,
    ATTRIBUTE_NORMAL,
    ATTRIBUTE_COLOR, /* in colour-index mode: the index, in [0], not normalised */
    ATTRIBUTE_SECONDARY_COLOR,
    ATTRIBUTE_FOG,
    ATTRIBUTE_EDGE_FLAG, /* non-zero in [0] for a boundary edge */
    ATTRIBUTE_TEX_COORD,
    ATTRIBUTE_CURRENT_COUNT = ATTRIBUTE_TEX_COORD + MAX_TEXTURE_UNITS,
    /* Materials that change between Begin and End: + side * MATERIAL_TERMS + term. */
    ATTRIBUTE_MATERIAL = ATTRIBUTE_CURRENT_COUNT,
    ATTRIBUTE_COUNT = ATTRIBUTE_MATERIAL + 2 * MATERIAL_TERMS,
} Attribute;

/* Missing components read as 0, 0, 0, 1. No alignment is needed and no byte outside an element is
 * read. GL_FLOAT, and GL_UNSIGNED_BYTE with size 4, are the quick ones. */
typedef struct {
    const void *pointer;
    uint32_t stride; /* bytes; never "0 for tight" */
    uint16_t type;
    uint8_t size;
    bool normalized;
} VertexArray;

typedef struct {
    uint32_t present; /* a bit for each Attribute that has an array; the position always has */
    VertexArray arrays[ATTRIBUTE_COUNT]; /* only the present ones are read */
} VertexArrays;

/* The values of attributes that have no array. */
typedef struct {
    float values[ATTRIBUTE_CURRENT_COUNT][4];
} CurrentAttributes;

/* One Begin/End pair: `count` vertices, or indices, from `first`. Left-over ones are ignored. */
typedef struct {
    GLenum mode;
    uint32_t first, count;
} Run;

/* Blocks never change once submitted. Reuse a block's address while its values stay the same: the
 * renderer compares addresses to skip work. */
typedef struct {
    const Matrix *modelview, *projection;
    const Lighting *lighting;   /* NULL when off */
    const Materials *materials; /* may be NULL when lighting is off */
    const VertexState *vertex;
    const RasterState *raster;
    const Texturing *texturing; /* NULL when no unit is active */
    const FragmentState *fragment;
    Box scissor; /* in the target; all of it when the test is off */
    bool color_index;
} DrawState;

/* Whether it can matter which vertex of a primitive is the provoking one. */
static inline bool shows_flat_colors(const DrawState *state)
{
    const FragmentState *fragment = state->fragment;
    return state->raster->flat_shading &&
           (fragment->write_mask || fragment->alpha_func != GL_ALWAYS ||
            fragment->alpha_to_coverage);
}

typedef struct {
    DrawState state;
    const VertexArrays *arrays;
    /* May be NULL where `arrays` has every attribute that the state uses. */
    const CurrentAttributes *current;
    /* NULL for consecutive vertices; aligned or not. Any vertex between the lowest and the highest
     * may be read. */
    const void *indices;
    uint32_t index_size;  /* 1, 2 or 4 bytes */
    uint32_t last_vertex; /* a greater index reads this vertex instead */
    const Run *runs;
    uint32_t run_count;
} Draw;

/* What the fragments of a bitmap or image take from the raster position. */
typedef struct {
    float depth; /* 0 to 1 */
    VaryingValues varyings;
} RasterAttributes;

/* A bitmap, a colour image or a depth image: at most one of the three pointers is set; none means a
 * solid box. Of `state`, only `raster`, `texturing`, `fragment`, `scissor` and `color_index` are
 * read. */
typedef struct {
    DrawState state;
    const RasterAttributes *attributes;
    /* The lower left corner. For a bitmap: whole numbers, with the origin already subtracted. */
    float x, y;
    float zoom_x, zoom_y; /* images only */
    int width, height;
    /* Rows run upwards, tightly. A bitmap row is (width + 7) / 8 bytes, leftmost pixel in the
     * lowest bit; 8 readable bytes must follow the last row. */
    const uint8_t *bits;
    const PackedColor *colors; /* or indices, in the low byte */
    const uint32_t *depths;    /* 0 to DEPTH_MAX */
} PixelRectangle;

/* A buffer whose mask is zero is left alone. */
typedef struct {
    Box box;
    PackedColor color, color_mask;
    uint32_t depth; /* 0 to DEPTH_MAX */
    bool depth_mask;
    uint8_t stencil, stencil_mask;
} Clear;

/* `layer` picks a slice of a 3D texture; it is 0 for a multisampled surface. */
typedef struct {
    Surface *surface; /* or NULL */
    int layer;
} Attachment;

enum { MAX_COLOR_BUFFERS = 2 }; /* the second is for GL_FRONT_AND_BACK */

/* Where drawing goes. Every surface is at least width x height and has `samples` samples. */
typedef struct {
    Attachment colors[MAX_COLOR_BUFFERS];
    Attachment depth, stencil;
    int width, height;
    int samples;    /* 1 or MULTISAMPLE_COUNT */
    bool is_window; /* rather than a framebuffer object */
} Target;

#endif
