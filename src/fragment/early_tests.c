#include "fragment/early_tests.h"

/* False if the face's operations are more than one step. */
static bool find_step(StencilStep *step, const StencilFace *face, bool tests_depth)
{
    if (!changes_stencil(face))
        return true;
    step->on_depth_pass = face->depth_pass != GL_KEEP;
    step->on_depth_fail = face->depth_fail != GL_KEEP && tests_depth;
    GLenum operation = step->on_depth_pass ? face->depth_pass : face->depth_fail;
    bool wraps = operation == GL_INCR_WRAP || operation == GL_DECR_WRAP;
    bool sets = operation == GL_REPLACE || operation == GL_ZERO;
    step->step = operation == GL_INCR || operation == GL_INCR_WRAP ? 1 : -1;
    step->floor = (int16_t)(wraps ? -1 : operation == GL_REPLACE ? face->reference : 0);
    step->ceiling = (int16_t)(sets ? step->floor : UINT8_MAX + wraps);
    step->stop = (int16_t)(wraps ? -1 : step->step > 0 ? UINT8_MAX : 0);
    return face->write_mask == UINT8_MAX && (face->fail == GL_KEEP || face->func == GL_ALWAYS) &&
           operation != GL_INVERT && (!step->on_depth_fail || face->depth_fail == operation);
}

static bool only_counts(const StencilTest *test)
{
    return test->face.func == GL_ALWAYS && test->step.on_depth_pass != test->step.on_depth_fail &&
           test->step.floor != test->step.ceiling;
}

EarlyTests hs_choose_early_tests(DepthStencilTests *tests, bool fast_paths, bool writes_color)
{
    if (!tests->tests_depth && !tests->tests_stencil && !tests->query)
        return EARLY_NONE;
    if (!fast_paths || tests->query)
        return EARLY_GENERAL;
    if (!tests->tests_stencil)
        return tests->writes_depth ? EARLY_DEPTH_WRITE : EARLY_DEPTH_TEST;
    for (StencilTest *test = tests->stencil; test < tests->stencil + 2; test++) {
        if (!find_step(&test->step, &test->face, tests->tests_depth))
            return EARLY_GENERAL;
        test->step.counted = comparison_of(
            test->step.on_depth_fail ? opposite_func(tests->depth_func) : tests->depth_func);
    }
    bool is_volume = tests->tests_depth && !tests->writes_depth && !writes_color &&
                     only_counts(&tests->stencil[0]) && only_counts(&tests->stencil[1]);
    return is_volume ? EARLY_VOLUME : EARLY_STENCIL;
}

/* Where depths move one way or not at all, a fragment that fails now would fail later. */
EarlyTests hs_choose_tests_ahead(const DepthStencilTests *tests)
{
    bool moves_both_ways = tests->depth_func & ACCEPTS_LESS && tests->depth_func & ACCEPTS_GREATER;
    return tests->tests_depth && !tests->writes_stencil && !moves_both_ways ? EARLY_DEPTH_TEST
                                                                            : EARLY_NONE;
}
