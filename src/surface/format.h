/* What a surface's pixels hold, and how they are laid out in bytes. */
#ifndef HS_SURFACE_FORMAT_H
#define HS_SURFACE_FORMAT_H

#include <stdbool.h>
#include <stdint.h>

enum { DEPTH_MAX = 0xffffff };

/* Colour formats are named in memory order. Textures are SURFACE_RGBA8 or SURFACE_DEPTH. */
typedef enum {
    SURFACE_RGBA8,
    SURFACE_BGRA8,
    SURFACE_ARGB8,
    SURFACE_RGB8,
    SURFACE_BGR8,
    SURFACE_RGB565, /* uint16_t, red in the high bits */
    SURFACE_BYTE,   /* stencil values or colour indices */
    SURFACE_DEPTH,  /* uint32_t, 0 to DEPTH_MAX */
} SurfaceFormat;

/* Which channels a colour surface has. Its pixels always hold the expansion given here. */
typedef enum {
    CHANNELS_RGBA,
    CHANNELS_RGB,             /* R, G, B, 255 */
    CHANNELS_ALPHA,           /* 0, 0, 0, A */
    CHANNELS_LUMINANCE,       /* L, L, L, 255 */
    CHANNELS_LUMINANCE_ALPHA, /* L, L, L, A */
    CHANNELS_INTENSITY,       /* I, I, I, I */
} Channels;

/* Red in the low byte, alpha in the high one. */
typedef uint32_t PackedColor;

static inline int surface_pixel_size(SurfaceFormat format)
{
    switch (format) {
    case SURFACE_BYTE:
        return 1;
    case SURFACE_RGB565:
        return 2;
    case SURFACE_RGB8:
    case SURFACE_BGR8:
        return 3;
    default:
        return 4;
    }
}

static inline bool holds_colors(SurfaceFormat format)
{
    return format != SURFACE_BYTE && format != SURFACE_DEPTH;
}

#endif
