/* The target that feeds the pixel unpacker and the S3TC decoder from blocks of exactly the size
 * that they claim to need. Quick conversions must agree with general ones. */
#include "image/pack.h"
#include "image/quantize.h"
#include "image/s3tc.h"
#include "image/unpack.h"
#include "input.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_IMAGE = 1 << 20 };

static void require(bool holds, const char *claim)
{
    if (holds)
        return;
    fprintf(stderr, "not so: %s\n", claim);
    abort();
}

/* The rest of the input, repeated. */
static uint8_t *take_block(size_t size)
{
    uint8_t *block = malloc(size);
    require(block, "there is memory");
    size_t given = 0;
    do
        block[given++] = take_byte();
    while (given < size && input_is_left());
    for (size_t i = given; i < size; i++)
        block[i] = block[i - given];
    return block;
}

static int take_store_value(void)
{
    return take_mostly_zero() & INT32_MAX;
}

static bool take_layout(ImageLayout *layout)
{
    static const GLenum formats[] = {GL_COLOR_INDEX,  GL_STENCIL_INDEX, GL_DEPTH_COMPONENT,
                                     GL_RED,          GL_GREEN,         GL_BLUE,
                                     GL_ALPHA,        GL_RGB,           GL_RGBA,
                                     GL_BGR,          GL_BGRA,          GL_ABGR_EXT,
                                     GL_RG,           GL_LUMINANCE,     GL_LUMINANCE_ALPHA,
                                     GL_DEPTH_STENCIL};
    static const GLenum types[] = {GL_BITMAP,
                                   GL_BYTE,
                                   GL_UNSIGNED_BYTE,
                                   GL_SHORT,
                                   GL_UNSIGNED_SHORT,
                                   GL_INT,
                                   GL_UNSIGNED_INT,
                                   GL_FLOAT,
                                   GL_UNSIGNED_BYTE_3_3_2,
                                   GL_UNSIGNED_BYTE_2_3_3_REV,
                                   GL_UNSIGNED_SHORT_5_6_5,
                                   GL_UNSIGNED_SHORT_5_6_5_REV,
                                   GL_UNSIGNED_SHORT_4_4_4_4,
                                   GL_UNSIGNED_SHORT_4_4_4_4_REV,
                                   GL_UNSIGNED_SHORT_5_5_5_1,
                                   GL_UNSIGNED_SHORT_1_5_5_5_REV,
                                   GL_UNSIGNED_INT_8_8_8_8,
                                   GL_UNSIGNED_INT_8_8_8_8_REV,
                                   GL_UNSIGNED_INT_10_10_10_2,
                                   GL_UNSIGNED_INT_2_10_10_10_REV,
                                   GL_UNSIGNED_INT_24_8};
    PixelFormat format;
    const char *rule;
    GLenum name = TAKE_ENUM(formats);
    if (hs_pixel_format(&format, name, TAKE_ENUM(types), &rule) != GL_NO_ERROR)
        return false;
    uint8_t flags = take_byte();
    PixelStore store = {.swap_bytes = flags & 1,
                        .lsb_first = flags & 2,
                        .invert = flags & 8,
                        .alignment = 1 << (flags >> 6)};
    store.row_length = take_store_value();
    store.skip_rows = take_store_value();
    store.skip_pixels = take_store_value();
    store.image_height = take_store_value();
    store.skip_images = take_store_value();
    int width = 1 + (int)take_below(LARGEST_SIZE), height = 1 + (int)take_below(4);
    int depth = flags & 4 ? 2 : 1;
    return hs_image_layout(layout, &format, &store, depth + 1, width, height, depth) &&
           layout->size <= LARGEST_IMAGE;
}

static void convert_colors(const ImageLayout *layout, uint8_t *image, PixelSpan span)
{
    float rgba[LARGEST_SIZE][4];
    PackedColor quick[LARGEST_SIZE], general[LARGEST_SIZE];
    hs_unpack_colors(layout, image, span, quick);
    hs_unpack_rgba(layout, image, span, rgba);
    hs_colors_from_floats(general, (const float(*)[4])rgba, span.count);
    require(memcmp(quick, general, span.count * sizeof *quick) == 0,
            "colours unpack alike as bytes and as floats");
    hs_pack_rgba(layout, image, span, (const float(*)[4])rgba);
    hs_pack_colors(layout, image, span, quick);
}

static void convert_row(const ImageLayout *layout, uint8_t *image, PixelSpan span)
{
    PixelKind kind = layout->format.kind;
    uint32_t values[LARGEST_SIZE] = {0};
    uint8_t bits[(LARGEST_SIZE + 7) / 8];
    if (kind == PIXELS_COLOR)
        convert_colors(layout, image, span);
    if (kind == PIXELS_DEPTH || kind == PIXELS_DEPTH_STENCIL) {
        hs_unpack_depths(layout, image, span, values);
        for (int i = 0; i < span.count; i++)
            require(values[i] <= DEPTH_MAX, "depths are in range");
    }
    if (kind != PIXELS_COLOR && kind != PIXELS_DEPTH)
        hs_unpack_indices(layout, image, span, values);
    if (layout->format.type == GL_BITMAP && span.z == 0) {
        hs_unpack_bits(layout, image, span.y, bits);
        for (int i = 0; i < span.count; i++)
            require(values[i] == (bits[i / 8] >> i % 8 & 1U),
                    "bitmaps unpack alike as bits and as indices");
    }
    if (kind == PIXELS_DEPTH)
        hs_pack_depths(layout, image, span, values);
    else if (kind == PIXELS_INDEX || kind == PIXELS_STENCIL)
        hs_pack_indices(layout, image, span, values);
}

static void unpack_image(void)
{
    ImageLayout layout;
    if (!take_layout(&layout))
        return;
    uint8_t *image = take_block(layout.size);
    for (int z = 0; z < layout.depth; z++)
        for (int y = 0; y < layout.height; y++)
            convert_row(&layout, image, (PixelSpan){0, y, z, layout.width});
    free(image);
}

static void decode_blocks(void)
{
    GLenum name = GL_COMPRESSED_RGB_S3TC_DXT1_EXT + take_below(4);
    const InternalFormat *format = hs_internal_format(name);
    int width = 1 + (int)take_below(20), height = 1 + (int)take_below(12);
    uint8_t *blocks = take_block(s3tc_image_size(format, width, height));
    PackedColor *pixels = malloc(sizeof *pixels * width * height);
    Surface *surface = hs_surface_wrap(SURFACE_RGBA8, width, height, pixels, 4 * width);
    require(pixels && surface, "there is memory");
    hs_s3tc_decode(format, blocks, surface, (Box){0, 0, width, height});
    for (int i = 0; name == GL_COMPRESSED_RGB_S3TC_DXT1_EXT && i < width * height; i++)
        require(packed_channel(pixels[i], 3) == UINT8_MAX, "an RGB image is opaque");
    hs_s3tc_encode(format, blocks, surface, (Box){0, 0, width, height});
    hs_surface_release(surface);
    free(pixels);
    free(blocks);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input_start(data, size);
    if (take_byte() % 8)
        unpack_image();
    else
        decode_blocks();
    return 0;
}
