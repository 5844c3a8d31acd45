/* A pipeline: all that happens to the fragments of one kind of primitive in one state.
 *
 * fragment/ builds it from stages. Geometry and raster see only what follows from those: the layout
 * of its primitives, its traits, and its depth and stencil tests. */
#ifndef HS_RECORD_PIPELINE_H
#define HS_RECORD_PIPELINE_H

#include "base/arena.h"
#include "record/comparison.h"
#include "record/pass.h"
#include "record/primitive.h"

/* All that a pipeline depends on, beside the pass. The blocks are gone once the pass is deferred.
 */
typedef struct {
    const RasterState *raster;
    const Texturing *texturing;
    const FragmentState *fragment;
    PrimitiveKind kind;
    uint8_t projective_units; /* a bit for each unit whose q is not always 1 */
    bool separate_specular, color_index;
    bool has_full_alpha; /* at every vertex; may be left false */
} PipelineKey;

/* The tests that the rasterizer runs, before any shading. */
typedef enum {
    EARLY_NONE,
    EARLY_DEPTH_TEST,  /* and nothing else */
    EARLY_DEPTH_WRITE, /* that test, and the write */
    EARLY_VOLUME,      /* as for shadow volumes: depth is only tested, and stencil only counted */
    EARLY_STENCIL,     /* any depth test, and a StencilStep */
    EARLY_GENERAL,     /* anything: depth, stencil, queries */
    EARLY_KINDS,
} EarlyTests;

/* The one operation of a stencil face whose failures change nothing: it adds, clamps and wraps. */
typedef struct {
    int16_t step, floor, ceiling;
    int16_t stop; /* the value that a step leaves alone, if any */
    bool on_depth_pass, on_depth_fail;
    Comparison counted; /* for EARLY_VOLUME: the depths at which it steps */
} StencilStep;

typedef struct {
    StencilFace face;
    Comparison comparison;
    StencilStep step; /* for EARLY_VOLUME and EARLY_STENCIL */
} StencilTest;

/* A test is on only if its buffer is there. */
typedef struct {
    bool tests_depth, writes_depth, tests_stencil, writes_stencil;
    uint16_t depth_func;
    Comparison depth;
    StencilTest stencil[2]; /* front, back */
    _Atomic uint64_t *query;
} DepthStencilTests;

/* What fast paths may rely on. fragment/traits.c alone sets these, from what the stages declare. */
typedef struct {
    EarlyTests early;
    uint32_t vertex_varyings; /* those that geometry must work out */
    uint8_t general_stages;   /* a mask of GeneralStage */
    uint8_t upright_stages;   /* how many fragment/upright.h can stand in for; or 0 */
    bool shades;              /* it has stages, and its primitives need their varyings */
    bool needs_positions;     /* in its batches; the colour alone can do without */
    bool tests_late;          /* the tests leave a trace, so they wait for stages that may drop */
    bool opaque;              /* its fragments hide all earlier colour */
    bool solid;               /* and the vertices' colour may go straight to one plane */
    bool shades_in_setup;     /* and small primitives may become a FragmentList */
    bool can_hide;            /* opaque, with no holes, and no test but for being nearer */
    bool ignores_far;         /* a fragment beyond the stored depth has no effect */
    bool raises_depths;       /* it may store a greater depth than it finds */
    bool is_depth_alone;      /* it only tests and writes the depths of a plane */
    bool may_skip_late_tests; /* where the early test finds every depth stored already */
    bool has_pattern;         /* a bitmap, or a stippled polygon */
    bool multisample;         /* its samples lie apart, and not all at the pixel's centre */
} Traits;

typedef struct Stage Stage;

struct Pipeline {
    Traits traits;
    Layout layout;
    DepthStencilTests tests;
    PipelineKey key;
    const Stage *stages;
    int stage_count;

    /* Only read while a pixel is probed. */
    Box scissor;
    uint64_t draw_number;
};

/* NULL when memory runs out. */
typedef Pipeline *PipelineBuilder(Arena *arena, const Pass *pass, const PipelineKey *key);

static inline const Plane *varying_planes(const Primitive *primitive, Varying varying)
{
    return primitive_planes(primitive, primitive->pipeline->layout.words[varying]);
}

static inline const PixelRectangle *primitive_rectangle(const Primitive *primitive)
{
    const PixelRectangle *rectangle[1];
    memcpy(rectangle, &primitive->words[primitive->pipeline->layout.rectangle], sizeof rectangle);
    return rectangle[0];
}

#endif
