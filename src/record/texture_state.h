/* The immutable state blocks that say how textures are sampled and applied. */
#ifndef HS_RECORD_TEXTURE_STATE_H
#define HS_RECORD_TEXTURE_STATE_H

#include "record/vertex_state.h"
#include "surface/swizzled.h"

enum { MAX_TEXTURE_LEVELS = 15, CUBE_FACES = 6, MAX_ANISOTROPY = 16, MAX_LOD_BIAS = 16 };

/* A complete texture. The renderer must hold each of its surfaces, and they must be settled
 * or `deferred`. */
typedef struct {
    GLenum target; /* GL_TEXTURE_1D, _2D, _3D, _CUBE_MAP or _RECTANGLE_ARB */
    GLenum min_filter, mag_filter;
    GLenum wrap[3];
    /* What the environment sees. For a depth texture it follows GL_DEPTH_TEXTURE_MODE. */
    Channels channels;
    int border; /* 0 or 1; the surfaces' sizes include it in each dimension of the target */
    float border_color[4]; /* clamped, before expansion to `channels` */
    float min_lod, max_lod, lod_bias, max_anisotropy;
    GLenum compare_func; /* 0 unless a depth texture is compared with r */
    /* Fast paths, or NULL: for a plain 2D texture or cube map with linear filters, which the
     * renderer must hold too; and for a 2D depth texture of one level and one filter. */
    SwizzledTexture *swizzled;
    struct DeferredDepths *deferred;
    int level_count;         /* from the base level to the last one that the filter may use */
    const Surface *levels[]; /* [face * level_count + level] */
} Sampler;

/* Sources are GL_TEXTURE, GL_TEXTUREn, GL_CONSTANT, GL_PRIMARY_COLOR or GL_PREVIOUS. */
typedef struct {
    uint16_t function;
    uint16_t sources[3], operands[3];
    uint16_t scale; /* 1, 2 or 4 */
} Combiner;

typedef struct {
    const Sampler *sampler;
    int unit;
    GLenum mode; /* the texture environment's */
    float color[4];
    float lod_bias;
    Combiner rgb, alpha; /* read for GL_COMBINE alone */
} TextureStage;

typedef struct {
    int count;
    TextureStage stages[]; /* the enabled units with complete textures, in ascending order */
} Texturing;

#endif
