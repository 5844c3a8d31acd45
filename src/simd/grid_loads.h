/* Reads a grid of values, four columns wide, with plain loads. */
#ifndef HS_SIMD_GRID_LOADS_H
#define HS_SIMD_GRID_LOADS_H

#include "simd/types.h"

INLINE Floats join_fours(const Float4 fours[FOURS]);
INLINE Floats even_lanes(Floats a, Floats b);
INLINE Floats odd_lanes(Floats a, Floats b);

/* `rows` holds the index of each row's first value. */
INLINE Ints load_grid(const uint32_t *base, const int32_t columns[4],
                      const int32_t rows[GRID_HEIGHT])
{
    typedef uint32_t Four __attribute__((vector_size(16)));
    Float4 fours[FOURS];
    UNROLLED
    for (int i = 0; i < FOURS; i++) {
        const uint32_t *row = base + rows[i];
        fours[i] =
            (Float4)(Four){row[columns[0]], row[columns[1]], row[columns[2]], row[columns[3]]};
    }
    return (Ints)join_fours(fours);
}

/* The values in two columns of each row, each followed by its neighbour. */
INLINE Floats load_pairs(const uint32_t *base, const int32_t columns[2],
                         const int32_t rows[GRID_HEIGHT])
{
    Float4 fours[FOURS];
    UNROLLED
    for (int i = 0; i < FOURS; i++)
        fours[i] = (Float4)(Halves){load_half(base + rows[i] + columns[0]),
                                    load_half(base + rows[i] + columns[1])};
    return join_fours(fours);
}

/* The grids of both sets of columns in the lower rows, then in the upper ones. */
INLINE void load_grid_squares(const uint32_t *base, const int32_t left[4], const int32_t right[4],
                              const int32_t lower[GRID_HEIGHT], const int32_t upper[GRID_HEIGHT],
                              Ints squares[4])
{
    const uint64_t ones = UINT64_C(0x100000001);
    bool are_neighbours = load_half(left) + ones == load_half(right) &&
                          load_half(left + 2) + ones == load_half(right + 2);
    UNROLLED
    for (int i = 0; i < 4; i += 2) {
        const int32_t *rows = i ? upper : lower;
        if (are_neighbours) {
            Floats first = load_pairs(base, left, rows), second = load_pairs(base, left + 2, rows);
            squares[i] = (Ints)even_lanes(first, second);
            squares[i + 1] = (Ints)odd_lanes(first, second);
        } else {
            squares[i] = load_grid(base, left, rows);
            squares[i + 1] = load_grid(base, right, rows);
        }
    }
}

#endif
