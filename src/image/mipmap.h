/* Derives a mipmap level from the one before it. */
#ifndef HS_IMAGE_MIPMAP_H
#define HS_IMAGE_MIPMAP_H

#include "surface/surface.h"

/* The next level's size in a dimension; both sizes include the border. */
static inline int mipmap_size(int size, int border)
{
    int half = (size - 2 * border) / 2;
    return (half > 0 ? half : 1) + 2 * border;
}

/* Fills `to` with a box-filtered copy of `from`. They are both SURFACE_RGBA8, SURFACE_DEPTH or
 * SURFACE_BYTE, which is not filtered. `borders` has the border's width in x, y and z. */
void hs_reduce_surface(Surface *to, const Surface *from, const int borders[3]);

/* The same for tight arrays of a palette's indices. An average of indices would mean nothing, so
 * each texel takes the first of those that it covers. */
void hs_reduce_indices(uint16_t *to, const uint16_t *from, const int from_sizes[3],
                       const int borders[3]);

#endif
