#include "state/texture/texture_object.h"

#include "base/same_bytes.h"
#include "state/context.h"
#include "state/texture/levels.h"
#include "state/texture/targets.h"
#include "system/thread.h"

#include <stdlib.h>

void hs_texture_image_free(TextureImage *image)
{
    hs_surface_release(image->surface);
    hs_surface_release(image->stencil);
    hs_surface_release(image->linear);
    free(image->blocks);
    free(image->indices);
    *image = (TextureImage){0};
}

static size_t image_count(TextureKind kind)
{
    return (size_t)texture_face_count(kind) * MAX_TEXTURE_LEVELS;
}

static void destroy_texture(Shared *shared)
{
    Texture *texture = (Texture *)shared;
    for (size_t i = 0; i < image_count(texture->kind); i++)
        hs_texture_image_free(&texture->images[i]);
    texture_drop_swizzled(texture);
    free(texture->palette.colors);
    free(texture);
}

/* Section 3.8.11. */
static TextureParameters initial_parameters(TextureKind kind)
{
    GLenum wrap = kind == TEXTURE_RECTANGLE ? GL_CLAMP_TO_EDGE : GL_REPEAT;
    return (TextureParameters){
        .min_filter = kind == TEXTURE_RECTANGLE ? GL_LINEAR : GL_NEAREST_MIPMAP_LINEAR,
        .mag_filter = GL_LINEAR,
        .wrap = {wrap, wrap, wrap},
        .priority = 1,
        .min_lod = -1000,
        .max_lod = 1000,
        .max_anisotropy = 1,
        .max_level = 1000,
        .depth_mode = GL_LUMINANCE,
        .compare_mode = GL_NONE,
        .compare_func = GL_LEQUAL,
    };
}

Texture *hs_texture_create(TextureKind kind, GLuint name)
{
    Texture *texture = calloc(1, sizeof *texture + image_count(kind) * sizeof(TextureImage));
    if (!texture)
        return NULL;
    shared_init(&texture->shared, destroy_texture);
    texture->name = name;
    texture->kind = kind;
    texture->target = hs_texture_kinds[kind].target;
    atomic_flag_clear(&texture->lock);
    texture->parameters = initial_parameters(kind);
    texture->palette = initial_palette();
    return texture;
}

void hs_texture_release(Texture *texture)
{
    if (texture)
        shared_release(&texture->shared);
}

/* Only programs that use one texture on two threads at once ever wait here. */
void hs_texture_lock(Texture *texture)
{
    while (atomic_flag_test_and_set_explicit(&texture->lock, memory_order_acquire))
        hs_thread_yield();
}

void hs_texture_unlock(Texture *texture)
{
    atomic_flag_clear_explicit(&texture->lock, memory_order_release);
}

void hs_texture_finish_drawing(Context *ctx, Texture *texture)
{
    if (atomic_load_explicit(&texture->was_target, memory_order_relaxed))
        hs_finish_rendering(ctx, FLUSH_RESOURCE);
}

TextureParameters hs_texture_parameters(Texture *texture)
{
    hs_texture_lock(texture);
    TextureParameters parameters = texture->parameters;
    hs_texture_unlock(texture);
    return parameters;
}

void hs_texture_set_parameters(Context *ctx, Texture *texture, const TextureParameters *parameters)
{
    TextureParameters before = hs_texture_parameters(texture);
    if (same_bytes(&before, parameters, sizeof before))
        return;
    begin_change(ctx, DIRTY_TEXTURING);
    hs_texture_lock(texture);
    texture->parameters = *parameters;
    texture_note_change(texture);
    hs_texture_unlock(texture);
}

TextureImage hs_texture_image_shape(Texture *texture, int face, int level)
{
    hs_texture_lock(texture);
    TextureImage shape = *texture_image(texture, face, level);
    hs_texture_unlock(texture);
    shape.surface = shape.stencil = shape.linear = NULL;
    shape.blocks = NULL;
    shape.indices = NULL;
    return shape;
}

Texture *hs_texture_acquire(Context *ctx, GLuint name)
{
    share_lock(ctx->share);
    Texture *texture = hs_names_find(&ctx->share->textures, name);
    if (texture)
        shared_retain(&texture->shared);
    share_unlock(ctx->share);
    return texture;
}

int hs_texture_level_limit(TextureKind kind)
{
    return hs_texture_kinds[kind].level_limit;
}

TextureTarget hs_texture_target(Texture *texture, int face, int level)
{
    atomic_store_explicit(&texture->was_target, true, memory_order_relaxed);
    hs_texture_lock(texture);
    const TextureImage *image = texture_image(texture, face, level);
    TextureTarget target = {image->format, image->border, image->surface, image->stencil};
    if (target.surface)
        shared_retain(&target.surface->shared);
    if (target.stencil)
        shared_retain(&target.stencil->shared);
    hs_texture_unlock(texture);
    return target;
}

bool hs_texture_is_cube_complete(Texture *texture)
{
    hs_texture_lock(texture);
    bool is_complete = hs_texture_base_image(texture) != NULL;
    hs_texture_unlock(texture);
    return is_complete;
}
