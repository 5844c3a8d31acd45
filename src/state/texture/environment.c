/* Texture environments (OpenGL 1.5, section 3.8.13), and the other state that glTexEnv sets. */
#include "base/same_bytes.h"
#include "state/commands.h"
#include "state/context.h"
#include "state/convert.h"
#include "state/texture/setting.h"

int hs_tex_env_count(GLenum pname)
{
    return pname == GL_TEXTURE_ENV_COLOR ? 4 : 1;
}

/* The member of a combiner that a name stands for, or NULL. */
static uint16_t *combiner_member(TextureEnvironment *environment, GLenum name)
{
    if (name == GL_COMBINE_RGB || name == GL_COMBINE_ALPHA)
        return name == GL_COMBINE_RGB ? &environment->rgb.function : &environment->alpha.function;
    if (name == GL_RGB_SCALE || name == GL_ALPHA_SCALE)
        return name == GL_RGB_SCALE ? &environment->rgb.scale : &environment->alpha.scale;
    if (name >= GL_SRC0_RGB && name <= GL_SRC2_RGB)
        return &environment->rgb.sources[name - GL_SRC0_RGB];
    if (name >= GL_SRC0_ALPHA && name <= GL_SRC2_ALPHA)
        return &environment->alpha.sources[name - GL_SRC0_ALPHA];
    if (name >= GL_OPERAND0_RGB && name <= GL_OPERAND2_RGB)
        return &environment->rgb.operands[name - GL_OPERAND0_RGB];
    if (name >= GL_OPERAND0_ALPHA && name <= GL_OPERAND2_ALPHA)
        return &environment->alpha.operands[name - GL_OPERAND0_ALPHA];
    return NULL;
}

static bool check_scale(Context *ctx, const Setting *setting)
{
    double scale = setting->values[0];
    if (scale == 1 || scale == 2 || scale == 4)
        return true;
    hs_error(ctx, GL_INVALID_VALUE, "%s: param is %g, but %s is 1, 2 or 4", setting->function,
             scale, hs_enum_name(setting->name));
    return false;
}

