/* Widens 16-bit pixels, in which emulators and video players give a new picture every frame. */
#ifndef HS_IMAGE_SHORT_PIXELS_H
#define HS_IMAGE_SHORT_PIXELS_H

#include "surface/surface.h"

/* For red, green, blue and alpha: 1, 4, 5, 6 or 8 bits; or none, which reads as 255. */
typedef struct {
    uint8_t bits[4], shifts[4];
} ShortFields;

/* `row` needs no alignment, and no byte outside it is read. */
void hs_widen_shorts(const ShortFields *fields, const void *row, PackedColor *colors, int count);

#endif
