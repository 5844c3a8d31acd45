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

/* Multisampled surfaces are in tiles, since only the renderer and whole copies touch them. */
typedef enum {
    LAYOUT_ROWS,
    LAYOUT_TILES, /* each tile's rows lie together, and every tile is whole */
} SurfaceLayout;

/* Where the samples of a block of colours agree, only the first is stored. */
enum { MERGED_WIDTH = 16, MERGED_HEIGHT = 4 };

/* What a tile holds, where its memory does not say. */
typedef struct {
    uint64_t merged_blocks; /* a bit for each */
    uint32_t clear_value;
    bool is_cleared; /* every depth or stencil value is `clear_value` */
} TileNote;

/* How a depth or stencil surface has been used, by which frame/deferral.c guesses its next use. */
typedef struct {
    unsigned passes, usual_passes; /* from one clear to the next */
    unsigned frames_to_wait, penalty;
    Box cleared_tiles;
} SurfaceHistory;

typedef struct Surface {
    Shared shared;
    SurfaceFormat format;
    Channels channels;
    SurfaceLayout layout;
    int width, height;
    int layers;                         /* slices of a 3D texture, or samples */
    int samples;                        /* 1, or MULTISAMPLE_COUNT with one layer for each */
    uint8_t *pixels;                    /* the bottom left pixel of layer 0 */
    ptrdiff_t row_stride, layer_stride; /* in bytes; rows may run downwards in memory */

    TileNote *notes;
    bool has_notes; /* else they are all blank, and must stay so */
    /* A pass that has yet to store its values here, or NULL. See hs_surface_settle. */
    struct DeferredPass *_Atomic deferred;
    SurfaceHistory history;
} Surface;

/* A zeroed surface with CHANNELS_RGBA, or NULL when memory runs out. With one sample it has tight
 * rows; with MULTISAMPLE_COUNT, `layers` must be 1. Any size may be zero. */
Surface *hs_surface_create(SurfaceFormat format, int width, int height, int layers, int samples);

/* A surface over memory that stays the caller's, or NULL when memory runs out. The owner may change
 * `pixels` and `row_stride` whenever no drawing to the surface is unfinished. */
Surface *hs_surface_wrap(SurfaceFormat format, int width, int height, void *bottom_row,
                         ptrdiff_t row_stride);

/* A copy of a settled surface of one sample, or NULL when memory runs out. */
Surface *hs_surface_clone(const Surface *surface);

/* Drops one reference; NULL is ignored. */
void hs_surface_release(Surface *surface);

/* The channels of a colour surface, given that some formats have no room for alpha. */
static inline Channels surface_channels(const Surface *surface)
{
    return surface_pixel_size(surface->format) == 4 || surface->format == SURFACE_BYTE
               ? surface->channels
               : CHANNELS_RGB;
}

static inline int tiles_across(int pixels)
{
    return (pixels + TILE_SIZE - 1) / TILE_SIZE;
}

static inline Box surface_box(const Surface *surface)
{
    return (Box){0, 0, surface->width, surface->height};
}

static inline ptrdiff_t tile_index(const Surface *surface, int x, int y)
{
    return (ptrdiff_t)(y >> TILE_BITS) * tiles_across(surface->width) + (x >> TILE_BITS);
}

static inline uint8_t *surface_address(const Surface *surface, int x, int y, int layer)
{
    if (surface->layout == LAYOUT_TILES) {
        y = (int)tile_index(surface, x, y) * TILE_SIZE + y % TILE_SIZE;
        x %= TILE_SIZE;
    }
    return surface->pixels + layer * surface->layer_stride + y * surface->row_stride +
           (ptrdiff_t)x * surface_pixel_size(surface->format);
}

/* How many of `count` pixels from column `x` follow each other in memory. */
static inline int surface_run(const Surface *surface, int x, int count)
{
    int in_tile = TILE_SIZE - x % TILE_SIZE;
    return surface->layout == LAYOUT_TILES && in_tile < count ? in_tile : count;
}

/* Of the tile that holds a pixel. Its samples share one. */
static inline TileNote *surface_note(const Surface *surface, int x, int y, int slice)
{
    return &surface->notes[tile_index(surface, x,
                                      y + slice * tiles_across(surface->height) * TILE_SIZE)];
}

static inline bool merges_samples(const Surface *surface)
{
    return surface->samples > 1 && holds_colors(surface->format);
}

/* The bit of `merged_blocks` for a pixel. */
static inline int merged_block(int x, int y)
{
    return y % TILE_SIZE / MERGED_HEIGHT * (TILE_SIZE / MERGED_WIDTH) +
           x % TILE_SIZE / MERGED_WIDTH;
}

#endif
