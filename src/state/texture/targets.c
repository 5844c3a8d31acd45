#include "state/texture/targets.h"

#include "state/context.h"

enum { MAX_3D_TEXTURE_LEVELS = 12 };

const TextureKindRow hs_texture_kinds[TEXTURE_KINDS] = {
    [TEXTURE_1D] = {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, MAX_TEXTURE_SIZE,
                    MAX_TEXTURE_LEVELS},
    [TEXTURE_2D] = {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, MAX_TEXTURE_SIZE,
                    MAX_TEXTURE_LEVELS},
    [TEXTURE_RECTANGLE] = {GL_TEXTURE_RECTANGLE_ARB, GL_PROXY_TEXTURE_RECTANGLE_ARB,
                           GL_TEXTURE_BINDING_RECTANGLE_ARB, MAX_TEXTURE_SIZE, 1},
    [TEXTURE_3D] = {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, MAX_3D_TEXTURE_SIZE,
                    MAX_3D_TEXTURE_LEVELS},
    [TEXTURE_CUBE] = {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP,
                      MAX_TEXTURE_SIZE, MAX_TEXTURE_LEVELS},
};

TextureKind hs_texture_kind(GLenum target)
{
    TextureKind kind = 0;
    while (kind < TEXTURE_KINDS && hs_texture_kinds[kind].target != target)
        kind++;
    return kind;
}

static TextureKind proxy_kind(GLenum target)
{
    TextureKind kind = 0;
    while (kind < TEXTURE_KINDS && hs_texture_kinds[kind].proxy_target != target)
        kind++;
    return kind;
}

bool hs_is_proxy_target(GLenum target)
{
    return proxy_kind(target) != TEXTURE_KINDS;
}

Texture *hs_bound_texture(Context *ctx, const char *function, GLenum target)
{
    TextureKind kind = hs_texture_kind(target);
    if (kind == TEXTURE_KINDS) {
        hs_error(ctx, GL_INVALID_ENUM, "%s: target %s is not a kind of texture", function,
                 hs_enum_name(target));
        return NULL;
    }
    return active_unit(&ctx->texture)->bound[kind];
}

/* A cube map's images are named by face, never by GL_TEXTURE_CUBE_MAP. */
static TextureKind decode_image_target(GLenum target, ImageSlot *slot)
{
    if (target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z) {
        slot->face = (int)(target - GL_TEXTURE_CUBE_MAP_POSITIVE_X);
        return TEXTURE_CUBE;
    }
    TextureKind kind = hs_texture_kind(target);
    if (kind != TEXTURE_KINDS)
        return kind == TEXTURE_CUBE ? TEXTURE_KINDS : kind;
    slot->is_proxy = true;
    return proxy_kind(target);
}

static Texture *proxy_texture(Context *ctx, const char *function, TextureKind kind)
{
    Texture **proxy = &ctx->texture.proxies[kind];
    if (!*proxy)
        *proxy = hs_texture_create(kind, 0);
    if (!*proxy)
        hs_out_of_memory(ctx, function);
    return *proxy;
}

Texture *hs_bound_or_proxy_texture(Context *ctx, const char *function, GLenum target)
{
    return hs_is_proxy_target(target) ? proxy_texture(ctx, function, proxy_kind(target))
                                      : hs_bound_texture(ctx, function, target);
}

bool hs_find_image_slot(Context *ctx, const char *function, GLenum target, int level,
                        unsigned accepted, ImageSlot *slot)
{
    *slot = (ImageSlot){.level = level};
    TextureKind kind = decode_image_target(target, slot);
    if (kind == TEXTURE_KINDS || !(accepted & accept_dimensions(texture_dimensions(kind))) ||
        (slot->is_proxy && !(accepted & ACCEPT_PROXIES))) {
        hs_error(ctx, GL_INVALID_ENUM, "%s: target %s names no image that this command takes",
                 function, hs_enum_name(target));
        return false;
    }
    if (level < 0 || level >= hs_texture_level_limit(kind)) {
        hs_error(ctx, GL_INVALID_VALUE, "%s: level %d is outside 0 to %d", function, level,
                 hs_texture_level_limit(kind) - 1);
        return false;
    }
    slot->texture = slot->is_proxy ? proxy_texture(ctx, function, kind)
                                   : active_unit(&ctx->texture)->bound[kind];
    return slot->texture != NULL;
}
