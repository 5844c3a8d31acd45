/* Colour arithmetic on 8-bit channels in 16-bit lanes, with the one rounding rule: to nearest. */
#ifndef HS_SURFACE_COLOR_H
#define HS_SURFACE_COLOR_H

#include "simd/vector.h"
#include "surface/surface.h"

enum { ALPHA_BITS = (int32_t)0xff000000, RGB_BITS = 0xffffff, FULL_PRODUCT = 255 * 255 };

/* A PackedColor in each lane. */
typedef Ints Pixels;

/* Channels from 0 to 255; or products of two channels, from 0 to FULL_PRODUCT. */
typedef struct {
    Words red_blue, green_alpha;
} Color;

INLINE Words splat_word(uint16_t value)
{
    return value + (Words){0};
}
INLINE Pixels splat_pixel(PackedColor color)
{
    return splat_int((int32_t)color);
}
INLINE Color unpack(Pixels pixels)
{
    return (Color){(Words)pixels & 255, (Words)pixels >> 8};
}
INLINE Pixels pack(Color color)
{
    return (Pixels)(color.red_blue | color.green_alpha << 8);
}
INLINE Pixels select_bits(Ints bits, Pixels yes, Pixels no)
{
    return (bits & yes) | (~bits & no);
}
INLINE Ints channel_of(Pixels pixels, int channel)
{
    return shift_right(pixels, 8 * channel) & 255;
}

/* Every channel set to `value`, which fits 16 bits. */
INLINE Color color_of(Ints value)
{
    Words both = (Words)(value | shift_left(value, 16));
    return (Color){both, both};
}

INLINE Color color_white(void)
{
    return (Color){splat_word(255), splat_word(255)};
}
INLINE Color color_alpha(Pixels pixels)
{
    return (Color){high_byte_below(pixels), high_byte_below(pixels)};
}
INLINE Color color_invert(Color a)
{
    return (Color){a.red_blue ^ 255, a.green_alpha ^ 255};
}

INLINE Color color_product(Color a, Color b)
{
    return (Color){a.red_blue * b.red_blue, a.green_alpha * b.green_alpha};
}

INLINE Color color_add(Color a, Color b)
{
    return (Color){add_saturated(a.red_blue, b.red_blue),
                   add_saturated(a.green_alpha, b.green_alpha)};
}

INLINE Color color_subtract(Color a, Color b)
{
    return (Color){subtract_saturated(a.red_blue, b.red_blue),
                   subtract_saturated(a.green_alpha, b.green_alpha)};
}

INLINE Color color_minimum(Color a, Color b)
{
    return color_subtract(a, color_subtract(a, b));
}
INLINE Color color_maximum(Color a, Color b)
{
    return color_add(b, color_subtract(a, b));
}

INLINE Color color_limit(Color a, uint16_t limit)
{
    return color_minimum(a, (Color){splat_word(limit), splat_word(limit)});
}

/* A product divided by 255, exactly rounded. */
INLINE Color color_from_product(Color product)
{
    return (Color){multiply_high(product.red_blue + 128, splat_word(257)),
                   multiply_high(product.green_alpha + 128, splat_word(257))};
}

INLINE Color color_multiply(Color a, Color b)
{
    return color_from_product(color_product(a, b));
}

/* The product `from` * (1 - `share`) + `to` * `share`. */
INLINE Color color_mix_product(Color from, Color to, Color share)
{
    return color_add(color_product(from, color_invert(share)), color_product(to, share));
}

INLINE Color color_mix(Color from, Color to, Color share)
{
    return color_from_product(color_mix_product(from, to, share));
}

/* A filter weight in 256ths, from the low byte, in the form that color_filter takes. */
INLINE Words filter_share(Ints weight)
{
    return low_byte_above(weight) >> 1;
}

INLINE Color color_filter(Color from, Color to, Words share)
{
    return (Color){step_towards(from.red_blue, to.red_blue, share),
                   step_towards(from.green_alpha, to.green_alpha, share)};
}

INLINE Pixels modulate(Pixels a, Pixels b)
{
    return pack(color_multiply(unpack(a), unpack(b)));
}

/* From a value on the scale of 0 to 255, which may lie outside it. */
INLINE Ints to_channel(Floats value)
{
    return round_to_ints(clamp(value, 0, 255));
}

INLINE Pixels pixels_from_floats(Floats4 color)
{
    return pack_bytes(round_to_ints(color.c[0]), round_to_ints(color.c[1]),
                      round_to_ints(color.c[2]), round_to_ints(color.c[3]));
}

/* Colour indices wrap where colours clamp. */
INLINE Pixels pixels_from_index(Floats index)
{
    return round_to_ints(index) & 255;
}

/* From components between 0 and 1. */
INLINE PackedColor pack_unit_color(const float color[4])
{
    Floats4 scaled = splat4(color);
    UNROLLED
    for (int i = 0; i < 4; i++)
        scaled.c[i] *= 255;
    return (PackedColor)pixels_from_floats(scaled)[0];
}

/* Keeps the channels that a surface has, in the form that Channels describes. */
INLINE Pixels expand_channels(Pixels pixels, Channels channels)
{
    if (channels == CHANNELS_RGBA)
        return pixels;
    if (channels == CHANNELS_RGB)
        return pixels | ALPHA_BITS;
    if (channels == CHANNELS_ALPHA)
        return pixels & ALPHA_BITS;
    Pixels grey = pack(color_of(pixels & 255));
    if (channels == CHANNELS_INTENSITY)
        return grey;
    return channels == CHANNELS_LUMINANCE ? grey | ALPHA_BITS
                                          : select_bits(splat_int(RGB_BITS), grey, pixels);
}

#endif
