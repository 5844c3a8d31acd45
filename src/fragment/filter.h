/* Nearest and linear filtering within one level of a texture. */
#ifndef HS_FRAGMENT_FILTER_H
#define HS_FRAGMENT_FILTER_H

#include "fragment/batch.h"
#include "fragment/compare.h"
#include "fragment/texture_unit.h"
#include "fragment/wrap.h"

typedef struct {
    Floats s, t, r;
} TexCoords;

INLINE bool is_linear(GLenum filter)
{
    return filter & 1;
}

/* Lower left, lower right, upper left, upper right. */
INLINE Color filter_square(const Pixels texels[4], Words across, Words up)
{
    return color_filter(color_filter(unpack(texels[0]), unpack(texels[1]), across),
                        color_filter(unpack(texels[2]), unpack(texels[3]), across), up);
}

/* For a plain texture. `wrap` is the mode of both axes, or 0 for any. */
INLINE void find_plain_taps(const TextureUnit *unit, const Surface *level, TexCoords at,
                            GLenum wrap, bool linear, Taps taps[2])
{
    bool normalized =
        wrap == WRAP_POWER_OF_TWO || unit->sampler->target != GL_TEXTURE_RECTANGLE_ARB;
    taps[0] = wrap_coordinate(
        at.s, (Axis){wrap ? wrap : unit->wrap[0], level->width, 0, normalized}, linear);
    taps[1] = wrap_coordinate(
        at.t, (Axis){wrap ? wrap : unit->wrap[1], level->height, 0, normalized}, linear);
}

INLINE Ints row_start(const Surface *level, Ints row, GLenum wrap)
{
    return wrap == WRAP_POWER_OF_TWO ? row << lowest_bit((unsigned)level->width)
                                     : row * level->width;
}

INLINE Pixels nearest_plain(const TextureUnit *unit, const Surface *level, TexCoords at,
                            GLenum wrap)
{
    Taps taps[2];
    find_plain_taps(unit, level, at, wrap, false, taps);
    Pixels texels =
        gather((const uint32_t *)level->pixels, row_start(level, taps[1].low, wrap) + taps[0].low);
    return wrap ? texels
                : select_ints(taps[0].low_outside | taps[1].low_outside,
                              splat_pixel(unit->border_texel), texels);
}

/* A level that repeats and whose sides are powers of two, ready for many fetches. */
typedef struct {
    Floats size[2]; /* in 256ths of a texel */
    Ints width, last_column, last_texel;
    const Surface *surface;
} RepeatingLevel;

INLINE RepeatingLevel repeating_level(const Surface *level)
{
    return (RepeatingLevel){
        .size = {splat(256 * (float)level->width), splat(256 * (float)level->height)},
        .width = splat_int(level->width),
        .last_column = splat_int(level->width - 1),
        .last_texel = splat_int(level->width * level->height - 1),
        .surface = level,
    };
}

/* As plan_fetch, in fewer steps. */
INLINE void plan_repeating_fetch(Fetch *fetch, const RepeatingLevel *level, TexCoords at,
                                 unsigned live)
{
    Ints s = wrapping_add(round_to_ints(at.s * level->size[0]), splat_int(-128));
    Ints t = wrapping_add(round_to_ints(at.t * level->size[1]), splat_int(-128));
    Ints column = s >> 8 & level->last_column,
         lower = (wrapping_multiply(t >> 8, level->width) & level->last_texel) | column;
    store_ints(fetch->lower, lower);
    store_ints(fetch->upper, (lower + level->width) & level->last_texel);
    fetch->across = filter_share(s);
    fetch->up = filter_share(t);
    fetch->is_irregular = (uint16_t)(live & mask_bits(equal_ints(column, level->last_column)));
}

/* The first half of linear filtering. Doing each half for a whole batch keeps the processor from
 * waiting on one long chain of results. */
INLINE void plan_fetch(Fetch *fetch, const TextureUnit *unit, const Surface *level, TexCoords at,
                       GLenum wrap, unsigned live)
{
    Taps taps[2];
    find_plain_taps(unit, level, at, wrap, true, taps);
    Taps s = taps[0], t = taps[1];
    store_ints(fetch->lower, row_start(level, t.low, wrap) + s.low);
    store_ints(fetch->upper, row_start(level, t.high, wrap) + s.low);
    fetch->across = filter_share(s.weight);
    fetch->up = filter_share(t.weight);
    fetch->to_right = s.high - s.low;
    fetch->is_irregular = live & ~mask_bits(equal_ints(fetch->to_right, splat_int(1)));
    if (!wrap && unit->uses_border_color) {
        UNROLLED
        for (int i = 0; i < 4; i++)
            fetch->outside[i] = (uint16_t)mask_bits((i & 1 ? s.high_outside : s.low_outside) |
                                                    (i & 2 ? t.high_outside : t.low_outside));
        fetch->is_irregular |= live & (fetch->outside[0] | fetch->outside[3]);
    }
}

