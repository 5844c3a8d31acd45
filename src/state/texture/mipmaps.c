#include "state/texture/mipmaps.h"

#include "image/mipmap.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/texture/levels.h"
#include "state/texture/storage.h"

static void reduce(Surface *to, Surface *from, const int borders[3])
{
    if (!from)
        return;
    hs_surface_settle(from);
    hs_reduce_surface(to, from, borders);
}

bool hs_derive_mipmaps(Texture *texture, int face)
{
    ImageSlot slot = {texture, face, texture->parameters.base_level, false};
    TextureImage shape = *slot_image(&slot);
    int borders[3];
    texture_drop_swizzled(texture);
    texture_note_change(texture);
    hs_image_borders(texture->kind, &shape, borders);
    while (slot.level < hs_texture_last_level(texture) && hs_shrink_shape(texture->kind, &shape)) {
        const TextureImage *larger = slot_image(&slot);
        slot.level++;
        if (!hs_allocate_image(&slot, &shape, true))
            return false;
        TextureImage *image = slot_image(&slot);
        if (image->indices)
            hs_reduce_indices(image->indices, larger->indices,
                              (const int[3]){larger->width, larger->height, larger->depth},
                              borders);
        else
            reduce(image->surface, larger->surface, borders);
        reduce(image->stencil, larger->stencil, borders);
        hs_texels_changed(image, whole_image(image));
    }
    return true;
}

static bool derive_all_faces(Texture *texture)
{
    if (!hs_texture_base_image(texture))
        return true;
    for (int face = 0; face < texture_face_count(texture->kind); face++)
        if (!hs_derive_mipmaps(texture, face))
            return false;
    return true;
}

void hs_generate_mipmap(Context *ctx, GLenum target)
{
    Texture *texture = hs_bound_texture(ctx, "glGenerateMipmap", target);
    if (!texture)
        return;
    if (texture->kind == TEXTURE_RECTANGLE) {
        hs_error(ctx, GL_INVALID_ENUM,
                 "glGenerateMipmap: target is a rectangle, which has no mipmaps");
        return;
    }
    if (texture->kind == TEXTURE_CUBE && !hs_texture_is_cube_complete(texture)) {
        hs_error(ctx, GL_INVALID_OPERATION,
                 "glGenerateMipmap: target is a cube map whose faces are not all alike");
        return;
    }
    begin_change(ctx, DIRTY_TEXTURING);
    hs_texture_finish_drawing(ctx, texture);
    hs_texture_lock(texture);
    bool succeeded = derive_all_faces(texture);
    hs_texture_unlock(texture);
    if (!succeeded)
        hs_out_of_memory(ctx, "glGenerateMipmap");
}
