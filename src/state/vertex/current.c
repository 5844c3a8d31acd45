/* The current vertex attributes as state: their first values, queries and attribute group. */
#include "state/context.h"
#include "state/vertex/submit.h"

#include <string.h>

static bool init_current(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    memcpy(input->current, &hs_initial_attributes, sizeof hs_initial_attributes);
    input->color_attribute = ctx->config.color_index ? ATTRIBUTE_POSITION : ATTRIBUTE_COLOR;
    input->index_attribute = ctx->config.color_index ? ATTRIBUTE_COLOR : ATTRIBUTE_POSITION;
    return true;
}

static void free_current(Context *ctx)
{
    hs_vertex_store_free(&ctx->vertex.store);
}

static void read_current(Context *ctx, GLenum name, double *values)
{
    const VertexInput *input = &ctx->vertex;
    if (name == GL_CURRENT_INDEX) {
        values[0] = input->current[input->index_attribute][0];
        return;
    }
    int attribute = name == GL_CURRENT_COLOR ? input->color_attribute
                                             : ATTRIBUTE_TEX_COORD + ctx->texture.active;
    for (int i = 0; i < 4; i++)
        values[i] = input->current[attribute][i];
}

static void read_edge_flag(Context *ctx, GLenum name, double *values)
{
    (void)name;
    values[0] = ctx->vertex.current[ATTRIBUTE_EDGE_FLAG][0] != 0;
}

const Topic hs_current_topic = {
    .init = init_current,
    .free = free_current,
    .values =
        (const ValueRow[]){
            COMPUTED_VALUE(GL_CURRENT_COLOR, VALUE_NORMALIZED, 4, read_current),
            COMPUTED_VALUE(GL_CURRENT_INDEX, VALUE_FLOAT, 1, read_current),
            COMPUTED_VALUE(GL_CURRENT_TEXTURE_COORDS, VALUE_FLOAT, 4, read_current),
            COMPUTED_VALUE(GL_EDGE_FLAG, VALUE_BOOL, 1, read_edge_flag),
            STORED_VALUE(GL_CURRENT_NORMAL, VALUE_NORMALIZED, 3, vertex.current[ATTRIBUTE_NORMAL]),
            STORED_VALUE(GL_CURRENT_SECONDARY_COLOR, VALUE_NORMALIZED, 4,
                         vertex.current[ATTRIBUTE_SECONDARY_COLOR]),
            STORED_VALUE(GL_CURRENT_FOG_COORD, VALUE_FLOAT, 1, vertex.current[ATTRIBUTE_FOG]),
            {0},
        },
    .attributes = (const AttributeRow[]){SAVED_MEMBER(GL_CURRENT_BIT, vertex.current, 0), {0}},
};
