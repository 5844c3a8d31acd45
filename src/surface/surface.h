/* A block of pixels: a texture level, a renderbuffer, or one buffer of a window. */
#ifndef HS_SURFACE_SURFACE_H
#define HS_SURFACE_SURFACE_H

#include "base/box.h"
#include "base/shared.h"
#include "surface/format.h"

#include <stddef.h>

enum {
    MAX_SURFACE_SIZE = 16384,
    MULTISAMPLE_COUNT = 4,
    TILE_BITS = 6,
    TILE_SIZE = 1 << TILE_BITS,
    CACHE_LINE = 64,
    SURFACE_PADDING = 64, /* readable bytes after the pixels of a surface that owns them */
};

/* Someone who has yet to store values that belong in a surface. */
typedef struct Debtor {
    void (*pay)(struct Debtor *); /* called under the process lock */
} Debtor;

typedef struct Surface {
    Shared shared;
    SurfaceFormat format;
    Channels channels;
    int width, height;
    int layers;                         /* slices of a 3D texture, or samples */
    int samples;                        /* 1, or MULTISAMPLE_COUNT with one layer for each */
    uint8_t *pixels;                    /* the bottom left pixel of layer 0 */
    ptrdiff_t row_stride, layer_stride; /* in bytes; rows may run downwards in memory */

    /* The renderer clears a depth or stencil tile by marking it. See hs_surface_settle. */
    uint8_t *cleared_tiles;
    uint32_t clear_value;
    bool has_cleared_tiles;
    Debtor *_Atomic debtor; /* or NULL */
} Surface;

/* A zeroed surface with tight rows and CHANNELS_RGBA, or NULL when memory runs out. `samples` is 1
 * or MULTISAMPLE_COUNT; in that case `layers` must be 1. Any size may be zero. */
Surface *hs_surface_create(SurfaceFormat format, int width, int height, int layers, int samples);

/* A surface over memory that stays the caller's, or NULL when memory runs out. The owner may change
 * `pixels` and `row_stride` whenever no drawing to the surface is unfinished. */
Surface *hs_surface_wrap(SurfaceFormat format, int width, int height, void *bottom_row,
                         ptrdiff_t row_stride);

/* A copy that owns its pixels, or NULL when memory runs out. */
Surface *hs_surface_clone(Surface *surface);

/* Carries out deferred stores and clears. Call it, after hs_renderer_finish, before reading,
 * writing or sampling a depth or stencil surface that has been a target. */
void hs_surface_settle(Surface *surface);

/* Carries out deferred stores alone; NULL is ignored. */
void hs_surface_collect(Surface *surface);

/* Clears the whole surface without touching its pixels. */
void hs_surface_mark_cleared(Surface *surface, uint32_t value);

/* Drops one reference; NULL is ignored. */
void hs_surface_release(Surface *surface);

/* The channels of a colour surface, given that some formats have no room for alpha. */
static inline Channels surface_channels(const Surface *surface)
{
    return surface_pixel_size(surface->format) == 4 || surface->format == SURFACE_BYTE
               ? surface->channels
               : CHANNELS_RGB;
}

static inline uint8_t *surface_address(const Surface *surface, int x, int y, int layer)
{
    return surface->pixels + layer * surface->layer_stride + y * surface->row_stride +
           (ptrdiff_t)x * surface_pixel_size(surface->format);
}

static inline int tiles_across(int pixels)
{
    return (pixels + TILE_SIZE - 1) / TILE_SIZE;
}

#endif
