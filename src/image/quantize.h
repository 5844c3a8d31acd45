/* Conversions between floats from 0 to 1 and the fixed-point values that surfaces hold. */
#ifndef HS_IMAGE_QUANTIZE_H
#define HS_IMAGE_QUANTIZE_H

#include "surface/surface.h"

/* NaN becomes 0. */
static inline float saturate(float value)
{
    if (!(value > 0))
        return 0;
    return value < 1 ? value : 1;
}

/* Clamps, then rounds to the nearest of 0 to `greatest`. */
static inline uint32_t quantize(float value, uint32_t greatest)
{
    return (uint32_t)((double)saturate(value) * greatest + 0.5);
}

static inline PackedColor packed_from_bytes(uint32_t red, uint32_t green, uint32_t blue,
                                            uint32_t alpha)
{
    return red | green << 8 | blue << 16 | alpha << 24;
}

static inline uint32_t packed_channel(PackedColor color, int channel)
{
    return color >> 8 * channel & 255;
}

/* Clamps and rounds. */
void hs_colors_from_floats(PackedColor *colors, const float (*rgba)[4], int count);
void hs_floats_from_colors(float (*rgba)[4], const PackedColor *colors, int count);

/* Depths run from 0 to DEPTH_MAX. Clamps and rounds. */
void hs_depths_from_floats(uint32_t *depths, const float *values, int count);
void hs_floats_from_depths(float *values, const uint32_t *depths, int count);

#endif
