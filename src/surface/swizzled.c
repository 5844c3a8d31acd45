#include "surface/swizzled.h"

#include "system/pages.h"

#include <stdlib.h>
#include <string.h>

enum {
    BUDGET = 512 << 20, /* bytes, for the process */
    /* Copying a texel into fresh pages costs about what so many samples gain. */
    SAMPLES_PER_TEXEL = 6,
};

static atomic_size_t bytes_in_use;

static int band_count(const Surface *level)
{
    return (level->height + MARGINS + BAND_ROWS - 1) / BAND_ROWS;
}

static int band_size(const Surface *level)
{
    return (level->width + MARGINS) * BAND_ENTRIES;
}

static size_t size_of(const SwizzledTexture *texture)
{
    return (size_t)texture->face_size * (size_t)texture->faces * sizeof(uint64_t);
}

static void destroy_swizzled(Shared *shared)
{
    SwizzledTexture *texture = (SwizzledTexture *)shared;
    if (texture->entries) {
        hs_pages_free(texture->entries, size_of(texture));
        atomic_fetch_sub(&bytes_in_use, size_of(texture));
    }
    free(texture);
}

SwizzledTexture *hs_swizzled_create(const Surface *const *levels, int level_count, int faces)
{
    if ((int64_t)band_count(levels[0]) * band_size(levels[0]) * faces > BUDGET / 16)
        return NULL;
    SwizzledTexture *texture = calloc(1, sizeof *texture);
    if (!texture)
        return NULL;
    shared_init(&texture->shared, destroy_swizzled);
    texture->level_count = level_count;
    texture->faces = faces;
    for (int level = 0; level < level_count; level++) {
        texture->level_starts[level] = texture->face_size;
        texture->face_size += band_count(levels[level]) * band_size(levels[level]);
    }
    return texture;
}

/* NULL if there is no room. */
static uint64_t *find_entries(SwizzledTexture *texture)
{
    uint64_t *entries = atomic_load(&texture->entries), *rival = NULL;
    if (entries)
        return entries;
    size_t size = size_of(texture);
    if (atomic_fetch_add(&bytes_in_use, size) + size <= BUDGET)
        entries = hs_pages_allocate(size);
    if (entries && atomic_compare_exchange_strong(&texture->entries, &rival, entries))
        return entries;
    hs_pages_free(entries, size);
    atomic_fetch_sub(&bytes_in_use, size);
    return rival;
}

/* -1 for the border. */
static int wrapped(Margin margin, int index, int size)
{
    if (index >= 0 && index < size)
        return index;
    if (margin == MARGIN_REPEATS)
        return (index + size) % size;
    return margin == MARGIN_IS_BORDER ? -1 : index < 0 ? 0 : size - 1;
}

static uint64_t spread_bytes(uint32_t texel)
{
    uint64_t halves = (texel | (uint64_t)texel << 16) & 0x0000ffff0000ffff;
    return (halves | halves << 8) & 0x00ff00ff00ff00ff;
}

static void copy_band(uint64_t *entries, const Surface *level, const SwizzleSource *source,
                      int band)
{
    const uint32_t *rows[BAND_ENTRIES];
    uint64_t left[BAND_ENTRIES] = {0};
    for (int i = 0; i < BAND_ENTRIES; i++) {
        int y = wrapped(source->margins[1], band * BAND_ROWS + i - 1, level->height);
        rows[i] = y < 0 ? NULL : (const uint32_t *)surface_address(level, 0, y, 0);
    }
    for (int column = -1; column < level->width + MARGINS; column++) {
        int x = wrapped(source->margins[0], column, level->width);
        for (int i = 0; i < BAND_ENTRIES; i++) {
            uint64_t right = spread_bytes(x >= 0 && rows[i] ? rows[i][x] : source->border_texel);
            if (column >= 0)
                *entries++ = (left[i] | right << 8) ^ 0x8080808080808080;
            left[i] = right;
        }
    }
}

static void copy_level(SwizzledTexture *texture, const SwizzleSource *source, int level)
{
    uint64_t *entries = find_entries(texture);
    if (!entries)
        return;
    for (ptrdiff_t face = 0; face < texture->faces; face++) {
        const Surface *surface = source->levels[face * texture->level_count + level];
        uint64_t *bands = entries + face * texture->face_size + texture->level_starts[level];
        for (int band = 0; band < band_count(surface); band++)
            copy_band(bands + (ptrdiff_t)band * band_size(surface), surface, source, band);
    }
    atomic_fetch_or(&texture->ready, 1U << level);
}

void hs_swizzled_note_samples(SwizzledTexture *texture, const SwizzleSource *source,
                              uint32_t levels, uint32_t samples)
{
    for (levels &= ~atomic_load(&texture->claimed); levels; levels &= levels - 1) {
        int level = __builtin_ctz(levels);
        const Surface *surface = source->levels[level];
        uint32_t texels = (uint32_t)(surface->width * surface->height * texture->faces);
        if (atomic_fetch_add(&texture->samples[level], samples) + samples >=
                SAMPLES_PER_TEXEL * texels &&
            !(atomic_fetch_or(&texture->claimed, 1U << level) >> level & 1))
            copy_level(texture, source, level);
    }
}
