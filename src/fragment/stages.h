/* The stages that pipelines are built from. A `choose` function returns the quickest stage for its
 * state, and notes in the pipeline where that is the general one. */
#ifndef HS_FRAGMENT_STAGES_H
#define HS_FRAGMENT_STAGES_H

#include "fragment/pipeline.h"

/* shading.c */
/* One that `modulates` also applies the first texture. */
StageFunction *hs_choose_color_source(const Pipeline *pipeline, bool modulates)
    PER_ISA(hs_choose_color_source);
StageFunction hs_stage_color_sum PER_ISA(hs_stage_color_sum);
StageFunction *hs_choose_fog(GLenum mode) PER_ISA(hs_choose_fog);

/* tex_coords.c */
StageFunction *hs_choose_tex_coords(const Pipeline *pipeline, const TextureUnit *unit)
    PER_ISA(hs_choose_tex_coords);

/* sample.c */
StageFunction *hs_choose_sampler(Pipeline *pipeline, const TextureUnit *unit, bool fast_paths)
    PER_ISA(hs_choose_sampler);

/* anisotropic.c */
/* A `linear` texture is so within each level; one that `repeats` has sides that are powers of two.
 */
StageFunction *hs_choose_anisotropic(bool plain, bool linear, bool repeats)
    PER_ISA(hs_choose_anisotropic);

/* environment.c */
StageFunction hs_stage_keep_primary PER_ISA(hs_stage_keep_primary);
StageFunction *hs_choose_environment(const Pipeline *pipeline, const TextureUnit *unit)
    PER_ISA(hs_choose_environment);

/* coverage.c */
StageFunction hs_stage_line_stipple PER_ISA(hs_stage_line_stipple);
StageFunction hs_stage_antialias PER_ISA(hs_stage_antialias);
StageFunction hs_stage_sample_coverage PER_ISA(hs_stage_sample_coverage);

/* tests.c */
StageFunction hs_stage_scissor PER_ISA(hs_stage_scissor);
StageFunction hs_stage_alpha_test PER_ISA(hs_stage_alpha_test);
/* Right after sampling the one texture: drops what the alpha test is sure to, and empty patches. */
StageFunction hs_stage_drop_clear_texels PER_ISA(hs_stage_drop_clear_texels);
StageFunction hs_stage_depth_stencil PER_ISA(hs_stage_depth_stencil);

/* blend.c */
StageFunction hs_stage_over PER_ISA(hs_stage_over);
StageFunction *hs_choose_output(Pipeline *pipeline, bool fast_paths) PER_ISA(hs_choose_output);

/* Defines a stage as a call of an inline function with some constant arguments. */
#define SPECIALISED_STAGE(name, function, ...)                                                     \
    static void name(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)              \
    {                                                                                              \
        function(batch, pipeline, unit, __VA_ARGS__);                                              \
    }

#endif
