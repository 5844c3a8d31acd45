/* Expands the indices of paletted images into ordinary texels, so that drawing knows no palettes.
 *
 * It happens when texels are next needed, so a palette may change many times at no cost. */
#ifndef HS_STATE_TEXTURE_INDEXED_IMAGE_H
#define HS_STATE_TEXTURE_INDEXED_IMAGE_H

#include "state/texture/texture_object.h"

/* These bring the surfaces of one image, or of all, in line with the palette that the context uses
 * for the texture. Other images are left alone. Hold the lock. False when memory runs out. */
bool hs_expand_image(const Context *ctx, Texture *texture, TextureImage *image);
bool hs_expand_texture(const Context *ctx, Texture *texture);

static inline uint16_t *image_indices(const TextureImage *image, int x, int y, int z)
{
    size_t row = (size_t)z * (size_t)image->height + (size_t)y;
    return image->indices + row * (size_t)image->width + x;
}

#endif
