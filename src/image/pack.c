#include "image/pack.h"

#include "image/color_rows.h"
#include "image/element.h"
#include "image/quantize.h"

#include <math.h>

static uint8_t *span_start(const ImageLayout *layout, void *image, PixelSpan span)
{
    return (uint8_t *)image + span_offset(layout, span);
}

static void put_element(const ImageLayout *layout, uint8_t **address, uint32_t value)
{
    store_element(*address, layout->format.element_size, layout->swap_bytes, value);
    *address += layout->format.element_size;
}

static uint32_t bits_from_float(float value)
{
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* Table 4.7, rounded to the nearest. */
static inline uint32_t denormalized(const PixelFormat *format, float value)
{
    if (format->type == GL_FLOAT)
        return bits_from_float(value);
    uint32_t greatest = low_bits(8 * format->element_size);
    if (!type_is_signed(format->type))
        return quantize(value, greatest);
    double clamped = value < 0 ? -saturate(-value) : saturate(value);
    return (uint32_t)(int32_t)floor(clamped * greatest / 2);
}

static void pack_floats(const ImageLayout *layout, uint8_t *address, const float (*rgba)[4],
                        int count, bool clamp)
{
    const PixelFormat *format = &layout->format;
    for (int i = 0; i < count; i++) {
        const float *color = rgba[i];
        uint32_t fields = 0;
        for (int c = 0; c < format->component_count; c++) {
            int component = format->components[c];
            float value = component == COMPONENT_LUMINANCE ? color[0] + color[1] + color[2]
                                                           : color[component];
            if (format->packed)
                fields |= quantize(value, low_bits(format->bits[c])) << format->shifts[c];
            else
                put_element(layout, &address,
                            denormalized(format, clamp ? saturate(value) : value));
        }
        if (format->packed)
            put_element(layout, &address, fields);
    }
}

void hs_pack_rgba(const ImageLayout *layout, void *image, PixelSpan span, const float (*rgba)[4])
{
    pack_floats(layout, span_start(layout, image, span), rgba, span.count, true);
}

void hs_pack_rgba_unclamped(const ImageLayout *layout, void *image, PixelSpan span,
                            const float (*rgba)[4])
{
    pack_floats(layout, span_start(layout, image, span), rgba, span.count, false);
}

static uint32_t component_byte(PackedColor color, int component)
{
    if (component != COMPONENT_LUMINANCE)
        return packed_channel(color, component);
    uint32_t sum = packed_channel(color, 0) + packed_channel(color, 1) + packed_channel(color, 2);
    return sum < 255 ? sum : 255;
}

/* Any unsigned type that is not packed: repeating a byte scales it exactly. */
static void pack_unsigned(const ImageLayout *layout, uint8_t *address, const PackedColor *colors,
                          int count)
{
    const PixelFormat format = layout->format;
    for (int i = 0; i < count; i++)
        for (int c = 0; c < format.component_count; c++, address += format.element_size)
            store_element(address, format.element_size, false,
                          component_byte(colors[i], format.components[c]) * 0x01010101);
}

void hs_pack_colors(const ImageLayout *layout, void *image, PixelSpan span,
                    const PackedColor *colors)
{
    const PixelFormat *format = &layout->format;
    SurfaceFormat direct = SURFACE_RGBA8;
    if (hs_layout_surface_format(layout, &direct)) {
        hs_store_colors(direct, span_start(layout, image, span), colors, span.count);
    } else if (!format->packed && format->type != GL_FLOAT && !type_is_signed(format->type)) {
        pack_unsigned(layout, span_start(layout, image, span), colors, span.count);
    } else {
        for (int done = 0; done < span.count; done += CONVERSION_CHUNK) {
            float rgba[CONVERSION_CHUNK][4];
            PixelSpan chunk = span_chunk(span, done);
            hs_floats_from_colors(rgba, colors + done, chunk.count);
            hs_pack_rgba(layout, image, chunk, (const float(*)[4])rgba);
        }
    }
}

static void put_bit(const ImageLayout *layout, uint8_t *row, int x, bool set)
{
    size_t position = (size_t)layout->first_bit + (size_t)x;
    uint8_t mask = bitmap_mask(layout, position);
    row[position / 8] = (uint8_t)((row[position / 8] & ~mask) | (set ? mask : 0));
}

void hs_pack_indices(const ImageLayout *layout, void *image, PixelSpan span,
                     const uint32_t *indices)
{
    const PixelFormat *format = &layout->format;
    uint8_t *address = span_start(layout, image, span);
    uint32_t mask = low_bits(8 * format->element_size - type_is_signed(format->type));
    for (int i = 0; i < span.count; i++) {
        if (format->type == GL_BITMAP)
            put_bit(layout, address, span.x + i, indices[i] & 1);
        else if (format->type == GL_FLOAT)
            put_element(layout, &address, bits_from_float((float)(int32_t)indices[i]));
        else
            put_element(layout, &address, indices[i] & mask);
    }
}

static uint32_t element_from_depth(const PixelFormat *format, uint32_t depth)
{
    switch (format->type) {
    case GL_UNSIGNED_INT:
        return rescale_bits(depth, 24, 32);
    case GL_INT:
        return rescale_bits(depth, 24, 32) / 2;
    case GL_UNSIGNED_SHORT:
        return rescale_bits(depth, 24, 16);
    default:
        return denormalized(format, (float)depth / DEPTH_MAX);
    }
}

/* Simulators read depth in every frame. Writes whole vectors, and returns how many depths. */
static int put_depth_floats(uint8_t *address, const uint32_t *depths, int count)
{
    typedef int32_t Ints __attribute__((vector_size(16)));
    typedef float Floats __attribute__((vector_size(16)));
    enum { LANES = sizeof(Floats) / sizeof(float) };
    int done = 0;
    for (; done + LANES <= count; done += LANES, address += sizeof(Floats)) {
        Ints whole;
        memcpy(&whole, depths + done, sizeof whole);
        Floats fractions = __builtin_convertvector(whole, Floats) / DEPTH_MAX;
        memcpy(address, &fractions, sizeof fractions);
    }
    return done;
}

void hs_pack_depths(const ImageLayout *layout, void *image, PixelSpan span, const uint32_t *depths)
{
    uint8_t *address = span_start(layout, image, span);
    int done = 0;
    if (layout->format.type == GL_FLOAT && !layout->swap_bytes)
        done = put_depth_floats(address, depths, span.count);
    address += (size_t)done * sizeof(float);
    for (int i = done; i < span.count; i++)
        put_element(layout, &address, element_from_depth(&layout->format, depths[i]));
}

void hs_pack_depth_stencil(const ImageLayout *layout, void *image, PixelSpan span,
                           const uint32_t *depths, const uint8_t *stencils)
{
    uint8_t *address = span_start(layout, image, span);
    bool is_pair = is_depth_stencil_pair(&layout->format);
    const PixelFormat as_float = {.type = GL_FLOAT};
    for (int i = 0; i < span.count; i++) {
        if (is_pair)
            put_element(layout, &address, element_from_depth(&as_float, depths[i]));
        put_element(layout, &address, is_pair ? stencils[i] : depths[i] << 8 | stencils[i]);
    }
}

void hs_pack_bits(const ImageLayout *layout, void *image, int y, const uint8_t *bits)
{
    uint8_t *row = (uint8_t *)image + image_offset(layout, 0, y, 0);
    for (int x = 0; x < layout->width; x++)
        put_bit(layout, row, x, bits[x / 8] >> x % 8 & 1);
}

/* A luminance pixel is red alone too, but packing adds green and blue to it. */
void hs_pack_texels(const ImageLayout *layout, void *image, PixelSpan span,
                    const PackedColor *texels, Channels channels)
{
    const PackedColor red_and_alpha = 0xff0000ff;
    bool has_rgb = channels == CHANNELS_RGBA || channels == CHANNELS_RGB;
    if (has_rgb && layout->format.components[0] != COMPONENT_LUMINANCE) {
        hs_pack_colors(layout, image, span, texels);
        return;
    }
    PackedColor opaque = channels == CHANNELS_INTENSITY ? 0xff000000 : 0;
    for (int done = 0; done < span.count; done += CONVERSION_CHUNK) {
        PackedColor colors[CONVERSION_CHUNK];
        PixelSpan chunk = span_chunk(span, done);
        for (int i = 0; i < chunk.count; i++)
            colors[i] = (texels[done + i] & red_and_alpha) | opaque;
        hs_pack_colors(layout, image, chunk, colors);
    }
}
