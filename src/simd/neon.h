/* The vector operations of portable.h in AArch64 NEON. */
#ifndef HS_SIMD_NEON_H
#define HS_SIMD_NEON_H

#define LANES 4

#include "simd/lane_loops.h"
#include "simd/lane_masks.h"

#include <arm_neon.h>

INLINE Ints select_ints(Mask mask, Ints yes, Ints no)
{
    return vbslq_s32((uint32x4_t)mask, yes, no);
}
INLINE unsigned mask_bits(Mask mask)
{
    return (unsigned)vaddvq_s32(mask & (Ints){1, 2, 4, 8});
}

/* NEON's own minimum, maximum and conversion treat NaN and overflow differently. */
INLINE Floats minimum(Floats a, Floats b)
{
    return vbslq_f32(vcltq_f32(a, b), a, b);
}
INLINE Floats maximum(Floats a, Floats b)
{
    return vbslq_f32(vcgtq_f32(a, b), a, b);
}

INLINE Ints round_to_ints(Floats a)
{
    return vbslq_s32(vcaltq_f32(a, vdupq_n_f32(0x1p31f)), vcvtnq_s32_f32(a),
                     vdupq_n_s32(INT32_MIN));
}

INLINE Ints minimum_ints(Ints a, Ints b)
{
    return vminq_s32(a, b);
}
INLINE Ints maximum_ints(Ints a, Ints b)
{
    return vmaxq_s32(a, b);
}
INLINE Floats square_root(Floats a)
{
    return vsqrtq_f32(a);
}

INLINE Words multiply_high(Words a, Words b)
{
    return vuzp2q_u16((uint16x8_t)vmull_u16(vget_low_u16(a), vget_low_u16(b)),
                      (uint16x8_t)vmull_high_u16(a, b));
}

INLINE Words add_saturated(Words a, Words b)
{
    return vqaddq_u16(a, b);
}
INLINE Ints add_bytes_saturated(Ints a, Ints b)
{
    return (Ints)vqaddq_u8((uint8x16_t)a, (uint8x16_t)b);
}
INLINE Words subtract_saturated(Words a, Words b)
{
    return vqsubq_u16(a, b);
}

INLINE Words step_towards(Words from, Words to, Words share)
{
    return from + (Words)vqrdmulhq_s16((int16x8_t)(to - from), (int16x8_t)share);
}

INLINE Ints pack_bytes(Ints a, Ints b, Ints c, Ints d)
{
    uint8x16_t bytes = vqmovun_high_s16(vqmovun_s16(vqmovn_high_s32(vqmovn_s32(a), b)),
                                        vqmovn_high_s32(vqmovn_s32(c), d));
    return (Ints)vqtbl1q_u8(bytes,
                            (uint8x16_t){0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15});
}

#endif
