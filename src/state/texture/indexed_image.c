#include "state/texture/indexed_image.h"

#include "state/context.h"

static void look_up(const Palette *palette, TextureImage *image)
{
    static const PackedColor white = 0xffffffff; /* all that an unspecified palette has */
    const PackedColor *colors = palette->width ? palette->colors : &white;
    unsigned mask = palette->width ? (unsigned)palette->width - 1 : 0;
    const uint16_t *index = image->indices;
    for (int z = 0; z < image->depth; z++) {
        for (int y = 0; y < image->height; y++) {
            PackedColor *texels = (PackedColor *)surface_address(image->surface, 0, y, z);
            for (int x = 0, width = image->width; x < width; x++)
                texels[x] = colors[*index++ & mask];
        }
    }
    image->surface->channels = palette->format->channels;
    image->palette_serial = palette->serial;
}

bool hs_expand_image(const Context *ctx, Texture *texture, TextureImage *image)
{
    const Palette *palette =
        ctx->texture.uses_shared_palette ? &ctx->texture.shared_palette : &texture->palette;
    if (!image->indices || image->palette_serial == palette->serial)
        return true;
    /* Drawing that is recorded but unfinished keeps the old colours. */
    if (shared_is_held(&image->surface->shared)) {
        Surface *fresh =
            hs_surface_create(SURFACE_RGBA8, image->width, image->height, image->depth, 1);
        if (!fresh)
            return false;
        hs_surface_release(image->surface);
        image->surface = fresh;
    }
    look_up(palette, image);
    texture_note_change(texture);
    return true;
}

bool hs_expand_texture(const Context *ctx, Texture *texture)
{
    for (int face = 0; face < texture_face_count(texture->kind); face++)
        for (int level = 0; level < MAX_TEXTURE_LEVELS; level++)
            if (!hs_expand_image(ctx, texture, texture_image(texture, face, level)))
                return false;
    return true;
}
