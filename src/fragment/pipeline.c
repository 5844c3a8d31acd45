#include "fragment/pipeline.h"

#include "fragment/compare.h"
#include "fragment/early_tests.h"
#include "fragment/sprite.h"
#include "fragment/stages.h"

static bool is_multisampled_coverage(const PipelineKey *key)
{
    const FragmentState *state = key->fragment;
    return key->raster->multisample && (state->alpha_to_coverage || state->alpha_to_one ||
                                        state->coverage_value < 1 || state->coverage_invert);
}

static bool is_smooth(const PipelineKey *key)
{
    const RasterState *raster = key->raster;
    switch (key->kind) {
    case PRIMITIVE_POINT:
        return (raster->point_smooth || raster->multisample) && !raster->point_sprite;
    case PRIMITIVE_LINE:
        return raster->line_smooth || raster->multisample;
    case PRIMITIVE_TRIANGLE:
        return raster->polygon_smooth && !raster->multisample;
    default:
        return false;
    }
}

static bool keeps_alpha(const TextureUnit *unit)
{
    Channels channels = unit->sampler->channels;
    return unit->state->mode == GL_DECAL ||
           (unit->state->mode != GL_COMBINE &&
            (channels == CHANNELS_RGB || channels == CHANNELS_LUMINANCE));
}

static bool replaces_at_full_alpha(const FragmentState *state, int part)
{
    GLenum source = state->blend_sources[part], destination = state->blend_destinations[part];
    return state->blend_equations[part] == GL_FUNC_ADD &&
           (source == GL_ONE || source == GL_SRC_ALPHA) &&
           (destination == GL_ZERO || destination == GL_ONE_MINUS_SRC_ALPHA);
}

/* Many programs leave blending and the alpha test on while they draw what is opaque. */
static void decide_alpha_uses(Pipeline *pipeline)
{
    const PipelineKey *key = &pipeline->key;
    const FragmentState *state = key->fragment;
    pipeline->blends = state->blend && !key->color_index;
    pipeline->tests_alpha = state->alpha_func != GL_ALWAYS && !key->color_index;
    if (!key->has_full_alpha || pipeline->smooth)
        return;
    for (int i = 0; i < pipeline->unit_count; i++)
        if (!keeps_alpha(&pipeline->units[i]))
            return;
    pipeline->blends &= !replaces_at_full_alpha(state, 0) || !replaces_at_full_alpha(state, 1);
    pipeline->tests_alpha &= !any(compare(state->alpha_func, splat_int(255),
                                          to_channel(splat(255 * state->alpha_reference))));
}

/* Bits of channels that the target lacks count as written: storing a tile replaces them. */
static void decide_color_writes(Pipeline *pipeline, const Pass *pass)
{
    static const PackedColor stored_bits[] = {
        [CHANNELS_RGBA] = 0xffffffff,  [CHANNELS_RGB] = 0xffffff,
        [CHANNELS_ALPHA] = 0xff000000, [CHANNELS_LUMINANCE] = 0xff,
        [CHANNELS_INTENSITY] = 0xff,   [CHANNELS_LUMINANCE_ALPHA] = 0xff0000ff,
    };
    const Surface *surface = pass->target.colors[0].surface;
    if (!surface)
        return;
    pipeline->channels = surface_channels(surface);
    PackedColor stored = pipeline->key.color_index ? 0xff : stored_bits[pipeline->channels];
    pipeline->writes_color = (pipeline->key.fragment->write_mask & stored) != 0;
    pipeline->write_mask = pipeline->key.fragment->write_mask | ~stored;
}

static void decide_tests(Pipeline *pipeline, const Pass *pass)
{
    const PipelineKey *key = &pipeline->key;
    const FragmentState *state = key->fragment;
    bool drops = pipeline->smooth || pipeline->stippled_line || pipeline->tests_alpha ||
                 is_multisampled_coverage(key);
    hs_choose_early_tests(pipeline, pass, drops);
    pipeline->needs_color = pipeline->writes_color || pipeline->tests_late;
    pipeline->opaque = pass->fast_paths && pipeline->writes_color && !drops &&
                       !pipeline->tests_late && pipeline->write_mask == 0xffffffff &&
                       !state->logic_op && !pipeline->blends;
    pipeline->can_hide =
        pipeline->opaque && pipeline->early <= EARLY_DEPTH && !pipeline->has_pattern;
}

static int dimensions_of(GLenum target)
{
    return target == GL_TEXTURE_1D ? 1 : target == GL_TEXTURE_3D ? 3 : 2;
}

