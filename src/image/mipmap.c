#include "image/mipmap.h"

#include "image/quantize.h"

#include <string.h>

/* The texels that one reduced texel covers in one dimension, and how much of each. */
typedef struct {
    int first, count;
    uint32_t weights[3], total;
} Footprint;

static Footprint footprint(int position, int from_size, int border)
{
    int size = from_size - 2 * border;
    int inner = position - border;
    if (inner < 0 || size == 1)
        return (Footprint){position, 1, {1}, 1};
    int half = size / 2;
    if (inner == half)
        return (Footprint){from_size - 1, 1, {1}, 1};
    int first = border + 2 * inner;
    if (size % 2 == 0)
        return (Footprint){first, 2, {1, 1}, 2};
    /* Each of n texels covers 2 + 1/n of the 2n + 1 above it. */
    return (Footprint){
        first, 3, {(uint32_t)(half - inner), (uint32_t)half, (uint32_t)inner + 1}, (uint32_t)size};
}

static uint32_t *texel_row(const Surface *surface, int y, int z)
{
    return (uint32_t *)surface_address(surface, 0, y, z);
}

/* Weights total under 2^33 and depth textures are flat (2^28), so the sums fit. */
static uint32_t filter_texel(const Surface *from, Footprint x, Footprint y, Footprint z)
{
    uint64_t sums[4] = {0};
    uint64_t depth = 0;
    for (int k = 0; k < z.count; k++) {
        for (int j = 0; j < y.count; j++) {
            const uint32_t *texels = texel_row(from, y.first + j, z.first + k) + x.first;
            for (int i = 0; i < x.count; i++) {
                uint64_t weight = (uint64_t)x.weights[i] * y.weights[j] * z.weights[k];
                depth += weight * texels[i];
                for (int channel = 0; channel < 4; channel++)
                    sums[channel] += weight * packed_channel(texels[i], channel);
            }
        }
    }
    uint64_t total = (uint64_t)x.total * y.total * z.total;
    if (from->format == SURFACE_DEPTH)
        return (uint32_t)((depth + total / 2) / total);
    PackedColor color = 0;
    for (int channel = 0; channel < 4; channel++)
        color |= (uint32_t)((sums[channel] + total / 2) / total) << 8 * channel;
    return color;
}

/* Colours in blocks of 2 x 2. Alternate channels get 16 bits each, room for a sum of four. */
static void halve_row(PackedColor *to, const PackedColor *lower, const PackedColor *upper,
                      int count)
{
    const uint64_t alternate = 0x00ff00ff00ff00ff;
    for (int x = 0; x < count; x++, lower += 2, upper += 2) {
        uint64_t below = 0;
        uint64_t above = 0;
        memcpy(&below, lower, sizeof below);
        memcpy(&above, upper, sizeof above);
        uint64_t even = (below & alternate) + (above & alternate);
        uint64_t odd = (below >> 8 & alternate) + (above >> 8 & alternate);
        even = (even + (even >> 32) + 0x00020002) >> 2 & 0x00ff00ff;
        odd = (odd + (odd >> 32) + 0x00020002) >> 2 & 0x00ff00ff;
        to[x] = (PackedColor)(even | odd << 8);
    }
}

static void reduce_row(uint8_t *row, int width, const Surface *from, int border, Footprint y,
                       Footprint z)
{
    if (from->format == SURFACE_BYTE) {
        for (int x = 0; x < width; x++)
            row[x] =
                *surface_address(from, footprint(x, from->width, border).first, y.first, z.first);
    } else if (from->format == SURFACE_RGBA8 && from->width == 2 * width && !border &&
               y.count <= 2 && z.count == 1) {
        halve_row((PackedColor *)row, texel_row(from, y.first, z.first),
                  texel_row(from, y.first + y.count - 1, z.first), width);
    } else {
        for (int x = 0; x < width; x++)
            ((uint32_t *)row)[x] = filter_texel(from, footprint(x, from->width, border), y, z);
    }
}

void hs_reduce_surface(Surface *to, const Surface *from, const int borders[3])
{
    for (int z = 0; z < to->layers; z++)
        for (int y = 0; y < to->height; y++)
            reduce_row(surface_address(to, 0, y, z), to->width, from, borders[0],
                       footprint(y, from->height, borders[1]),
                       footprint(z, from->layers, borders[2]));
}

void hs_reduce_indices(uint16_t *to, const uint16_t *from, const int from_sizes[3],
                       const int borders[3])
{
    size_t width = (size_t)from_sizes[0], height = (size_t)from_sizes[1];
    for (int z = 0; z < mipmap_size(from_sizes[2], borders[2]); z++) {
        size_t slice = (size_t)footprint(z, from_sizes[2], borders[2]).first;
        for (int y = 0; y < mipmap_size(from_sizes[1], borders[1]); y++) {
            size_t row = slice * height + (size_t)footprint(y, from_sizes[1], borders[1]).first;
            for (int x = 0; x < mipmap_size(from_sizes[0], borders[0]); x++)
                *to++ = from[row * width + (size_t)footprint(x, from_sizes[0], borders[0]).first];
        }
    }
}
