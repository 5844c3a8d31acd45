/* Texture sampling: the choice of level and filter for each fragment (OpenGL 1.5, 3.8.8 and 3.8.9).
 */
#include "fragment/filter.h"
#include "fragment/stages.h"

enum { MAGNIFIED = MAX_TEXTURE_LEVELS, LEVEL_KEYS = 16 };

INLINE bool blends_levels(GLenum filter)
{
    return filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;
}

INLINE Color filter_level(const TextureUnit *unit, const Surface *level, TexCoords at, bool plain,
                          bool linear)
{
    if (!plain)
        return filter_any(unit, level, at, linear);
    if (!linear)
        return unpack(nearest_plain(unit, level, at, 0));
    Fetch fetch;
    memset(fetch.outside, 0, sizeof fetch.outside);
    plan_fetch(&fetch, unit, level, at, 0, ALL_LANES);
    return finish_fetch(&fetch, level, unit, false);
}

/* How a unit chooses levels, where the compiler can see that no store changes it. */
typedef struct {
    bool needs_lod, has_faces, has_two_filters;
    int32_t last_position, rounding, weight_bits;
    int32_t least_minifying; /* level of detail */
} LevelRule;

INLINE LevelRule level_rule(const TextureUnit *unit)
{
    const Sampler *sampler = unit->sampler;
    bool blends = blends_levels(sampler->min_filter);
    bool from_half = sampler->mag_filter == GL_LINEAR && sampler->min_filter != GL_NEAREST;
    return (LevelRule){
        .needs_lod = unit->needs_lod,
        .has_faces = sampler->target == GL_TEXTURE_CUBE_MAP,
        .has_two_filters = is_linear(sampler->min_filter) != is_linear(sampler->mag_filter),
        .last_position = 256 * (sampler->level_count - 1),
        .rounding = blends ? 0 : 127,
        .weight_bits = blends ? 255 : 0,
        .least_minifying = from_half ? 129 : 1,
    };
}

/* Each lane's level, or MAGNIFIED where that calls for another filter; and the next level's weight.
 */
INLINE Ints choose_levels(const LevelRule *rule, Ints lod, Ints *weight)
{
    Ints position = clamp_ints(lod, 0, rule->last_position);
    Ints levels = (position + rule->rounding) >> 8;
    *weight = position & rule->weight_bits;
    if (!rule->has_two_filters)
        return levels;
    Mask magnified = less_ints(lod, splat_int(rule->least_minifying));
    *weight = select_ints(magnified, splat_int(0), *weight);
    return select_ints(magnified, splat_int(MAGNIFIED), levels);
}

/* Each lane's face times LEVEL_KEYS, plus its level. */
INLINE Ints level_keys(const Batch *batch, int i, const LevelRule *rule, Ints *weight)
{
    *weight = splat_int(0);
    Ints keys = rule->needs_lod ? choose_levels(rule, batch->lod[i], weight) : splat_int(0);
    return rule->has_faces ? keys + batch->face[i] * LEVEL_KEYS : keys;
}

INLINE const Surface *const *levels_from(const Sampler *sampler, int key)
{
    int level = key & (LEVEL_KEYS - 1);
    return &sampler->levels[(int)((unsigned)key / LEVEL_KEYS) * sampler->level_count +
                            (level == MAGNIFIED ? 0 : level)];
}

/* A patch's fragments seldom want more than one face and level: takes those that agree together. */
INLINE Pixels sample_levels(const Batch *batch, int i, const TextureUnit *unit, TexCoords at,
                            bool plain)
{
    const Sampler *sampler = unit->sampler;
    const LevelRule rule = level_rule(unit);
    Ints weight, keys = level_keys(batch, i, &rule, &weight);
    Pixels result = {0};
    for (unsigned left = batch->masks[i]; left;) {
        int key = keys[lowest_bit(left)], level = key & (LEVEL_KEYS - 1);
        Mask same = equal_ints(keys, splat_int(key));
        bool linear = is_linear(level == MAGNIFIED ? sampler->mag_filter : sampler->min_filter);
        const Surface *const *levels = levels_from(sampler, key);
        Color color = filter_level(unit, levels[0], at, plain, linear);
        if (left & mask_bits(same & less_ints(splat_int(0), weight)))
            color = color_filter(color, filter_level(unit, levels[1], at, plain, linear),
                                 filter_share(weight));
        result = select_ints(same, pack(color), result);
        left &= ~mask_bits(same);
    }
    return result;
}

