/* The depth and stencil tests of one sample of a patch (OpenGL 1.5, sections 4.1.5 and 4.1.6). */
#ifndef HS_FRAGMENT_DEPTH_STENCIL_H
#define HS_FRAGMENT_DEPTH_STENCIL_H

#include "fragment/compare.h"
#include "record/pipeline.h"
#include "surface/color.h"

/* The tests as they apply to one primitive, where the compiler can see that no store changes them.
 */
typedef struct {
    bool tests_depth, writes_depth, tests_stencil;
    Comparison depth;
    StencilTest stencil;
} DepthStencil;

INLINE DepthStencil depth_stencil_of(const Pipeline *pipeline, const Primitive *primitive)
{
    const DepthStencilTests *tests = &pipeline->tests;
    return (DepthStencil){tests->tests_depth, tests->writes_depth, tests->tests_stencil,
                          tests->depth, tests->stencil[primitive->flags & PRIMITIVE_BACK]};
}

/* Returns the fragments that pass. */
INLINE Mask test_depth(Comparison comparison, bool writes, Ints *stored, Ints depth, Mask live)
{
    live &= compare(comparison, depth, *stored);
    if (writes)
        store_where(stored, live, depth);
    return live;
}

INLINE Mask stencil_passes(const StencilTest *test, Ints stencil)
{
    return compare(test->comparison, splat_int(test->face.reference & test->face.value_mask),
                   stencil & test->face.value_mask);
}

INLINE Ints stencil_after(GLenum operation, Ints stencil, int reference)
{
    if (operation == GL_INCR)
        return minimum_ints(stencil + 1, splat_int(255));
    if (operation == GL_DECR)
        return maximum_ints(stencil - 1, splat_int(0));
    if (operation == GL_INCR_WRAP || operation == GL_DECR_WRAP)
        return stencil + (operation == GL_INCR_WRAP ? 1 : -1);
    return operation == GL_INVERT ? ~stencil : splat_int(operation == GL_REPLACE ? reference : 0);
}

INLINE void update_stencil(const StencilFace *face, GLenum operation, Mask where, Ints *stencil)
{
    if (operation == GL_KEEP)
        return;
    Ints updated = stencil_after(operation, *stencil, face->reference);
    *stencil =
        select_ints(where, select_bits(splat_int(face->write_mask), updated, *stencil), *stencil);
}

/* Returns the fragments that pass both tests. */
INLINE Mask test_depth_stencil(const DepthStencil *tests, Ints *stored_depth, Ints *stencil,
                               Ints depth, Mask live)
{
    const StencilFace *face = &tests->stencil.face;
    if (tests->tests_stencil && face->func != GL_ALWAYS) {
        Mask allowed = stencil_passes(&tests->stencil, *stencil);
        update_stencil(face, face->fail, live & ~allowed, stencil);
        live &= allowed;
    }
    Mask passed = live;
    if (tests->tests_depth)
        passed = test_depth(tests->depth, tests->writes_depth, stored_depth, depth, live);
    if (tests->tests_stencil) {
        update_stencil(face, face->depth_fail, live & ~passed, stencil);
        update_stencil(face, face->depth_pass, passed, stencil);
    }
    return passed;
}

/* The same, for EARLY_STENCIL. It `may_skip` the rest where all fail the stencil test. */
INLINE Mask test_and_step(const DepthStencil *tests, Ints *stored_depth, Ints *stencil, Ints depth,
                          Mask live, bool may_skip)
{
    const StencilStep *step = &tests->stencil.step;
    live &= stencil_passes(&tests->stencil, *stencil);
    if (may_skip && !any(live))
        return live;
    Mask passed = live;
    if (tests->tests_depth)
        passed = test_depth(tests->depth, tests->writes_depth, stored_depth, depth, live);
    if (step->on_depth_pass || step->on_depth_fail)
        store_where(stencil,
                    !step->on_depth_fail  ? passed
                    : step->on_depth_pass ? live
                                          : live & ~passed,
                    clamp_ints(*stencil + step->step, step->floor, step->ceiling) & UINT8_MAX);
    return passed;
}

#endif
