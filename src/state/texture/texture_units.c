/* The texture units' initial state, queries and enables. */
#include "state/texture/texture_units.h"

#include "state/commands.h"
#include "state/context.h"
#include "state/texture/saved_state.h"
#include "state/texture/targets.h"

#include <stdlib.h>

/* Tables 6.19 and 6.20. */
static const TextureEnvironment initial_environment = {
    .mode = GL_MODULATE,
    .rgb = {GL_MODULATE,
            {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT},
            {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA},
            1},
    .alpha = {GL_MODULATE,
              {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT},
              {GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA},
              1},
};

static void init_unit(TextureUnit *unit, Texture *const *defaults)
{
    unit->environment = initial_environment;
    for (int coordinate = 0; coordinate < 4; coordinate++) {
        TexGen *generator = &unit->generators[coordinate];
        generator->mode = GL_EYE_LINEAR;
        if (coordinate < 2)
            generator->object_plane[coordinate] = generator->eye_plane[coordinate] = 1;
    }
    for (int kind = 0; kind < TEXTURE_KINDS; kind++) {
        shared_retain(&defaults[kind]->shared);
        unit->bound[kind] = defaults[kind];
    }
}

static bool init_textures(Context *ctx)
{
    TextureState *state = &ctx->texture;
    state->shared_palette = initial_palette();
    for (TextureKind kind = 0; kind < TEXTURE_KINDS; kind++) {
        state->defaults[kind] = hs_texture_create(kind, 0);
        if (!state->defaults[kind])
            return false;
    }
    for (int index = 0; index < MAX_TEXTURE_UNITS; index++)
        init_unit(&state->units[index], state->defaults);
    return true;
}

static void free_textures(Context *ctx)
{
    TextureState *state = &ctx->texture;
    for (int kind = 0; kind < TEXTURE_KINDS; kind++) {
        for (int index = 0; index < MAX_TEXTURE_UNITS; index++)
            hs_texture_release(state->units[index].bound[kind]);
        hs_texture_release(state->defaults[kind]);
        hs_texture_release(state->proxies[kind]);
    }
    free(state->shared_palette.colors);
}

void hs_active_texture(Context *ctx, GLenum texture)
{
    if (texture < GL_TEXTURE0 || texture >= GL_TEXTURE0 + MAX_TEXTURE_UNITS) {
        hs_error(ctx, GL_INVALID_ENUM, "glActiveTexture: texture %s is not one of the %d units",
                 hs_enum_name(texture), MAX_TEXTURE_UNITS);
        return;
    }
    ctx->texture.active = (int)(texture - GL_TEXTURE0);
}

static void read_active_texture(Context *ctx, GLenum name, double *values)
{
    (void)name;
    values[0] = GL_TEXTURE0 + ctx->texture.active;
}

static void read_binding(Context *ctx, GLenum name, double *values)
{
    for (int kind = 0; kind < TEXTURE_KINDS; kind++)
        if (hs_texture_kinds[kind].binding_name == name)
            values[0] = active_unit(&ctx->texture)->bound[kind]->name;
}

enum { COMPRESSED_FORMAT_COUNT = 3 };

/* The formats fit for general use. DXT1 with alpha is not: it turns transparent texels black. */
static void read_compressed_formats(Context *ctx, GLenum name, double *values)
{
    (void)ctx, (void)name;
    values[0] = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    values[1] = GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
    values[2] = GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
}

static const ValueRow values[] = {
    COMPUTED_VALUE(GL_ACTIVE_TEXTURE, VALUE_INT, 1, read_active_texture),
    COMPUTED_VALUE(GL_TEXTURE_BINDING_1D, VALUE_UNSIGNED, 1, read_binding),
    COMPUTED_VALUE(GL_TEXTURE_BINDING_2D, VALUE_UNSIGNED, 1, read_binding),
    COMPUTED_VALUE(GL_TEXTURE_BINDING_3D, VALUE_UNSIGNED, 1, read_binding),
    COMPUTED_VALUE(GL_TEXTURE_BINDING_CUBE_MAP, VALUE_UNSIGNED, 1, read_binding),
    COMPUTED_VALUE(GL_TEXTURE_BINDING_RECTANGLE_ARB, VALUE_UNSIGNED, 1, read_binding),
    COMPUTED_VALUE(GL_COMPRESSED_TEXTURE_FORMATS, VALUE_INT, COMPRESSED_FORMAT_COUNT,
                   read_compressed_formats),
    CONSTANT_VALUE(GL_NUM_COMPRESSED_TEXTURE_FORMATS, COMPRESSED_FORMAT_COUNT),
    CONSTANT_VALUE(GL_MAX_TEXTURE_UNITS, MAX_TEXTURE_UNITS),
    CONSTANT_VALUE(GL_MAX_TEXTURE_SIZE, MAX_TEXTURE_SIZE),
    CONSTANT_VALUE(GL_MAX_3D_TEXTURE_SIZE, MAX_3D_TEXTURE_SIZE),
    CONSTANT_VALUE(GL_MAX_CUBE_MAP_TEXTURE_SIZE, MAX_TEXTURE_SIZE),
    CONSTANT_VALUE(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, MAX_TEXTURE_SIZE),
    CONSTANT_VALUE(GL_MAX_TEXTURE_LOD_BIAS, MAX_LOD_BIAS),
    CONSTANT_VALUE(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, MAX_ANISOTROPY),
    {0},
};

static bool *locate_target(Context *ctx, GLenum name)
{
    return &active_unit(&ctx->texture)->enabled[hs_texture_kind(name)];
}

static bool *locate_generator(Context *ctx, GLenum name)
{
    return &active_unit(&ctx->texture)->generators[name - GL_TEXTURE_GEN_S].enabled;
}

static const CapabilityRow capabilities[] = {
    LOCATED_CAPABILITY(GL_TEXTURE_1D, locate_target, DIRTY_TEXTURING),
    LOCATED_CAPABILITY(GL_TEXTURE_2D, locate_target, DIRTY_TEXTURING),
    LOCATED_CAPABILITY(GL_TEXTURE_3D, locate_target, DIRTY_TEXTURING),
    LOCATED_CAPABILITY(GL_TEXTURE_CUBE_MAP, locate_target, DIRTY_TEXTURING),
    LOCATED_CAPABILITY(GL_TEXTURE_RECTANGLE_ARB, locate_target, DIRTY_TEXTURING),
    LOCATED_CAPABILITY(GL_TEXTURE_GEN_S, locate_generator, DIRTY_VERTEX),
    LOCATED_CAPABILITY(GL_TEXTURE_GEN_T, locate_generator, DIRTY_VERTEX),
    LOCATED_CAPABILITY(GL_TEXTURE_GEN_R, locate_generator, DIRTY_VERTEX),
    LOCATED_CAPABILITY(GL_TEXTURE_GEN_Q, locate_generator, DIRTY_VERTEX),
    CAPABILITY(GL_SHARED_TEXTURE_PALETTE_EXT, texture.uses_shared_palette, DIRTY_TEXTURING,
               GL_TEXTURE_BIT),
    {0},
};

const Topic hs_texture_topic = {
    .init = init_textures,
    .free = free_textures,
    .values = values,
    .capabilities = capabilities,
    .attributes = hs_texture_attributes,
};
