/* The internal formats of textures and renderbuffers, and how each is stored. */
#ifndef HS_IMAGE_INTERNAL_FORMAT_H
#define HS_IMAGE_INTERNAL_FORMAT_H

#include "surface/surface.h"

#include <GL/gl.h>

typedef enum {
    FORMAT_TEXTURE = 1,            /* glTexImage takes it */
    FORMAT_RENDERBUFFER = 2,       /* glRenderbufferStorage takes it */
    FORMAT_GENERIC_COMPRESSED = 4, /* stored uncompressed, and reported as its base format */
    FORMAT_SRGB = 8,               /* stored as given, and made linear for sampling */
} FormatUse;

/* Colour is always SURFACE_RGBA8, depth SURFACE_DEPTH, and stencil a SURFACE_BYTE of its own. */
typedef struct {
    GLenum name;
    /* GL_ALPHA ... GL_RGBA, GL_COLOR_INDEX, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL or
     * GL_STENCIL_INDEX */
    GLenum base;
    Channels channels;
    uint8_t uses;       /* a mask of FormatUse */
    uint8_t block_size; /* bytes in a 4 x 4 block of an S3TC format; otherwise 0 */
} InternalFormat;

/* NULL for an unknown name. The component counts 1 to 4 are names too. */
const InternalFormat *hs_internal_format(GLenum name);

/* The stored bits of a component: GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_LUMINANCE, GL_INTENSITY,
 * GL_COLOR_INDEX, GL_DEPTH_COMPONENT or GL_STENCIL_INDEX. */
int hs_internal_format_bits(const InternalFormat *format, GLenum component);

static inline bool format_has_depth(const InternalFormat *format)
{
    return format->base == GL_DEPTH_COMPONENT || format->base == GL_DEPTH_STENCIL;
}

static inline bool format_has_stencil(const InternalFormat *format)
{
    return format->base == GL_STENCIL_INDEX || format->base == GL_DEPTH_STENCIL;
}

static inline bool format_has_color(const InternalFormat *format)
{
    return !format_has_depth(format) && !format_has_stencil(format);
}

/* A paletted texture's: its surface holds what the palette makes of its indices. */
static inline bool format_is_indexed(const InternalFormat *format)
{
    return format->base == GL_COLOR_INDEX;
}

#endif
