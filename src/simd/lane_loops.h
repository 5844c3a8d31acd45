/* Memory operations, lane by lane, for instruction sets with four lanes and no gather. */
#ifndef HS_SIMD_LANE_LOOPS_H
#define HS_SIMD_LANE_LOOPS_H

#include "simd/types.h"

INLINE Ints gather(const uint32_t *base, Ints index)
{
    return (Ints)(Uints){base[index[0]], base[index[1]], base[index[2]], base[index[3]]};
}

/* Of each four lanes of `a`, then of `b`. */
INLINE Floats even_lanes(Floats a, Floats b)
{
    return __builtin_shufflevector(a, b, 0, 2, 4, 6);
}
INLINE Floats odd_lanes(Floats a, Floats b)
{
    return __builtin_shufflevector(a, b, 1, 3, 5, 7);
}

INLINE void gather_pairs(const uint32_t *base, const int32_t index[LANES], Ints *first,
                         Ints *second)
{
    Floats low = (Floats)(Halves){load_half(base + index[0]), load_half(base + index[1])};
    Floats high = (Floats)(Halves){load_half(base + index[2]), load_half(base + index[3])};
    *first = (Ints)even_lanes(low, high);
    *second = (Ints)odd_lanes(low, high);
}

INLINE Floats join_fours(const Float4 fours[FOURS])
{
    return fours[0];
}
INLINE void split_fours(Floats vector, Float4 fours[FOURS])
{
    fours[0] = vector;
}
INLINE void transpose_fours(Ints vectors[FOURS])
{
    (void)vectors;
}
INLINE Floats interleave_low(Floats a, Floats b)
{
    return __builtin_shufflevector(a, b, 0, 4, 1, 5);
}
INLINE Floats interleave_high(Floats a, Floats b)
{
    return __builtin_shufflevector(a, b, 2, 6, 3, 7);
}

/* Value `lanes[i]` in lane i. Only the low bits of each index count. */
INLINE Floats pick_lanes(const int32_t values[LANES], Ints lanes)
{
    return (Floats)gather((const uint32_t *)values, lanes & (LANES - 1));
}

/* Between a vector from each of GRID_HEIGHT rows and as many grids side by side, either way. */
INLINE void transpose_grids(Ints vectors[GRID_HEIGHT])
{
    Ints a = vectors[0], b = vectors[1];
    vectors[0] = __builtin_shufflevector(a, b, 0, 1, 4, 5);
    vectors[1] = __builtin_shufflevector(a, b, 2, 3, 6, 7);
}

/* Each value in all lanes of its row of the grid. */
INLINE Ints spread_rows(const int32_t values[GRID_HEIGHT])
{
    Ints pair = (Ints)(Halves){load_half(values), 0};
    return __builtin_shufflevector(pair, pair, 0, 0, 1, 1);
}

INLINE Ints repeat_columns(const int32_t values[GRID_WIDTH])
{
    return (Ints)(Halves){load_half(values), load_half(values)};
}

/* `rows` holds the index of each row's first value. */
INLINE Ints gather_grid(const uint32_t *base, const int32_t columns[GRID_WIDTH],
                        const int32_t rows[GRID_HEIGHT])
{
    const uint32_t *lower = base + rows[0], *upper = base + rows[1];
    return (Ints)(Uints){lower[columns[0]], lower[columns[1]], upper[columns[0]],
                         upper[columns[1]]};
}

/* The grids of both sets of columns in the lower rows, then in the upper ones. */
INLINE void gather_grid_squares(const uint32_t *base, const int32_t left[GRID_WIDTH],
                                const int32_t right[GRID_WIDTH], const int32_t lower[GRID_HEIGHT],
                                const int32_t upper[GRID_HEIGHT], Ints squares[4])
{
    bool are_neighbours = load_half(left) + UINT64_C(0x100000001) == load_half(right);
    UNROLLED
    for (int i = 0; i < 4; i += 2) {
        const int32_t *rows = i ? upper : lower;
        const int32_t places[LANES] = {rows[0] + left[0], rows[0] + left[1], rows[1] + left[0],
                                       rows[1] + left[1]};
        if (are_neighbours) {
            gather_pairs(base, places, &squares[i], &squares[i + 1]);
        } else {
            squares[i] = gather_grid(base, left, rows);
            squares[i + 1] = gather_grid(base, right, rows);
        }
    }
}

