/* The vector operations of portable.h in AVX-512 (F, BW, DQ and VL). */
#ifndef HS_SIMD_AVX512_H
#define HS_SIMD_AVX512_H

#define LANES 16

#include "simd/grid_loads.h"

#ifdef HS_EMULATED_AVX512
#include "emulated_avx512.h"
#else
#include <immintrin.h>
#define CPU_HAS_FAST_GATHERS __builtin_cpu_is("intel") /* other makers' are microcoded */
#define CPU_HAS_VBMI2 __builtin_cpu_supports("avx512vbmi2")
#define TARGET_VBMI2 __attribute__((target("avx512vbmi2")))
#endif

typedef __mmask16 Mask;

#define transpose_grids transpose_fours

INLINE Mask less(Floats a, Floats b)
{
    return _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ);
}
INLINE Mask less_equal(Floats a, Floats b)
{
    return _mm512_cmp_ps_mask(a, b, _CMP_LE_OQ);
}
INLINE Mask equal(Floats a, Floats b)
{
    return _mm512_cmp_ps_mask(a, b, _CMP_EQ_OQ);
}
INLINE Mask less_ints(Ints a, Ints b)
{
    return _mm512_cmplt_epi32_mask((__m512i)a, (__m512i)b);
}
INLINE Mask equal_ints(Ints a, Ints b)
{
    return _mm512_cmpeq_epi32_mask((__m512i)a, (__m512i)b);
}
INLINE Mask mask_from_bits(unsigned bits)
{
    return (Mask)bits;
}
INLINE unsigned mask_bits(Mask mask)
{
    return mask;
}
INLINE Ints select_ints(Mask mask, Ints yes, Ints no)
{
    return (Ints)_mm512_mask_blend_epi32(mask, (__m512i)no, (__m512i)yes);
}
INLINE Floats minimum(Floats a, Floats b)
{
    return _mm512_min_ps(a, b);
}
INLINE Floats maximum(Floats a, Floats b)
{
    return _mm512_max_ps(a, b);
}
INLINE Ints minimum_ints(Ints a, Ints b)
{
    return (Ints)_mm512_min_epi32((__m512i)a, (__m512i)b);
}
INLINE Ints maximum_ints(Ints a, Ints b)
{
    return (Ints)_mm512_max_epi32((__m512i)a, (__m512i)b);
}
INLINE Floats square_root(Floats a)
{
    return _mm512_sqrt_ps(a);
}
INLINE Ints round_to_ints(Floats a)
{
    return (Ints)_mm512_cvtps_epi32(a);
}
INLINE Words multiply_high(Words a, Words b)
{
    return (Words)_mm512_mulhi_epu16((__m512i)a, (__m512i)b);
}
INLINE Words add_saturated(Words a, Words b)
{
    return (Words)_mm512_adds_epu16((__m512i)a, (__m512i)b);
}
INLINE Ints add_bytes_saturated(Ints a, Ints b)
{
    return (Ints)_mm512_adds_epu8((__m512i)a, (__m512i)b);
}
INLINE Words subtract_saturated(Words a, Words b)
{
    return (Words)_mm512_subs_epu16((__m512i)a, (__m512i)b);
}

INLINE Ints gather(const uint32_t *base, Ints index)
{
    return (Ints)_mm512_i32gather_epi32((__m512i)index, base, 4);
}

INLINE Floats eight_pairs(const uint32_t *base, const int32_t index[14])
{
    __m512i pairs[2];
    UNROLLED
    for (int i = 0; i < 8; i++) {
        int64_t pair = (int64_t)load_half(base + index[i + (i & 6)]);
        pairs[i & 1] = i < 2 ? _mm512_set1_epi64(pair)
                             : _mm512_mask_set1_epi64(pairs[i & 1], (__mmask8)(3 << (i & 6)), pair);
    }
    return (Floats)_mm512_mask_blend_epi64(0xaa, pairs[0], pairs[1]);
}

INLINE void gather_pairs(const uint32_t *base, const int32_t index[LANES], Ints *first,
                         Ints *second)
{
    if (!CPU_HAS_FAST_GATHERS) {
        Floats low = eight_pairs(base, index), high = eight_pairs(base, index + 2);
        *first = (Ints)even_lanes(low, high);
        *second = (Ints)odd_lanes(low, high);
        return;
    }
    const Ints even = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30};
    __m512i low = _mm512_i32gather_epi64(_mm256_loadu_si256((const void *)index), base, 4);
    __m512i high = _mm512_i32gather_epi64(_mm256_loadu_si256((const void *)(index + 8)), base, 4);
    *first = (Ints)_mm512_permutex2var_epi32(low, (__m512i)even, high);
    *second = (Ints)_mm512_permutex2var_epi32(low, (__m512i)(even + 1), high);
}

INLINE Floats join_fours(const Float4 fours[FOURS])
{
    __m512 vector = _mm512_insertf32x4(_mm512_castps128_ps512(fours[0]), fours[1], 1);
    return _mm512_insertf32x4(_mm512_insertf32x4(vector, fours[2], 2), fours[3], 3);
}

