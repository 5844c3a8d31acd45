/* The viewport, the depth range, clip planes, and the switches of the transformation stage
 * (OpenGL 1.5, sections 2.11.1, 2.11.3 and 2.12). */
#include "state/commands.h"
#include "state/context.h"
#include "state/convert.h"

void hs_viewport(Context *ctx, GLint x, GLint y, GLsizei width, GLsizei height)
{
    if (!hs_check_size(ctx, "glViewport", width, height))
        return;
    const int box[4] = {x, y, clamp_int(width, 0, MAX_SURFACE_SIZE),
                        clamp_int(height, 0, MAX_SURFACE_SIZE)};
    set_bytes(ctx, DIRTY_RASTER, ctx->viewport.box, box, sizeof box);
    hs_framebuffer_note_viewport(ctx, box);
}

void hs_depth_range(Context *ctx, GLdouble n, GLdouble f)
{
    const float range[2] = {clamp_unit(n), clamp_unit(f)};
    set_bytes(ctx, DIRTY_RASTER, ctx->viewport.depth_range, range, sizeof range);
}

static bool check_plane(Context *ctx, const char *argument, GLenum plane)
{
    return check_enum(ctx, plane - GL_CLIP_PLANE0 < MAX_CLIP_PLANES, argument, plane,
                      "a clip plane");
}

void hs_clip_plane(Context *ctx, GLenum plane, const GLdouble *equation)
{
    if (!check_plane(ctx, "glClipPlane: plane", plane))
        return;
    double eye[4];
    hs_matrix_transform_plane(eye, current_matrix(ctx, STACK_MODELVIEW), equation);
    set_bytes(ctx, DIRTY_VERTEX, ctx->clip_planes[plane - GL_CLIP_PLANE0], eye, sizeof eye);
}

void hs_get_clip_plane(Context *ctx, GLenum plane, GLdouble *equation)
{
    if (check_plane(ctx, "glGetClipPlane: plane", plane))
        memcpy(equation, ctx->clip_planes[plane - GL_CLIP_PLANE0], sizeof ctx->clip_planes[0]);
}

static bool init_viewport(Context *ctx)
{
    ctx->viewport.depth_range[1] = 1;
    return true;
}

static void read_largest_viewport(Context *ctx, GLenum name, double *values)
{
    (void)ctx, (void)name;
    values[0] = values[1] = MAX_SURFACE_SIZE;
}

static const ValueRow values[] = {
    STORED_VALUE(GL_VIEWPORT, VALUE_INT, 4, viewport.box),
    STORED_VALUE(GL_DEPTH_RANGE, VALUE_NORMALIZED, 2, viewport.depth_range),
    COMPUTED_VALUE(GL_MAX_VIEWPORT_DIMS, VALUE_INT, 2, read_largest_viewport),
    CONSTANT_VALUE(GL_MAX_CLIP_PLANES, MAX_CLIP_PLANES),
    CONSTANT_VALUE(GL_SUBPIXEL_BITS, SUBPIXEL_BITS),
    {0},
};

#define CLIP_PLANE(i)                                                                              \
    CAPABILITY(GL_CLIP_PLANE0 + (i), enabled.clip_planes[i], DIRTY_VERTEX, GL_TRANSFORM_BIT)

static const CapabilityRow capabilities[] = {
    CAPABILITY(GL_NORMALIZE, enabled.normalize, DIRTY_VERTEX, GL_TRANSFORM_BIT),
    CAPABILITY(GL_RESCALE_NORMAL, enabled.rescale_normal, DIRTY_VERTEX, GL_TRANSFORM_BIT),
    CAPABILITY(GL_DEPTH_CLAMP, enabled.depth_clamp, DIRTY_RASTER, GL_TRANSFORM_BIT),
    CLIP_PLANE(0),
    CLIP_PLANE(1),
    CLIP_PLANE(2),
    CLIP_PLANE(3),
    CLIP_PLANE(4),
    CLIP_PLANE(5),
    CLIP_PLANE(6),
    CLIP_PLANE(7),
    {0},
};

static const AttributeRow attributes[] = {
    SAVED_MEMBER(GL_VIEWPORT_BIT, viewport, DIRTY_RASTER),
    SAVED_MEMBER(GL_TRANSFORM_BIT, clip_planes, DIRTY_VERTEX),
    {0},
};

const Topic hs_viewport_topic = {.init = init_viewport,
                                 .values = values,
                                 .capabilities = capabilities,
                                 .attributes = attributes};
