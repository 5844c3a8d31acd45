/* Queries of a texture's parameters and of its images' (OpenGL 1.5, section 6.1.3). */
#include "image/s3tc.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/texture/setting.h"
#include "state/texture/targets.h"

static Setting find_parameter(const TextureParameters *parameters, GLenum name)
{
    if (name == GL_TEXTURE_BORDER_COLOR)
        return hs_setting_of_floats(parameters->border_color, 4, true);
    if (name == GL_TEXTURE_PRIORITY)
        return hs_setting_of_floats(&parameters->priority, 1, true);
    const NamedNumber numbers[] = {
        {GL_TEXTURE_MIN_FILTER, parameters->min_filter},
        {GL_TEXTURE_MAG_FILTER, parameters->mag_filter},
        {GL_TEXTURE_WRAP_S, parameters->wrap[0]},
        {GL_TEXTURE_WRAP_T, parameters->wrap[1]},
        {GL_TEXTURE_WRAP_R, parameters->wrap[2]},
        {GL_TEXTURE_RESIDENT, GL_TRUE},
        {GL_TEXTURE_MIN_LOD, parameters->min_lod},
        {GL_TEXTURE_MAX_LOD, parameters->max_lod},
        {GL_TEXTURE_LOD_BIAS, parameters->lod_bias},
        {GL_TEXTURE_BASE_LEVEL, parameters->base_level},
        {GL_TEXTURE_MAX_LEVEL, parameters->max_level},
        {GL_TEXTURE_MAX_ANISOTROPY_EXT, parameters->max_anisotropy},
        {GL_DEPTH_TEXTURE_MODE, parameters->depth_mode},
        {GL_TEXTURE_COMPARE_MODE, parameters->compare_mode},
        {GL_TEXTURE_COMPARE_FUNC, parameters->compare_func},
        {GL_GENERATE_MIPMAP, parameters->generate_mipmap},
        {0},
    };
    return hs_find_setting(numbers, name);
}

static void get_parameter(Context *ctx, const char *function, GLenum target, GLenum name,
                          GLenum type, void *values)
{
    Texture *texture = hs_bound_texture(ctx, function, target);
    if (!texture)
        return;
    TextureParameters parameters = hs_texture_parameters(texture);
    hs_answer_query(ctx, function, name, find_parameter(&parameters, name), type, values);
}

void hs_get_tex_parameterfv(Context *ctx, GLenum target, GLenum pname, GLfloat *params)
{
    get_parameter(ctx, "glGetTexParameterfv", target, pname, GL_FLOAT, params);
}

void hs_get_tex_parameteriv(Context *ctx, GLenum target, GLenum pname, GLint *params)
{
    get_parameter(ctx, "glGetTexParameteriv", target, pname, GL_INT, params);
}

static GLenum reported_format(const TextureImage *image)
{
    if (!image->format)
        return image->was_refused ? 0 : 1;
    return image->format->uses & FORMAT_GENERIC_COMPRESSED ? image->format->base
                                                           : image->format->name;
}

static int component_bits(const TextureImage *image, GLenum component)
{
    return image->format ? hs_internal_format_bits(image->format, component) : 0;
}

static Setting find_level_parameter(const TextureImage *image, GLenum name)
{
    size_t compressed_size = image_is_compressed(image)
                                 ? s3tc_image_size(image->format, image->width, image->height)
                                 : 0;
    const NamedNumber numbers[] = {
        {GL_TEXTURE_WIDTH, image->width},
        {GL_TEXTURE_HEIGHT, image->height},
        {GL_TEXTURE_DEPTH, image->depth},
        {GL_TEXTURE_BORDER, image->border},
        {GL_TEXTURE_INTERNAL_FORMAT, reported_format(image)},
        {GL_TEXTURE_RED_SIZE, component_bits(image, GL_RED)},
        {GL_TEXTURE_GREEN_SIZE, component_bits(image, GL_GREEN)},
        {GL_TEXTURE_BLUE_SIZE, component_bits(image, GL_BLUE)},
        {GL_TEXTURE_ALPHA_SIZE, component_bits(image, GL_ALPHA)},
        {GL_TEXTURE_LUMINANCE_SIZE, component_bits(image, GL_LUMINANCE)},
        {GL_TEXTURE_INTENSITY_SIZE, component_bits(image, GL_INTENSITY)},
        {GL_TEXTURE_DEPTH_SIZE, component_bits(image, GL_DEPTH_COMPONENT)},
        {GL_TEXTURE_STENCIL_SIZE, component_bits(image, GL_STENCIL_INDEX)},
        {GL_TEXTURE_INDEX_SIZE_EXT, component_bits(image, GL_COLOR_INDEX)},
        {GL_TEXTURE_COMPRESSED, image_is_compressed(image)},
        {GL_TEXTURE_COMPRESSED_IMAGE_SIZE, (double)compressed_size},
        {0},
    };
    return hs_find_setting(numbers, name);
}

static void get_level_parameter(Context *ctx, const char *function, GLenum target, int level,
                                GLenum name, GLenum type, void *values)
{
    ImageSlot slot;
    if (!hs_find_image_slot(ctx, function, target, level, ACCEPT_ANY_DIMENSIONS | ACCEPT_PROXIES,
                            &slot))
        return;
    TextureImage shape = hs_texture_image_shape(slot.texture, slot.face, level);
    if (name == GL_TEXTURE_COMPRESSED_IMAGE_SIZE &&
        (slot.is_proxy || !image_is_compressed(&shape))) {
        hs_error(
            ctx, GL_INVALID_OPERATION,
            "%s: pname GL_TEXTURE_COMPRESSED_IMAGE_SIZE needs a compressed image, and no proxy",
            function);
        return;
    }
    hs_answer_query(ctx, function, name, find_level_parameter(&shape, name), type, values);
}

void hs_get_tex_level_parameterfv(Context *ctx, GLenum target, GLint level, GLenum pname,
                                  GLfloat *params)
{
    get_level_parameter(ctx, "glGetTexLevelParameterfv", target, level, pname, GL_FLOAT, params);
}

void hs_get_tex_level_parameteriv(Context *ctx, GLenum target, GLint level, GLenum pname,
                                  GLint *params)
{
    get_level_parameter(ctx, "glGetTexLevelParameteriv", target, level, pname, GL_INT, params);
}
