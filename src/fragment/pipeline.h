/* A pipeline: the chain of stages that one state runs on the fragments of one kind of primitive. */
#ifndef HS_FRAGMENT_PIPELINE_H
#define HS_FRAGMENT_PIPELINE_H

#include "base/arena.h"
#include "fragment/batch.h"
#include "record/pass.h"

/* All that a pipeline depends on, beside the pass. */
typedef struct {
    const RasterState *raster;
    const Texturing *texturing;
    const FragmentState *fragment;
    PrimitiveKind kind;
    uint8_t projective_units; /* a bit for each unit whose q is not always 1 */
    bool separate_specular, color_index;
    bool has_full_alpha; /* at every vertex; may be left false */
} PipelineKey;

/* One texture stage, ready to use. */
typedef struct {
    const TextureStage *state;
    const Sampler *sampler;
    int index; /* among the stages */
    int dimensions;
    GLenum wrap[3];
    bool needs_lod, anisotropic, is_depth;
    bool uses_border_color;
    float lod_bias;
    uint32_t border_texel;
    PackedColor constant;
} TextureUnit;

/* A 1D or 2D colour texture without a border, or a cube map of such faces. */
INLINE bool is_plain(const TextureUnit *unit)
{
    return unit->dimensions < 3 && !unit->is_depth && !unit->sampler->border;
}

/* `unit` is NULL for stages that are not about one texture. */
typedef void StageFunction(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit);

typedef struct {
    StageFunction *run;
    const TextureUnit *unit;
} Stage;

/* The tests that the rasterizer runs, before any shading. */
typedef enum {
    EARLY_NONE,
    EARLY_DEPTH,   /* GL_LESS or GL_LEQUAL, and nothing else */
    EARLY_EQUAL,   /* GL_EQUAL, and nothing else */
    EARLY_VOLUME,  /* as for shadow volumes: depth is only tested, and stencil only changed */
    EARLY_STENCIL, /* EARLY_DEPTH's test or none, and a QuickStencil */
    EARLY_GENERAL, /* anything: depth, stencil, queries */
} EarlyTests;

/* A stencil test whose failures change nothing, with one operation that is no inversion. */
typedef struct {
    /* It passes where least <= (value & mask) <= most; or, if `inverted`, elsewhere. */
    int16_t mask, least, most;
    bool tests, inverted;
    /* The operation adds `step`, clamps and wraps. */
    int16_t step, floor, ceiling;
    int16_t stop; /* the value that a step leaves alone, if any */
    bool on_depth_pass, on_depth_fail;
} QuickStencil;

struct Pipeline {
    PipelineKey key;
    Layout layout;
    EarlyTests early;
    bool tests_depth, tests_stencil; /* the test is on, and its buffer is there */
    bool writes_depth, writes_stencil, writes_color;
    /* Copied from the state, which is gone when a pass is replayed. */
    uint16_t depth_func;
    StencilFace stencil[2];
    _Atomic uint64_t *query;
    /* For EARLY_DEPTH, EARLY_VOLUME and EARLY_STENCIL. */
    QuickStencil quick_stencil[2];
    uint8_t depth_slack;         /* 1 for GL_LEQUAL */
    uint16_t early_depth_writes; /* all lanes or none */
    /* Stages may drop fragments before tests that leave a trace, so those tests are a stage too. */
    bool tests_late;
    bool ignores_far;         /* a fragment beyond the stored depth has no effect */
    bool opaque;              /* its fragments hide all earlier colour */
    bool solid;               /* and a flat primitive's colour goes to the tile unchanged */
    bool can_hide;            /* opaque, with no test but EARLY_DEPTH, and no holes */
    bool makes_specks;        /* solid too: see fragment/specks.h */
    bool draws_sprites;       /* see fragment/sprite.h */
    bool needs_color;         /* false if there is no stage, and primitives need no attributes */
    bool perspective;         /* some attribute beside the colour needs w */
    bool smooth;              /* antialiased, or a multisampled point or line */
    bool has_pattern;         /* a bitmap, or a stippled polygon */
    bool blends, tests_alpha; /* it is on, and may have an effect */
    bool multisample, stippled_line, color_sum;
    Channels channels; /* of the target */
    uint8_t general_stages;
    bool needs_positions; /* in its batches; colour planes alone can do without */
    PackedColor write_mask, fog_color, blend_color;
    const uint32_t *polygon_stipple;

    /* Only read while a pixel is probed. */
    Box scissor;
    uint64_t draw_number;

    int unit_count, stage_count;
    int texturing_stages; /* those before the colour sum */
    const TextureUnit *units;
    Stage stages[];
};

enum { MAX_STAGES = 12 + 3 * MAX_TEXTURE_UNITS };

/* NULL when memory runs out. */
Pipeline *hs_pipeline_build(Arena *arena, const Pass *pass, const PipelineKey *key)
    PER_ISA(hs_pipeline_build);

INLINE const PixelRectangle *primitive_rectangle(const Primitive *primitive)
{
    const PixelRectangle *rectangle[1];
    memcpy(rectangle, &primitive->words[primitive->pipeline->layout.rectangle], sizeof rectangle);
    return rectangle[0];
}

#endif