/* Only the low bits of each index count. */
INLINE Ints pick_from_two(const int32_t values[2 * LANES], Ints index)
{
    return gather((const uint32_t *)values, index & (2 * LANES - 1));
}

INLINE void split_pairs(const void *pairs, Ints *first, Ints *second)
{
    gather_pairs(pairs, (const int32_t[]){0, 2, 4, 6}, first, second);
}

INLINE Ints load_bytes(const uint8_t bytes[LANES])
{
    return (Ints){bytes[0], bytes[1], bytes[2], bytes[3]};
}

INLINE Ints load_halves(const void *halves)
{
    uint16_t values[LANES];
    memcpy(values, halves, sizeof values);
    return (Ints){values[0], values[1], values[2], values[3]};
}

/* A bit for each byte, lowest first. */
INLINE uint64_t byte_signs(Ints a)
{
    uint64_t signs = 0;
    UNROLLED
    for (int i = 0; i < LANES; i++)
        signs |= (((uint32_t)a[i] & 0x80808080) * 0x00204081 >> 28) << 4 * i;
    return signs;
}

/* Each lane's low byte as the high byte of both its words. */
INLINE Words low_byte_above(Ints a)
{
    Uints top = (Uints)a << 24;
    return (Words)(top | top >> 16);
}

/* Each lane's high byte as the low byte of both its words. */
INLINE Words high_byte_below(Ints a)
{
    Uints bottom = (Uints)a >> 24;
    return (Words)(bottom | bottom << 16);
}

/* Moves the 64-bit values that have a bit down to `kept`, which is not after `pairs`. It may write
 * any LANES of them. */
INLINE void keep_pairs(void *kept, const void *pairs, unsigned bits)
{
    char *next = kept;
    UNROLLED
    for (int i = 0; i < LANES; i++) {
        uint64_t pair = load_half((const uint64_t *)pairs + i);
        memcpy(next, &pair, sizeof pair);
        next += (bits >> i & 1) * sizeof pair;
    }
}

/* The low or the high word of two of each four lanes, four times each: the first two, or the
 * others.
 */
INLINE Words spread_word(Ints a, int half, int word)
{
    Uints words = word ? (Uints)a >> 16 : (Uints)a & 0xffff;
    words |= words << 16;
    return (Words)(half ? __builtin_shufflevector(words, words, 2, 2, 3, 3)
                        : __builtin_shufflevector(words, words, 0, 0, 1, 1));
}

/* Two of each four lanes of `a`, then the same two of `b`. */
INLINE Words low_halves(Ints a, Ints b)
{
    return (Words)__builtin_shufflevector(a, b, 0, 1, 4, 5);
}
INLINE Words high_halves(Ints a, Ints b)
{
    return (Words)__builtin_shufflevector(a, b, 2, 3, 6, 7);
}

INLINE Words step_towards(Words from, Words to, Words share);

/* Between the two signed bytes of each word, rounded to nearest. A word of `weights` has 256 - w,
 * then w, and that of `scales` is 128; but where w is 0 they are 255, 0 and 129. */
INLINE Words mix_byte_pairs(Words pairs, Words weights, Words scales)
{
    (void)scales;
    return step_towards((Words)((SignedWords)(pairs << 8) >> 8), (Words)((SignedWords)pairs >> 8),
                        weights >> 8 << 7);
}

/* For words from -128 to 127: those of each four lanes of `a`, then of `b`. */
INLINE Ints pack_signed_words(Words a, Words b)
{
    typedef uint8_t Bytes __attribute__((vector_size(16)));
    return (Ints)__builtin_shufflevector((Bytes)a, (Bytes)b, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20,
                                         22, 24, 26, 28, 30);
}

/* For values from 0 to INT16_MAX. */
INLINE Ints multiply_small(Ints a, Ints b)
{
    return a * b;
}

/* For indices under 16, in a table of 32. */
INLINE Ints look_up(const int32_t table[32], Ints index)
{
    return gather((const uint32_t *)table, index);
}

#endif
