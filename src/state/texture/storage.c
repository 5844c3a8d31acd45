#include "state/texture/storage.h"

#include "image/color_rows.h"
#include "image/s3tc.h"
#include "state/context.h"
#include "state/texture/levels.h"
#include "state/texture/mipmaps.h"

#include <stdlib.h>

static bool is_empty(TextureKind kind, const TextureImage *shape)
{
    int borders[3];
    hs_image_borders(kind, shape, borders);
    return shape->width == 2 * borders[0] || shape->height == 2 * borders[1] ||
           shape->depth == 2 * borders[2];
}

static bool create_memory(TextureImage *image)
{
    const InternalFormat *format = image->format;
    if (texel_count(whole_image(image)) > MAX_IMAGE_TEXELS)
        return false;
    image->surface = hs_surface_create(format_has_depth(format) ? SURFACE_DEPTH : SURFACE_RGBA8,
                                       image->width, image->height, image->depth, 1);
    if (!image->surface)
        return false;
    image->surface->channels = format->channels;
    if (format_has_stencil(format)) {
        image->stencil = hs_surface_create(SURFACE_BYTE, image->width, image->height, 1, 1);
        return image->stencil != NULL;
    }
    if (format_is_indexed(format)) {
        image->indices = calloc(texel_count(whole_image(image)), sizeof *image->indices);
        return image->indices != NULL;
    }
    if (format->block_size) {
        image->blocks = calloc(1, s3tc_image_size(format, image->width, image->height));
        return image->blocks != NULL;
    }
    return true;
}

/* Turns zeroed memory into valid texels, without touching it where zero is one. */
static void make_blank(TextureImage *image)
{
    Surface *surface = image->surface;
    if (image->blocks)
        hs_s3tc_decode(image->format, image->blocks, surface, flat_box(whole_image(image)));
    else if (surface->channels == CHANNELS_RGB || surface->channels == CHANNELS_LUMINANCE)
        hs_restrict_channels(CHANNELS_RGB, (PackedColor *)surface->pixels,
                             (int)texel_count(whole_image(image)));
}

/* Programs that give a whole new image every frame then neither allocate nor fault pages in. */
static bool can_reuse(const TextureImage *image, const TextureImage *shape)
{
    return image->surface && !image->stencil && images_are_alike(image, shape) &&
           atomic_load_explicit(&image->surface->shared.references, memory_order_acquire) == 1;
}

bool hs_allocate_image(const ImageSlot *slot, const TextureImage *shape, bool will_be_filled)
{
    TextureImage *image = slot_image(slot);
    if (will_be_filled && can_reuse(image, shape)) {
        hs_surface_settle(image->surface);
        return true;
    }
    TextureImage fresh = {.format = shape->format,
                          .width = shape->width,
                          .height = shape->height,
                          .depth = shape->depth,
                          .border = shape->border};
    if (!is_empty(slot->texture->kind, shape) && !create_memory(&fresh)) {
        hs_texture_image_free(&fresh);
        return false;
    }
    if (fresh.surface && !will_be_filled)
        make_blank(&fresh);
    hs_texture_image_free(image);
    *image = fresh;
    slot->texture->had_indices |= fresh.indices != NULL;
    texture_note_change(slot->texture);
    return true;
}

/* Copying a held image lets drawing stay deferred. That is the cheaper way unless the image is
 * large and little of it changes, as when glyphs are added to an atlas between draws. */
static bool is_worth_copying(const ImageChange *change)
{
    enum { SMALL_IMAGE_TEXELS = 256 * 256 };
    uint64_t texels = texel_count(whole_image(&change->shape));
    return change->replaces || texels <= SMALL_IMAGE_TEXELS ||
           4 * texel_count(change->box) >= texels;
}

static bool is_held(const ImageSlot *slot)
{
    hs_texture_lock(slot->texture);
    Surface *surface = slot_image(slot)->surface;
    bool held = surface && shared_is_held(&surface->shared);
    hs_texture_unlock(slot->texture);
    return held;
}

/* False when memory runs out. */
static bool make_writable(const ImageChange *change)
{
    TextureImage *image = slot_image(&change->slot);
    if (shared_is_held(&image->surface->shared)) {
        if (!image->stencil && texel_count(change->box) == texel_count(whole_image(image)))
            return hs_allocate_image(&change->slot, &change->shape, true);
        hs_surface_settle(image->surface);
        Surface *copy = hs_surface_clone(image->surface);
        if (!copy)
            return false;
        hs_surface_release(image->surface);
        image->surface = copy;
        texture_note_change(change->slot.texture);
    }
    hs_surface_settle(image->surface);
    if (image->stencil)
        hs_surface_settle(image->stencil);
    return true;
}

static bool change_locked(Context *ctx, const ImageChange *change, TexelWriter *write,
                          const void *data)
{
    const ImageSlot *slot = &change->slot;
    TextureImage *image = slot_image(slot);
    texture_drop_swizzled(slot->texture);
    texture_note_change(slot->texture);
    if (change->replaces && !hs_allocate_image(slot, &change->shape, write != NULL))
        return false;
    /* Another thread may have replaced the image since the box was checked. */
    if (!image->surface || !images_are_alike(image, &change->shape))
        return true;
    /* Drawing never reads indices: their surface is made writable when they are expanded. */
    if (!image->indices && !change->replaces && !make_writable(change))
        return false;
    if (write)
        write(ctx, image, change->box, data);
    const TextureParameters *parameters = &slot->texture->parameters;
    return !parameters->generate_mipmap || slot->level != parameters->base_level ||
           hs_derive_mipmaps(slot->texture, slot->face);
}

void hs_change_image(Context *ctx, const ImageChange *change, TexelWriter *write, const void *data)
{
    Texture *texture = change->slot.texture;
    if (!change->replaces && (!write || texel_count(change->box) == 0))
        return;
    begin_change(ctx, DIRTY_TEXTURING);
    hs_texture_finish_drawing(ctx, texture);
    if (!is_worth_copying(change) && is_held(&change->slot))
        hs_finish_rendering(ctx, FLUSH_RESOURCE);

    hs_texture_lock(texture);
    bool succeeded = change_locked(ctx, change, write, data);
    hs_texture_unlock(texture);
    if (!succeeded)
        hs_out_of_memory(ctx, change->function);
}

void hs_texels_changed(TextureImage *image, TexelBox box)
{
    hs_surface_release(image->linear);
    image->linear = NULL;
    image->palette_serial = 0;
    if (!image->blocks)
        return;
    hs_s3tc_encode(image->format, image->blocks, image->surface, flat_box(box));
    hs_s3tc_decode(image->format, image->blocks, image->surface, flat_box(box));
}
