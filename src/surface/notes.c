#include "surface/notes.h"

#include <assert.h>
#include <string.h>

static_assert(TILE_SIZE / MERGED_WIDTH * (TILE_SIZE / MERGED_HEIGHT) == 64,
              "a note has a bit for each block");

Box hs_surface_tiles_within(const Surface *surface, Box box)
{
    box = box_intersection(box, surface_box(surface));
    if (box_is_empty(box))
        return (Box){0};
    return (Box){tiles_across(box.x0), tiles_across(box.y0),
                 box.x1 == surface->width ? tiles_across(box.x1) : box.x1 / TILE_SIZE,
                 box.y1 == surface->height ? tiles_across(box.y1) : box.y1 / TILE_SIZE};
}

void hs_surface_note_clear(Surface *surface, Box tiles, uint32_t value)
{
    assert(surface->layers == surface->samples && !holds_colors(surface->format));
    surface->has_notes = true;
    for (int row = tiles.y0; row < tiles.y1; row++) {
        TileNote *notes = surface_note(surface, 0, row * TILE_SIZE, 0);
        for (int column = tiles.x0; column < tiles.x1; column++)
            notes[column] = (TileNote){.clear_value = value, .is_cleared = true};
    }
}

static void fill_tile(Surface *surface, Box tile, uint32_t value)
{
    int width = tile.x1 - tile.x0;
    for (int sample = 0; sample < surface->samples; sample++) {
        for (int y = tile.y0; y < tile.y1; y++) {
            uint8_t *row = surface_address(surface, tile.x0, y, sample);
            if (surface->format == SURFACE_BYTE) {
                memset(row, (int)value, (size_t)width);
                continue;
            }
            for (int x = 0; x < width; x++)
                ((uint32_t *)row)[x] = value;
        }
    }
}

static void split_samples(Surface *surface, Box tile, uint64_t merged_blocks)
{
    for (int y = tile.y0; y < tile.y1; y++)
        for (int x = tile.x0; x < tile.x1; x += MERGED_WIDTH)
            for (int sample = 1;
                 merged_blocks >> merged_block(x, y) & 1 && sample < surface->samples; sample++)
                memcpy(surface_address(surface, x, y, sample), surface_address(surface, x, y, 0),
                       MERGED_WIDTH * sizeof(uint32_t));
}

void hs_surface_apply_notes(Surface *surface, Box box)
{
    if (!surface->has_notes)
        return;
    box = box_intersection(box, surface_box(surface));
    for (int y = box.y0 & -TILE_SIZE; y < box.y1; y += TILE_SIZE) {
        for (int x = box.x0 & -TILE_SIZE; x < box.x1; x += TILE_SIZE) {
            TileNote *note = surface_note(surface, x, y, 0);
            Box tile =
                box_intersection((Box){x, y, x + TILE_SIZE, y + TILE_SIZE}, surface_box(surface));
            if (note->is_cleared)
                fill_tile(surface, tile, note->clear_value);
            else if (note->merged_blocks)
                split_samples(surface, tile, note->merged_blocks);
            else
                continue;
            *note = (TileNote){0};
        }
    }
    if (box_covers(box, surface_box(surface)) && !merges_samples(surface))
        surface->has_notes = false;
}

/* A few colours, two channels to a lane. */
typedef uint16_t ChannelPairs __attribute__((vector_size(16)));

static inline void average_pixels(uint8_t *to, const uint8_t *from, ptrdiff_t stride, size_t size)
{
    ChannelPairs low = {0};
    ChannelPairs high = {0};
#pragma GCC unroll 4
    for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++) {
        ChannelPairs pairs = {0};
        memcpy(&pairs, from + sample * stride, size);
        low += pairs & 0xff;
        high += pairs >> 8;
    }
    ChannelPairs mean = (low + MULTISAMPLE_COUNT / 2) / MULTISAMPLE_COUNT |
                        (high + MULTISAMPLE_COUNT / 2) / MULTISAMPLE_COUNT << 8;
    memcpy(to, &mean, size);
}

static inline void resolve_in_block(uint8_t *to, const uint8_t *from, ptrdiff_t stride, size_t size,
                                    bool is_merged)
{
    if (is_merged) {
        memcpy(to, from, size);
        return;
    }
    size_t done = 0;
    for (; done + sizeof(ChannelPairs) <= size; done += sizeof(ChannelPairs))
        average_pixels(to + done, from + done, stride, sizeof(ChannelPairs));
    for (; done < size; done += sizeof(uint32_t))
        average_pixels(to + done, from + done, stride, sizeof(uint32_t));
}

void hs_surface_resolve(const Surface *surface, int x, int y, int count, void *colors)
{
    assert(merges_samples(surface) && surface_pixel_size(surface->format) == sizeof(uint32_t));
    uint8_t *to = colors;
    for (int end = x + count; x < end;) {
        const uint8_t *from = surface_address(surface, x, y, 0);
        uint64_t merged = surface_note(surface, x, y, 0)->merged_blocks >> merged_block(x, y);
        for (int tile_end = x + surface_run(surface, x, end - x); x < tile_end; merged >>= 1) {
            int length = MERGED_WIDTH - x % MERGED_WIDTH;
            length = length < tile_end - x ? length : tile_end - x;
            size_t size = (size_t)length * sizeof(uint32_t);
            if (length == MERGED_WIDTH)
                resolve_in_block(to, from, surface->layer_stride, MERGED_WIDTH * sizeof(uint32_t),
                                 merged & 1);
            else
                resolve_in_block(to, from, surface->layer_stride, size, merged & 1);
            x += length;
            to += size;
            from += size;
        }
    }
}
