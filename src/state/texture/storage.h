/* The memory of texture images. Drawing that is recorded but unfinished keeps the old texels. */
#ifndef HS_STATE_TEXTURE_STORAGE_H
#define HS_STATE_TEXTURE_STORAGE_H

#include "record/raster_state.h"
#include "state/texture/targets.h"

/* Texels of one image, counted from the corner of its border. */
typedef struct {
    int x, y, z;
    int width, height, depth;
} TexelBox;

static inline TexelBox whole_image(const TextureImage *shape)
{
    return (TexelBox){0, 0, 0, shape->width, shape->height, shape->depth};
}

static inline uint64_t texel_count(TexelBox box)
{
    return (uint64_t)box.width * (uint64_t)box.height * (uint64_t)box.depth;
}

/* The box's extent in x and y. */
static inline Box flat_box(TexelBox box)
{
    return (Box){box.x, box.y, box.x + box.width, box.y + box.height};
}

/* The most texels in one image: those of the largest 2D image. */
#define MAX_IMAGE_TEXELS ((uint64_t)(MAX_TEXTURE_SIZE + 2) * (MAX_TEXTURE_SIZE + 2))

/* Gives an image a new format and sizes. Its texels are blank unless `will_be_filled`. Hold the
 * lock. False, and no change, when memory runs out. */
bool hs_allocate_image(const ImageSlot *slot, const TextureImage *shape, bool will_be_filled);

/* Fills `box` of an image that has texels, from `data`. It runs with the lock held. */
typedef void TexelWriter(Context *ctx, TextureImage *image, TexelBox box, const void *data);

typedef struct {
    const char *function; /* for error messages */
    ImageSlot slot;
    TextureImage shape;
    bool replaces; /* the image gets `shape`; otherwise it had `shape` when `box` was checked */
    TexelBox box;
} ImageChange;

/* Carries out a change whose arguments are good, and derives mipmaps if GL_GENERATE_MIPMAP asks.
 * `write` is NULL where there are no pixels. */
void hs_change_image(Context *ctx, const ImageChange *change, TexelWriter *write, const void *data);

/* Brings an image's other forms in line with a change to its surface, or to its indices. */
void hs_texels_changed(TextureImage *image, TexelBox box);

#endif
