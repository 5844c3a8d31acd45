/* The state of the colour buffer: the alpha test, blending, dithering, logical operations, masks
 * and clear values (OpenGL 1.5, sections 4.1 and 4.2). */
#include "state/commands.h"
#include "state/context.h"
#include "state/convert.h"

void hs_alpha_func(Context *ctx, GLenum func, GLfloat ref)
{
    if (!check_enum(ctx, is_comparison(func), "glAlphaFunc: func", func, "a comparison"))
        return;
    SET_STATE(ctx, DIRTY_FRAGMENT, ctx->color.alpha_func, func);
    SET_STATE(ctx, DIRTY_FRAGMENT, ctx->color.alpha_reference, clamp_unit(ref));
}

static bool is_destination_factor(GLenum factor)
{
    return factor == GL_ZERO || factor == GL_ONE ||
           (factor >= GL_SRC_COLOR && factor <= GL_ONE_MINUS_DST_COLOR) ||
           (factor >= GL_CONSTANT_COLOR && factor <= GL_ONE_MINUS_CONSTANT_ALPHA);
}

static bool check_factors(Context *ctx, const char *function, GLenum source, GLenum destination)
{
    bool is_source_good = is_destination_factor(source) || source == GL_SRC_ALPHA_SATURATE;
    if (is_source_good && is_destination_factor(destination))
        return true;
    hs_error(ctx, GL_INVALID_ENUM, "%s: %s is not a %s factor", function,
             hs_enum_name(is_source_good ? destination : source),
             is_source_good ? "destination" : "source");
    return false;
}

static void set_pair(Context *ctx, GLenum stored[2], GLenum rgb, GLenum alpha)
{
    const GLenum pair[2] = {rgb, alpha};
    set_bytes(ctx, DIRTY_FRAGMENT, stored, pair, sizeof pair);
}

void hs_blend_func(Context *ctx, GLenum sfactor, GLenum dfactor)
{
    if (!check_factors(ctx, "glBlendFunc", sfactor, dfactor))
        return;
    set_pair(ctx, ctx->color.blend_sources, sfactor, sfactor);
    set_pair(ctx, ctx->color.blend_destinations, dfactor, dfactor);
}

void hs_blend_func_separate(Context *ctx, GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha,
                            GLenum dfactorAlpha)
{
    if (!check_factors(ctx, "glBlendFuncSeparate", sfactorRGB, dfactorRGB) ||
        !check_factors(ctx, "glBlendFuncSeparate", sfactorAlpha, dfactorAlpha))
        return;
    set_pair(ctx, ctx->color.blend_sources, sfactorRGB, sfactorAlpha);
    set_pair(ctx, ctx->color.blend_destinations, dfactorRGB, dfactorAlpha);
}

static bool check_equation(Context *ctx, const char *argument, GLenum mode)
{
    bool is_good = mode == GL_FUNC_ADD || mode == GL_FUNC_SUBTRACT ||
                   mode == GL_FUNC_REVERSE_SUBTRACT || mode == GL_MIN || mode == GL_MAX;
    return check_enum(ctx, is_good, argument, mode, "a blend equation");
}

void hs_blend_equation(Context *ctx, GLenum mode)
{
    /* EXT_blend_logic_op's equation is for all four channels, so the separate form refuses it. */
    if (mode == GL_LOGIC_OP || check_equation(ctx, "glBlendEquation: mode", mode))
        set_pair(ctx, ctx->color.blend_equations, mode, mode);
}

void hs_blend_equation_separate_ext(Context *ctx, GLenum modeRGB, GLenum modeAlpha)
{
    if (check_equation(ctx, "glBlendEquationSeparateEXT: modeRGB", modeRGB) &&
        check_equation(ctx, "glBlendEquationSeparateEXT: modeAlpha", modeAlpha))
        set_pair(ctx, ctx->color.blend_equations, modeRGB, modeAlpha);
}

static void set_color(Context *ctx, uint32_t dirty, float stored[4], Float4 color)
{
    for (int i = 0; i < 4; i++)
        SET_STATE(ctx, dirty, stored[i], clamp_unit(color[i]));
}

void hs_blend_color(Context *ctx, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    set_color(ctx, DIRTY_FRAGMENT, ctx->color.blend_color, (Float4){red, green, blue, alpha});
}

void hs_logic_op(Context *ctx, GLenum opcode)
{
    if (check_enum(ctx, opcode >= GL_CLEAR && opcode <= GL_SET, "glLogicOp: opcode", opcode,
                   "a logical operation"))
        SET_STATE(ctx, DIRTY_FRAGMENT, ctx->color.logic_op, opcode);
}

