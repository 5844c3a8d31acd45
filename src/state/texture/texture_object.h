/* A texture object: its images and its parameters. Contexts that share objects share these. */
#ifndef HS_STATE_TEXTURE_TEXTURE_OBJECT_H
#define HS_STATE_TEXTURE_TEXTURE_OBJECT_H

#include "image/internal_format.h"
#include "record/texture_state.h"

typedef struct Context Context;

enum { MAX_TEXTURE_SIZE = MAX_SURFACE_SIZE, MAX_3D_TEXTURE_SIZE = 2048 };

/* In rising order of precedence, where several are enabled on one unit. */
typedef enum {
    TEXTURE_1D,
    TEXTURE_2D,
    TEXTURE_RECTANGLE,
    TEXTURE_3D,
    TEXTURE_CUBE,
    TEXTURE_KINDS,
} TextureKind;

/* One level of one face. All zero until it is specified. */
typedef struct {
    const InternalFormat *format;
    int width, height, depth; /* with the border */
    int border;
    Surface *surface;        /* colour or depth; NULL for an empty image or a proxy */
    Surface *stencil;        /* for GL_DEPTH_STENCIL */
    Surface *linear;         /* for sRGB: `surface` as it is sampled; made when first needed */
    uint8_t *blocks;         /* for S3TC: what `surface` was decoded from */
    uint16_t *indices;       /* for a paletted image: tight, and what `surface` is expanded from */
    uint64_t palette_serial; /* of the palette that `surface` shows them in; 0 when it is stale */
    bool was_refused;        /* a proxy for an image that is too large */
} TextureImage;

/* The colours that a paletted image's indices stand for (EXT_paletted_texture). */
typedef struct {
    const InternalFormat *format; /* NULL for a proxy that was refused */
    int width;                    /* a power of two, or 0 until it is specified */
    PackedColor *colors;          /* as texels of `format`; NULL for a proxy */
    uint64_t serial;              /* no other colours in the process have had it; never 0 */
} Palette;

static inline Palette initial_palette(void)
{
    return (Palette){.format = hs_internal_format(GL_RGBA), .serial = 1};
}

typedef struct {
    GLenum min_filter, mag_filter, wrap[3];
    float border_color[4], priority;
    float min_lod, max_lod, lod_bias, max_anisotropy;
    int base_level, max_level;
    GLenum depth_mode, compare_mode, compare_func;
    GLenum generate_mipmap; /* as wide as the rest: with no padding, these compare as bytes */
} TextureParameters;

typedef struct Texture {
    Shared shared;
    GLuint name; /* 0 for a context's default textures */
    TextureKind kind;
    GLenum target;
    atomic_bool is_deleted; /* its name is free, though something still refers to it */
    atomic_bool was_target; /* some image has been handed out to be drawn to */

    /* Guards everything below against other contexts' threads. */
    atomic_flag lock;
    /* Rises whenever a parameter changes, or an image or its surfaces are replaced. */
    _Atomic uint64_t generation;
    TextureParameters parameters;
    Palette palette;
    bool had_indices; /* some image has been paletted */

    SwizzledTexture *swizzled; /* or NULL */
    TextureParameters swizzled_with;

    /* The sampler made last, good for one epoch and generation; NULL for an incomplete texture. */
    const Sampler *sampler;
    uint64_t sampler_epoch, sampler_generation;

    TextureImage images[]; /* [face * MAX_TEXTURE_LEVELS + level] */
} Texture;

/* What a framebuffer needs of an attached image. The surfaces are references of the receiver's. */
typedef struct {
    const InternalFormat *format; /* NULL if the image is not specified */
    int border;
    Surface *surface, *stencil; /* NULL for an empty image */
} TextureTarget;

/* A texture with one reference, or NULL when memory runs out. */
Texture *hs_texture_create(TextureKind kind, GLuint name);

/* Drops one reference; NULL is ignored. */
void hs_texture_release(Texture *texture);

/* Releases the image's memory and leaves it unspecified. */
void hs_texture_image_free(TextureImage *image);

/* The lock is not recursive. Raise no error while holding it: a debug callback may run. */
void hs_texture_lock(Texture *texture);
void hs_texture_unlock(Texture *texture);

/* Finishes what may be drawing to the texture. Call it, unlocked, before touching its texels. */
void hs_texture_finish_drawing(Context *ctx, Texture *texture);

/* Both take the lock. Setting what is already set changes nothing. */
TextureParameters hs_texture_parameters(Texture *texture);
void hs_texture_set_parameters(Context *ctx, Texture *texture, const TextureParameters *parameters);

/* An image's format and sizes, without its memory. Takes the lock. */
TextureImage hs_texture_image_shape(Texture *texture, int face, int level);

/* A new reference to the texture of that name, or NULL if none has been bound yet. */
Texture *hs_texture_acquire(Context *ctx, GLuint name);

/* The levels that a texture of this kind can have. */
int hs_texture_level_limit(TextureKind kind);

/* Hands out an image to be drawn to or read as a framebuffer. From then on, commands that change or
 * read the image finish drawing first. Ask again when the texture's generation has risen. */
TextureTarget hs_texture_target(Texture *texture, int face, int level);

/* Whether the base level is specified and, in a cube map, alike on all faces. Takes the lock. */
bool hs_texture_is_cube_complete(Texture *texture);

/* Call it, locked, when texels change. */
static inline void texture_drop_swizzled(Texture *texture)
{
    if (texture->swizzled)
        shared_release(&texture->swizzled->shared);
    texture->swizzled = NULL;
}

static inline int texture_face_count(TextureKind kind)
{
    return kind == TEXTURE_CUBE ? CUBE_FACES : 1;
}

static inline int texture_dimensions(TextureKind kind)
{
    if (kind == TEXTURE_1D)
        return 1;
    return kind == TEXTURE_3D ? 3 : 2;
}

static inline bool image_is_compressed(const TextureImage *image)
{
    return image->format && image->format->block_size;
}

static inline bool images_are_alike(const TextureImage *a, const TextureImage *b)
{
    return a->format == b->format && a->width == b->width && a->height == b->height &&
           a->depth == b->depth && a->border == b->border;
}

static inline TextureImage *texture_image(Texture *texture, int face, int level)
{
    return &texture->images[face * MAX_TEXTURE_LEVELS + level];
}

static inline bool texture_is_deleted(Texture *texture)
{
    return atomic_load_explicit(&texture->is_deleted, memory_order_relaxed);
}

static inline uint64_t texture_generation(Texture *texture)
{
    return atomic_load_explicit(&texture->generation, memory_order_acquire);
}

static inline void texture_note_change(Texture *texture)
{
    atomic_fetch_add_explicit(&texture->generation, 1, memory_order_release);
}

#endif
