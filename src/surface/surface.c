#include "surface/surface.h"

#include "base/process_lock.h"

#include <stdlib.h>
#include <string.h>

static void destroy_surface(Shared *shared)
{
    free(shared);
}

static size_t count_marks(int width, int height, int layers)
{
    return (size_t)tiles_across(width) * (size_t)tiles_across(height) * (size_t)layers;
}

/* One allocation holds the surface, its tile marks and `pixel_bytes` of pixels. */
static Surface *allocate_surface(SurfaceFormat format, int width, int height, int layers,
                                 size_t pixel_bytes)
{
    size_t marks = count_marks(width, height, layers);
    Surface *surface =
        calloc(1, sizeof *surface + marks + CACHE_LINE + pixel_bytes + SURFACE_PADDING);
    if (!surface)
        return NULL;
    shared_init(&surface->shared, destroy_surface);
    surface->format = format;
    surface->width = width;
    surface->height = height;
    surface->layers = layers;
    surface->samples = 1;
    surface->cleared_tiles = (uint8_t *)(surface + 1);
    surface->pixels = surface->cleared_tiles + marks;
    surface->pixels += -(uintptr_t)surface->pixels % CACHE_LINE;
    return surface;
}

Surface *hs_surface_create(SurfaceFormat format, int width, int height, int layers, int samples)
{
    uint64_t row = (uint64_t)width * (uint64_t)surface_pixel_size(format);
    uint64_t bytes = row * (uint64_t)height * (uint64_t)layers * (uint64_t)samples;
    if (bytes > PTRDIFF_MAX / 2)
        return NULL;
    Surface *surface = allocate_surface(format, width, height, layers * samples, (size_t)bytes);
    if (!surface)
        return NULL;
    surface->samples = samples;
    surface->row_stride = (ptrdiff_t)row;
    surface->layer_stride = surface->row_stride * height;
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

Surface *hs_surface_clone(Surface *surface)
{
    Surface *clone = hs_surface_create(surface->format, surface->width, surface->height,
                                       surface->layers / surface->samples, surface->samples);
    if (!clone)
        return NULL;
    hs_surface_settle(surface);
    clone->channels = surface->channels;
    for (int layer = 0; layer < surface->layers; layer++)
        for (int y = 0; y < surface->height; y++)
            memcpy(surface_address(clone, 0, y, layer), surface_address(surface, 0, y, layer),
                   (size_t)clone->row_stride);
    return clone;
}

void hs_surface_mark_cleared(Surface *surface, uint32_t value)
{
    memset(surface->cleared_tiles, 1,
           count_marks(surface->width, surface->height, surface->layers));
    surface->clear_value = value;
    surface->has_cleared_tiles = true;
}

static void fill_tile(Surface *surface, int left, int bottom, int layer)
{
    int width = surface->width - left < TILE_SIZE ? surface->width - left : TILE_SIZE;
    uint32_t value = surface->clear_value;
    for (int y = bottom; y < bottom + TILE_SIZE && y < surface->height; y++) {
        uint8_t *row = surface_address(surface, left, y, layer);
        if (surface->format == SURFACE_BYTE) {
            memset(row, (int)value, (size_t)width);
            continue;
        }
        for (int x = 0; x < width; x++)
            ((uint32_t *)row)[x] = value;
    }
}

void hs_surface_collect(Surface *surface)
{
    if (!surface || !atomic_load(&surface->debtor))
        return;
    hs_process_lock();
    Debtor *debtor = atomic_load(&surface->debtor);
    if (debtor)
        debtor->pay(debtor);
    hs_process_unlock();
}

void hs_surface_settle(Surface *surface)
{
    hs_surface_collect(surface);
    if (!surface->has_cleared_tiles)
        return;
    uint8_t *mark = surface->cleared_tiles;
    for (int layer = 0; layer < surface->layers; layer++) {
        for (int y = 0; y < surface->height; y += TILE_SIZE) {
            for (int x = 0; x < surface->width; x += TILE_SIZE, mark++) {
                if (*mark)
                    fill_tile(surface, x, y, layer);
                *mark = 0;
            }
        }
    }
    surface->has_cleared_tiles = false;
}

void hs_surface_release(Surface *surface)
{
    if (surface)
        shared_release(&surface->shared);
}
