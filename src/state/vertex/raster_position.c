/* glRasterPos and glWindowPos (OpenGL 1.5, section 2.13). */
#include "state/commands.h"
#include "state/context.h"
#include "state/convert.h"

#include <string.h>

static void accept_position(void *user, const CapturedVertex *vertex, int count,
                            bool resets_stipple)
{
    Context *ctx = user;
    RasterPosition *position = &ctx->vertex.raster_position;
    RasterAttributes *attributes = &position->attributes;
    position->valid = true;
    position->x = vertex->window[0];
    position->y = vertex->window[1];
    position->w = vertex->window[3];
    attributes->depth = vertex->window[2];
    attributes->varyings = vertex->varyings;
    if (ctx->vertex.render_mode.mode == GL_SELECT)
        hs_select_primitive(ctx, vertex, count, resets_stipple);
}

void hs_raster_pos(Context *ctx, GLfloat x, GLfloat y, GLfloat z, GLfloat w)
{
    const DrawState *state = hs_capture_state(ctx);
    if (!state)
        return;
    const float point[4] = {x, y, z, w};
    VertexArrays arrays;
    arrays.present = attribute_bit(ATTRIBUTE_POSITION);
    arrays.arrays[ATTRIBUTE_POSITION] = (VertexArray){point, sizeof point, GL_FLOAT, 4, false};
    CurrentAttributes current;
    memcpy(&current, ctx->vertex.current, sizeof current);
    Draw draw = {.state = *state,
                 .arrays = &arrays,
                 .current = &current,
                 .runs = &(Run){GL_POINTS, 0, 1},
                 .run_count = 1};
    ctx->vertex.raster_position.valid = false;
    hs_renderer_capture(ctx->renderer, &draw,
                        &(Capture){accept_position, ctx, ALL_VERTEX_VARYINGS});
}

void hs_window_pos(Context *ctx, GLfloat x, GLfloat y, GLfloat z, GLfloat w)
{
    const Float4 *current = ctx->vertex.current;
    const float *range = ctx->viewport.depth_range;
    CapturedVertex vertex = {.window = {x, y, range[0] + clamp_unit(z) * (range[1] - range[0]), w}};
    for (int i = 0; i < 4; i++) {
        float color = current[ATTRIBUTE_COLOR][i];
        vertex.varyings.of[VARYING_COLOR][i] = ctx->config.color_index ? color : clamp_unit(color);
        vertex.varyings.of[VARYING_SECONDARY_COLOR][i] =
            clamp_unit(current[ATTRIBUTE_SECONDARY_COLOR][i]);
    }
    if (ctx->fog.source == GL_FOG_COORD)
        vertex.varyings.of[VARYING_FOG][0] = current[ATTRIBUTE_FOG][0];
    memcpy(&vertex.varyings.of[VARYING_TEX_COORD], &current[ATTRIBUTE_TEX_COORD],
           MAX_TEXTURE_UNITS * sizeof *current);
    accept_position(ctx, &vertex, 1, false);
}

static bool init_raster_position(Context *ctx)
{
    RasterPosition *position = &ctx->vertex.raster_position;
    *position = (RasterPosition){.valid = true,
                                 .w = 1,
                                 .attributes.varyings.of[VARYING_COLOR] = {1, 1, 1, 1},
                                 .attributes.varyings.of[VARYING_SECONDARY_COLOR] = {0, 0, 0, 1}};
    for (int unit = 0; unit < MAX_TEXTURE_UNITS; unit++)
        position->attributes.varyings.of[VARYING_TEX_COORD + unit][3] = 1;
    return true;
}

/* The colour of the mode that the context is not in keeps its first value. */
static void read_raster_value(Context *ctx, GLenum name, double *values)
{
    const RasterPosition *position = &ctx->vertex.raster_position;
    const RasterAttributes *attributes = &position->attributes;
    Float4 value = {1, 1, 1, 1};
    if (name == GL_CURRENT_RASTER_POSITION)
        value = (Float4){position->x, position->y, attributes->depth, position->w};
    else if (name == GL_CURRENT_RASTER_TEXTURE_COORDS)
        value = float4_load(attributes->varyings.of[VARYING_TEX_COORD + ctx->texture.active]);
    else if (ctx->config.color_index == (name == GL_CURRENT_RASTER_INDEX))
        value = float4_load(attributes->varyings.of[VARYING_COLOR]);
    for (int i = 0; i < (name == GL_CURRENT_RASTER_INDEX ? 1 : 4); i++)
        values[i] = value[i];
}

const Topic hs_raster_position_topic = {
    .init = init_raster_position,
    .values =
        (const ValueRow[]){
            COMPUTED_VALUE(GL_CURRENT_RASTER_POSITION, VALUE_FLOAT, 4, read_raster_value),
            COMPUTED_VALUE(GL_CURRENT_RASTER_TEXTURE_COORDS, VALUE_FLOAT, 4, read_raster_value),
            COMPUTED_VALUE(GL_CURRENT_RASTER_COLOR, VALUE_NORMALIZED, 4, read_raster_value),
            COMPUTED_VALUE(GL_CURRENT_RASTER_INDEX, VALUE_FLOAT, 1, read_raster_value),
            STORED_VALUE(GL_CURRENT_RASTER_SECONDARY_COLOR, VALUE_NORMALIZED, 4,
                         vertex.raster_position.attributes.varyings.of[VARYING_SECONDARY_COLOR]),
            STORED_VALUE(GL_CURRENT_RASTER_DISTANCE, VALUE_FLOAT, 1,
                         vertex.raster_position.attributes.varyings.of[VARYING_FOG][0]),
            STORED_VALUE(GL_CURRENT_RASTER_POSITION_VALID, VALUE_BOOL, 1,
                         vertex.raster_position.valid),
            {0},
        },
    .attributes =
        (const AttributeRow[]){SAVED_MEMBER(GL_CURRENT_BIT, vertex.raster_position, 0), {0}},
};
