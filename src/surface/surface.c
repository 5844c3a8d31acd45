#include "surface/surface.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static void destroy_surface(Shared *shared)
{
    free(shared);
}

/* One allocation holds the surface, its notes and `pixel_bytes` of pixels. */
static Surface *allocate_surface(SurfaceFormat format, int width, int height, int slices,
                                 size_t pixel_bytes)
{
    size_t notes = (size_t)tiles_across(width) * (size_t)tiles_across(height) * (size_t)slices;
    Surface *surface = calloc(1, sizeof *surface + notes * sizeof(TileNote) + CACHE_LINE +
                                     pixel_bytes + SURFACE_PADDING);
    if (!surface)
        return NULL;
    shared_init(&surface->shared, destroy_surface);
    surface->format = format;
    surface->width = width;
    surface->height = height;
    surface->layers = slices;
    surface->samples = 1;
    surface->notes = (TileNote *)(surface + 1);
    surface->pixels = (uint8_t *)(surface->notes + notes);
    surface->pixels += -(uintptr_t)surface->pixels % CACHE_LINE;
    return surface;
}

Surface *hs_surface_create(SurfaceFormat format, int width, int height, int layers, int samples)
{
    assert(samples == 1 || (samples == MULTISAMPLE_COUNT && layers == 1));
    bool is_tiled = samples > 1;
    uint64_t row = (uint64_t)(is_tiled ? TILE_SIZE : width) * (uint64_t)surface_pixel_size(format);
    uint64_t rows = is_tiled ? (uint64_t)tiles_across(width) * tiles_across(height) * TILE_SIZE
                             : (uint64_t)height;
    uint64_t bytes = row * rows * (uint64_t)layers * (uint64_t)samples;
    if (bytes > PTRDIFF_MAX / 2)
        return NULL;
    Surface *surface = allocate_surface(format, width, height, layers, (size_t)bytes);
    if (!surface)
        return NULL;
    surface->layout = is_tiled ? LAYOUT_TILES : LAYOUT_ROWS;
    surface->layers = layers * samples;
    surface->samples = samples;
    surface->row_stride = (ptrdiff_t)row;
    surface->layer_stride = (ptrdiff_t)(row * rows);
    surface->has_notes = merges_samples(surface);
    return surface;
}

Surface *hs_surface_wrap(SurfaceFormat format, int width, int height, void *bottom_row,
                         ptrdiff_t row_stride)
{
    Surface *surface = allocate_surface(format, width, height, 1, 0);
    if (!surface)
        return NULL;
    surface->pixels = bottom_row;
    surface->row_stride = row_stride;
    return surface;
}

Surface *hs_surface_clone(const Surface *surface)
{
    assert(surface->layout == LAYOUT_ROWS);
    Surface *clone =
        hs_surface_create(surface->format, surface->width, surface->height, surface->layers, 1);
    if (!clone)
        return NULL;
    clone->channels = surface->channels;
    for (int layer = 0; layer < surface->layers; layer++)
        for (int y = 0; y < surface->height; y++)
            memcpy(surface_address(clone, 0, y, layer), surface_address(surface, 0, y, layer),
                   (size_t)clone->row_stride);
    return clone;
}

void hs_surface_release(Surface *surface)
{
    if (surface)
        shared_release(&surface->shared);
}
