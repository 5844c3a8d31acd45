/* A Comparison of vectors, as the depth, stencil, alpha and shadow tests all make it. */
#ifndef HS_FRAGMENT_COMPARE_H
#define HS_FRAGMENT_COMPARE_H

#include "record/comparison.h"
#include "simd/vector.h"

INLINE Mask compare(Comparison comparison, Ints a, Ints b)
{
    return less_ints((Ints)((Uints)a + (uint32_t)comparison.bias - (Uints)b),
                     splat_int(comparison.limit));
}

#endif
