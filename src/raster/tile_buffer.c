#include "raster/tile_buffer.h"

#include "surface/pixel_formats.h"

/* Of the row that is being filled. */
enum { ROWS_AHEAD = 6 };

void hs_open_buffer(TileBuffer *buffer, TilePlane *planes, Attachment attachment, int x, int y)
{
    Surface *surface = attachment.surface;
    buffer->surface = surface;
    buffer->planes = planes;
    buffer->changed = false;
    buffer->rows_to_fetch = 0;
    buffer->contents = surface ? CONTENTS_IN_SURFACE : CONTENTS_IN_TILE;
    if (!surface)
        return;
    buffer->next_row = buffer->pixels = surface_address(surface, x, y, attachment.layer);
    buffer->width = smaller(surface->width - x, TILE_SIZE);
    buffer->height = smaller(surface->height - y, TILE_SIZE);
    buffer->rows_to_fetch = surface_pixel_size(surface->format) > 2 ? buffer->height : 0;
    buffer->note = surface->has_notes ? surface_note(surface, x, y, attachment.layer) : NULL;
    if (buffer->note && buffer->note->is_cleared) {
        buffer->contents = CONTENTS_CLEARED;
        buffer->clear_value = buffer->note->clear_value;
    }
}

/* Part of a row of patches, from PATCH_HEIGHT rows of `width` pixels of four bytes. */
INLINE void read_band(Ints *patches, const uint8_t *rows, ptrdiff_t stride, int width,
                      SurfaceFormat format)
{
    UNROLLED
    for (ptrdiff_t x = 0; x < width; x += LANES) {
        Ints vectors[PATCH_HEIGHT];
        UNROLLED
        for (int i = 0; i < PATCH_HEIGHT; i++)
            vectors[i] = load_ints(rows + i * stride + 4 * x);
        transpose_grids(vectors);
        UNROLLED
        for (int i = 0; i < PATCH_HEIGHT; i++)
            patches[x / PATCH_WIDTH + i] = decode_pixels(vectors[i], format);
    }
}

INLINE void write_band(uint8_t *rows, ptrdiff_t stride, const Ints *patches, int width,
                       SurfaceFormat format, Channels channels)
{
    for (ptrdiff_t x = 0; x < width; x += LANES, patches += PATCH_HEIGHT) {
        Ints vectors[PATCH_HEIGHT];
        UNROLLED
        for (int i = 0; i < PATCH_HEIGHT; i++)
            vectors[i] = encode_pixels(patches[i], format, channels);
        transpose_grids(vectors);
        UNROLLED
        for (int i = 0; i < PATCH_HEIGHT; i++)
            store_ints(rows + i * stride + 4 * x, vectors[i]);
    }
}

/* How many rows can be read or written in place, as whole bands. */
static int direct_rows(const TileBuffer *buffer)
{
    if (surface_pixel_size(buffer->surface->format) != 4)
        return 0;
    if (buffer->surface->layout == LAYOUT_TILES)
        return (buffer->height + PATCH_HEIGHT - 1) / PATCH_HEIGHT * PATCH_HEIGHT;
    return buffer->width == TILE_SIZE ? buffer->height / PATCH_HEIGHT * PATCH_HEIGHT : 0;
}

INLINE Ints *patch_at(const TileBuffer *buffer, int sample, int x, int y)
{
    return &buffer->planes[sample][(ptrdiff_t)(y / PATCH_HEIGHT) * PATCH_COLUMNS + x / PATCH_WIDTH];
}

INLINE Channels stored_channels(const Surface *surface)
{
    return holds_colors(surface->format) ? surface->channels : CHANNELS_RGBA;
}

INLINE bool is_stored_as_is(SurfaceFormat format)
{
    return format == SURFACE_RGBA8 || format == SURFACE_DEPTH;
}

