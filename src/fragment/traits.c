#include "fragment/traits.h"

#include "fragment/early_tests.h"

/* What some stages do between them. */
typedef struct {
    unsigned reads, writes, general;
    bool drops;
    bool changes_color; /* from the vertices' */
} Summary;

INLINE bool reads_vertex_color(const Stage *stage)
{
    return stage->components && stage->varying == VARYING_COLOR;
}

static Summary summarise(const Chain *chain, int first)
{
    Summary all = {0};
    for (const Stage *stage = &chain->stages[first]; stage < &chain->stages[chain->count];
         stage++) {
        all.reads |= stage->reads;
        if (stage->components && !reads_vertex_color(stage))
            all.reads |= FRAGMENT_POSITION;
        all.writes |= stage->writes;
        all.general |= stage->general;
        all.drops |= stage->drops != 0;
        all.changes_color |=
            stage->writes & FRAGMENT_COLOR && (stage->reads || !reads_vertex_color(stage));
    }
    return all;
}

bool hs_tests_must_wait(const Chain *chain, const DepthStencilTests *tests)
{
    Summary all = summarise(chain, 0);
    return chain->pass->probe || all.writes & FRAGMENT_DEPTH ||
           (all.drops && (tests->writes_depth || tests->writes_stencil || tests->query));
}

/* The first stages, if upright.h does them all and the others need only the colour that it gives.
 */
static int count_upright_stages(const Chain *chain)
{
    int count = 0;
    while (count < chain->count && chain->stages[count].promises & STAGE_IN_UPRIGHT)
        count++;
    if (chain->unit_count != 1 || chain->key->kind > PRIMITIVE_TRIANGLE || count == 0 ||
        !(chain->stages[count - 1].writes & FRAGMENT_COLOR) ||
        !(chain->stages[count - 1].reads & FRAGMENT_TEXELS))
        return 0;
    return summarise(chain, count).reads & ~(FRAGMENT_COLOR | FRAGMENT_TARGET) ? 0 : count;
}

static void derive_test_traits(Pipeline *pipeline, const Pass *pass, Summary all)
{
    Traits *traits = &pipeline->traits;
    DepthStencilTests *tests = &pipeline->tests;
    traits->tests_late = all.reads & FRAGMENT_DEPTH;
    if (!traits->tests_late)
        traits->early =
            hs_choose_early_tests(tests, pass->fast_paths, all.writes & FRAGMENT_TARGET);
    else if (pass->fast_paths && !pass->probe && !(all.writes & FRAGMENT_DEPTH))
        traits->early = hs_choose_tests_ahead(tests);
    if (traits->early == EARLY_GENERAL)
        traits->general_stages |= GENERAL_DEPTH_STENCIL;

    bool accepts_far = !tests->tests_depth || tests->depth_func & ACCEPTS_GREATER;
    traits->raises_depths = tests->writes_depth && (accepts_far || !traits->early);
    traits->ignores_far = !accepts_far && traits->early != EARLY_NONE &&
                          traits->early != EARLY_GENERAL && !tests->stencil[0].step.on_depth_fail &&
                          !tests->stencil[1].step.on_depth_fail;
    traits->is_depth_alone = traits->early == EARLY_DEPTH_WRITE &&
                             !(all.writes & FRAGMENT_TARGET) && !traits->has_pattern;
    traits->may_skip_late_tests = traits->tests_late && traits->early == EARLY_DEPTH_TEST &&
                                  !tests->tests_stencil && !tests->query;
}

static void derive_fast_paths(Pipeline *pipeline, const Chain *chain, Summary all)
{
    Traits *traits = &pipeline->traits;
    const Target *target = &chain->pass->target;
    bool has_one_plane = target->samples == 1 && !target->colors[1].surface;
    bool tests_only_depth = traits->early <= EARLY_DEPTH_WRITE && !traits->has_pattern;
    GLenum func = pipeline->tests.tests_depth ? pipeline->tests.depth_func : GL_LESS;
    traits->opaque = all.writes & FRAGMENT_TARGET && !(all.reads & FRAGMENT_TARGET) && !all.drops;
    traits->solid =
        traits->opaque && !all.changes_color && has_one_plane && traits->early != EARLY_GENERAL;
    traits->shades_in_setup = traits->solid && tests_only_depth && !(all.reads & FRAGMENT_POSITION);
    traits->can_hide = traits->opaque && tests_only_depth && (func == GL_LESS || func == GL_LEQUAL);
    traits->upright_stages = (uint8_t)(has_one_plane ? count_upright_stages(chain) : 0);
}

void hs_derive_traits(Pipeline *pipeline, const Chain *chain)
{
    const PipelineKey *key = chain->key;
    Traits *traits = &pipeline->traits;
    Summary all = summarise(chain, 0);
    traits->multisample = key->raster->multisample;
    traits->has_pattern = key->kind == PRIMITIVE_BITMAP ||
                          (key->kind == PRIMITIVE_TRIANGLE && key->raster->polygon_stipple);
    derive_test_traits(pipeline, chain->pass, all);
    traits->shades = all.writes & FRAGMENT_TARGET || traits->tests_late;
    /* Where stages were left out for the sake of alpha, that alpha must still be checked. */
    if (traits->shades || key->has_full_alpha)
        traits->vertex_varyings = pipeline->layout.varyings & ALL_VERTEX_VARYINGS;
    if (!traits->shades)
        return;
    traits->general_stages |= (uint8_t)all.general;
    traits->needs_positions = all.reads & FRAGMENT_POSITION || !chain->pass->fast_paths;
    if (chain->pass->fast_paths)
        derive_fast_paths(pipeline, chain, all);
}