/* `repeats` says that plan_repeating_fetch made the plan. */
INLINE Color finish_fetch(const Fetch *fetch, const Surface *level, const TextureUnit *unit,
                          bool repeats)
{
    const uint32_t *base = (const uint32_t *)level->pixels;
    Pixels texels[4];
    gather_pairs(base, fetch->lower, &texels[0], &texels[1]);
    gather_pairs(base, fetch->upper, &texels[2], &texels[3]);
    if (fetch->is_irregular) {
        Ints lower = load_ints(fetch->lower);
        int last = level->width - 1;
        Ints to_right = repeats ? ((lower + 1) & last) - (lower & last) : fetch->to_right;
        texels[1] = gather(base, lower + to_right);
        texels[3] = gather(base, load_ints(fetch->upper) + to_right);
        UNROLLED
        for (int i = 0; i < 4; i++) {
            if (!repeats && unit->uses_border_color)
                texels[i] = select_ints(mask_from_bits(fetch->outside[i]),
                                        splat_pixel(unit->border_texel), texels[i]);
        }
    }
    return filter_square(texels, fetch->across, fetch->up);
}

INLINE Ints depth_reference(Floats r)
{
    return round_to_ints(clamp(r, 0, 1) * (float)DEPTH_MAX);
}

/* Section 3.8.14: a depth, or the outcome of comparing r with it, in every channel. */
INLINE Pixels texel_from_depth(const TextureUnit *unit, Ints depth, Floats r)
{
    if (!unit->sampler->compare_func)
        return pack(color_of(round_to_ints(to_floats(depth) * (255.0f / DEPTH_MAX))));
    return ints_where(compare(unit->comparison, depth_reference(r), depth), -1);
}

INLINE bool fits_gather(const Surface *level)
{
    return (int64_t)level->width * level->height * level->layers <= INT32_MAX;
}

/* Rows are counted through all layers. */
INLINE Pixels load_texels(const Surface *level, Ints row, Ints column)
{
    const uint32_t *base = (const uint32_t *)level->pixels;
    if (__builtin_expect(fits_gather(level), 1))
        return gather(base, row * level->width + column);
    Pixels texels = {0};
    for (int lane = 0; lane < LANES; lane++)
        texels[lane] = (int32_t)base[(ptrdiff_t)row[lane] * level->width + column[lane]];
    return texels;
}

/* In the order of filter_square. */
INLINE void load_squares(const Surface *level, const Taps taps[2], Ints first_row, Pixels texels[4])
{
    bool are_pairs = fits_gather(level) && all(equal_ints(taps[0].high, taps[0].low + 1));
    UNROLLED
    for (int i = 0; i < 4; i += 2) {
        Ints row = first_row + (i ? taps[1].high : taps[1].low);
        if (are_pairs) {
            int32_t left[LANES];
            store_ints(left, row * level->width + taps[0].low);
            gather_pairs((const uint32_t *)level->pixels, left, &texels[i], &texels[i + 1]);
        } else {
            texels[i] = load_texels(level, row, taps[0].low);
            texels[i + 1] = load_texels(level, row, taps[0].high);
        }
    }
}

/* Applies the border colour and the depth comparison to the first `count` texels of a square. */
INLINE void resolve_texels(const TextureUnit *unit, const Taps taps[2], Mask layer_outside,
                           Floats r, Pixels *texels, int count)
{
    if (unit->uses_border_color) {
        UNROLLED
        for (int i = 0; i < count; i++) {
            Mask outside = layer_outside | (i & 1 ? taps[0].high_outside : taps[0].low_outside) |
                           (i & 2 ? taps[1].high_outside : taps[1].low_outside);
            texels[i] = select_ints(outside, splat_pixel(unit->border_texel), texels[i]);
        }
    }
    if (unit->is_depth) {
        UNROLLED
        for (int i = 0; i < count; i++)
            texels[i] = texel_from_depth(unit, texels[i], r);
    }
}

/* One slice of any texture. `layer` may differ from lane to lane. */
INLINE Color filter_layer(const TextureUnit *unit, const Surface *level, const Taps taps[2],
                          Ints layer, Mask layer_outside, Floats r, bool linear)
{
    Ints first_row = layer * level->height;
    if (!linear) {
        Pixels texels = load_texels(level, first_row + taps[1].low, taps[0].low);
        resolve_texels(unit, taps, layer_outside, r, &texels, 1);
        return unpack(texels);
    }
    Pixels texels[4];
    load_squares(level, taps, first_row, texels);
    resolve_texels(unit, taps, layer_outside, r, texels, 4);
    return filter_square(texels, filter_share(taps[0].weight), filter_share(taps[1].weight));
}

INLINE Color filter_any(const TextureUnit *unit, const Surface *level, TexCoords at, bool linear)
{
    const Floats coords[3] = {at.s, at.t, at.r};
    const int sizes[3] = {level->width, level->height, level->layers};
    bool normalized = unit->sampler->target != GL_TEXTURE_RECTANGLE_ARB;
    int border = unit->sampler->border;
    Taps taps[3];
    UNROLLED
    for (int i = 0; i < 3; i++) {
        Axis axis = {unit->wrap[i], sizes[i] - 2 * border, border, normalized};
        taps[i] = i < unit->dimensions ? wrap_coordinate(coords[i], axis, linear) : (Taps){0};
    }
    Color color = filter_layer(unit, level, taps, taps[2].low, taps[2].low_outside, at.r, linear);
    if (linear && unit->dimensions == 3) {
        Color far = filter_layer(unit, level, taps, taps[2].high, taps[2].high_outside, at.r, true);
        color = color_filter(color, far, filter_share(taps[2].weight));
    }
    return unit->is_depth ? unpack(expand_channels(pack(color), unit->sampler->channels)) : color;
}

#endif
