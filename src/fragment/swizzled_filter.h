/* Linear filtering within one level of a swizzled texture. It gives the bits of filter.h. */
#ifndef HS_FRAGMENT_SWIZZLED_FILTER_H
#define HS_FRAGMENT_SWIZZLED_FILTER_H

#include "fragment/texture_unit.h"
#include "fragment/wrap.h"
#include "surface/color.h"
#include "surface/swizzled.h"

/* Four signed words for each lane, less 128: the first two of every four lanes, then the others. */
typedef struct {
    Words halves[2];
} WideColor;

INLINE WideColor wide_filter(WideColor from, WideColor to, Ints shares)
{
    return (WideColor){{step_towards(from.halves[0], to.halves[0], spread_word(shares, 0, 0)),
                        step_towards(from.halves[1], to.halves[1], spread_word(shares, 1, 0))}};
}

INLINE Pixels narrow_color(WideColor color)
{
    return pack_signed_words(color.halves[0], color.halves[1]) ^ (int32_t)0x80808080;
}

/* Each lane's level. */
typedef struct {
    Floats size[2]; /* in 256ths of a texel */
    Ints last[2], columns, start;
} LevelShape;

INLINE LevelShape shape_of(Ints width, Ints height, Ints start)
{
    return (LevelShape){{to_floats(width << 8), to_floats(height << 8)},
                        {width - 1, height - 1},
                        width + MARGINS,
                        start};
}

/* How coordinates become positions, where the compiler can see that no store changes it. */
typedef struct {
    GLenum wrap[2];
    float margins[2];
    bool normalized;
} WrapRule;

typedef enum { WRAPS_BY_MASKING, WRAPS_BY_CLAMPING, WRAPS_ANY_WAY } Wrapping;

/* As texel_position, plus half a texel. Returns the column or row, and leaves the position. */
INLINE Ints find_entry_along(const WrapRule *rule, const LevelShape *level, int axis, Floats coord,
                             Wrapping wrapping, Ints *position)
{
    Floats size = level->size[axis];
    Ints last = level->last[axis], masked = round_to_ints(coord * size);
    if (wrapping == WRAPS_BY_MASKING) {
        *position = wrapping_add(masked, splat_int(128));
        return *position >> 8 & last;
    }
    GLenum wrap = wrapping == WRAPS_ANY_WAY ? rule->wrap[axis] : GL_CLAMP_TO_EDGE;
    Floats scale = wrapping == WRAPS_ANY_WAY && !rule->normalized ? splat(256) : size;
    Floats margin = splat(wrapping == WRAPS_ANY_WAY ? rule->margins[axis] : 0);
    Ints clamped = round_to_ints(
        minimum(maximum(fold_coordinate(coord, wrap) * scale, -margin), size + margin));
    if (wrap == GL_REPEAT)
        clamped = select_ints(equal_ints(last & (last + 1), splat_int(0)),
                              masked & (last << 8 | 255), clamped);
    *position = clamped + 128;
    return *position >> 8;
}

/* Where each lane's four texels are, and how to weigh them. */
typedef struct {
    _Alignas(sizeof(Ints)) uint32_t entries[LANES];
    Ints weights; /* those of a pair of bytes, then the share of the upper row */
    Ints scales;
} SquarePlan;

INLINE void plan_square(SquarePlan *plan, const WrapRule *rule, const LevelShape *level, Floats s,
                        Floats t, Wrapping wrapping)
{
    Ints across, up;
    Ints column = find_entry_along(rule, level, 0, s, wrapping, &across);
    Ints row = find_entry_along(rule, level, 1, t, wrapping, &up);
    Ints run = multiply_small(row >> BAND_BITS, level->columns) + column;
    store_ints(plan->entries, (run << BAND_BITS | (row & (BAND_ROWS - 1))) + (run + level->start));
    /* A weight of 256 does not fit its byte: 255 does, with a scale of 129. */
    Words fractions = (Words)((across & 255) | (shift_left(up, 16) & 0xff0000));
    Words is_whole = (Words)(fractions == (Words)splat_int((int32_t)0xffff0000));
    plan->weights =
        (Ints)(fractions * (Words)splat_int(128 << 16 | 255) + (Words)splat_int(256) + is_whole);
    plan->scales = (Ints)(splat_word(128) - is_whole);
}

INLINE Floats load_squares_of(const uint64_t *entries, const SquarePlan *plan, int first_lane)
{
    Float4 squares[FOURS];
    UNROLLED
    for (int i = 0; i < FOURS; i++)
        squares[i] = load_four(&entries[plan->entries[4 * i + first_lane]]);
    return join_fours(squares);
}

INLINE WideColor filter_planned(const uint64_t *entries, const SquarePlan *plan)
{
    WideColor color;
    UNROLLED
    for (int half = 0; half < 2; half++) {
        Ints a = (Ints)load_squares_of(entries, plan, 2 * half),
             b = (Ints)load_squares_of(entries, plan, 2 * half + 1);
        Words weights = spread_word(plan->weights, half, 0),
              scales = spread_word(plan->scales, half, 0);
        color.halves[half] = step_towards(mix_byte_pairs(low_halves(a, b), weights, scales),
                                          mix_byte_pairs(high_halves(a, b), weights, scales),
                                          spread_word(plan->weights, half, 1));
    }
    return color;
}

#endif
