/* Comparisons for instruction sets whose masks are vectors of all-ones or zero. */
#ifndef HS_SIMD_LANE_MASKS_H
#define HS_SIMD_LANE_MASKS_H

#include "simd/types.h"

#define HAS_LANE_MASKS

typedef Ints Mask;

INLINE Mask less(Floats a, Floats b)
{
    return a < b;
}
INLINE Mask less_equal(Floats a, Floats b)
{
    return a <= b;
}
INLINE Mask equal(Floats a, Floats b)
{
    return a == b;
}
INLINE Mask less_ints(Ints a, Ints b)
{
    return a < b;
}
INLINE Mask equal_ints(Ints a, Ints b)
{
    return a == b;
}

INLINE Mask mask_from_bits(unsigned bits)
{
    Ints lane_bits = {0};
    UNROLLED
    for (int i = 0; i < LANES; i++)
        lane_bits[i] = 1 << i;
    return (lane_bits & (int)bits) == lane_bits;
}

#endif
