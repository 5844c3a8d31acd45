/* The immutable state block for everything after texturing: colour sum to the write masks. */
#ifndef HS_RECORD_FRAGMENT_STATE_H
#define HS_RECORD_FRAGMENT_STATE_H

#include "surface/surface.h"

#include <GL/gl.h>

typedef struct {
    uint16_t func, fail, depth_fail, depth_pass;
    uint8_t reference; /* already clamped */
    uint8_t value_mask, write_mask;
} StencilFace;

static inline bool changes_stencil(const StencilFace *face)
{
    return face->write_mask &&
           (face->fail != GL_KEEP || face->depth_fail != GL_KEEP || face->depth_pass != GL_KEEP);
}

/* Tests of a buffer that the target lacks may be left on: the renderer ignores them. */
typedef struct {
    bool color_sum; /* GL_COLOR_SUM; separate specular lighting implies it */

    uint16_t fog_mode;  /* 0 when off */
    float fog_color[4]; /* clamped; in colour-index mode [0] is GL_FOG_INDEX */
    float fog_density, fog_start, fog_end;

    /* These four count only where RasterState.multisample is set. */
    bool alpha_to_coverage, alpha_to_one, coverage_invert;
    float coverage_value; /* 1, not inverted, when GL_SAMPLE_COVERAGE is off */

    uint16_t alpha_func; /* GL_ALWAYS when off */
    float alpha_reference;

    bool stencil_test;
    StencilFace stencil[2]; /* front, back: the same twice unless two-sided stencil is on */

    bool depth_test, depth_write;
    uint16_t depth_func;

    bool blend;
    uint16_t blend_equations[2], blend_sources[2], blend_destinations[2]; /* RGB, alpha */
    float blend_color[4];

    uint16_t logic_op;      /* 0 when off; it overrides blending */
    PackedColor write_mask; /* bits to write; a colour index is the low byte */

    _Atomic uint64_t *samples_passed; /* the running query's count, in a held object; or NULL */
} FragmentState;

#endif
