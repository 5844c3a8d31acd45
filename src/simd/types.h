/* The vector types, at the width of the instruction set that includes this file. */
#ifndef HS_SIMD_TYPES_H
#define HS_SIMD_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define IS_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define IS_SANITIZED
#endif
#endif

/* Kernels are specialised by calling these with constant arguments. Sanitized or emulated, the
 * largest would then take many minutes to compile. */
#if defined(IS_SANITIZED) || defined(HS_EMULATED_AVX512)
#define INLINE static inline __attribute__((unused))
#define UNROLLED
#else
#define INLINE static inline __attribute__((always_inline, unused))
#define UNROLLED _Pragma("GCC unroll 16")
#endif
#define NOT_UNROLLED _Pragma("GCC unroll 1")

enum {
    FOURS = LANES / 4,
    ALL_LANES = (1 << LANES) - 1,
    /* The lanes as rows and columns, as near to a square as can be. */
    GRID_WIDTH = LANES == 4 ? 2 : 4,
    GRID_HEIGHT = LANES / GRID_WIDTH,
};

typedef float Floats __attribute__((vector_size(4 * LANES)));
typedef int32_t Ints __attribute__((vector_size(4 * LANES)));
typedef uint8_t Bytes __attribute__((vector_size(sizeof(Ints))));
/* Arithmetic that may wrap is done on these. */
typedef uint32_t Uints __attribute__((vector_size(4 * LANES)));
typedef uint16_t Words __attribute__((vector_size(4 * LANES)));
typedef int16_t SignedWords __attribute__((vector_size(4 * LANES)));
/* Four floats: a quarter, a half or all of a vector. */
typedef float Float4 __attribute__((vector_size(16)));

typedef uint64_t Halves __attribute__((vector_size(16)));

INLINE uint64_t load_half(const void *address)
{
    uint64_t half;
    memcpy(&half, address, sizeof half);
    return half;
}

#endif
