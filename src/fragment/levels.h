/* The choice of level and filter for each fragment (OpenGL 1.5, sections 3.8.8 and 3.8.9). */
#ifndef HS_FRAGMENT_LEVELS_H
#define HS_FRAGMENT_LEVELS_H

#include "fragment/filter.h"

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

INLINE Floats share_of_tap(const Batch *batch, int i)
{
    return 1 / to_floats(batch->taps[i]);
}

INLINE TexCoords place_of_tap(const Batch *batch, int i, int tap, Floats share)
{
    Floats offset = ((float)tap + 0.5f) * share - 0.5f;
    TexCoords at = coords_of(batch, i);
    at.s += offset * batch->major_s[i];
    at.t += offset * batch->major_t[i];
    return at;
}

/* The rest is for plain textures whose filters are both linear within a level. */

/* Also sets the batch's level weights. */
INLINE void find_linear_keys(Batch *batch, const TextureUnit *unit, int32_t keys[][LANES])
{
    LevelRule rule = level_rule(unit);
    rule.has_two_filters = false;
    for (int i = 0, count = batch->count; i < count; i++)
        store_ints(keys[i], level_keys(batch, i, &rule, &batch->level_weights[i]));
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

/* Those of `lanes` that share the first one's key, whose levels `pair` then holds. Neighbours
 * mostly share it, so a patch need not wait for its levels' sizes. */
INLINE unsigned take_lanes_of_one_key(LevelPair *pair, const TextureUnit *unit, const int32_t *keys,
                                      unsigned lanes)
{
    if (keys[lowest_bit(lanes)] != pair->key)
        *pair = level_pair(unit->sampler, keys[lowest_bit(lanes)]);
    return lanes & mask_bits(equal_ints(load_ints(keys), splat_int(pair->key)));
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

/* Plans one fetch or two for some lanes of patch `i`. Returns the fetch after them. */
INLINE Fetch *plan_levels(Fetch *fetch, const Batch *batch, int i, unsigned lanes,
                          const TextureUnit *unit, const LevelPair *pair, TexCoords at,
                          bool repeats)
{
    bool has_next_level = lanes & mask_bits(less_ints(splat_int(0), batch->level_weights[i]));
    fetch->patch = (uint16_t)i;
    fetch->lanes = (uint16_t)lanes;
    fetch->has_next_level = has_next_level;
    plan_level_fetch(fetch++, unit, &pair->levels[0], at, repeats, lanes);
    if (has_next_level)
        plan_level_fetch(fetch++, unit, &pair->levels[1], at, repeats, lanes);
    return fetch;
}

/* Finishes what one call of plan_levels planned, and moves `next` past it. */
INLINE Color finish_levels(const Fetch **next, const Batch *batch, const TextureUnit *unit,
                           bool repeats)
{
    const Fetch *first = (*next)++;
    Color color = finish_fetch(first, first->level, unit, repeats);
    if (!first->has_next_level)
        return color;
    const Fetch *second = (*next)++;
    return color_filter(color, finish_fetch(second, second->level, unit, repeats),
                        filter_share(batch->level_weights[first->patch]));
}

#endif
