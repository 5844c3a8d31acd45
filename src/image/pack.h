/* Writes spans of an image in a program's memory. `image` is the pointer that the program gave. */
#ifndef HS_IMAGE_PACK_H
#define HS_IMAGE_PACK_H

#include "image/image_layout.h"
#include "surface/surface.h"

/* PIXELS_COLOR. Luminance is red + green + blue. Components are then clamped to 0..1. */
void hs_pack_rgba(const ImageLayout *layout, void *image, PixelSpan span, const float (*rgba)[4]);

/* The same, but GL_FLOAT is not clamped and signed types keep their sign: for filters. */
void hs_pack_rgba_unclamped(const ImageLayout *layout, void *image, PixelSpan span,
                            const float (*rgba)[4]);

/* As hs_pack_rgba, from bytes; quick for the common formats. */
void hs_pack_colors(const ImageLayout *layout, void *image, PixelSpan span,
                    const PackedColor *colors);

/* The same for texels that have `channels`: luminance and intensity are red alone (table 6.1). */
void hs_pack_texels(const ImageLayout *layout, void *image, PixelSpan span,
                    const PackedColor *texels, Channels channels);

/* PIXELS_INDEX or PIXELS_STENCIL, of any type, GL_BITMAP too, masked as in table 4.6. */
void hs_pack_indices(const ImageLayout *layout, void *image, PixelSpan span,
                     const uint32_t *indices);

/* PIXELS_DEPTH, from values of 0 to DEPTH_MAX. */
void hs_pack_depths(const ImageLayout *layout, void *image, PixelSpan span, const uint32_t *depths);

/* PIXELS_DEPTH_STENCIL. */
void hs_pack_depth_stencil(const ImageLayout *layout, void *image, PixelSpan span,
                           const uint32_t *depths, const uint8_t *stencils);

/* The inverse of hs_unpack_bits. Bits outside the row keep their values. */
void hs_pack_bits(const ImageLayout *layout, void *image, int y, const uint8_t *bits);

#endif
