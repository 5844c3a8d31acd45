/* The vector types, at the width of the instruction set that includes this file. */
#ifndef HS_SIMD_TYPES_H
#define HS_SIMD_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Kernels are specialised by calling these with constant arguments. */
#define INLINE static inline __attribute__((always_inline, unused))
#define UNROLLED _Pragma("GCC unroll 16")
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