static void read_plane(const TileBuffer *buffer, int sample)
{
    const Surface *surface = buffer->surface;
    const uint8_t *pixels = buffer->pixels + sample * surface->layer_stride;
    SurfaceFormat format = surface->format;
    ptrdiff_t stride = surface->row_stride;
    int y = 0;
    for (int end = direct_rows(buffer); y < end; y += PATCH_HEIGHT) {
        Ints *band = patch_at(buffer, sample, 0, y);
        if (is_stored_as_is(format))
            read_band(band, pixels + y * stride, stride, TILE_SIZE, SURFACE_RGBA8);
        else
            read_band(band, pixels + y * stride, stride, TILE_SIZE, format);
    }
    for (; y < buffer->height; y += PATCH_HEIGHT) {
        _Alignas(64) uint32_t staged[PATCH_HEIGHT][TILE_SIZE] = {0};
        for (int row = 0; row < PATCH_HEIGHT && y + row < buffer->height; row++)
            widen_row(staged[row], pixels + (y + row) * stride, buffer->width,
                      surface_pixel_size(format));
        read_band(patch_at(buffer, sample, 0, y), (const uint8_t *)staged, sizeof *staged,
                  TILE_SIZE, format);
    }
}

static void write_plane(const TileBuffer *buffer, int sample)
{
    const Surface *surface = buffer->surface;
    uint8_t *pixels = buffer->pixels + sample * surface->layer_stride;
    SurfaceFormat format = surface->format;
    Channels channels = stored_channels(surface);
    ptrdiff_t stride = surface->row_stride;
    int y = 0;
    for (int end = direct_rows(buffer); y < end; y += PATCH_HEIGHT) {
        const Ints *band = patch_at(buffer, sample, 0, y);
        if (is_stored_as_is(format) && channels == CHANNELS_RGBA)
            write_band(pixels + y * stride, stride, band, TILE_SIZE, SURFACE_RGBA8, CHANNELS_RGBA);
        else
            write_band(pixels + y * stride, stride, band, TILE_SIZE, format, channels);
    }
    for (; y < buffer->height; y += PATCH_HEIGHT) {
        _Alignas(64) uint32_t staged[PATCH_HEIGHT][TILE_SIZE];
        write_band((uint8_t *)staged, sizeof *staged, patch_at(buffer, sample, 0, y), TILE_SIZE,
                   format, channels);
        for (int row = 0; row < PATCH_HEIGHT && y + row < buffer->height; row++)
            narrow_row(pixels + (y + row) * stride, staged[row], buffer->width,
                       surface_pixel_size(format));
    }
}

/* Reads the samples after the first, where they differ from it. */
static void read_other_samples(const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    ptrdiff_t stride = surface->row_stride;
    for (int y = 0; y < buffer->height; y += PATCH_HEIGHT) {
        for (ptrdiff_t x = 0; x < TILE_SIZE; x += MERGED_WIDTH) {
            bool is_merged = buffer->note->merged_blocks >> merged_block((int)x, y) & 1;
            const uint8_t *pixels = buffer->pixels + y * stride + 4 * x;
            for (int sample = 1; sample < MULTISAMPLE_COUNT; sample++)
                read_band(patch_at(buffer, sample, (int)x, y),
                          pixels + (is_merged ? 0 : sample * surface->layer_stride), stride,
                          MERGED_WIDTH, surface->format);
        }
    }
}

INLINE bool samples_agree(const TileBuffer *buffer, int x, int y)
{
    Ints differences = {0};
    UNROLLED
    for (int row = 0; row < MERGED_HEIGHT; row += PATCH_HEIGHT) {
        const Ints *first = patch_at(buffer, 0, x, y + row);
        UNROLLED
        for (int i = 0; i < MERGED_WIDTH / PATCH_WIDTH; i++) {
            UNROLLED
            for (int sample = 1; sample < MULTISAMPLE_COUNT; sample++)
                differences |= first[i] ^ first[sample * PLANE_PATCHES + i];
        }
    }
    return all(equal_ints(differences, splat_int(0)));
}

static void write_other_samples(const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    ptrdiff_t stride = surface->row_stride;
    uint64_t merged = UINT64_MAX;
    for (int y = 0; y < buffer->height; y += MERGED_HEIGHT) {
        for (int x = 0; x < buffer->width; x += MERGED_WIDTH) {
            if (samples_agree(buffer, x, y))
                continue;
            merged ^= UINT64_C(1) << merged_block(x, y);
            for (int sample = 1; sample < MULTISAMPLE_COUNT; sample++)
                for (int row = y; row < y + MERGED_HEIGHT; row += PATCH_HEIGHT)
                    write_band(buffer->pixels + sample * surface->layer_stride + row * stride +
                                   4 * (ptrdiff_t)x,
                               stride, patch_at(buffer, sample, x, row), MERGED_WIDTH,
                               surface->format, surface->channels);
        }
    }
    buffer->note->merged_blocks = merged;
}

