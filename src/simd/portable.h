/* The vector operations in plain C. They define what every other instruction set must compute. */
#ifndef HS_SIMD_PORTABLE_H
#define HS_SIMD_PORTABLE_H

#define LANES 4

#include "simd/lane_loops.h"
#include "simd/lane_masks.h"

#include <math.h>

INLINE Ints select_ints(Mask mask, Ints yes, Ints no)
{
    return (mask & yes) | (~mask & no);
}

INLINE unsigned mask_bits(Mask mask)
{
    return (unsigned)((mask[0] & 1) | (mask[1] & 2) | (mask[2] & 4) | (mask[3] & 8));
}

/* Both give `b` where either is NaN. */
INLINE Floats minimum(Floats a, Floats b)
{
    return (Floats)select_ints(a < b, (Ints)a, (Ints)b);
}
INLINE Floats maximum(Floats a, Floats b)
{
    return (Floats)select_ints(a > b, (Ints)a, (Ints)b);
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
    return (Floats){sqrtf(a[0]), sqrtf(a[1]), sqrtf(a[2]), sqrtf(a[3])};
}

/* To nearest, ties to even. NaN and values out of range give INT32_MIN. */
INLINE Ints round_to_ints(Floats a)
{
    Floats size = (Floats)((Ints)a & INT32_MAX);
    Floats whole =
        (Floats)select_ints(size < 0x1p23f, (Ints)(size + 0x1p23f - 0x1p23f), (Ints)size);
    Mask fits = size < 0x1p31f;
    Ints rounded = __builtin_convertvector((Floats)((Ints)whole & fits), Ints);
    return select_ints(fits, select_ints(a < 0, -rounded, rounded), (Ints){0} + INT32_MIN);
}

INLINE Words multiply_high(Words a, Words b)
{
    Uints low = ((Uints)a & 0xffff) * ((Uints)b & 0xffff),
          high = ((Uints)a >> 16) * ((Uints)b >> 16);
    return (Words)(low >> 16 | (high & 0xffff0000));
}

INLINE Words add_saturated(Words a, Words b)
{
    return (a + b) | (Words)(a + b < a);
}
INLINE Ints add_bytes_saturated(Ints a, Ints b)
{
    Uints low = ((Uints)a & 0xff00ff) + ((Uints)b & 0xff00ff),
          high = ((Uints)a >> 8 & 0xff00ff) + ((Uints)b >> 8 & 0xff00ff);
    low |= (low >> 8 & 0x10001) * 255;
    high |= (high >> 8 & 0x10001) * 255;
    return (Ints)((low & 0xff00ff) | (high & 0xff00ff) << 8);
}
INLINE Words subtract_saturated(Words a, Words b)
{
    return (a - b) & (Words)(a > b);
}

/* Between two bytes, both signed or neither, rounded to nearest. `share` is in 256ths, times 128.
 */
INLINE Words step_towards(Words from, Words to, Words share)
{
    SignedWords gap = (SignedWords)(to - from), weight = (SignedWords)(share >> 7);
    return from + (Words)((gap * (weight >> 1) + ((gap * (weight & 1) + 128) >> 1)) >> 7);
}

INLINE Ints to_byte(Ints a)
{
    return minimum_ints(maximum_ints(a, (Ints){0}), (Ints){0} + 255);
}

/* Each clamped to a byte, with `a` lowest. */
INLINE Ints pack_bytes(Ints a, Ints b, Ints c, Ints d)
{
    return to_byte(a) | to_byte(b) << 8 | to_byte(c) << 16 | (Ints)((Uints)to_byte(d) << 24);
}

#endif
