/* Between the values that a tile holds and the pixels of a surface. */
#ifndef HS_SURFACE_PIXEL_FORMATS_H
#define HS_SURFACE_PIXEL_FORMATS_H

#include "surface/color.h"

INLINE Pixels swap_red_blue(Pixels pixels)
{
    Ints red_blue = pixels & 0xff00ff;
    return (pixels ^ red_blue) | shift_left(red_blue, 16) | shift_right(red_blue, 16);
}

INLINE Pixels rotate_left(Pixels pixels, int bits)
{
    return shift_left(pixels, bits) | shift_right(pixels, 32 - bits);
}

/* Each lane's pixel, in as many low bytes as it takes. */
INLINE Ints encode_pixels(Pixels pixels, SurfaceFormat format, Channels channels)
{
    pixels = expand_channels(pixels, channels);
    if (format == SURFACE_BGRA8 || format == SURFACE_BGR8)
        return swap_red_blue(pixels);
    if (format == SURFACE_ARGB8)
        return rotate_left(pixels, 8);
    if (format != SURFACE_RGB565)
        return pixels;
    Pixels narrow = pack(color_multiply(unpack(pixels), unpack(splat_pixel(0x1f3f1f))));
    return channel_of(narrow, 0) << 11 | channel_of(narrow, 1) << 5 | channel_of(narrow, 2);
}

INLINE Pixels decode_pixels(Ints bits, SurfaceFormat format)
{
    if (format == SURFACE_BGRA8 || format == SURFACE_BGR8)
        return swap_red_blue(bits);
    if (format == SURFACE_ARGB8)
        return rotate_left(bits, 24);
    if (format != SURFACE_RGB565)
        return bits;
    return pack_bytes(((bits >> 11) * 527 + 23) >> 6, ((bits >> 5 & 63) * 259 + 33) >> 6,
                      ((bits & 31) * 527 + 23) >> 6, splat_int(255));
}

/* Stores the low `size` bytes of `count` values. */
INLINE void narrow_row(uint8_t *pixels, const uint32_t values[TILE_SIZE], int count, int size)
{
    uint8_t bytes[3 * TILE_SIZE + 1];
    uint16_t halves[TILE_SIZE];
    if (size == 1) {
        for (int i = 0; i < TILE_SIZE; i++)
            bytes[i] = (uint8_t)values[i];
    } else if (size == 2) {
        for (int i = 0; i < TILE_SIZE; i++)
            halves[i] = (uint16_t)values[i];
    } else if (size == 3) {
        UNROLLED
        for (size_t i = 0; i < TILE_SIZE; i++)
            memcpy(&bytes[3 * i], &values[i], 4);
    }
    memcpy(pixels,
           size == 4   ? (const void *)values
           : size == 2 ? (const void *)halves
                       : bytes,
           (size_t)count * (size_t)size);
}

INLINE void widen_row(uint32_t values[TILE_SIZE], const uint8_t *pixels, int count, int size)
{
    uint8_t bytes[3 * TILE_SIZE + 1] = {0};
    uint16_t halves[TILE_SIZE] = {0};
    memcpy(size == 4   ? (void *)values
           : size == 2 ? (void *)halves
                       : bytes,
           pixels, (size_t)count * (size_t)size);
    if (size == 1) {
        for (int i = 0; i < TILE_SIZE; i++)
            values[i] = bytes[i];
    } else if (size == 2) {
        for (int i = 0; i < TILE_SIZE; i++)
            values[i] = halves[i];
    } else if (size == 3) {
        UNROLLED
        for (size_t i = 0; i < TILE_SIZE; i++)
            memcpy(&values[i], &bytes[3 * i], 4);
    }
}

#endif
