/* Ways to watch a renderer at work. A renderer without an observer pays nothing for them. */
#ifndef HS_RECORD_OBSERVER_H
#define HS_RECORD_OBSERVER_H

#include "surface/surface.h"

/* Why recorded drawing had to be carried out. */
typedef enum {
    FLUSH_FINISH,   /* glFinish, glFlush, a swap, or a change of context */
    FLUSH_READ,     /* pixels were read, copied or written directly */
    FLUSH_TARGET,   /* the draw framebuffer changed */
    FLUSH_RESOURCE, /* a texture or buffer in use was changed */
    FLUSH_QUERY,
    FLUSH_MEMORY, /* records or bins filled their share of memory */
    FLUSH_CAUSES,
} FlushCause;

/* Running totals, complete after hs_renderer_finish. The observer's owner may zero them then. */
typedef struct {
    uint64_t draws;
    uint64_t primitives_submitted, primitives_drawn; /* the rest were culled */
    uint64_t pixels_shaded;
    uint64_t geometry_ns, raster_ns, shading_ns; /* summed over threads */
    uint64_t flushes[FLUSH_CAUSES];
    uint64_t general_draws;  /* draws with a stage that no fast path covers */
    uint32_t general_stages; /* a mask of GeneralStage */
} Statistics;

typedef enum {
    GENERAL_SAMPLER = 1,
    GENERAL_ENVIRONMENT = 2,
    GENERAL_DEPTH_STENCIL = 4,
    GENERAL_BLEND = 8,
} GeneralStage;

typedef enum {
    FRAGMENT_WRITTEN,
    FRAGMENT_FAILED_SCISSOR,
    FRAGMENT_FAILED_COVERAGE, /* stipple, antialiasing or sample coverage */
    FRAGMENT_FAILED_ALPHA,
    FRAGMENT_FAILED_STENCIL,
    FRAGMENT_FAILED_DEPTH,
} FragmentFate;

typedef struct {
    uint64_t draw;         /* Statistics.draws when its draw was submitted, from 1 */
    const char *primitive; /* "triangle", "line", "point", "bitmap" or "image" */
    PackedColor color;     /* before blending */
    uint32_t depth;
    PackedColor result; /* the pixel afterwards */
    FragmentFate fate;
} ProbedFragment;

typedef enum {
    VIEW_COLOR,
    VIEW_OVERDRAW,  /* colour clears to 0; each rasterized fragment adds 1 to red, green and blue */
    VIEW_WIREFRAME, /* colour clears to black; polygons are white outlines */
} View;

typedef struct {
    Statistics statistics;
    View view;
    bool skip_drawing; /* drop draws, rectangles and clears at once */
    /* `view`, `skip_drawing` and `probe` apply to window targets alone. */
    /* Called in drawing order, on any thread but never on two at once; or NULL. */
    void (*probe)(void *user, const ProbedFragment *fragment);
    void *user;
    int probe_x, probe_y; /* from the top left */
} Observer;

#endif
