#include "fragment/pipeline.h"

#include "fragment/blend.h"
#include "fragment/coverage.h"
#include "fragment/environment.h"
#include "fragment/sample.h"
#include "fragment/shading.h"
#include "fragment/tests.h"
#include "fragment/tex_coords.h"
#include "fragment/traits.h"

/* In the order of OpenGL 1.5, sections 3.8 to 4.1. All units are sampled before any is applied,
 * since a combiner may name a later one. */
static void add_stages(Chain *chain, const DepthStencilTests *tests)
{
    for (int i = 0; i < chain->unit_count; i++) {
        hs_add_tex_coords(chain, &chain->units[i]);
        hs_add_sampler(chain, &chain->units[i]);
    }
    hs_add_environments(chain, hs_add_color_source(chain));
    hs_add_color_sum_and_fog(chain);
    hs_add_antialiasing(chain);
    hs_add_scissor_test(chain);
    hs_add_sample_coverage(chain);
    hs_add_alpha_test(chain);
    if (hs_tests_must_wait(chain, tests))
        hs_add_late_tests(chain, tests);
    hs_add_output(chain);
}

static void lay_out_words(Layout *layout, const Chain *chain)
{
    for (const Stage *stage = chain->stages; stage < chain->stages + chain->count; stage++) {
        if (stage->components > layout->planes[stage->varying]) {
            layout->planes[stage->varying] = stage->components;
            layout->varyings |= 1U << stage->varying;
        }
    }
    int word = chain->key->raster->multisample;
    layout->rectangle = (uint8_t)word;
    word += chain->key->kind >= PRIMITIVE_BITMAP ? 2 : 0;
    for (uint32_t left = layout->varyings & ~(1U << VARYING_COLOR); left; left &= left - 1) {
        layout->words[lowest_bit(left)] = (uint8_t)word;
        word += PLANE_WORDS * layout->planes[lowest_bit(left)];
    }
    layout->flat_color = (uint8_t)word;
    layout->inverse_w = (uint8_t)(word + 1);
    layout->words[VARYING_COLOR] = (uint8_t)(word + 1 + PLANE_WORDS);
}

Pipeline *hs_build_pipeline(Arena *arena, const Pass *pass, const PipelineKey *key)
{
    int unit_count = key->texturing && !key->color_index ? key->texturing->count : 0;
    TextureUnit *units = arena_allocate(arena, (size_t)unit_count * sizeof *units);
    Pipeline *pipeline = arena_reserve(arena, sizeof *pipeline + MAX_STAGES * sizeof(Stage));
    if (!units || !pipeline)
        return NULL;
    for (int i = 0; i < unit_count; i++)
        hs_prepare_unit(&units[i], &key->texturing->stages[i], i, pass->fast_paths);
    Chain chain = {key, pass, units, unit_count, (Stage *)(pipeline + 1), 0};
    *pipeline = (Pipeline){.key = *key, .stages = chain.stages};
    hs_describe_tests(&pipeline->tests, key->fragment, pass);
    add_stages(&chain, &pipeline->tests);
    lay_out_words(&pipeline->layout, &chain);
    hs_derive_traits(pipeline, &chain);
    pipeline->stage_count = pipeline->traits.shades ? chain.count : 0;
    arena_commit(arena, sizeof *pipeline + (size_t)pipeline->stage_count * sizeof(Stage));
    return pipeline;
}