static void prepare_wrapping(TextureUnit *unit)
{
    const Sampler *sampler = unit->sampler;
    bool only_nearest =
        sampler->mag_filter == GL_NEAREST &&
        (sampler->min_filter == GL_NEAREST || sampler->min_filter == GL_NEAREST_MIPMAP_NEAREST ||
         sampler->min_filter == GL_NEAREST_MIPMAP_LINEAR);
    for (int axis = 0; axis < 3; axis++) {
        GLenum wrap = axis < unit->dimensions ? sampler->wrap[axis] : GL_CLAMP_TO_EDGE;
        unit->wrap[axis] = wrap == GL_CLAMP && only_nearest ? GL_CLAMP_TO_EDGE : wrap;
        if (unit->wrap[axis] == GL_CLAMP || unit->wrap[axis] == GL_CLAMP_TO_BORDER)
            unit->uses_border_color = !sampler->border;
    }
    if (!unit->uses_border_color)
        return;
    Pixels color = splat_pixel(pack_unit_color(sampler->border_color));
    Ints depth = round_to_ints(splat(sampler->border_color[0] * DEPTH_MAX));
    unit->border_texel =
        (uint32_t)(unit->is_depth ? depth : expand_channels(color, sampler->channels))[0];
}

static void prepare_unit(TextureUnit *unit, const TextureStage *state, int index)
{
    const Sampler *sampler = state->sampler;
    *unit = (TextureUnit){
        .state = state,
        .sampler = sampler,
        .index = index,
        .dimensions = dimensions_of(sampler->target),
        .needs_lod = sampler->min_filter != sampler->mag_filter,
        .anisotropic = sampler->max_anisotropy > 1 && dimensions_of(sampler->target) == 2 &&
                       sampler->min_filter != GL_NEAREST && sampler->min_filter != GL_LINEAR,
        .is_depth = sampler->levels[0]->format == SURFACE_DEPTH,
        .lod_bias =
            clamp(splat(sampler->lod_bias + state->lod_bias), -MAX_LOD_BIAS, MAX_LOD_BIAS)[0],
    };
    if (state->mode == GL_BLEND || state->mode == GL_COMBINE)
        unit->constant = pack_unit_color(state->color);
    prepare_wrapping(unit);
}

static uint8_t take_words(Layout *layout, bool wanted, int count)
{
    uint8_t first = layout->size;
    layout->size = (uint8_t)(first + (wanted ? count : 0));
    return first;
}

static void lay_out_words(Pipeline *pipeline)
{
    const PipelineKey *key = &pipeline->key;
    Layout *layout = &pipeline->layout;
    layout->edge_remainders = take_words(layout, key->raster->multisample, 1);
    layout->rectangle = take_words(layout, key->kind >= PRIMITIVE_BITMAP, 2);
    layout->coverage = take_words(layout, pipeline->smooth, 3 * PLANE_WORDS);
    layout->stipple = take_words(layout, pipeline->stippled_line, PLANE_WORDS);
    layout->fog = take_words(layout, key->fragment->fog_mode, PLANE_WORDS);
    layout->secondary_color = take_words(layout, pipeline->color_sum, 3 * PLANE_WORDS);
    for (int i = 0; i < pipeline->unit_count; i++) {
        const TextureUnit *unit = &pipeline->units[i];
        bool needs_all = unit->dimensions == 3 || unit->sampler->target == GL_TEXTURE_CUBE_MAP ||
                         unit->sampler->compare_func ||
                         key->projective_units >> unit->state->unit & 1;
        layout->tex_coord_counts[i] = needs_all ? 4 : 2;
        layout->tex_coords[i] = take_words(layout, true, layout->tex_coord_counts[i] * PLANE_WORDS);
    }
    layout->flat_color = take_words(layout, true, 1);
    layout->inverse_w = take_words(layout, true, PLANE_WORDS);
    layout->color = take_words(layout, true, 4 * PLANE_WORDS);
    pipeline->perspective = layout->flat_color > layout->fog;
}

static void add_stage(Pipeline *pipeline, bool wanted, StageFunction *run, const TextureUnit *unit)
{
    if (wanted && run)
        pipeline->stages[pipeline->stage_count++] = (Stage){run, unit};
}

/* Whether a fragment fails the alpha test if its modulating texel would. Alpha only falls after
 * that. */
static bool fails_with_texel(const Pipeline *pipeline)
{
    GLenum func = pipeline->key.fragment->alpha_func;
    return pipeline->tests_alpha && pipeline->unit_count == 1 &&
           pipeline->units->state->mode == GL_MODULATE &&
           (func == GL_GREATER || func == GL_GEQUAL) && !is_multisampled_coverage(&pipeline->key);
}

