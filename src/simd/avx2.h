/* The vector operations of portable.h in AVX2. */
#ifndef HS_SIMD_AVX2_H
#define HS_SIMD_AVX2_H

#define LANES 8

#include "simd/grid_loads.h"
#include "simd/lane_masks.h"

#include <immintrin.h>

/* There is nothing quicker than plain loads for a grid. */
#define gather_grid load_grid
#define gather_grid_squares load_grid_squares
#define transpose_grids transpose_fours

INLINE Ints select_ints(Mask mask, Ints yes, Ints no)
{
    return (Ints)_mm256_blendv_ps((__m256)no, (__m256)yes, (__m256)mask);
}
INLINE unsigned mask_bits(Mask mask)
{
    return (unsigned)_mm256_movemask_ps((__m256)mask);
}
INLINE Floats minimum(Floats a, Floats b)
{
    return _mm256_min_ps(a, b);
}
INLINE Floats maximum(Floats a, Floats b)
{
    return _mm256_max_ps(a, b);
}
INLINE Ints minimum_ints(Ints a, Ints b)
{
    return (Ints)_mm256_min_epi32((__m256i)a, (__m256i)b);
}
INLINE Ints maximum_ints(Ints a, Ints b)
{
    return (Ints)_mm256_max_epi32((__m256i)a, (__m256i)b);
}
INLINE Floats square_root(Floats a)
{
    return _mm256_sqrt_ps(a);
}
INLINE Ints round_to_ints(Floats a)
{
    return (Ints)_mm256_cvtps_epi32(a);
}
INLINE Words multiply_high(Words a, Words b)
{
    return (Words)_mm256_mulhi_epu16((__m256i)a, (__m256i)b);
}
INLINE Words add_saturated(Words a, Words b)
{
    return (Words)_mm256_adds_epu16((__m256i)a, (__m256i)b);
}
INLINE Ints add_bytes_saturated(Ints a, Ints b)
{
    return (Ints)_mm256_adds_epu8((__m256i)a, (__m256i)b);
}
INLINE Words subtract_saturated(Words a, Words b)
{
    return (Words)_mm256_subs_epu16((__m256i)a, (__m256i)b);
}

INLINE Ints gather(const uint32_t *base, Ints index)
{
    return (Ints)_mm256_i32gather_epi32((const int *)base, (__m256i)index, 4);
}

INLINE Floats even_lanes(Floats a, Floats b)
{
    return _mm256_shuffle_ps(a, b, 0x88);
}
INLINE Floats odd_lanes(Floats a, Floats b)
{
    return _mm256_shuffle_ps(a, b, 0xdd);
}

/* On many processors with AVX2, gathers are slower than this. */
INLINE Floats four_pairs(const uint32_t *base, const int32_t index[6])
{
    __m256i pairs[4];
    UNROLLED
    for (int i = 0; i < 4; i++)
        pairs[i] = _mm256_set1_epi64x((int64_t)load_half(base + index[i + (i & 2)]));
    return (Floats)_mm256_blend_epi32(_mm256_blend_epi32(pairs[0], pairs[1], 0x0c),
                                      _mm256_blend_epi32(pairs[2], pairs[3], 0xc0), 0xf0);
}

INLINE void gather_pairs(const uint32_t *base, const int32_t index[LANES], Ints *first,
                         Ints *second)
{
    Floats low = four_pairs(base, index), high = four_pairs(base, index + 2);
    *first = (Ints)even_lanes(low, high);
    *second = (Ints)odd_lanes(low, high);
}

INLINE Floats join_fours(const Float4 fours[FOURS])
{
    return _mm256_set_m128(fours[1], fours[0]);
}

INLINE void split_fours(Floats vector, Float4 fours[FOURS])
{
    fours[0] = _mm256_castps256_ps128(vector);
    fours[1] = _mm256_extractf128_ps(vector, 1);
}

INLINE void transpose_fours(Ints vectors[FOURS])
{
    __m256i a = (__m256i)vectors[0], b = (__m256i)vectors[1];
    vectors[0] = (Ints)_mm256_permute2x128_si256(a, b, 0x20);
    vectors[1] = (Ints)_mm256_permute2x128_si256(a, b, 0x31);
}

INLINE Floats interleave_low(Floats a, Floats b)
{
    return _mm256_unpacklo_ps(a, b);
}
INLINE Floats interleave_high(Floats a, Floats b)
{
    return _mm256_unpackhi_ps(a, b);
}

INLINE Floats pick_lanes(const int32_t values[LANES], Ints lanes)
{
    __m256i vector = _mm256_loadu_si256((const void *)values);
    /* AMD's processors are slower to permute straight from memory. */
    __asm__("" : "+x"(vector));
    return (Floats)_mm256_permutevar8x32_epi32(vector, (__m256i)lanes);
}

INLINE Words step_towards(Words from, Words to, Words share)
{
    return from + (Words)_mm256_mulhrs_epi16((__m256i)(to - from), (__m256i)share);
}

