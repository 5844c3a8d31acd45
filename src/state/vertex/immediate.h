/* Immediate mode (OpenGL 1.5, sections 2.6 and 2.7): the calls that run once for each vertex. */
#ifndef HS_STATE_VERTEX_IMMEDIATE_H
#define HS_STATE_VERTEX_IMMEDIATE_H

#include "state/context.h"

/* The execute functions never record, so lists and evaluators use them. Their arguments are good.
 * hs_execute_begin returns false after raising an error. */
bool hs_execute_begin(Context *ctx, GLenum mode);
void hs_execute_vertex(Context *ctx, Float4 position);
void hs_execute_end(Context *ctx);
void hs_execute_material(Context *ctx, uint32_t attributes, Float4 value);

/* Reopens the vertex store after a flush between Begin and End. False if the primitive is lost. */
bool hs_resume_primitive(Context *ctx);

/* Makes the materials that changed between Begin and End the context's own. */
void hs_commit_materials(Context *ctx);

/* The uncommon halves of the functions below. */
void hs_set_attribute_in_list(Context *ctx, int attribute, Float4 value);
void hs_emit_vertex_slowly(Context *ctx, Float4 position);
void hs_reject_texture_unit(Context *ctx, GLenum target) __attribute__((cold));

/* There is room at the cursor. Every state uses one attribute, so that one needs no loop. */
static inline void store_vertex(VertexInput *input, Float4 position)
{
    Float4 *vertex = input->cursor;
    size_t length = input->vertex_length;
    Float4 first = input->current[input->sources[0]];
    input->cursor = vertex + length;
    /* Another core read this memory last. */
    __builtin_prefetch((const char *)vertex + 1024, 1);
    vertex[0] = position;
    vertex[1] = first;
    if (__builtin_expect(length == 2, 1))
        return;
    for (size_t i = 2; i < length; i++)
        vertex[i] = input->current[input->sources[i - 1]];
}

static inline void emit_vertex(Context *ctx, float x, float y, float z, float w)
{
    Float4 position = {x, y, z, w};
    if (__builtin_expect((uintptr_t)ctx->vertex.cursor < (uintptr_t)ctx->vertex.limit, 1))
        store_vertex(&ctx->vertex, position);
    else
        hs_emit_vertex_slowly(ctx, position);
}

static inline void set_attribute(Context *ctx, int attribute, Float4 value)
{
    if (__builtin_expect(ctx->list_mode == 0, 1))
        ctx->vertex.current[attribute] = value;
    else
        hs_set_attribute_in_list(ctx, attribute, value);
}

static inline void set_normal(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ATTRIBUTE_NORMAL, (Float4){x, y, z, w});
}

static inline void set_color(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ctx->vertex.color_attribute, (Float4){x, y, z, w});
}

static inline void set_index(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ctx->vertex.index_attribute, (Float4){x, y, z, w});
}

static inline void set_secondary_color(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ATTRIBUTE_SECONDARY_COLOR, (Float4){x, y, z, w});
}

static inline void set_fog_coord(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ATTRIBUTE_FOG, (Float4){x, y, z, w});
}

static inline void set_edge_flag(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ATTRIBUTE_EDGE_FLAG, (Float4){x, y, z, w});
}

static inline void set_tex_coord(Context *ctx, float x, float y, float z, float w)
{
    set_attribute(ctx, ATTRIBUTE_TEX_COORD, (Float4){x, y, z, w});
}

static inline void set_unit_tex_coord(Context *ctx, GLenum target, float x, float y, float z,
                                      float w)
{
    GLenum unit = target - GL_TEXTURE0;
    if (unit < MAX_TEXTURE_UNITS)
        set_attribute(ctx, ATTRIBUTE_TEX_COORD + (int)unit, (Float4){x, y, z, w});
    else
        hs_reject_texture_unit(ctx, target);
}

#endif