INLINE TexCoords coords_of(const Batch *batch, int i)
{
    return (TexCoords){batch->s[i], batch->t[i], batch->r[i]};
}

INLINE void sample_mipmaps(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit,
                           bool plain)
{
    (void)pipeline;
    for (int i = 0, count = batch->count; i < count; i++)
        batch->texels[unit->index][i] = sample_levels(batch, i, unit, coords_of(batch, i), plain);
}

/* The mean of evenly spaced samples along the footprint's long axis. */
INLINE void sample_anisotropic(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit,
                               bool plain)
{
    (void)pipeline;
    for (int i = 0; i < batch->count; i++) {
        Floats share = 1 / to_floats(batch->taps[i]);
        Color sum = {0};
        for (int tap = 0;; tap++) {
            Mask wanted = less_ints(splat_int(tap), batch->taps[i]);
            if (!(mask_bits(wanted) & batch->masks[i]))
                break;
            Floats offset = ((float)tap + 0.5f) * share - 0.5f;
            TexCoords at = coords_of(batch, i);
            at.s += offset * batch->major_s[i];
            at.t += offset * batch->major_t[i];
            sum =
                color_add(sum, unpack(select_ints(wanted, sample_levels(batch, i, unit, at, plain),
                                                  splat_int(0))));
        }
        Ints red_blue = (Ints)sum.red_blue, green_alpha = (Ints)sum.green_alpha;
        batch->texels[unit->index][i] = pixels_from_floats((Floats4){
            {to_floats(red_blue & 0xffff) * share, to_floats(green_alpha & 0xffff) * share,
             to_floats(red_blue >> 16) * share, to_floats(green_alpha >> 16) * share}});
    }
}

