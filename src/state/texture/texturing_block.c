/* Turns the texture units into the renderer's Sampler and Texturing blocks. */
#include "base/same_bytes.h"
#include "image/srgb.h"
#include "state/context.h"
#include "state/texture/indexed_image.h"
#include "state/texture/levels.h"

#include <string.h>

static Channels depth_channels(GLenum depth_mode)
{
    if (depth_mode == GL_ALPHA)
        return CHANNELS_ALPHA;
    return depth_mode == GL_INTENSITY ? CHANNELS_INTENSITY : CHANNELS_LUMINANCE;
}

static void describe_sampler(Sampler *sampler, Texture *texture, int level_count)
{
    const TextureParameters *parameters = &texture->parameters;
    const TextureImage *base = texture_image(texture, 0, parameters->base_level);
    bool is_depth = format_has_depth(base->format);
    bool compares = is_depth && parameters->compare_mode != GL_NONE;
    *sampler = (Sampler){
        .target = texture->target,
        .min_filter = parameters->min_filter,
        .mag_filter = parameters->mag_filter,
        .channels = is_depth ? depth_channels(parameters->depth_mode) : base->surface->channels,
        .border = base->border,
        .min_lod = parameters->min_lod,
        .max_lod = parameters->max_lod,
        .lod_bias = parameters->lod_bias,
        .max_anisotropy = parameters->max_anisotropy,
        .compare_func = compares ? parameters->compare_func : 0,
        .level_count = level_count,
    };
    memcpy(sampler->wrap, parameters->wrap, sizeof sampler->wrap);
    memcpy(sampler->border_color, parameters->border_color, sizeof sampler->border_color);
}

static bool hold(Renderer *renderer, Surface *surface)
{
    size_t size = (size_t)surface->layer_stride * (size_t)surface->layers;
    return hs_renderer_hold(renderer, &surface->shared, size);
}

/* The surface to sample, or NULL when memory runs out. */
static const Surface *hold_texels(Renderer *renderer, Texture *texture, TextureImage *image)
{
    if (!hold(renderer, image->surface))
        return NULL;
    hs_surface_settle(image->surface);
    if (!(image->format->uses & FORMAT_SRGB))
        return image->surface;
    if (!image->linear || atomic_load_explicit(&texture->was_target, memory_order_relaxed)) {
        hs_surface_release(image->linear);
        image->linear = hs_decode_srgb(image->surface);
    }
    return image->linear && hold(renderer, image->linear) ? image->linear : NULL;
}

static bool is_linear(GLenum filter)
{
    return filter == GL_LINEAR || filter == GL_LINEAR_MIPMAP_NEAREST ||
           filter == GL_LINEAR_MIPMAP_LINEAR;
}

static bool is_flat(const Sampler *sampler)
{
    return sampler->target != GL_TEXTURE_1D && sampler->target != GL_TEXTURE_3D && !sampler->border;
}

static bool has_same_margins(const TextureParameters *a, const TextureParameters *b)
{
    return a->base_level == b->base_level && a->wrap[0] == b->wrap[0] && a->wrap[1] == b->wrap[1] &&
           same_bytes(a->border_color, b->border_color, sizeof a->border_color);
}

/* NULL for a texture that cannot have one, or whose texels may change unnoticed. */
static SwizzledTexture *hold_swizzled(Renderer *renderer, Texture *texture, const Sampler *sampler)
{
    if (!hs_renderer_has_fast_paths(renderer) || !is_flat(sampler) || texture->had_indices ||
        atomic_load_explicit(&texture->was_target, memory_order_relaxed) ||
        !is_linear(sampler->min_filter) || !is_linear(sampler->mag_filter) ||
        !holds_colors(sampler->levels[0]->format))
        return NULL;
    if (texture->swizzled && (texture->swizzled->level_count != sampler->level_count ||
                              !has_same_margins(&texture->swizzled_with, &texture->parameters)))
        texture_drop_swizzled(texture);
    if (!texture->swizzled) {
        texture->swizzled = hs_swizzled_create(sampler->levels, sampler->level_count,
                                               texture_face_count(texture->kind));
        texture->swizzled_with = texture->parameters;
    }
    return texture->swizzled && hs_renderer_hold(renderer, &texture->swizzled->shared, 0)
               ? texture->swizzled
               : NULL;
}

/* False if the texture's values must be stored before it is sampled. */
static bool hold_deferred(Renderer *renderer, Texture *texture, Sampler *sampler)
{
    Surface *surface = texture_image(texture, 0, texture->parameters.base_level)->surface;
    if (!is_flat(sampler) || texture->kind == TEXTURE_CUBE ||
        sampler->min_filter != sampler->mag_filter || !hold(renderer, surface))
        return false;
    sampler->levels[0] = surface;
    sampler->deferred = hs_renderer_deferred_depths(renderer, surface);
    return sampler->deferred != NULL;
}