void hs_color_mask(Context *ctx, GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha)
{
    const bool write[4] = {red, green, blue, alpha};
    set_bytes(ctx, DIRTY_FRAGMENT, ctx->color.write, write, sizeof write);
}

void hs_index_mask(Context *ctx, GLuint mask)
{
    SET_STATE(ctx, DIRTY_FRAGMENT, ctx->color.index_mask, mask);
}

void hs_clear_color(Context *ctx, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    set_color(ctx, 0, ctx->color.clear, (Float4){red, green, blue, alpha});
}

void hs_clear_index(Context *ctx, GLfloat c)
{
    ctx->color.clear_index = c;
}

static bool init_color(Context *ctx)
{
    ctx->enabled.dither = true;
    ctx->color = (ColorState){
        .alpha_func = GL_ALWAYS,
        .blend_equations = {GL_FUNC_ADD, GL_FUNC_ADD},
        .blend_sources = {GL_ONE, GL_ONE},
        .blend_destinations = {GL_ZERO, GL_ZERO},
        .logic_op = GL_COPY,
        .write = {true, true, true, true},
        .index_mask = UINT32_MAX,
    };
    return true;
}

static const ValueRow values[] = {
    STORED_VALUE(GL_ALPHA_TEST_FUNC, VALUE_INT, 1, color.alpha_func),
    STORED_VALUE(GL_ALPHA_TEST_REF, VALUE_NORMALIZED, 1, color.alpha_reference),
    STORED_VALUE(GL_BLEND_SRC, VALUE_INT, 1, color.blend_sources[0]),
    STORED_VALUE(GL_BLEND_SRC_RGB, VALUE_INT, 1, color.blend_sources[0]),
    STORED_VALUE(GL_BLEND_SRC_ALPHA, VALUE_INT, 1, color.blend_sources[1]),
    STORED_VALUE(GL_BLEND_DST, VALUE_INT, 1, color.blend_destinations[0]),
    STORED_VALUE(GL_BLEND_DST_RGB, VALUE_INT, 1, color.blend_destinations[0]),
    STORED_VALUE(GL_BLEND_DST_ALPHA, VALUE_INT, 1, color.blend_destinations[1]),
    STORED_VALUE(GL_BLEND_EQUATION, VALUE_INT, 1, color.blend_equations[0]),
    STORED_VALUE(GL_BLEND_EQUATION_ALPHA, VALUE_INT, 1, color.blend_equations[1]),
    STORED_VALUE(GL_BLEND_COLOR, VALUE_NORMALIZED, 4, color.blend_color),
    STORED_VALUE(GL_LOGIC_OP_MODE, VALUE_INT, 1, color.logic_op),
    STORED_VALUE(GL_COLOR_WRITEMASK, VALUE_BOOL, 4, color.write),
    STORED_VALUE(GL_INDEX_WRITEMASK, VALUE_UNSIGNED, 1, color.index_mask),
    STORED_VALUE(GL_COLOR_CLEAR_VALUE, VALUE_NORMALIZED, 4, color.clear),
    STORED_VALUE(GL_INDEX_CLEAR_VALUE, VALUE_FLOAT, 1, color.clear_index),
    {0},
};

/* Dithering may be the identity (section 4.1.9), so no block depends on it. */
static const CapabilityRow capabilities[] = {
    CAPABILITY(GL_ALPHA_TEST, enabled.alpha_test, DIRTY_FRAGMENT, GL_COLOR_BUFFER_BIT),
    CAPABILITY(GL_BLEND, enabled.blend, DIRTY_FRAGMENT, GL_COLOR_BUFFER_BIT),
    CAPABILITY(GL_DITHER, enabled.dither, 0, GL_COLOR_BUFFER_BIT),
    CAPABILITY(GL_INDEX_LOGIC_OP, enabled.index_logic_op, DIRTY_FRAGMENT, GL_COLOR_BUFFER_BIT),
    CAPABILITY(GL_COLOR_LOGIC_OP, enabled.color_logic_op, DIRTY_FRAGMENT, GL_COLOR_BUFFER_BIT),
    {0},
};

static const AttributeRow attributes[] = {
    SAVED_MEMBER(GL_COLOR_BUFFER_BIT, color, DIRTY_FRAGMENT),
    {0},
};

const Topic hs_color_topic = {
    .init = init_color, .values = values, .capabilities = capabilities, .attributes = attributes};
