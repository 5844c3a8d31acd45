/* Steps that set up a stage of the pipeline with good arguments, and values for parameters. */
#include "calls.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const GLenum filters[] = {GL_NEAREST,
                                 GL_LINEAR,
                                 GL_NEAREST_MIPMAP_NEAREST,
                                 GL_LINEAR_MIPMAP_NEAREST,
                                 GL_NEAREST_MIPMAP_LINEAR,
                                 GL_LINEAR_MIPMAP_LINEAR};
static const GLenum wraps[] = {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER,
                               GL_MIRRORED_REPEAT};
static const GLenum environments[] = {GL_MODULATE, GL_REPLACE, GL_DECAL,
                                      GL_BLEND,    GL_ADD,     GL_COMBINE};
static const GLenum functions[] = {GL_MODULATE,    GL_REPLACE,  GL_ADD,      GL_ADD_SIGNED,
                                   GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA};
static const GLenum sources[] = {GL_TEXTURE,  GL_CONSTANT, GL_PRIMARY_COLOR,
                                 GL_PREVIOUS, GL_TEXTURE0, GL_TEXTURE1};
static const GLenum factors[] = {GL_ONE,       GL_ZERO,
                                 GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA,
                                 GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR,
                                 GL_DST_COLOR, GL_DST_ALPHA};

double take_parameter(void)
{
    static const GLenum others[] = {GL_EXP,
                                    GL_EXP2,
                                    GL_FOG_COORD,
                                    GL_SEPARATE_SPECULAR_COLOR,
                                    GL_OBJECT_LINEAR,
                                    GL_EYE_LINEAR,
                                    GL_SPHERE_MAP,
                                    GL_NORMAL_MAP,
                                    GL_REFLECTION_MAP,
                                    GL_COMPARE_R_TO_TEXTURE,
                                    GL_GREATER,
                                    GL_ALPHA,
                                    GL_INTENSITY,
                                    GL_LOWER_LEFT,
                                    GL_REDUCE,
                                    GL_CONSTANT_BORDER,
                                    GL_REPLICATE_BORDER};
    static const struct {
        const GLenum *values;
        size_t count;
    } lists[] = {{filters, COUNT(filters)},
                 {wraps, COUNT(wraps)},
                 {environments, COUNT(environments)},
                 {functions, COUNT(functions)},
                 {sources, COUNT(sources)},
                 {factors, COUNT(factors)},
                 {others, COUNT(others)}};
    unsigned list = take_below(2 * COUNT(lists));
    if (list < COUNT(lists))
        return take_enum(lists[list].values, lists[list].count);
    return list % 3 ? take_real() : take_int();
}

GLint take_int_parameter(void)
{
    double value = take_parameter();
    return fabs(value) <= INT32_MAX ? (GLint)value : take_int();
}

void read_debug_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                        const GLchar *message, const void *user)
{
    (void)source, (void)type, (void)id, (void)severity, (void)user;
    if (strlen(message) > (size_t)length)
        abort();
}

static void use_perspective(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 8);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -2);
    glRotatef(take_byte(), 1, 0.5F, 0);
}

static void fill_buffer(void)
{
    static const GLenum targets[] = {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER,
                                     GL_PIXEL_UNPACK_BUFFER};
    GLenum target = TAKE_ONE_OF(targets);
    glBindBuffer(target, take_name());
    GLsizeiptr size = (GLsizeiptr)take_byte() * take_bounded(LARGEST_SIZE);
    glBufferData(target, size, take_source(0), GL_STATIC_DRAW);
}

