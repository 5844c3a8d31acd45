#include "state/vertex/submit.h"

#include "base/float_mode.h"
#include "state/context.h"

#include <string.h>

const CurrentAttributes hs_initial_attributes = {{
    [ATTRIBUTE_POSITION] = {1, 1, 1, 1},
    [ATTRIBUTE_NORMAL] = {0, 0, 1, 1},
    [ATTRIBUTE_COLOR] = {1, 1, 1, 1},
    [ATTRIBUTE_SECONDARY_COLOR] = {0, 0, 0, 1},
    [ATTRIBUTE_FOG] = {0, 0, 0, 1},
    [ATTRIBUTE_EDGE_FLAG] = {1, 0, 0, 1},
    [ATTRIBUTE_TEX_COORD] = {0, 0, 0, 1},
    {0, 0, 0, 1},
    {0, 0, 0, 1},
    {0, 0, 0, 1},
    {0, 0, 0, 1},
    {0, 0, 0, 1},
    {0, 0, 0, 1},
    {0, 0, 0, 1},
}};

static uint32_t attributes_of_unit(const VertexState *vertex, int unit)
{
    const TexCoordState *coords = vertex->tex_coords[unit];
    uint32_t used = attribute_bit(ATTRIBUTE_TEX_COORD + unit);
    for (int axis = 0; coords && axis < 3; axis++) {
        GLenum mode = coords->modes[axis];
        if (mode && mode != GL_OBJECT_LINEAR && mode != GL_EYE_LINEAR)
            used |= attribute_bit(ATTRIBUTE_NORMAL);
    }
    return used;
}

uint32_t hs_attributes_used(const Context *ctx, const DrawState *state)
{
    const Lighting *lighting = state->lighting;
    uint32_t used = 0;
    if (lighting)
        used |= attribute_bit(ATTRIBUTE_NORMAL);
    if (!lighting || lighting->color_material)
        used |= attribute_bit(ATTRIBUTE_COLOR);
    if (!lighting && state->fragment->color_sum)
        used |= attribute_bit(ATTRIBUTE_SECONDARY_COLOR);
    if (state->vertex->fog_from_coordinate)
        used |= attribute_bit(ATTRIBUTE_FOG);
    if (!fills_polygons(state->raster))
        used |= attribute_bit(ATTRIBUTE_EDGE_FLAG);
    for (int i = 0; state->texturing && i < state->texturing->count; i++)
        used |= attributes_of_unit(state->vertex, state->texturing->stages[i].unit);
    if (ctx->vertex.render_mode.mode == GL_FEEDBACK)
        used |= attributes_of_unit(state->vertex, 0);
    return used;
}

static bool block_is_current(const VertexInput *input, uint32_t attributes)
{
    while (attributes) {
        int attribute = take_attribute(&attributes);
        Float4 value = float4_load(input->current_block->values[attribute]);
        if (!float4_same(value, input->current[attribute]))
            return false;
    }
    return true;
}

const CurrentAttributes *hs_current_block(Context *ctx, uint32_t attributes)
{
    VertexInput *input = &ctx->vertex;
    uint64_t epoch = *ctx->draw.renderer_epoch;
    if (input->current_block_epoch == epoch && block_is_current(input, attributes))
        return input->current_block;
    CurrentAttributes *block = hs_renderer_allocate(ctx->renderer, sizeof *block);
    if (!block)
        return NULL;
    memcpy(block, input->current, sizeof *block);
    input->current_block = block;
    input->current_block_epoch = epoch;
    return block;
}

void hs_submit(Context *ctx, const Draw *draw)
{
    GLenum mode = ctx->vertex.render_mode.mode;
    if (mode == GL_RENDER) {
        count_draw(ctx);
        hs_renderer_draw(ctx->renderer, draw);
        return;
    }
    Capture selection = {hs_select_primitive, ctx, 0};
    Capture feedback = {hs_feed_back_primitive, ctx, 1 << VARYING_COLOR | 1 << VARYING_TEX_COORD};
    /* Commands that do no arithmetic of their own get here when they flush. */
    FloatMode host = float_mode_enter();
    hs_renderer_capture(ctx->renderer, draw, mode == GL_SELECT ? &selection : &feedback);
    float_mode_leave(host);
}