/* False when memory runs out. */
static bool make_sampler(Renderer *renderer, Texture *texture, const Sampler **result)
{
    *result = NULL;
    int level_count = hs_texture_usable_levels(texture);
    if (level_count == 0)
        return true;
    int count = texture_face_count(texture->kind) * level_count;
    Sampler *sampler =
        hs_renderer_allocate(renderer, sizeof *sampler + (size_t)count * sizeof(const Surface *));
    if (!sampler)
        return false;
    describe_sampler(sampler, texture, level_count);

    if (hold_deferred(renderer, texture, sampler)) {
        *result = sampler;
        return true;
    }
    const Surface **next = sampler->levels;
    for (int face = 0; face < texture_face_count(texture->kind); face++) {
        TextureImage *images = texture_image(texture, face, texture->parameters.base_level);
        for (int level = 0; level < level_count; level++) {
            *next = hold_texels(renderer, texture, &images[level]);
            if (!*next++)
                return false;
        }
    }
    sampler->swizzled = hold_swizzled(renderer, texture, sampler);
    *result = sampler;
    return true;
}

static bool find_sampler(Context *ctx, Texture *texture, const Sampler **sampler)
{
    uint64_t epoch = *ctx->draw.renderer_epoch;
    hs_texture_lock(texture);
    bool succeeded = !texture->had_indices || hs_expand_texture(ctx, texture);
    uint64_t generation = texture_generation(texture);
    if (succeeded &&
        (texture->sampler_epoch != epoch || texture->sampler_generation != generation)) {
        succeeded = make_sampler(ctx->renderer, texture, &texture->sampler);
        texture->sampler_epoch = succeeded ? epoch : 0;
        texture->sampler_generation = generation;
    }
    *sampler = texture->sampler;
    hs_texture_unlock(texture);
    return succeeded;
}

/* Section 3.8.15: only the enabled target of highest precedence counts, complete or not. */
static Texture *enabled_texture(const TextureUnit *unit)
{
    static const bool none[TEXTURE_KINDS];
    if (same_bytes(unit->enabled, none, sizeof none))
        return NULL;
    int kind = TEXTURE_KINDS - 1;
    while (kind > 0 && !unit->enabled[kind])
        kind--;
    return unit->bound[kind];
}

/* Stages are compared as bytes, so the padding is zeroed too. */
static void describe_stage(TextureStage *stage, const Sampler *sampler, int unit,
                           const TextureEnvironment *environment)
{
    memset(stage, 0, sizeof *stage);
    stage->sampler = sampler;
    stage->unit = unit;
    stage->mode = environment->mode == GL_REPLACE_EXT ? GL_REPLACE : environment->mode;
    memcpy(stage->color, environment->color, sizeof stage->color);
    stage->lod_bias = environment->lod_bias;
    stage->rgb = environment->rgb;
    stage->alpha = environment->alpha;
    /* EXT_texture_env_dot3 differs from the core in ignoring the scales. */
    if (stage->rgb.function == GL_DOT3_RGB_EXT || stage->rgb.function == GL_DOT3_RGBA_EXT) {
        bool fills_alpha = stage->rgb.function == GL_DOT3_RGBA_EXT;
        stage->rgb.function = fills_alpha ? GL_DOT3_RGBA : GL_DOT3_RGB;
        stage->rgb.scale = 1;
        stage->alpha.scale = fills_alpha ? 1 : stage->alpha.scale;
    }
}

static const Texturing *intern_block(Context *ctx, const TextureStage *stages, int count)
{
    TextureState *state = &ctx->texture;
    size_t size = (size_t)count * sizeof *stages;
    if (state->block_epoch == *ctx->draw.renderer_epoch && state->block->count == count &&
        same_bytes(state->block->stages, stages, size))
        return state->block;

    Texturing *block = hs_renderer_allocate(ctx->renderer, sizeof *block + size);
    if (!block)
        return NULL;
    block->count = count;
    memcpy(block->stages, stages, size);
    state->block = block;
    state->block_epoch = *ctx->draw.renderer_epoch;
    return block;
}

bool hs_texturing_block(Context *ctx, const Texturing **block)
{
    TextureStage stages[MAX_TEXTURE_UNITS];
    int count = 0;
    for (int index = 0; index < MAX_TEXTURE_UNITS && !ctx->config.color_index; index++) {
        TextureUnit *unit = &ctx->texture.units[index];
        Texture *texture = enabled_texture(unit);
        if (!texture)
            continue;
        unit->drawn_generation = texture_generation(texture);
        const Sampler *sampler = NULL;
        if (!find_sampler(ctx, texture, &sampler))
            return false;
        if (sampler)
            describe_stage(&stages[count++], sampler, index, &unit->environment);
    }
    *block = count ? intern_block(ctx, stages, count) : NULL;
    return count == 0 || *block;
}