INLINE void sample_one_level(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit,
                             GLenum wrap, bool linear)
{
    /* A copy, which the compiler knows that no store changes. */
    const Surface *base = unit->sampler->levels[0];
    const Surface level = {.width = base->width, .height = base->height, .pixels = base->pixels};
    const RepeatingLevel repeating = repeating_level(&level);
    bool repeats = wrap == WRAP_POWER_OF_TWO;
    Pixels *texels = batch->texels[unit->index];
    int count = batch->count, word = pipeline->layout.tex_coords[unit->index];
    bool finds_coords = unit->sampler_finds_coords;
    for (int i = 0; i < count; i++) {
        TexCoords at = finds_coords ? (TexCoords){.s = batch_attribute(batch, i, word, 0),
                                                  .t = batch_attribute(batch, i, word, 1)}
                                    : coords_of(batch, i);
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
    for (const Fetch *fetch = batch->fetches; fetch < end; fetch++) {
        const Fetch *first = fetch;
        Color color = finish_fetch(fetch, fetch->level, unit, repeats);
        if (first->has_next_level) {
            fetch++;
            color = color_filter(color, finish_fetch(fetch, fetch->level, unit, repeats),
                                 filter_share(batch->level_weights[first->patch]));
        }
        store_where(&texels[first->patch], mask_from_bits(first->lanes), pack(color));
    }
}

/* The level that a key names, and the next if there is one. */
typedef struct {
    int key;
    RepeatingLevel levels[2];
} LevelPair;

INLINE LevelPair level_pair(const Sampler *sampler, int key)
{
    const Surface *const *levels = levels_from(sampler, key);
    bool is_last = (key & (LEVEL_KEYS - 1)) >= sampler->level_count - 1;
    return (LevelPair){key, {repeating_level(levels[0]), repeating_level(levels[!is_last])}};
}

INLINE void plan_level_fetch(Fetch *fetch, const TextureUnit *unit, const RepeatingLevel *level,
                             TexCoords at, bool repeats, unsigned lanes)
{
    fetch->level = level->surface;
    if (repeats)
        plan_repeating_fetch(fetch, level, at, lanes);
    else
        plan_fetch(fetch, unit, level->surface, at, 0, lanes);
}

/* As sample_mipmaps, for a plain texture whose filters are both linear within a level. */
INLINE void sample_linear_mipmaps(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit,
                                  bool repeats)
{
    (void)pipeline;
    _Alignas(64) int32_t keys[BATCH_PATCHES][LANES];
    int count = batch->count;
    LevelRule rule = level_rule(unit);
    rule.has_two_filters = false;
    for (int i = 0; i < count; i++)
        store_ints(keys[i], level_keys(batch, i, &rule, &batch->level_weights[i]));
    /* Neighbours mostly share it, so a patch need not wait for its levels' sizes. */
    LevelPair pair = {.key = -1};
    for (int i = 0; i < count;) {
        Fetch *fetch = batch->fetches;
        for (; i < count && fetch <= batch->fetches + BATCH_FETCHES - 2 * LANES; i++) {
            for (unsigned left = batch->masks[i], lanes; left; left &= ~lanes) {
                if (keys[i][lowest_bit(left)] != pair.key)
                    pair = level_pair(unit->sampler, keys[i][lowest_bit(left)]);
                lanes = left & mask_bits(equal_ints(load_ints(keys[i]), splat_int(pair.key)));
                bool has_next_level =
                    lanes & mask_bits(less_ints(splat_int(0), batch->level_weights[i]));
                fetch->patch = (uint16_t)i;
                fetch->lanes = (uint16_t)lanes;
                fetch->has_next_level = has_next_level;
                TexCoords at = coords_of(batch, i);
                plan_level_fetch(fetch++, unit, &pair.levels[0], at, repeats, lanes);
                if (has_next_level)
                    plan_level_fetch(fetch++, unit, &pair.levels[1], at, repeats, lanes);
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
SPECIALISED_STAGE(stage_mipmap_any, sample_mipmaps, false)
SPECIALISED_STAGE(stage_anisotropic_plain, sample_anisotropic, true)
SPECIALISED_STAGE(stage_anisotropic_any, sample_anisotropic, false)

static bool repeats_power_of_two(const TextureUnit *unit)
{
    int width = unit->sampler->levels[0]->width, height = unit->sampler->levels[0]->height;
    return unit->wrap[0] == GL_REPEAT && (unit->wrap[1] == GL_REPEAT || unit->dimensions == 1) &&
           (width & (width - 1)) == 0 && (height & (height - 1)) == 0;
}

StageFunction *hs_choose_sampler(Pipeline *pipeline, const TextureUnit *unit, bool fast_paths)
{
    const Sampler *sampler = unit->sampler;
    if (!fast_paths || !is_plain(unit)) {
        pipeline->general_stages |= GENERAL_SAMPLER;
        return unit->anisotropic ? stage_anisotropic_any : stage_mipmap_any;
    }
    if (unit->anisotropic)
        return stage_anisotropic_plain;
    bool linear = is_linear(sampler->min_filter) && is_linear(sampler->mag_filter);
    bool repeats = repeats_power_of_two(unit);
    if (unit->needs_lod || sampler->target == GL_TEXTURE_CUBE_MAP)
        return !linear   ? stage_mipmap_plain
               : repeats ? stage_mipmap_linear_repeat
                         : stage_mipmap_linear;
    if (repeats)
        return linear ? stage_linear_repeat : stage_nearest_repeat;
    if (unit->wrap[0] == GL_CLAMP_TO_EDGE && unit->wrap[1] == GL_CLAMP_TO_EDGE)
        return linear ? stage_linear_edge : stage_nearest_edge;
    return linear ? stage_linear : stage_nearest;
}
