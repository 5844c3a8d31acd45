/* Where the pixels of an image lie in a program's memory, by the glPixelStore parameters. */
#ifndef HS_IMAGE_IMAGE_LAYOUT_H
#define HS_IMAGE_IMAGE_LAYOUT_H

#include "image/pixel_format.h"

#include <stddef.h>

/* None of the numbers is negative; the alignment is 1, 2, 4 or 8. */
typedef struct {
    bool swap_bytes, lsb_first;
    int row_length, skip_rows, skip_pixels, alignment;
    int image_height, skip_images;
    bool invert; /* MESA_pack_invert: the top row comes first */
} PixelStore;

typedef struct {
    PixelFormat format;
    bool swap_bytes, lsb_first; /* `swap_bytes` is false for one-byte elements */
    bool invert;
    int width, height, depth;
    size_t first;  /* the offset of the first pixel in memory */
    int first_bit; /* for GL_BITMAP: pixels to skip in the first byte of each row, 0 to 7 */
    size_t row_stride, image_stride;
    size_t size; /* the offset after the last byte used; 0 for an empty image */
} ImageLayout;

/* Sizes are not negative. `image_height` and `skip_images` count only where `dimensions` is 3.
 * False if the image would not fit in the address space. */
bool hs_image_layout(ImageLayout *layout, const PixelFormat *format, const PixelStore *store,
                     int dimensions, int width, int height, int depth);

/* For GL_BITMAP this is the row's first byte, whatever `x` is. */
static inline size_t image_offset(const ImageLayout *layout, int x, int y, int z)
{
    size_t row = (size_t)(layout->invert ? layout->height - 1 - y : y);
    return layout->first + (size_t)z * layout->image_stride + row * layout->row_stride +
           (size_t)x * layout->format.pixel_size;
}

/* `count` pixels of one row of an image, from x, y, z. */
typedef struct {
    int x, y, z, count;
} PixelSpan;

#endif