INLINE void split_fours(Floats vector, Float4 fours[FOURS])
{
    fours[0] = _mm512_castps512_ps128(vector);
    fours[1] = _mm512_extractf32x4_ps(vector, 1);
    fours[2] = _mm512_extractf32x4_ps(vector, 2);
    fours[3] = _mm512_extractf32x4_ps(vector, 3);
}

INLINE void transpose_fours(Ints vectors[FOURS])
{
    __m512i low01 = _mm512_shuffle_i32x4((__m512i)vectors[0], (__m512i)vectors[1], 0x44);
    __m512i high01 = _mm512_shuffle_i32x4((__m512i)vectors[0], (__m512i)vectors[1], 0xee);
    __m512i low23 = _mm512_shuffle_i32x4((__m512i)vectors[2], (__m512i)vectors[3], 0x44);
    __m512i high23 = _mm512_shuffle_i32x4((__m512i)vectors[2], (__m512i)vectors[3], 0xee);
    vectors[0] = (Ints)_mm512_shuffle_i32x4(low01, low23, 0x88);
    vectors[1] = (Ints)_mm512_shuffle_i32x4(low01, low23, 0xdd);
    vectors[2] = (Ints)_mm512_shuffle_i32x4(high01, high23, 0x88);
    vectors[3] = (Ints)_mm512_shuffle_i32x4(high01, high23, 0xdd);
}

INLINE Floats interleave_low(Floats a, Floats b)
{
    return _mm512_unpacklo_ps(a, b);
}
INLINE Floats interleave_high(Floats a, Floats b)
{
    return _mm512_unpackhi_ps(a, b);
}

INLINE Floats pick_lanes(const int32_t values[LANES], Ints lanes)
{
    return (Floats)_mm512_permutexvar_epi32((__m512i)lanes, _mm512_loadu_si512(values));
}

INLINE Words step_towards(Words from, Words to, Words share)
{
    return from + (Words)_mm512_mulhrs_epi16((__m512i)(to - from), (__m512i)share);
}

INLINE Ints pack_bytes(Ints a, Ints b, Ints c, Ints d)
{
    __m512i bytes = _mm512_packus_epi16(_mm512_packs_epi32((__m512i)a, (__m512i)b),
                                        _mm512_packs_epi32((__m512i)c, (__m512i)d));
    return (Ints)_mm512_shuffle_epi8(
        bytes, _mm512_broadcast_i32x4(
                   _mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15)));
}

INLINE Floats even_lanes(Floats a, Floats b)
{
    return _mm512_shuffle_ps(a, b, 0x88);
}
INLINE Floats odd_lanes(Floats a, Floats b)
{
    return _mm512_shuffle_ps(a, b, 0xdd);
}

INLINE Ints spread_rows(const int32_t values[FOURS])
{
    const Ints fours = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};
    return (Ints)_mm512_permutexvar_epi32(
        (__m512i)fours, _mm512_castsi128_si512(_mm_loadu_si128((const void *)values)));
}

INLINE Ints repeat_columns(const int32_t values[4])
{
    return (Ints)_mm512_broadcast_i32x4(_mm_loadu_si128((const void *)values));
}

INLINE bool fits_one_vector(Ints columns)
{
    return !_mm512_test_epi32_mask((__m512i)columns, _mm512_set1_epi32(-LANES));
}

/* Where the columns lie close together, each row is one load. It reads a vector past the first. */
INLINE Ints gather_grid(const uint32_t *base, const int32_t columns[4], const int32_t rows[FOURS])
{
    int32_t first = columns[0] < columns[3] ? columns[0] : columns[3];
    Ints picks = repeat_columns(columns) - first;
    if (!fits_one_vector(picks))
        return load_grid(base, columns, rows);
    __m512i grid = (__m512i)picks;
    UNROLLED
    for (int i = 0; i < FOURS; i++)
        grid = _mm512_mask_permutexvar_epi32(grid, (Mask)(15 << 4 * i), (__m512i)picks,
                                             _mm512_loadu_si512(base + first + rows[i]));
    return (Ints)grid;
}

INLINE void gather_grid_squares(const uint32_t *base, const int32_t left[4], const int32_t right[4],
                                const int32_t lower[FOURS], const int32_t upper[FOURS],
                                Ints squares[4])
{
    const Ints from_upper = {0, 0, 0, 0, 0, 0, 0, 0, 16, 16, 16, 16, 16, 16, 16, 16};
    int32_t first = left[0] < left[3] ? left[0] : left[3];
    Ints picks = select_ints(0xf0f0, repeat_columns(right), repeat_columns(left)) - first;
    if (!fits_one_vector(picks)) {
        UNROLLED
        for (int i = 0; i < 4; i++)
            squares[i] = gather(base, repeat_columns(i & 1 ? right : left) +
                                          spread_rows(i & 2 ? upper : lower));
        return;
    }
    UNROLLED
    for (int i = 0; i < FOURS; i++)
        squares[i] = (Ints)_mm512_permutex2var_epi32(_mm512_loadu_si512(base + first + lower[i]),
                                                     (__m512i)(picks | from_upper),
                                                     _mm512_loadu_si512(base + first + upper[i]));
    transpose_fours(squares);
}

