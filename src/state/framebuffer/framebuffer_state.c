/* The framebuffer's initial state, its queries and its attribute groups. */
#include "state/context.h"
#include "state/framebuffer/accum.h"
#include "state/framebuffer/buffer_selection.h"

static bool init(Context *ctx)
{
    for (int role = 0; role < FRAMEBUFFER_ROLES; role++)
        ctx->framebuffer.bindings[role].window_buffer =
            ctx->config.double_buffered ? GL_BACK : GL_FRONT;
    return true;
}

static void free_state(Context *ctx)
{
    for (int role = 0; role < FRAMEBUFFER_ROLES; role++) {
        FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
        hs_view_clear(&binding->view);
        hs_framebuffer_release(binding->object);
        hs_window_framebuffer_release(binding->window);
    }
    hs_renderbuffer_release(ctx->framebuffer.renderbuffer);
}

static FramebufferBits window_bits(const FramebufferConfig *config)
{
    FramebufferBits bits = {
        .depth = framebuffer_depth_bits(config),
        .stencil = config->stencil ? 8 : 0,
        .samples = config->multisample ? MULTISAMPLE_COUNT : 0,
    };
    if (config->format == SURFACE_BYTE) {
        bits.index = 8;
        return bits;
    }
    bits.red = bits.blue = config->format == SURFACE_RGB565 ? 5 : 8;
    bits.green = config->format == SURFACE_RGB565 ? 6 : 8;
    bits.alpha = config->alpha ? 8 : 0;
    bits.accum = config->accum ? ACCUM_BITS : 0;
    return bits;
}

static FramebufferBits view_bits(const FramebufferView *view, FramebufferRole role)
{
    FramebufferBits bits = {
        .depth = view->images[POINT_DEPTH].surface ? 24 : 0,
        .stencil = view->images[POINT_STENCIL].surface ? 8 : 0,
        .samples = view->samples > 1 ? view->samples : 0,
    };
    const Surface *color = hs_view_target(view, role).colors[0].surface;
    Channels channels = color ? color->channels : CHANNELS_RGBA;
    if (color && channels != CHANNELS_ALPHA)
        bits.red = 8;
    if (color && (channels == CHANNELS_RGBA || channels == CHANNELS_RGB))
        bits.green = bits.blue = 8;
    if (color && channels != CHANNELS_RGB && channels != CHANNELS_LUMINANCE)
        bits.alpha = 8;
    return bits;
}

FramebufferBits hs_framebuffer_role_bits(Context *ctx, FramebufferRole role)
{
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[role];
    if (hs_framebuffer_status(ctx, role) != GL_FRAMEBUFFER_COMPLETE)
        return (FramebufferBits){0};
    return binding->object ? view_bits(&binding->view, role)
                           : window_bits(&binding->window->config);
}

static int bits_value(FramebufferBits bits, GLenum name)
{
    switch (name) {
    case GL_RED_BITS:
        return bits.red;
    case GL_GREEN_BITS:
        return bits.green;
    case GL_BLUE_BITS:
        return bits.blue;
    case GL_ALPHA_BITS:
        return bits.alpha;
    case GL_INDEX_BITS:
        return bits.index;
    case GL_DEPTH_BITS:
        return bits.depth;
    case GL_STENCIL_BITS:
        return bits.stencil;
    case GL_SAMPLES:
        return bits.samples;
    case GL_SAMPLE_BUFFERS:
        return bits.samples != 0;
    default:
        return bits.accum;
    }
}

static void read_bits(Context *ctx, GLenum name, double *values)
{
    values[0] = bits_value(hs_framebuffer_bits(ctx), name);
}

static void read_mode(Context *ctx, GLenum name, double *values)
{
    const FramebufferBinding *binding = &ctx->framebuffer.bindings[FRAMEBUFFER_DRAW];
    if (name == GL_DOUBLEBUFFER)
        values[0] = !binding->object && binding->window &&
                    (binding->window->config.double_buffered || ctx->config.double_buffered);
    else
        values[0] = ctx->config.color_index == (name == GL_INDEX_MODE);
}

static void read_buffer(Context *ctx, GLenum name, double *values)
{
    values[0] =
        hs_selected_buffer(ctx, name == GL_DRAW_BUFFER ? FRAMEBUFFER_DRAW : FRAMEBUFFER_READ);
}

