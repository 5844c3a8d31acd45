#include "fragment/early_tests.h"

static bool changes_stencil(const StencilFace *face)
{
    return face->write_mask &&
           (face->fail != GL_KEEP || face->depth_fail != GL_KEEP || face->depth_pass != GL_KEEP);
}

/* The reference is on the left of the comparison, whose low bits say: less, equal, greater. */
static void quicken_comparison(QuickStencil *quick, const StencilFace *face)
{
    int reference = face->reference & face->value_mask;
    quick->tests = face->func != GL_ALWAYS;
    quick->inverted = face->func == GL_NOTEQUAL;
    GLenum func = quick->inverted ? GL_EQUAL : face->func;
    quick->mask = face->value_mask;
    quick->least = (int16_t)(func & 4 ? 0 : func & 2 ? reference : reference + 1);
    quick->most = (int16_t)(func & 1 ? UINT8_MAX : func & 2 ? reference : reference - 1);
}

static bool quicken_stencil(QuickStencil *quick, const StencilFace *face, bool tests_depth)
{
    quicken_comparison(quick, face);
    if (!changes_stencil(face))
        return true;
    quick->on_depth_pass = face->depth_pass != GL_KEEP;
    quick->on_depth_fail = face->depth_fail != GL_KEEP && tests_depth;
    GLenum operation = quick->on_depth_pass ? face->depth_pass : face->depth_fail;
    bool wraps = operation == GL_INCR_WRAP || operation == GL_DECR_WRAP;
    bool sets = operation == GL_REPLACE || operation == GL_ZERO;
    quick->step = operation == GL_INCR || operation == GL_INCR_WRAP ? 1 : -1;
    quick->floor = (int16_t)(wraps ? -1 : operation == GL_REPLACE ? face->reference : 0);
    quick->ceiling = (int16_t)(sets ? quick->floor : UINT8_MAX + wraps);
    quick->stop = (int16_t)(wraps ? -1 : quick->step > 0 ? UINT8_MAX : 0);
    return face->write_mask == UINT8_MAX && (face->fail == GL_KEEP || !quick->tests) &&
           operation != GL_INVERT && (!quick->on_depth_fail || face->depth_fail == operation);
}

static bool counts_volume(const Pipeline *pipeline, int side)
{
    const QuickStencil *quick = &pipeline->quick_stencil[side];
    return pipeline->tests_depth && !pipeline->writes_depth && !pipeline->writes_color &&
           !quick->tests && quick->on_depth_pass != quick->on_depth_fail &&
           quick->floor != quick->ceiling;
}

static EarlyTests quickest_tests(Pipeline *pipeline, bool fast_paths)
{
    if (!pipeline->tests_depth && !pipeline->tests_stencil && !pipeline->query)
        return EARLY_NONE;
    if (fast_paths && pipeline->depth_func == GL_EQUAL && !pipeline->tests_stencil &&
        !pipeline->query)
        return EARLY_EQUAL;
    bool only_nearer = !pipeline->tests_depth || pipeline->depth_func == GL_LESS ||
                       pipeline->depth_func == GL_LEQUAL;
    /* Ahead of late tests, the query is not counted. */
    if (!fast_paths || !only_nearer || (pipeline->query && !pipeline->tests_late))
        return EARLY_GENERAL;
    if (!pipeline->tests_stencil)
        return pipeline->tests_depth ? EARLY_DEPTH : EARLY_NONE;
    for (int side = 0; side < 2; side++)
        if (!quicken_stencil(&pipeline->quick_stencil[side], &pipeline->stencil[side],
                             pipeline->tests_depth))
            return EARLY_GENERAL;

    return counts_volume(pipeline, 0) && counts_volume(pipeline, 1) ? EARLY_VOLUME : EARLY_STENCIL;
}

void hs_choose_early_tests(Pipeline *pipeline, const Pass *pass, bool drops)
{
    const FragmentState *state = pipeline->key.fragment;
    pipeline->depth_func = state->depth_func;
    pipeline->depth_slack = state->depth_func == GL_LEQUAL;
    pipeline->query = state->samples_passed;
    memcpy(pipeline->stencil, state->stencil, sizeof pipeline->stencil);
    pipeline->tests_depth = state->depth_test && pass->target.depth.surface;
    pipeline->writes_depth = pipeline->tests_depth && state->depth_write &&
                             !(pass->fast_paths && state->depth_func == GL_EQUAL);
    pipeline->tests_stencil = state->stencil_test && pass->target.stencil.surface;
    pipeline->writes_stencil = pipeline->tests_stencil && (changes_stencil(&state->stencil[0]) ||
                                                           changes_stencil(&state->stencil[1]));

    bool must_wait = pipeline->key.kind == PRIMITIVE_DEPTH_IMAGE || pass->probe;
    pipeline->tests_late =
        must_wait ||
        (drops && (pipeline->writes_depth || pipeline->writes_stencil || pipeline->query));
    pipeline->early = quickest_tests(pipeline, pass->fast_paths);
    /* Where depths only fall, a fragment that fails now would fail later. */
    if (pipeline->tests_late && (must_wait || pipeline->early != EARLY_DEPTH))
        pipeline->early = EARLY_NONE;
    pipeline->early_depth_writes = pipeline->writes_depth && !pipeline->tests_late ? ALL_LANES : 0;
    const QuickStencil *quick = pipeline->quick_stencil;
    pipeline->ignores_far = pipeline->tests_depth && pipeline->early != EARLY_NONE &&
                            pipeline->early != EARLY_GENERAL && !quick[0].on_depth_fail &&
                            !quick[1].on_depth_fail;
    if (pipeline->early == EARLY_GENERAL)
        pipeline->general_stages |= GENERAL_DEPTH_STENCIL;
}
