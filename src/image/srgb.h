/* Decodes colours from the sRGB curve. */
#ifndef HS_IMAGE_SRGB_H
#define HS_IMAGE_SRGB_H

#include "surface/surface.h"

/* A copy of a SURFACE_RGBA8 with linear red, green and blue, or NULL when memory runs out. */
Surface *hs_decode_srgb(Surface *encoded);

#endif
