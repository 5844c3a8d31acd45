/* Moves a tile's pixels between a surface's rows and the tile's patches. */
#include "raster/tile.h"
#include "surface/pixel_formats.h"

/* Of the row that is being filled. */
enum { ROWS_AHEAD = 6 };

static uint8_t *cleared_mark(const Tile *tile, const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    ptrdiff_t row = (ptrdiff_t)buffer->layer * tiles_across(surface->height) + tile->y / TILE_SIZE;
    return &surface->cleared_tiles[row * tiles_across(surface->width) + tile->x / TILE_SIZE];
}

void hs_open_buffer(const Tile *tile, TileBuffer *buffer, Attachment attachment)
{
    Surface *surface = attachment.surface;
    buffer->surface = surface;
    buffer->changed = false;
    buffer->rows_to_fetch = 0;
    buffer->contents = surface ? CONTENTS_IN_SURFACE : CONTENTS_IN_TILE;
    if (!surface)
        return;
    buffer->layer = attachment.layer + tile->sample;
    buffer->width = smaller(surface->width - tile->x, TILE_SIZE);
    buffer->height = smaller(surface->height - tile->y, TILE_SIZE);
    buffer->next_row = surface_address(surface, tile->x, tile->y, buffer->layer);
    buffer->rows_to_fetch = surface_pixel_size(surface->format) > 2 ? buffer->height : 0;
    if (surface->has_cleared_tiles && *cleared_mark(tile, buffer)) {
        buffer->contents = CONTENTS_CLEARED;
        buffer->clear_value = surface->clear_value;
    }
}

/* One row of patches, from PATCH_HEIGHT rows of four-byte pixels. */
INLINE void read_band(Ints *patches, const uint8_t *rows, ptrdiff_t stride, SurfaceFormat format)
{
    UNROLLED
    for (ptrdiff_t column = 0; column < PATCH_COLUMNS; column += FOURS) {
        Ints vectors[FOURS];
        UNROLLED
        for (int i = 0; i < FOURS; i++)
            vectors[i] = load_ints(rows + i * stride + 4 * PATCH_WIDTH * column);
        transpose_fours(vectors);
        UNROLLED
        for (int i = 0; i < FOURS; i++)
            patches[column + i] = decode_pixels(vectors[i], format);
    }
}

INLINE void write_band(uint8_t *rows, ptrdiff_t stride, const Ints *patches, SurfaceFormat format,
                       Channels channels)
{
    for (ptrdiff_t column = 0; column < PATCH_COLUMNS; column += FOURS) {
        Ints vectors[FOURS];
        UNROLLED
        for (int i = 0; i < FOURS; i++)
            vectors[i] = encode_pixels(patches[column + i], format, channels);
        transpose_fours(vectors);
        UNROLLED
        for (int i = 0; i < FOURS; i++)
            store_ints(rows + i * stride + 4 * PATCH_WIDTH * column, vectors[i]);
    }
}

/* How many rows can be read or written in place, as whole bands. */
static int direct_rows(const TileBuffer *buffer)
{
    bool fits = buffer->width == TILE_SIZE && surface_pixel_size(buffer->surface->format) == 4;
    return fits ? buffer->height / PATCH_HEIGHT * PATCH_HEIGHT : 0;
}

INLINE Ints *band_at(const TileBuffer *buffer, int y)
{
    return &buffer->values[(ptrdiff_t)(y / PATCH_HEIGHT) * PATCH_COLUMNS];
}

static void read_surface(const Tile *tile, const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    const uint8_t *pixels = surface_address(surface, tile->x, tile->y, buffer->layer);
    SurfaceFormat format = surface->format;
    ptrdiff_t stride = surface->row_stride;
    int y = 0;
    for (int end = direct_rows(buffer); y < end; y += PATCH_HEIGHT) {
        if (format == SURFACE_RGBA8 || format == SURFACE_DEPTH)
            read_band(band_at(buffer, y), pixels + y * stride, stride, SURFACE_RGBA8);
        else
            read_band(band_at(buffer, y), pixels + y * stride, stride, format);
    }
    for (; y < buffer->height; y += PATCH_HEIGHT) {
        _Alignas(64) uint32_t staged[PATCH_HEIGHT][TILE_SIZE] = {0};
        for (int row = 0; row < PATCH_HEIGHT && y + row < buffer->height; row++)
            widen_row(staged[row], pixels + (y + row) * stride, buffer->width,
                      surface_pixel_size(format));
        read_band(band_at(buffer, y), (const uint8_t *)staged, sizeof *staged, format);
    }
}

