#include "raster/pattern.h"

enum { STRIP_WIDTH = 16, STRIP_PATCHES = STRIP_WIDTH / PATCH_WIDTH };

/* A bit for each pixel of a strip of the tile, row by row. */
typedef struct {
    uint16_t rows[TILE_SIZE];
} Strip;

/* For the pixels of `box`, which lies within the strip that starts at column `x`. */
static void read_bitmap(Strip *strip, const Tile *tile, const PixelRectangle *bitmap, Box box,
                        int x)
{
    uint32_t in_box = (1U << (box.x1 - box.x0)) - 1;
    if (!bitmap->bits) {
        for (int y = box.y0; y < box.y1; y++)
            strip->rows[y] = (uint16_t)(in_box << (box.x0 - x));
        return;
    }
    size_t column = (size_t)(tile->x + box.x0 - (int64_t)bitmap->x),
           stride = ((size_t)bitmap->width + 7) / 8;
    const uint8_t *bytes =
        bitmap->bits + (size_t)(tile->y + box.y0 - (int64_t)bitmap->y) * stride + column / 8;
    for (int y = box.y0; y < box.y1; y++, bytes += stride)
        strip->rows[y] = (uint16_t)((load_half(bytes) >> column % 8 & in_box) << (box.x0 - x));
}

static void read_stipple(Strip *strip, const uint32_t stipple[32], Box box, int x)
{
    for (int y = box.y0; y < box.y1; y++)
        strip->rows[y] = (uint16_t)((stipple[y % 32] * UINT64_C(0x100000001)) >> x % 32);
}

/* From a strip's rows, side by side. */
INLINE uint16_t first_patch(uint64_t rows)
{
    if (PATCH_WIDTH == 2)
        return (uint16_t)((rows & 3) | (rows >> (STRIP_WIDTH - 2) & 12));
    /* The product lines up four bits of each row in its top 16. */
    return (uint16_t)((rows & 0x000f000f000f000f) * 0x0001001001001000 >> 48);
}

void hs_find_pattern(Tile *tile, const Primitive *primitive, Box box)
{
    const PipelineKey *key = &primitive->pipeline->key;
    const uint32_t *stipple = key->kind == PRIMITIVE_TRIANGLE ? key->raster->polygon_stipple : NULL;
    Box patches = patches_of(box);
    for (int first = patches.x0; first < patches.x1; first += STRIP_PATCHES) {
        int x = first * PATCH_WIDTH;
        Box part = {larger(box.x0, x), box.y0, smaller(box.x1, x + STRIP_WIDTH), box.y1};
        Strip strip = {0};
        if (stipple)
            read_stipple(&strip, stipple, part, x);
        else
            read_bitmap(&strip, tile, primitive_rectangle(primitive), part, x);
        for (int row = patches.y0; row < patches.y1; row++) {
            const uint16_t *rows = &strip.rows[(ptrdiff_t)row * PATCH_HEIGHT];
            uint64_t bits = 0;
            UNROLLED
            for (int i = 0; i < PATCH_HEIGHT; i++)
                bits |= (uint64_t)rows[i] << STRIP_WIDTH * i;
            for (int column = first; column < smaller(first + STRIP_PATCHES, patches.x1);
                 column++, bits >>= PATCH_WIDTH)
                tile->pattern[row * PATCH_COLUMNS + column] = first_patch(bits);
        }
    }
}