static void load_image(GLenum target)
{
    static const GLenum formats[] = {GL_RGBA,
                                     GL_RGB,
                                     GL_ALPHA,
                                     GL_LUMINANCE,
                                     GL_LUMINANCE_ALPHA,
                                     GL_INTENSITY,
                                     GL_DEPTH_COMPONENT,
                                     GL_COLOR_INDEX8_EXT,
                                     GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
    GLenum internal = TAKE_ONE_OF(formats), type = GL_UNSIGNED_BYTE;
    GLenum format = internal == GL_DEPTH_COMPONENT ? internal : GL_RGBA;
    if (internal == GL_COLOR_INDEX8_EXT) {
        format = GL_COLOR_INDEX;
        glColorTable(target, TAKE_ONE_OF(formats), 1 << take_below(5), GL_RGBA, type,
                     take_source(GL_PIXEL_UNPACK_BUFFER_BINDING));
    }
    int width = take_bounded(LARGEST_SIZE), height = take_bounded(LARGEST_SIZE);
    int border = take_byte() >= 240;
    const void *pixels = take_source(GL_PIXEL_UNPACK_BUFFER_BINDING);
    if (target == GL_TEXTURE_1D)
        glTexImage1D(target, 0, internal, width, border, format, type, pixels);
    else if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, internal, width, height, 4, border, format, type, pixels);
    else if (target != GL_TEXTURE_CUBE_MAP)
        glTexImage2D(target, 0, internal, width, height, border, format, type, pixels);
    for (int face = 0; target == GL_TEXTURE_CUBE_MAP && face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, internal, width, width, border,
                     format, type, pixels);
}

static void use_texture(void)
{
    static const GLenum targets[] = {GL_TEXTURE_2D,       GL_TEXTURE_2D,       GL_TEXTURE_2D,
                                     GL_TEXTURE_2D,       GL_TEXTURE_1D,       GL_TEXTURE_3D,
                                     GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE};
    GLenum target = TAKE_ONE_OF(targets);
    glActiveTexture(GL_TEXTURE0 + (take_byte() >= 192));
    glBindTexture(target, take_name());
    glTexParameteri(target, GL_GENERATE_MIPMAP, take_byte() & 1);
    load_image(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, TAKE_ONE_OF(filters));
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filters[take_byte() & 1]);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, TAKE_ONE_OF(wraps));
    glTexParameteri(target, GL_TEXTURE_WRAP_T, TAKE_ONE_OF(wraps));
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, TAKE_ONE_OF(environments));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, TAKE_ONE_OF(functions));
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, TAKE_ONE_OF(sources));
    glEnable(target);
}

static void use_framebuffer_object(void)
{
    int side = take_bounded(LARGEST_SIZE), samples = take_byte() >= 192 ? 4 : 0;
    glBindFramebufferEXT(GL_FRAMEBUFFER, take_name());
    for (GLuint name = 1; name <= 2; name++) {
        glBindRenderbufferEXT(GL_RENDERBUFFER, name);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples,
                                         name == 1 ? GL_RGBA8 : GL_DEPTH24_STENCIL8, side, side);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER,
                                  name == 1 ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_STENCIL_ATTACHMENT,
                                  GL_RENDERBUFFER, name);
    }
    if (take_byte() & 1)
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, take_name(), 0);
}

static void switch_stage(void)
{
    static const GLenum stages[] = {
        GL_DEPTH_TEST,   GL_DEPTH_TEST,          GL_LIGHTING,      GL_LIGHT0,
        GL_LIGHT1,       GL_COLOR_MATERIAL,      GL_NORMALIZE,     GL_FOG,
        GL_ALPHA_TEST,   GL_STENCIL_TEST,        GL_SCISSOR_TEST,  GL_CULL_FACE,
        GL_CLIP_PLANE0,  GL_POLYGON_OFFSET_FILL, GL_LINE_SMOOTH,   GL_LINE_STIPPLE,
        GL_POINT_SMOOTH, GL_TEXTURE_GEN_S,       GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3};
    GLenum stage = TAKE_ONE_OF(stages);
    (take_byte() < 192 ? glEnable : glDisable)(stage);
}

static void use_blending(void)
{
    GLenum source = TAKE_ONE_OF(factors);
    glBlendFunc(source, TAKE_ONE_OF(factors));
    glEnable(GL_BLEND);
}

static void close_list(void)
{
    glEndList();
    glCallList(take_name());
}

/* Leaves the modes in which nothing reaches the window. */
static void return_to_window(void)
{
    glEnd();
    glEndList();
    glRenderMode(GL_RENDER);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glLoadIdentity();
}

static Step *const steps[] = {
    use_perspective, fill_buffer,  use_texture, use_framebuffer_object, switch_stage,
    switch_stage,    use_blending, close_list,  return_to_window,       return_to_window};

const StepGroup state_recipes = {steps, COUNT(steps)};
