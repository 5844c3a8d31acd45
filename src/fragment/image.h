/* Finds the pixels of a glDrawPixels image that a patch shows. */
#ifndef HS_FRAGMENT_IMAGE_H
#define HS_FRAGMENT_IMAGE_H

#include "fragment/batch.h"

/* The column or row whose zoomed rectangle holds the centre of the pixel at `position`. */
INLINE Ints image_index(Floats position, float origin, float zoom, int size)
{
    Floats index = clamp((position + (0.5f - origin)) / zoom, 0, (float)(size - 1));
    Floats below = round_down(index);
    /* A centre on the boundary belongs to the rectangle to its right or above it. */
    if (zoom < 0)
        below = select_floats(equal(below, (position + (0.5f - origin)) / zoom),
                              maximum(below - 1, splat(0)), below);
    return minimum_ints(round_to_ints(below), splat_int(size - 1));
}

INLINE Ints image_pixels(const Batch *batch, int i)
{
    const Primitive *primitive = batch->primitives[i];
    const PixelRectangle *image = primitive_rectangle(primitive);
    const uint32_t *pixels = image->colors ? image->colors : image->depths;
    Ints x = image_index(batch->x[i] + primitive->anchor_x, image->x, image->zoom_x, image->width);
    Ints y = image_index(batch->y[i] + primitive->anchor_y, image->y, image->zoom_y, image->height);
    if (image->zoom_x == 1 && all(equal_ints(x, x[0] + lane_x()))) {
        uint32_t rows[PATCH_HEIGHT][PATCH_WIDTH];
        UNROLLED
        for (int row = 0; row < PATCH_HEIGHT; row++)
            memcpy(rows[row], pixels + (ptrdiff_t)y[PATCH_WIDTH * row] * image->width + x[0],
                   sizeof *rows);
        Float4 fours[FOURS];
        memcpy(fours, rows, sizeof fours);
        return (Ints)join_fours(fours);
    }
    Ints result = {0};
    for (int lane = 0; lane < LANES; lane++)
        result[lane] = (int32_t)pixels[(ptrdiff_t)y[lane] * image->width + x[lane]];
    return result;
}

#endif
