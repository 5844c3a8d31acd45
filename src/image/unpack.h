/* Reads spans of an image in a program's memory. `image` is the pointer that the program gave. */
#ifndef HS_IMAGE_UNPACK_H
#define HS_IMAGE_UNPACK_H

#include "image/image_layout.h"
#include "surface/surface.h"

/* PIXELS_COLOR, expanded to RGBA and not clamped. */
void hs_unpack_rgba(const ImageLayout *layout, const void *image, PixelSpan span, float (*rgba)[4]);

/* The same, clamped and rounded to bytes; quick for the common formats. */
void hs_unpack_colors(const ImageLayout *layout, const void *image, PixelSpan span,
                      PackedColor *colors);

/* PIXELS_INDEX, PIXELS_STENCIL or the stencil of PIXELS_DEPTH_STENCIL, of any type, GL_BITMAP too.
 * Negative values are in two's complement; floats are rounded down. */
void hs_unpack_indices(const ImageLayout *layout, const void *image, PixelSpan span,
                       uint32_t *indices);

/* PIXELS_DEPTH or the depth of PIXELS_DEPTH_STENCIL, not clamped. */
void hs_unpack_depth_floats(const ImageLayout *layout, const void *image, PixelSpan span,
                            float *values);

/* The same, from 0 to DEPTH_MAX, without losing bits to a float on the way. */
void hs_unpack_depths(const ImageLayout *layout, const void *image, PixelSpan span,
                      uint32_t *depths);

/* Row `y` of a GL_BITMAP image as (width + 7) / 8 bytes, the leftmost pixel in the lowest bit and
 * the bits after the last pixel zero. */
void hs_unpack_bits(const ImageLayout *layout, const void *image, int y, uint8_t *bits);

#endif