static void fill_planes(const TileBuffer *buffer)
{
    Ints value = splat_pixel(buffer->clear_value);
    for (int sample = 0; sample < buffer->surface->samples; sample++) {
        Ints *patches = buffer->planes[sample];
        UNROLLED
        for (int patch = 0; patch < TILE_PATCHES; patch++)
            patches[patch] = value;
    }
}

void hs_load_buffer(TileBuffer *buffer)
{
    if (buffer->contents == CONTENTS_CLEARED) {
        fill_planes(buffer);
    } else {
        prefetch_rows(buffer, TILE_SIZE);
        read_plane(buffer, 0);
        if (merges_samples(buffer->surface))
            read_other_samples(buffer);
        else
            for (int sample = 1; sample < buffer->surface->samples; sample++)
                read_plane(buffer, sample);
    }
    buffer->contents = CONTENTS_IN_TILE;
}

/* Its first sample. */
static void fill_surface(const TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    uint8_t *pixels = buffer->pixels;
    Ints value =
        encode_pixels(splat_pixel(buffer->clear_value), surface->format, stored_channels(surface));
    ptrdiff_t stride = surface->row_stride;
    int y = 0;
    for (int end = direct_rows(buffer); y < end; y++) {
        prefetch_row(pixels + smaller(y + ROWS_AHEAD, end - 1) * stride, true);
        UNROLLED
        for (ptrdiff_t x = 0; x < TILE_SIZE; x += LANES)
            store_ints(pixels + y * stride + 4 * x, value);
    }
    if (y >= buffer->height)
        return;
    uint32_t row[TILE_SIZE];
    for (int x = 0; x < TILE_SIZE; x += LANES)
        store_ints(&row[x], value);
    int size = surface_pixel_size(surface->format);
    narrow_row(pixels + y * stride, row, buffer->width, size);
    for (int copy = y + 1; copy < buffer->height; copy++)
        memcpy(pixels + copy * stride, pixels + y * stride, (size_t)buffer->width * (size_t)size);
}

void hs_store_buffer(TileBuffer *buffer)
{
    const Surface *surface = buffer->surface;
    if (!buffer->changed || !surface)
        return;
    bool is_cleared = buffer->contents == CONTENTS_CLEARED;
    if (is_cleared && buffer->note && !merges_samples(surface)) {
        *buffer->note = (TileNote){.clear_value = buffer->clear_value, .is_cleared = true};
        return;
    }
    if (buffer->note)
        *buffer->note = (TileNote){.merged_blocks = merges_samples(surface) ? UINT64_MAX : 0};
    prefetch_rows(buffer, is_cleared ? ROWS_AHEAD : TILE_SIZE);
    if (is_cleared) {
        fill_surface(buffer);
        return;
    }
    write_plane(buffer, 0);
    if (merges_samples(surface))
        write_other_samples(buffer);
    else
        for (int sample = 1; sample < surface->samples; sample++)
            write_plane(buffer, sample);
}

void hs_clear_buffer(TileBuffer *buffer, Box box, uint32_t value, uint32_t kept_bits)
{
    if (!buffer->surface ||
        (buffer->contents == CONTENTS_CLEARED && !((buffer->clear_value ^ value) & ~kept_bits)))
        return;
    if (!kept_bits && box_covers(box, (Box){0, 0, buffer->width, buffer->height})) {
        buffer->contents = CONTENTS_CLEARED;
        buffer->clear_value = value;
        buffer->changed = true;
        return;
    }
    load_buffer(buffer, true);
    Box patches = patches_of(box);
    for (int row = patches.y0; row < patches.y1; row++) {
        for (int column = patches.x0; column < patches.x1; column++) {
            Ints x = lane_x() + column * PATCH_WIDTH, y = lane_y() + row * PATCH_HEIGHT;
            Ints outside = (range_test(x, box.x0, box.x1) | range_test(y, box.y0, box.y1)) >> 31;
            for (int sample = 0; sample < buffer->surface->samples; sample++) {
                Ints *patch = &buffer->planes[sample][row * PATCH_COLUMNS + column];
                *patch = select_bits(outside | splat_pixel(kept_bits), *patch, splat_pixel(value));
            }
        }
    }
}
