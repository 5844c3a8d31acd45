/* The state of polygons: facing, culling, modes, stipple and offset (OpenGL 1.5, section 3.5). */
#include "state/commands.h"
#include "state/context.h"
#include "state/pixel/saved_image.h"

void hs_cull_face(Context *ctx, GLenum mode)
{
    if (check_face(ctx, "glCullFace: mode", mode))
        SET_STATE(ctx, DIRTY_RASTER, ctx->polygon.cull_face, mode);
}

void hs_front_face(Context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode == GL_CW || mode == GL_CCW, "glFrontFace: mode", mode,
                   "GL_CW or GL_CCW"))
        SET_STATE(ctx, DIRTY_RASTER, ctx->polygon.front_face, mode);
}

void hs_polygon_mode(Context *ctx, GLenum face, GLenum mode)
{
    if (!check_face(ctx, "glPolygonMode: face", face) ||
        !check_enum(ctx, mode >= GL_POINT && mode <= GL_FILL, "glPolygonMode: mode", mode,
                    "GL_POINT, GL_LINE or GL_FILL"))
        return;
    if (face != GL_BACK)
        SET_STATE(ctx, DIRTY_RASTER, ctx->polygon.modes[0], mode);
    if (face != GL_FRONT)
        SET_STATE(ctx, DIRTY_RASTER, ctx->polygon.modes[1], mode);
}

void hs_polygon_offset(Context *ctx, GLfloat factor, GLfloat units)
{
    SET_STATE(ctx, DIRTY_RASTER, ctx->polygon.offset_factor, factor);
    SET_STATE(ctx, DIRTY_RASTER, ctx->polygon.offset_units, units);
}

/* EXT_polygon_offset's bias is a part of the whole depth range. A unit is two steps of 24 bits. */
static const float units_in_depth_range = 0x1p23F;

void hs_polygon_offset_ext(Context *ctx, GLfloat factor, GLfloat bias)
{
    hs_polygon_offset(ctx, factor, bias * units_in_depth_range);
}

static void read_offset_bias(Context *ctx, GLenum name, double *values)
{
    (void)name;
    values[0] = ctx->polygon.offset_units / units_in_depth_range;
}

void hs_polygon_stipple(Context *ctx, const GLubyte *mask)
{
    uint32_t rows[32];
    if (hs_unpack_stipple(ctx, mask, rows))
        set_bytes(ctx, DIRTY_RASTER, ctx->polygon_stipple, rows, sizeof rows);
}

static void replay_stipple(Context *ctx, const ClientImage *image, const void *arguments)
{
    (void)arguments;
    hs_polygon_stipple(ctx, image->pixels);
}

bool hs_save_polygon_stipple(Context *ctx, const GLubyte *mask)
{
    ClientImage image = {"glPolygonStipple", 2, 32, 32, 1, GL_COLOR_INDEX, GL_BITMAP, mask};
    hs_save_image_command(ctx, &image, replay_stipple, "", 0);
    return true;
}

void hs_get_polygon_stipple(Context *ctx, GLubyte *mask)
{
    hs_pack_stipple(ctx, ctx->polygon_stipple, mask);
}

static bool init_polygons(Context *ctx)
{
    ctx->polygon =
        (PolygonState){.cull_face = GL_BACK, .front_face = GL_CCW, .modes = {GL_FILL, GL_FILL}};
    memset(ctx->polygon_stipple, 0xff, sizeof ctx->polygon_stipple);
    return true;
}

static const ValueRow values[] = {
    STORED_VALUE(GL_CULL_FACE_MODE, VALUE_INT, 1, polygon.cull_face),
    STORED_VALUE(GL_FRONT_FACE, VALUE_INT, 1, polygon.front_face),
    STORED_VALUE(GL_POLYGON_MODE, VALUE_INT, 2, polygon.modes),
    STORED_VALUE(GL_POLYGON_OFFSET_FACTOR, VALUE_FLOAT, 1, polygon.offset_factor),
    STORED_VALUE(GL_POLYGON_OFFSET_UNITS, VALUE_FLOAT, 1, polygon.offset_units),
    COMPUTED_VALUE(GL_POLYGON_OFFSET_BIAS_EXT, VALUE_FLOAT, 1, read_offset_bias),
    {0},
};

static const CapabilityRow capabilities[] = {
    CAPABILITY(GL_CULL_FACE, enabled.cull_face, DIRTY_RASTER, GL_POLYGON_BIT),
    CAPABILITY(GL_POLYGON_SMOOTH, enabled.polygon_smooth, DIRTY_RASTER, GL_POLYGON_BIT),
    CAPABILITY(GL_POLYGON_STIPPLE, enabled.polygon_stipple, DIRTY_RASTER, GL_POLYGON_BIT),
    CAPABILITY(GL_POLYGON_OFFSET_POINT, enabled.offset_point, DIRTY_RASTER, GL_POLYGON_BIT),
    CAPABILITY(GL_POLYGON_OFFSET_LINE, enabled.offset_line, DIRTY_RASTER, GL_POLYGON_BIT),
    CAPABILITY(GL_POLYGON_OFFSET_FILL, enabled.offset_fill, DIRTY_RASTER, GL_POLYGON_BIT),
    {0},
};

static const AttributeRow attributes[] = {
    SAVED_MEMBER(GL_POLYGON_BIT, polygon, DIRTY_RASTER),
    SAVED_MEMBER(GL_POLYGON_STIPPLE_BIT, polygon_stipple, DIRTY_RASTER),
    {0},
};

const Topic hs_polygon_topic = {.init = init_polygons,
                                .values = values,
                                .capabilities = capabilities,
                                .attributes = attributes};
