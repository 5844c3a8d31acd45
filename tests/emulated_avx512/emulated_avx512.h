/* AVX-512's intrinsics for a processor that has only AVX2: SIMDe's, and those that it lacks. */
#ifndef TESTS_EMULATED_AVX512_H
#define TESTS_EMULATED_AVX512_H

#include "simd/types.h"

#include <immintrin.h>
#include <stdlib.h>
#include <string.h>

#define SIMDE_X86_AVX512F_ENABLE_NATIVE_ALIASES
#define SIMDE_X86_AVX512BW_ENABLE_NATIVE_ALIASES
#define SIMDE_X86_AVX512DQ_ENABLE_NATIVE_ALIASES
#define SIMDE_X86_AVX512VL_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>

/* EMULATED_AVX512_EXTRAS=0 makes it a processor with slow gathers and without VBMI2. */
static bool has_extras;

__attribute__((constructor)) static void choose_processor(void)
{
    const char *extras = getenv("EMULATED_AVX512_EXTRAS");
    has_extras = !extras || strcmp(extras, "0") != 0;
}

#define CPU_HAS_FAST_GATHERS has_extras
#define CPU_HAS_VBMI2 has_extras
#define TARGET_VBMI2

typedef union {
    __m512i whole;
    __m512 floats;
    __m256i halves[2];
    __m256 float_halves[2];
    int32_t ints[16];
    uint8_t bytes[64];
} Register;

static inline __m512i join_halves(__m256i low, __m256i high)
{
    return (Register){.halves = {low, high}}.whole;
}

#undef _mm512_cmplt_epi32_mask
#define _mm512_cmplt_epi32_mask(a, b) _mm512_cmpgt_epi32_mask(b, a)

#undef _mm512_cvtepu8_epi32
#define _mm512_cvtepu8_epi32 emulated_cvtepu8_epi32
static inline __m512i emulated_cvtepu8_epi32(__m128i a)
{
    return join_halves(_mm256_cvtepu8_epi32(a), _mm256_cvtepu8_epi32(_mm_srli_si128(a, 8)));
}

#undef _mm512_cvtepu16_epi32
#define _mm512_cvtepu16_epi32 emulated_cvtepu16_epi32
static inline __m512i emulated_cvtepu16_epi32(__m256i a)
{
    return join_halves(_mm256_cvtepu16_epi32(_mm256_castsi256_si128(a)),
                       _mm256_cvtepu16_epi32(_mm256_extracti128_si256(a, 1)));
}

#undef _mm512_cvtps_epi32
#define _mm512_cvtps_epi32 emulated_cvtps_epi32
static inline __m512i emulated_cvtps_epi32(__m512 a)
{
    Register in = {.floats = a};
    return join_halves(_mm256_cvtps_epi32(in.float_halves[0]),
                       _mm256_cvtps_epi32(in.float_halves[1]));
}

#undef _mm512_mulhi_epu16
#define _mm512_mulhi_epu16 emulated_mulhi_epu16
static inline __m512i emulated_mulhi_epu16(__m512i a, __m512i b)
{
    Register x = {a}, y = {b};
    return join_halves(_mm256_mulhi_epu16(x.halves[0], y.halves[0]),
                       _mm256_mulhi_epu16(x.halves[1], y.halves[1]));
}

#undef _mm512_i32gather_epi32
#define _mm512_i32gather_epi32 emulated_i32gather_epi32
static inline __m512i emulated_i32gather_epi32(__m512i index, const void *base, ptrdiff_t scale)
{
    Register in = {index}, out;
    for (size_t i = 0; i < 16; i++)
        memcpy(out.bytes + 4 * i, (const char *)base + in.ints[i] * scale, 4);
    return out.whole;
}

#undef _mm512_i32gather_epi64
#define _mm512_i32gather_epi64 emulated_i32gather_epi64
static inline __m512i emulated_i32gather_epi64(__m256i index, const void *base, ptrdiff_t scale)
{
    Register in = {.halves = {index}}, out;
    for (size_t i = 0; i < 8; i++)
        memcpy(out.bytes + 8 * i, (const char *)base + in.ints[i] * scale, 8);
    return out.whole;
}

#undef _mm512_mask_compress_epi8
#define _mm512_mask_compress_epi8 emulated_mask_compress_epi8
static inline __m512i emulated_mask_compress_epi8(__m512i rest, uint64_t mask, __m512i a)
{
    Register in = {a}, out = {rest};
    for (int count = 0; mask; mask &= mask - 1)
        out.bytes[count++] = in.bytes[__builtin_ctzll(mask)];
    return out.whole;
}

#undef _mm512_mask_store_epi32
#define _mm512_mask_store_epi32 emulated_mask_store_epi32
static inline void emulated_mask_store_epi32(void *address, unsigned mask, __m512i a)
{
    if ((uintptr_t)address % 64 != 0)
        __builtin_trap(); /* as the instruction does */
    Register in = {a};
    for (size_t i = 0; i < 16; i++)
        if (mask >> i & 1)
            memcpy((char *)address + 4 * i, &in.ints[i], 4);
}

/* SIMDe's alias takes the arguments of the masked form. */
#undef _mm512_madd_epi16
#define _mm512_madd_epi16 simde_mm512_madd_epi16

#endif
