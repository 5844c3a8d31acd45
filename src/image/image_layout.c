#include "image/image_layout.h"

/* *total += count * size; false if that passes the largest object. */
static bool add_product(size_t *total, size_t count, size_t size)
{
    size_t product = 0;
    return !__builtin_mul_overflow(count, size, &product) &&
           !__builtin_add_overflow(*total, product, total) && *total <= PTRDIFF_MAX;
}

static bool add_pixels(size_t *total, size_t count, const PixelFormat *format)
{
    if (format->type == GL_BITMAP)
        return add_product(total, (count + 7) / 8, 1);
    return add_product(total, count, format->pixel_size);
}

static bool find_strides(ImageLayout *layout, const PixelStore *store, int dimensions)
{
    size_t length = (size_t)(store->row_length ? store->row_length : layout->width);
    size_t alignment = (size_t)store->alignment;
    if (!add_pixels(&layout->row_stride, length, &layout->format))
        return false;
    layout->row_stride = (layout->row_stride + alignment - 1) & ~(alignment - 1);
    if (dimensions < 3)
        return true;
    size_t rows = (size_t)(store->image_height ? store->image_height : layout->height);
    return add_product(&layout->image_stride, rows, layout->row_stride);
}

bool hs_image_layout(ImageLayout *layout, const PixelFormat *format, const PixelStore *store,
                     int dimensions, int width, int height, int depth)
{
    *layout = (ImageLayout){
        .format = *format,
        .swap_bytes = store->swap_bytes && format->element_size > 1,
        .lsb_first = store->lsb_first,
        .invert = store->invert,
        .width = width,
        .height = height,
        .depth = depth,
        .first_bit = format->type == GL_BITMAP ? store->skip_pixels % 8 : 0,
    };
    if (width == 0 || height == 0 || depth == 0)
        return true;
    if (!find_strides(layout, store, dimensions) ||
        !add_pixels(&layout->first, (size_t)(store->skip_pixels - layout->first_bit), format) ||
        !add_product(&layout->first, (size_t)store->skip_rows, layout->row_stride) ||
        !add_product(&layout->first, (size_t)store->skip_images, layout->image_stride))
        return false;

    layout->size = layout->first;
    return add_product(&layout->size, (size_t)depth - 1, layout->image_stride) &&
           add_product(&layout->size, (size_t)height - 1, layout->row_stride) &&
           add_pixels(&layout->size, (size_t)layout->first_bit + (size_t)width, format);
}