/* All units are sampled before any is applied, since a combiner may name a later one. */
static void add_color_stages(Pipeline *pipeline, const Pass *pass)
{
    const TextureUnit *units = pipeline->units;
    bool fast_paths = pass->fast_paths, combines = false;
    for (int i = 0; i < pipeline->unit_count; i++) {
        const TextureUnit *unit = &units[i];
        add_stage(pipeline, true, hs_choose_tex_coords(pipeline, unit), unit);
        add_stage(pipeline, true, hs_choose_sampler(pipeline, unit, fast_paths), unit);
        combines |= unit->state->mode == GL_COMBINE;
    }
    if (combines)
        pipeline->general_stages |= GENERAL_ENVIRONMENT;
    bool modulates =
        fast_paths && pipeline->unit_count && !combines && units->state->mode == GL_MODULATE &&
        units->sampler->channels != CHANNELS_ALPHA && pipeline->key.kind != PRIMITIVE_IMAGE;
    add_stage(pipeline, fast_paths && !pass->probe && fails_with_texel(pipeline),
              hs_stage_drop_clear_texels, units);
    add_stage(pipeline, true, hs_choose_color_source(pipeline, modulates), NULL);
    add_stage(pipeline, combines, hs_stage_keep_primary, NULL);
    for (int i = modulates; i < pipeline->unit_count; i++)
        add_stage(pipeline, true, hs_choose_environment(pipeline, &units[i]), &units[i]);
    pipeline->texturing_stages = pipeline->stage_count;
}

/* In the order of OpenGL 1.5, sections 3.8 to 4.1. */
static void add_stages(Pipeline *pipeline, const Pass *pass)
{
    const PipelineKey *key = &pipeline->key;
    pipeline->needs_positions = !pass->fast_paths || pipeline->perspective || pipeline->smooth ||
                                pipeline->stippled_line || pipeline->tests_late ||
                                key->kind == PRIMITIVE_IMAGE || key->color_index;
    add_color_stages(pipeline, pass);
    add_stage(pipeline, pipeline->color_sum, hs_stage_color_sum, NULL);
    add_stage(pipeline, key->fragment->fog_mode, hs_choose_fog(key->fragment->fog_mode), NULL);
    add_stage(pipeline, pipeline->stippled_line, hs_stage_line_stipple, NULL);
    add_stage(pipeline, pipeline->smooth, hs_stage_antialias, NULL);
    add_stage(pipeline, pass->probe, hs_stage_scissor, NULL);
    add_stage(pipeline, is_multisampled_coverage(key), hs_stage_sample_coverage, NULL);
    add_stage(pipeline, pipeline->tests_alpha, hs_stage_alpha_test, NULL);
    add_stage(pipeline, pipeline->tests_late, hs_stage_depth_stencil, NULL);
    if (pipeline->writes_color)
        add_stage(pipeline, true, hs_choose_output(pipeline, pass->fast_paths), NULL);
    pipeline->solid = pipeline->opaque && pipeline->stage_count == 2 && !pipeline->unit_count &&
                      key->kind != PRIMITIVE_IMAGE && !pass->counts;
    pipeline->makes_specks =
        pipeline->solid && pipeline->can_hide && !pipeline->multisample && !key->color_index;
    if (pass->fast_paths)
        hs_prepare_for_sprites(pipeline);
}

Pipeline *hs_pipeline_build(Arena *arena, const Pass *pass, const PipelineKey *key)
{
    int unit_count = key->texturing && !key->color_index ? key->texturing->count : 0;
    TextureUnit *units = arena_allocate(arena, (size_t)unit_count * sizeof *units);
    Pipeline *pipeline = arena_reserve(arena, sizeof *pipeline + MAX_STAGES * sizeof(Stage));
    if (!units || !pipeline)
        return NULL;
    const FragmentState *state = key->fragment;
    *pipeline = (Pipeline){
        .key = *key,
        .smooth = is_smooth(key),
        .stippled_line = key->kind == PRIMITIVE_LINE && key->raster->line_stipple,
        .color_sum = (state->color_sum || key->separate_specular) && !key->color_index,
        .fog_color = state->fog_mode ? pack_unit_color(state->fog_color) : 0,
        .polygon_stipple = key->kind == PRIMITIVE_TRIANGLE ? key->raster->polygon_stipple : NULL,
        .has_pattern = key->kind == PRIMITIVE_BITMAP ||
                       (key->kind == PRIMITIVE_TRIANGLE && key->raster->polygon_stipple),
        .multisample = key->raster->multisample,
        .unit_count = unit_count,
        .units = units,
    };
    for (int i = 0; i < unit_count; i++)
        prepare_unit(&units[i], &key->texturing->stages[i], i);
    decide_alpha_uses(pipeline);
    decide_color_writes(pipeline, pass);
    decide_tests(pipeline, pass);
    lay_out_words(pipeline);
    if (pipeline->needs_color)
        add_stages(pipeline, pass);
    arena_commit(arena, sizeof *pipeline + (size_t)pipeline->stage_count * sizeof(Stage));
    return pipeline;
}
