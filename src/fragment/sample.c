#include "fragment/sample.h"

#include "fragment/anisotropic.h"
#include "fragment/deferred_sampler.h"
#include "fragment/levels.h"
#include "fragment/swizzled_sampler.h"

INLINE void sample_mipmaps(Batch *batch, const Stage *stage, bool plain)
{
    const TextureUnit *unit = stage->unit;
    for (int i = 0, count = batch->count; i < count; i++)
        batch->texels[unit->index][i] = sample_levels(batch, i, unit, coords_of(batch, i), plain);
}

/* For any texture whose fragments all take the base level, and one filter. */
INLINE void sample_base_level(Batch *batch, const Stage *stage, bool linear)
{
    const TextureUnit *unit = stage->unit;
    const Surface *level = unit->sampler->levels[0];
    for (int i = 0, count = batch->count; i < count; i++)
        batch->texels[unit->index][i] = pack(filter_any(unit, level, coords_of(batch, i), linear));
}

INLINE void sample_one_level(Batch *batch, const Stage *stage, GLenum wrap, bool linear)
{
    const TextureUnit *unit = stage->unit;
    /* A copy, which the compiler knows that no store changes. */
    const Surface *base = unit->sampler->levels[0];
    const Surface level = {.width = base->width, .height = base->height, .pixels = base->pixels};
    const RepeatingLevel repeating = repeating_level(&level);
    bool repeats = wrap == WRAP_POWER_OF_TWO;
    Pixels *texels = batch->texels[unit->index];
    int count = batch->count;
    for (int i = 0; i < count; i++) {
        TexCoords at = coords_of(batch, i);
        if (linear && repeats)
            plan_repeating_fetch(&batch->fetches[i], &repeating, at, batch->masks[i]);
        else if (linear)
            plan_fetch(&batch->fetches[i], unit, &level, at, wrap, batch->masks[i]);
        else
            texels[i] = nearest_plain(unit, &level, at, wrap);
    }
    for (int i = 0; linear && i < count; i++)
        texels[i] = pack(finish_fetch(&batch->fetches[i], &level, unit, repeats));
}

INLINE void finish_level_fetches(Batch *batch, const TextureUnit *unit, const Fetch *end,
                                 bool repeats)
{
    Pixels *texels = batch->texels[unit->index];
    for (const Fetch *fetch = batch->fetches; fetch < end;) {
        const Fetch *first = fetch;
        Color color = finish_levels(&fetch, batch, unit, repeats);
        store_where(&texels[first->patch], mask_from_bits(first->lanes), pack(color));
    }
}

/* As sample_mipmaps, for a plain texture whose filters are both linear within a level. */
INLINE void sample_linear_mipmaps(Batch *batch, const Stage *stage, bool repeats)
{
    const TextureUnit *unit = stage->unit;
    _Alignas(64) int32_t keys[BATCH_PATCHES][LANES];
    find_linear_keys(batch, unit, keys);
    LevelPair pair = level_pair(unit->sampler, 0);
    for (int i = 0, count = batch->count; i < count;) {
        Fetch *fetch = batch->fetches;
        for (; i < count && fetch <= batch->fetches + BATCH_FETCHES - 2 * LANES; i++) {
            for (unsigned left = batch->masks[i], lanes; left; left &= ~lanes) {
                lanes = take_lanes_of_one_key(&pair, unit, keys[i], left);
                fetch =
                    plan_levels(fetch, batch, i, lanes, unit, &pair, coords_of(batch, i), repeats);
            }
        }
        finish_level_fetches(batch, unit, fetch, repeats);
    }
}

SPECIALISED_STAGE(stage_nearest, sample_one_level, 0, false)
SPECIALISED_STAGE(stage_nearest_repeat, sample_one_level, WRAP_POWER_OF_TWO, false)
SPECIALISED_STAGE(stage_nearest_edge, sample_one_level, GL_CLAMP_TO_EDGE, false)
SPECIALISED_STAGE(stage_linear, sample_one_level, 0, true)
SPECIALISED_STAGE(stage_linear_repeat, sample_one_level, WRAP_POWER_OF_TWO, true)
SPECIALISED_STAGE(stage_linear_edge, sample_one_level, GL_CLAMP_TO_EDGE, true)
SPECIALISED_STAGE(stage_mipmap_linear, sample_linear_mipmaps, false)
SPECIALISED_STAGE(stage_mipmap_linear_repeat, sample_linear_mipmaps, true)
SPECIALISED_STAGE(stage_mipmap_plain, sample_mipmaps, true)
SPECIALISED_STAGE(stage_nearest_any, sample_base_level, false)
SPECIALISED_STAGE(stage_linear_any, sample_base_level, true)
SPECIALISED_STAGE(stage_mipmap_any, sample_mipmaps, false)

/* For one tap of each fragment. */
static StageFunction *choose_sampler(const TextureUnit *unit, bool is_general)
{
    const Sampler *sampler = unit->sampler;
    bool linear = is_linear(sampler->min_filter) && is_linear(sampler->mag_filter);
    bool chooses_levels = unit->needs_lod || sampler->target == GL_TEXTURE_CUBE_MAP;
    if (is_general)
        return chooses_levels ? stage_mipmap_any : linear ? stage_linear_any : stage_nearest_any;
    bool repeats = unit->repeats_power_of_two;
    if (chooses_levels)
        return !linear   ? stage_mipmap_plain
               : repeats ? stage_mipmap_linear_repeat
                         : stage_mipmap_linear;
    if (repeats)
        return linear ? stage_linear_repeat : stage_nearest_repeat;
    if (unit->wrap[0] == GL_CLAMP_TO_EDGE && unit->wrap[1] == GL_CLAMP_TO_EDGE)
        return linear ? stage_linear_edge : stage_nearest_edge;
    return linear ? stage_linear : stage_nearest;
}

/* For a texture whose quickest sampler depends on the batch. */
static void stage_by_batch(Batch *batch, const Stage *stage)
{
    const TextureUnit *unit = stage->unit;
    if (unit->sampler->swizzled && hs_sample_swizzled(batch, unit))
        return;
    if (unit->anisotropic && batch->has_several_taps)
        hs_sample_taps(batch, unit, stage->general);
    else
        choose_sampler(unit, stage->general)(batch, stage);
}

void hs_add_sampler(Chain *chain, const TextureUnit *unit)
{
    const Sampler *sampler = unit->sampler;
    bool is_general = !sampler->deferred && (!chain->pass->fast_paths || !is_plain(unit));
    bool is_one_image = is_plain(unit) && !unit->needs_lod && !unit->uses_border_color;
    add_stage(chain, (Stage){.run = sampler->deferred ? hs_stage_deferred_depths
                                    : sampler->swizzled || unit->anisotropic
                                        ? stage_by_batch
                                        : choose_sampler(unit, is_general),
                             .unit = unit,
                             .reads = FRAGMENT_TEX_COORDS,
                             .writes = FRAGMENT_TEXELS,
                             .promises = is_one_image ? STAGE_IN_UPRIGHT : 0,
                             .general = is_general ? GENERAL_SAMPLER : 0});
}