INLINE Ints pick_from_two(const int32_t values[2 * LANES], Ints index)
{
    return (Ints)_mm512_permutex2var_epi32(_mm512_loadu_si512(values), (__m512i)index,
                                           _mm512_loadu_si512(values + LANES));
}

INLINE void split_pairs(const void *pairs, Ints *first, Ints *second)
{
    const Ints even = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30};
    *first = pick_from_two(pairs, even);
    *second = pick_from_two(pairs, even + 1);
}

INLINE void keep_pairs(void *kept, const void *pairs, unsigned bits)
{
    __m512i low = _mm512_loadu_si512(pairs), high = _mm512_loadu_si512((const __m512i *)pairs + 1);
    _mm512_storeu_si512(kept, _mm512_mask_compress_epi64(low, (__mmask8)bits, low));
    _mm512_storeu_si512((uint64_t *)kept + __builtin_popcount(bits & 255),
                        _mm512_mask_compress_epi64(high, (__mmask8)(bits >> 8), high));
}

INLINE Ints load_bytes(const uint8_t bytes[LANES])
{
    return (Ints)_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)bytes));
}

/* Later processors have an instruction for this, which is not worth a whole set of kernels. */
#define HAS_BIT_LISTING

INLINE bool can_list_set_bits(void)
{
    return CPU_HAS_VBMI2;
}

/* For each set bit of `count` masks in two halves: its mask's index, and its own. Returns how many,
 * and may write 64 more. */
static inline TARGET_VBMI2 __attribute__((unused)) int
list_set_bits(const int32_t *low, const int32_t *high, int count, uint8_t *masks, uint8_t *bits)
{
    const Uints first_bytes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const __m512i numbers = (__m512i)(first_bytes * 0x04040404 + 0x03020100);
    __m512i index = _mm512_setzero_si512();
    size_t end = 0;
    for (int i = 0; i < count; i++, index = _mm512_add_epi8(index, _mm512_set1_epi8(1))) {
        uint64_t mask = (uint32_t)low[i] | (uint64_t)(uint32_t)high[i] << 32;
        _mm512_storeu_si512(masks + end, index);
        _mm512_storeu_si512(bits + end, _mm512_mask_compress_epi8(numbers, mask, numbers));
        end += (size_t)__builtin_popcountll(mask);
    }
    return (int)end;
}

INLINE Ints load_halves(const void *halves)
{
    return (Ints)_mm512_cvtepu16_epi32(_mm256_loadu_si256(halves));
}

#define HAS_MASKED_STORES

INLINE void store_where(Ints *address, Mask mask, Ints vector)
{
    _mm512_mask_store_epi32(address, mask, (__m512i)vector);
}

INLINE uint64_t byte_signs(Ints a)
{
    return _mm512_movepi8_mask((__m512i)a);
}

INLINE Words low_byte_above(Ints a)
{
    const Ints starts = {0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12};
    return (Words)_mm512_shuffle_epi8((__m512i)a, (__m512i)(starts * 0x01000100 | 0x00800080));
}

INLINE Words high_byte_below(Ints a)
{
    const Uints ends = {3, 7, 11, 15, 3, 7, 11, 15, 3, 7, 11, 15, 3, 7, 11, 15};
    return (Words)_mm512_shuffle_epi8((__m512i)a, (__m512i)(ends * 0x10001 | 0x80008000));
}

INLINE Words spread_word(Ints a, int half, int word)
{
    const Ints starts = {0, 0, 4, 4, 0, 0, 4, 4, 0, 0, 4, 4, 0, 0, 4, 4};
    return (Words)_mm512_shuffle_epi8(
        (__m512i)a, (__m512i)((starts + (8 * half + 2 * word)) * 0x01010101 + 0x01000100));
}

INLINE Words low_halves(Ints a, Ints b)
{
    return (Words)_mm512_unpacklo_epi64((__m512i)a, (__m512i)b);
}
INLINE Words high_halves(Ints a, Ints b)
{
    return (Words)_mm512_unpackhi_epi64((__m512i)a, (__m512i)b);
}

INLINE Words mix_byte_pairs(Words pairs, Words weights, Words scales)
{
    return (Words)_mm512_mulhrs_epi16(_mm512_maddubs_epi16((__m512i)weights, (__m512i)pairs),
                                      (__m512i)scales);
}

INLINE Ints pack_signed_words(Words a, Words b)
{
    return (Ints)_mm512_packs_epi16((__m512i)a, (__m512i)b);
}

INLINE Ints multiply_small(Ints a, Ints b)
{
    return (Ints)_mm512_madd_epi16((__m512i)a, (__m512i)b);
}

#define look_up pick_from_two

#endif
