#include "fragment/texture_unit.h"

#include "surface/color.h"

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
    int width = sampler->levels[0]->width, height = sampler->levels[0]->height;
    unit->repeats_power_of_two = unit->wrap[0] == GL_REPEAT &&
                                 (unit->wrap[1] == GL_REPEAT || unit->dimensions == 1) &&
                                 (width & (width - 1)) == 0 && (height & (height - 1)) == 0;
    unit->only_clamps = sampler->target != GL_TEXTURE_RECTANGLE_ARB;
    for (int axis = 0; axis < 2; axis++)
        unit->only_clamps &= unit->wrap[axis] == GL_CLAMP || unit->wrap[axis] == GL_CLAMP_TO_EDGE;
    if (!unit->uses_border_color)
        return;
    Pixels color = splat_pixel(pack_unit_color(sampler->border_color));
    Ints depth = round_to_ints(splat(sampler->border_color[0] * DEPTH_MAX));
    unit->border_texel =
        (uint32_t)(unit->is_depth ? depth : expand_channels(color, sampler->channels))[0];
}

void hs_prepare_unit(TextureUnit *unit, const TextureStage *state, int index, bool fast_paths)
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
        .comparison =
            sampler->compare_func ? comparison_of(sampler->compare_func) : (Comparison){0},
        .lod_bias =
            clamp(splat(sampler->lod_bias + state->lod_bias), -MAX_LOD_BIAS, MAX_LOD_BIAS)[0],
    };
    unit->may_skip_lod = fast_paths && unit->lod_bias <= 0 && sampler->min_lod <= 0;
    prepare_wrapping(unit);
}
