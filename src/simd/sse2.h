/* The vector operations of portable.h in SSE2. */
#ifndef HS_SIMD_SSE2_H
#define HS_SIMD_SSE2_H

#define LANES 4

#include "simd/lane_loops.h"
#include "simd/lane_masks.h"

#include <emmintrin.h>

INLINE Ints select_ints(Mask mask, Ints yes, Ints no)
{
    return (mask & yes) | (~mask & no);
}
INLINE unsigned mask_bits(Mask mask)
{
    return (unsigned)_mm_movemask_ps((__m128)mask);
}
INLINE Floats minimum(Floats a, Floats b)
{
    return _mm_min_ps(a, b);
}
INLINE Floats maximum(Floats a, Floats b)
{
    return _mm_max_ps(a, b);
}
INLINE Ints minimum_ints(Ints a, Ints b)
{
    return select_ints(a < b, a, b);
}
INLINE Ints maximum_ints(Ints a, Ints b)
{
    return select_ints(a > b, a, b);
}
INLINE Floats square_root(Floats a)
{
    return _mm_sqrt_ps(a);
}
INLINE Ints round_to_ints(Floats a)
{
    return (Ints)_mm_cvtps_epi32(a);
}
INLINE Words multiply_high(Words a, Words b)
{
    return (Words)_mm_mulhi_epu16((__m128i)a, (__m128i)b);
}
INLINE Words add_saturated(Words a, Words b)
{
    return (Words)_mm_adds_epu16((__m128i)a, (__m128i)b);
}
INLINE Ints add_bytes_saturated(Ints a, Ints b)
{
    return (Ints)_mm_adds_epu8((__m128i)a, (__m128i)b);
}
INLINE Words subtract_saturated(Words a, Words b)
{
    return (Words)_mm_subs_epu16((__m128i)a, (__m128i)b);
}

INLINE Words step_towards(Words from, Words to, Words share)
{
    Words doubled = (Words)_mm_mulhi_epi16((__m128i)((to - from) << 2), (__m128i)share);
    return from + (Words)_mm_srai_epi16((__m128i)(doubled + 1), 1);
}

INLINE Ints pack_bytes(Ints a, Ints b, Ints c, Ints d)
{
    __m128i bytes = _mm_packus_epi16(_mm_packs_epi32((__m128i)a, (__m128i)c),
                                     _mm_packs_epi32((__m128i)b, (__m128i)d));
    __m128i pairs = _mm_unpacklo_epi8(bytes, _mm_srli_si128(bytes, 8));
    return (Ints)_mm_unpacklo_epi16(pairs, _mm_srli_si128(pairs, 8));
}

#endif