static bool check_combiner_value(Context *ctx, const Setting *setting)
{
    /* Alpha has all but the first two choices of each list. */
    enum { COLOR_ONLY = 2 };
    static const GLenum functions[] = {GL_DOT3_RGB,    GL_DOT3_RGBA, GL_REPLACE,
                                       GL_MODULATE,    GL_ADD,       GL_ADD_SIGNED,
                                       GL_INTERPOLATE, GL_SUBTRACT,  0};
    static const GLenum operands[] = {GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA,
                                      GL_ONE_MINUS_SRC_ALPHA, 0};
    GLenum name = setting->name;
    GLenum value = hs_setting_enum(setting);
    if (name == GL_RGB_SCALE || name == GL_ALPHA_SCALE)
        return check_scale(ctx, setting);
    if (name == GL_COMBINE_RGB)
        return value == GL_DOT3_RGB_EXT || value == GL_DOT3_RGBA_EXT ||
               hs_setting_is_one_of(ctx, setting, functions);
    if (name == GL_COMBINE_ALPHA)
        return hs_setting_is_one_of(ctx, setting, functions + COLOR_ONLY);
    if (name >= GL_OPERAND0_RGB)
        return hs_setting_is_one_of(ctx, setting,
                                    name >= GL_OPERAND0_ALPHA ? operands + COLOR_ONLY : operands);
    return (value >= GL_TEXTURE0 && value < GL_TEXTURE0 + MAX_TEXTURE_UNITS) ||
           hs_setting_is_one_of(ctx, setting,
                                CHOICES(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
}

/* False after raising an error; `environment` is then unfit for use. */
static bool apply(Context *ctx, const Setting *setting, TextureEnvironment *environment)
{
    if (setting->name == GL_TEXTURE_ENV_MODE) {
        environment->mode = hs_setting_enum(setting);
        return hs_setting_is_one_of(ctx, setting,
                                    CHOICES(GL_MODULATE, GL_REPLACE, GL_REPLACE_EXT, GL_DECAL,
                                            GL_BLEND, GL_ADD, GL_COMBINE));
    }
    if (setting->name == GL_TEXTURE_ENV_COLOR) {
        for (int i = 0; i < 4; i++)
            environment->color[i] = clamp_unit(setting->values[i]);
        return hs_setting_is_vector(ctx, setting);
    }
    if (setting->name == GL_TEXTURE_LOD_BIAS) {
        environment->lod_bias = (float)setting->values[0];
        return true;
    }
    uint16_t *member = combiner_member(environment, setting->name);
    if (!member)
        return hs_refuse_setting_name(ctx, setting->function, setting->name);
    *member = (uint16_t)hs_setting_enum(setting);
    return check_combiner_value(ctx, setting);
}

static void set_coord_replace(Context *ctx, const Setting *setting)
{
    double value = setting->values[0];
    if (value != GL_TRUE && value != GL_FALSE) {
        hs_error(ctx, GL_INVALID_VALUE, "%s: param is %g, but GL_COORD_REPLACE is a boolean",
                 setting->function, value);
        return;
    }
    unsigned bit = 1U << ctx->texture.active;
    if (((ctx->texture.coord_replace & bit) != 0) == (value == GL_TRUE))
        return;
    begin_change(ctx, DIRTY_RASTER);
    ctx->texture.coord_replace ^= bit;
}

static bool check_target(Context *ctx, const char *function, GLenum target, GLenum name)
{
    GLenum expected = GL_TEXTURE_ENV;
    if (name == GL_TEXTURE_LOD_BIAS)
        expected = GL_TEXTURE_FILTER_CONTROL;
    else if (name == GL_COORD_REPLACE)
        expected = GL_POINT_SPRITE;
    if (target != expected)
        hs_error(ctx, GL_INVALID_ENUM, "%s: target %s has no parameter %s", function,
                 hs_enum_name(target), hs_enum_name(name));
    return target == expected;
}

static void set_environment(Context *ctx, const char *function, GLenum target, GLenum name,
                            GLenum type, const void *values, int count)
{
    if (!check_target(ctx, function, target, name))
        return;
    Setting setting = hs_setting(function, name, type, values, count, name == GL_TEXTURE_ENV_COLOR);
    if (name == GL_COORD_REPLACE) {
        set_coord_replace(ctx, &setting);
        return;
    }
    TextureEnvironment *environment = &active_unit(&ctx->texture)->environment;
    TextureEnvironment changed = *environment;
    if (!apply(ctx, &setting, &changed) || same_bytes(&changed, environment, sizeof changed))
        return;
    begin_change(ctx, DIRTY_TEXTURING);
    *environment = changed;
}

void hs_tex_envf(Context *ctx, GLenum target, GLenum pname, GLfloat param)
{
    set_environment(ctx, "glTexEnvf", target, pname, GL_FLOAT, &param, 1);
}

void hs_tex_envi(Context *ctx, GLenum target, GLenum pname, GLint param)
{
    set_environment(ctx, "glTexEnvi", target, pname, GL_INT, &param, 1);
}

void hs_tex_envfv(Context *ctx, GLenum target, GLenum pname, const GLfloat *params)
{
    set_environment(ctx, "glTexEnvfv", target, pname, GL_FLOAT, params, hs_tex_env_count(pname));
}

void hs_tex_enviv(Context *ctx, GLenum target, GLenum pname, const GLint *params)
{
    set_environment(ctx, "glTexEnviv", target, pname, GL_INT, params, hs_tex_env_count(pname));
}

static Setting find_value(TextureState *state, GLenum name)
{
    TextureEnvironment *environment = &active_unit(state)->environment;
    if (name == GL_TEXTURE_ENV_COLOR)
        return hs_setting_of_floats(environment->color, 4, true);
    const uint16_t *member = combiner_member(environment, name);
    const NamedNumber numbers[] = {
        {GL_TEXTURE_ENV_MODE, environment->mode},
        {GL_TEXTURE_LOD_BIAS, environment->lod_bias},
        {GL_COORD_REPLACE, state->coord_replace >> state->active & 1},
        {member ? name : 0, member ? *member : 0},
        {0},
    };
    return hs_find_setting(numbers, name);
}

static void get_environment(Context *ctx, const char *function, GLenum target, GLenum name,
                            GLenum type, void *values)
{
    if (check_target(ctx, function, target, name))
        hs_answer_query(ctx, function, name, find_value(&ctx->texture, name), type, values);
}

void hs_get_tex_envfv(Context *ctx, GLenum target, GLenum pname, GLfloat *params)
{
    get_environment(ctx, "glGetTexEnvfv", target, pname, GL_FLOAT, params);
}

void hs_get_tex_enviv(Context *ctx, GLenum target, GLenum pname, GLint *params)
{
    get_environment(ctx, "glGetTexEnviv", target, pname, GL_INT, params);
}
