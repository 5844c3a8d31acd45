#include "state/texture/levels.h"

#include "image/mipmap.h"

void hs_image_borders(TextureKind kind, const TextureImage *image, int borders[3])
{
    for (int axis = 0; axis < 3; axis++)
        borders[axis] = axis < texture_dimensions(kind) ? image->border : 0;
}

static bool faces_have_shape(Texture *texture, int level, const TextureImage *shape)
{
    for (int face = 0; face < texture_face_count(texture->kind); face++)
        if (!images_are_alike(texture_image(texture, face, level), shape))
            return false;
    return true;
}

const TextureImage *hs_texture_base_image(Texture *texture)
{
    int level = texture->parameters.base_level;
    if (level >= hs_texture_level_limit(texture->kind))
        return NULL;
    const TextureImage *base = texture_image(texture, 0, level);
    return base->surface && faces_have_shape(texture, level, base) ? base : NULL;
}

bool hs_shrink_shape(TextureKind kind, TextureImage *shape)
{
    int borders[3];
    hs_image_borders(kind, shape, borders);
    TextureImage larger = *shape;
    shape->width = mipmap_size(larger.width, borders[0]);
    shape->height = mipmap_size(larger.height, borders[1]);
    shape->depth = mipmap_size(larger.depth, borders[2]);
    return !images_are_alike(shape, &larger);
}

int hs_texture_last_level(const Texture *texture)
{
    int last = hs_texture_level_limit(texture->kind) - 1;
    return texture->parameters.max_level < last ? texture->parameters.max_level : last;
}

/* Programs give one level as GL_RGB and the next as 3 or GL_RGB8, and rely on drivers that store
 * both alike to accept that. */
static bool formats_are_stored_alike(const InternalFormat *a, const InternalFormat *b)
{
    return a == b || (a && b && a->base == b->base && !a->block_size && !b->block_size &&
                      !format_is_indexed(a));
}

int hs_texture_usable_levels(Texture *texture)
{
    const TextureParameters *parameters = &texture->parameters;
    const TextureImage *base = hs_texture_base_image(texture);
    if (!base)
        return 0;
    if (parameters->min_filter == GL_NEAREST || parameters->min_filter == GL_LINEAR)
        return 1;
    if (parameters->max_level < parameters->base_level)
        return 0;

    TextureImage shape = *base;
    int level = parameters->base_level;
    while (level < hs_texture_last_level(texture) && hs_shrink_shape(texture->kind, &shape)) {
        shape.format = texture_image(texture, 0, ++level)->format;
        if (!formats_are_stored_alike(shape.format, base->format) ||
            !faces_have_shape(texture, level, &shape))
            return 0;
    }
    return level - parameters->base_level + 1;
}