INLINE Ints pack_bytes(Ints a, Ints b, Ints c, Ints d)
{
    __m256i bytes = _mm256_packus_epi16(_mm256_packs_epi32((__m256i)a, (__m256i)b),
                                        _mm256_packs_epi32((__m256i)c, (__m256i)d));
    return (Ints)_mm256_shuffle_epi8(
        bytes, _mm256_broadcastsi128_si256(
                   _mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15)));
}

INLINE Ints spread_rows(const int32_t values[FOURS])
{
    return (Ints)_mm256_blend_epi32(_mm256_set1_epi32(values[0]), _mm256_set1_epi32(values[1]),
                                    0xf0);
}

INLINE Ints repeat_columns(const int32_t values[4])
{
    return (Ints)_mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)values));
}

INLINE Ints pick_from_two(const int32_t values[2 * LANES], Ints index)
{
    Floats low = pick_lanes(values, index), high = pick_lanes(values + LANES, index);
    return select_ints((Ints)((Uints)index << 28), (Ints)high, (Ints)low);
}

INLINE void split_pairs(const void *pairs, Ints *first, Ints *second)
{
    Floats low = _mm256_loadu_ps(pairs), high = _mm256_loadu_ps((const float *)pairs + LANES);
    *first = (Ints)_mm256_permute4x64_epi64((__m256i)even_lanes(low, high), 0xd8);
    *second = (Ints)_mm256_permute4x64_epi64((__m256i)odd_lanes(low, high), 0xd8);
}

INLINE Ints load_bytes(const uint8_t bytes[LANES])
{
    return (Ints)_mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)bytes));
}

INLINE Ints load_halves(const void *halves)
{
    return (Ints)_mm256_cvtepu16_epi32(_mm_loadu_si128(halves));
}

INLINE uint64_t byte_signs(Ints a)
{
    return (uint32_t)_mm256_movemask_epi8((__m256i)a);
}

INLINE Words low_byte_above(Ints a)
{
    const Ints starts = {0, 4, 8, 12, 0, 4, 8, 12};
    return (Words)_mm256_shuffle_epi8((__m256i)a, (__m256i)(starts * 0x01000100 | 0x00800080));
}

INLINE Words high_byte_below(Ints a)
{
    const Uints ends = {3, 7, 11, 15, 3, 7, 11, 15};
    return (Words)_mm256_shuffle_epi8((__m256i)a, (__m256i)(ends * 0x10001 | 0x80008000));
}

INLINE void keep_pairs(void *kept, const void *pairs, unsigned bits)
{
    /* For each four bits, the places of those that are set, a byte each. */
    static const uint32_t places[16] = {0,      0,        0x01,     0x0100,    0x02,   0x0200,
                                        0x0201, 0x020100, 0x03,     0x0300,    0x0301, 0x030100,
                                        0x0302, 0x030200, 0x030201, 0x03020100};
    __m256i halves[2] = {_mm256_loadu_si256(pairs), _mm256_loadu_si256((const __m256i *)pairs + 1)};
    UNROLLED
    for (int i = 0; i < 2; i++, bits >>= 4) {
        __m256i first = _mm256_cvtepu8_epi64(_mm_cvtsi32_si128((int)(2 * places[bits & 15])));
        Ints lanes = (Ints)_mm256_shuffle_epi32(first, 0xa0) + (Ints){0, 1, 0, 1, 0, 1, 0, 1};
        _mm256_storeu_si256(kept, _mm256_permutevar8x32_epi32(halves[i], (__m256i)lanes));
        kept = (uint64_t *)kept + __builtin_popcount(bits & 15);
    }
}

INLINE Words spread_word(Ints a, int half, int word)
{
    const Ints starts = {0, 0, 4, 4, 0, 0, 4, 4};
    return (Words)_mm256_shuffle_epi8(
        (__m256i)a, (__m256i)((starts + (8 * half + 2 * word)) * 0x01010101 + 0x01000100));
}

INLINE Words low_halves(Ints a, Ints b)
{
    return (Words)_mm256_unpacklo_epi64((__m256i)a, (__m256i)b);
}
INLINE Words high_halves(Ints a, Ints b)
{
    return (Words)_mm256_unpackhi_epi64((__m256i)a, (__m256i)b);
}

INLINE Words mix_byte_pairs(Words pairs, Words weights, Words scales)
{
    return (Words)_mm256_mulhrs_epi16(_mm256_maddubs_epi16((__m256i)weights, (__m256i)pairs),
                                      (__m256i)scales);
}

INLINE Ints pack_signed_words(Words a, Words b)
{
    return (Ints)_mm256_packs_epi16((__m256i)a, (__m256i)b);
}

INLINE Ints multiply_small(Ints a, Ints b)
{
    return (Ints)_mm256_madd_epi16((__m256i)a, (__m256i)b);
}

#define look_up pick_from_two

#endif
