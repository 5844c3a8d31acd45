/* What the `target` argument of a texture command stands for. */
#ifndef HS_STATE_TEXTURE_TARGETS_H
#define HS_STATE_TEXTURE_TARGETS_H

#include "state/texture/texture_object.h"

typedef struct {
    GLenum target, proxy_target, binding_name;
    int largest_size, level_limit;
} TextureKindRow;

extern const TextureKindRow hs_texture_kinds[TEXTURE_KINDS];

/* The kind that glBindTexture's target names; TEXTURE_KINDS for any other name. */
TextureKind hs_texture_kind(GLenum target);

/* The active unit's texture for such a target, or NULL after raising an error. */
Texture *hs_bound_texture(Context *ctx, const char *function, GLenum target);

bool hs_is_proxy_target(GLenum target);

/* The same as hs_bound_texture, but a proxy's target gives the proxy. */
Texture *hs_bound_or_proxy_texture(Context *ctx, const char *function, GLenum target);

/* One image of a texture that the context keeps alive. */
typedef struct {
    Texture *texture;
    int face, level;
    bool is_proxy;
} ImageSlot;

/* The targets that a command accepts: a bit for each count of dimensions, and one for proxies. */
enum { ACCEPT_PROXIES = 1, ACCEPT_ANY_DIMENSIONS = 1 << 1 | 1 << 2 | 1 << 3 };

static inline unsigned accept_dimensions(int dimensions)
{
    return 1U << dimensions;
}

/* False after raising an error for the target or the level. */
bool hs_find_image_slot(Context *ctx, const char *function, GLenum target, int level,
                        unsigned accepted, ImageSlot *slot);

static inline TextureImage *slot_image(const ImageSlot *slot)
{
    return texture_image(slot->texture, slot->face, slot->level);
}

#endif