void hs_load_buffer(const Tile *tile, TileBuffer *buffer)
{
    if (buffer->contents == CONTENTS_CLEARED) {
        Ints value = splat_pixel(buffer->clear_value), *values = buffer->values;
        UNROLLED
        for (int patch = 0; patch < TILE_PATCHES; patch++)
            values[patch] = value;
    } else {
        prefetch_rows(buffer, TILE_SIZE);
        read_surface(tile, buffer);
    }
    buffer->contents = CONTENTS_IN_TILE;
}

static void write_surface(const Tile *tile, const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    uint8_t *pixels = surface_address(surface, tile->x, tile->y, buffer->layer);
    SurfaceFormat format = surface->format;
    Channels channels = format == SURFACE_DEPTH ? CHANNELS_RGBA : surface->channels;
    ptrdiff_t stride = surface->row_stride;
    int y = 0;
    for (int end = direct_rows(buffer); y < end; y += PATCH_HEIGHT) {
        if ((format == SURFACE_RGBA8 || format == SURFACE_DEPTH) && channels == CHANNELS_RGBA)
            write_band(pixels + y * stride, stride, band_at(buffer, y), SURFACE_RGBA8,
                       CHANNELS_RGBA);
        else
            write_band(pixels + y * stride, stride, band_at(buffer, y), format, channels);
    }
    for (; y < buffer->height; y += PATCH_HEIGHT) {
        _Alignas(64) uint32_t staged[PATCH_HEIGHT][TILE_SIZE];
        write_band((uint8_t *)staged, sizeof *staged, band_at(buffer, y), format, channels);
        for (int row = 0; row < PATCH_HEIGHT && y + row < buffer->height; row++)
            narrow_row(pixels + (y + row) * stride, staged[row], buffer->width,
                       surface_pixel_size(format));
    }
}

static void fill_surface(const Tile *tile, const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    uint8_t *pixels = surface_address(surface, tile->x, tile->y, buffer->layer);
    Channels channels = surface->format == SURFACE_DEPTH ? CHANNELS_RGBA : surface->channels;
    Ints value = encode_pixels(splat_pixel(buffer->clear_value), surface->format, channels);
    ptrdiff_t stride = surface->row_stride;
    int y = 0;
    for (int end = direct_rows(buffer); y < end; y++) {
        prefetch_row(pixels + smaller(y + ROWS_AHEAD, end - 1) * stride, true);
        UNROLLED
        for (ptrdiff_t x = 0; x < TILE_SIZE; x += LANES)
            store_ints(pixels + y * stride + 4 * x, value);
    }
    if (y == buffer->height)
        return;
    uint32_t row[TILE_SIZE];
    for (int x = 0; x < TILE_SIZE; x += LANES)
        store_ints(&row[x], value);
    int size = surface_pixel_size(surface->format);
    narrow_row(pixels + y * stride, row, buffer->width, size);
    for (int copy = y + 1; copy < buffer->height; copy++)
        memcpy(pixels + copy * stride, pixels + y * stride, (size_t)buffer->width * (size_t)size);
}

void hs_store_buffer(const Tile *tile, TileBuffer *buffer)
{
    if (!buffer->changed || !buffer->surface)
        return;
    prefetch_rows(buffer, buffer->contents == CONTENTS_CLEARED ? ROWS_AHEAD : TILE_SIZE);
    if (buffer->contents == CONTENTS_CLEARED)
        fill_surface(tile, buffer);
    else
        write_surface(tile, buffer);
    if (buffer->surface->has_cleared_tiles)
        *cleared_mark(tile, buffer) = 0;
}