static void read_framebuffer_name(Context *ctx, GLenum name, double *values)
{
    int role = name == GL_DRAW_FRAMEBUFFER_BINDING ? FRAMEBUFFER_DRAW : FRAMEBUFFER_READ;
    const Framebuffer *object = ctx->framebuffer.bindings[role].object;
    values[0] = object ? object->name : 0;
}

static void read_renderbuffer_name(Context *ctx, GLenum name, double *values)
{
    (void)name;
    values[0] = ctx->framebuffer.renderbuffer ? ctx->framebuffer.renderbuffer->name : 0;
}

static const ValueRow value_rows[] = {
    COMPUTED_VALUE(GL_RED_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_GREEN_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_BLUE_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_ALPHA_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_INDEX_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_DEPTH_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_STENCIL_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_ACCUM_RED_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_ACCUM_GREEN_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_ACCUM_BLUE_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_ACCUM_ALPHA_BITS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_SAMPLES, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_SAMPLE_BUFFERS, VALUE_INT, 1, read_bits),
    COMPUTED_VALUE(GL_DOUBLEBUFFER, VALUE_BOOL, 1, read_mode),
    COMPUTED_VALUE(GL_RGBA_MODE, VALUE_BOOL, 1, read_mode),
    COMPUTED_VALUE(GL_INDEX_MODE, VALUE_BOOL, 1, read_mode),
    COMPUTED_VALUE(GL_DRAW_BUFFER, VALUE_INT, 1, read_buffer),
    COMPUTED_VALUE(GL_READ_BUFFER, VALUE_INT, 1, read_buffer),
    COMPUTED_VALUE(GL_DRAW_FRAMEBUFFER_BINDING, VALUE_UNSIGNED, 1, read_framebuffer_name),
    COMPUTED_VALUE(GL_READ_FRAMEBUFFER_BINDING, VALUE_UNSIGNED, 1, read_framebuffer_name),
    COMPUTED_VALUE(GL_RENDERBUFFER_BINDING, VALUE_UNSIGNED, 1, read_renderbuffer_name),
    STORED_VALUE(GL_ACCUM_CLEAR_VALUE, VALUE_NORMALIZED, 4, framebuffer.clear_accum),
    CONSTANT_VALUE(GL_STEREO, GL_FALSE),
    CONSTANT_VALUE(GL_AUX_BUFFERS, 0),
    CONSTANT_VALUE(GL_MAX_COLOR_ATTACHMENTS, MAX_COLOR_ATTACHMENTS),
    CONSTANT_VALUE(GL_MAX_RENDERBUFFER_SIZE, MAX_SURFACE_SIZE),
    CONSTANT_VALUE(GL_MAX_SAMPLES, MULTISAMPLE_COUNT),
    {0},
};

static void save_draw_buffer(Context *ctx, void *saved)
{
    *(GLenum *)saved = hs_selected_buffer(ctx, FRAMEBUFFER_DRAW);
}

static void restore_draw_buffer(Context *ctx, const void *saved)
{
    hs_restore_buffer(ctx, FRAMEBUFFER_DRAW, *(const GLenum *)saved);
}

static void save_read_buffer(Context *ctx, void *saved)
{
    *(GLenum *)saved = hs_selected_buffer(ctx, FRAMEBUFFER_READ);
}

static void restore_read_buffer(Context *ctx, const void *saved)
{
    hs_restore_buffer(ctx, FRAMEBUFFER_READ, *(const GLenum *)saved);
}

static const AttributeRow attribute_rows[] = {
    SAVED_MEMBER(GL_ACCUM_BUFFER_BIT, framebuffer.clear_accum, 0),
    SAVED_BY_HOOKS(GL_COLOR_BUFFER_BIT, GLenum, 0, save_draw_buffer, restore_draw_buffer, NULL),
    SAVED_BY_HOOKS(GL_PIXEL_MODE_BIT, GLenum, 0, save_read_buffer, restore_read_buffer, NULL),
    {0},
};

const Topic hs_framebuffer_topic = {
    .init = init,
    .free = free_state,
    .values = value_rows,
    .attributes = attribute_rows,
};
