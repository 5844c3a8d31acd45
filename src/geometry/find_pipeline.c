#include "geometry/find_pipeline.h"

static bool serves(const Pipeline *pipeline, const PipelineKey *key)
{
    const PipelineKey *own = &pipeline->key;
    /* Dividing by a q of 1 changes no pixel. */
    return own->raster == key->raster && own->texturing == key->texturing &&
           own->fragment == key->fragment && !(key->projective_units & ~own->projective_units) &&
           own->separate_specular == key->separate_specular &&
           own->color_index == key->color_index && own->has_full_alpha == key->has_full_alpha;
}

static unsigned depth_writes_of(const DepthStencilTests *tests)
{
    if (!tests->writes_depth)
        return 0;
    return (tests->depth_func & ACCEPTS_LESS ? BINS_LOWER_DEPTH : 0) |
           (tests->depth_func & ACCEPTS_GREATER ? BINS_RAISE_DEPTH : 0);
}

static const Pipeline *build_pipeline(Geometry *geometry, const PipelineKey *key)
{
    Bins *bins = geometry->bins;
    Pipeline *pipeline = geometry->build_pipeline(&bins->primitives, geometry->pass, key);
    if (!pipeline) {
        bins->ran_out_of_memory = true;
        return NULL;
    }
    pipeline->scissor = geometry->state->scissor;
    pipeline->draw_number = geometry->draw_number;
    bins->writes |= depth_writes_of(&pipeline->tests) |
                    (pipeline->tests.writes_stencil ? BINS_WRITE_STENCIL : 0) |
                    (pipeline->traits.is_depth_alone ? 0 : BINS_NEED_TILES);
    return pipeline;
}

const Pipeline *hs_find_pipeline(Geometry *geometry, PrimitiveKind kind)
{
    const DrawState *state = geometry->state;
    PipelineKey key = {
        .raster = state->raster,
        .texturing = state->texturing,
        .fragment = state->fragment,
        .kind = kind,
        .projective_units = geometry->projective_units,
        .separate_specular =
            kind <= PRIMITIVE_TRIANGLE && state->lighting && state->lighting->separate_specular,
        .color_index = state->color_index,
        .has_full_alpha = (kind == PRIMITIVE_LINE || kind == PRIMITIVE_TRIANGLE) &&
                          uses_alpha(geometry) && geometry->has_full_alpha,
    };
    const Pipeline *last = geometry->pipelines[kind];
    if (!last || !serves(last, &key) || geometry->pass->probe)
        geometry->pipelines[kind] = build_pipeline(geometry, &key);
    return geometry->pipelines[kind];
}
