#include "state/vertex/immediate.h"

#include "state/commands.h"
#include "state/list/record.h"
#include "state/list/vertex_calls.h"
#include "state/vertex/runs.h"

/* While a list is compiled, every glVertex must reach hs_emit_vertex_slowly. */
static void admit_vertices(Context *ctx)
{
    ctx->vertex.limit = ctx->list_mode ? NULL : ctx->vertex.store.limit;
}

bool hs_execute_begin(Context *ctx, GLenum mode)
{
    if (ctx->inside_begin_end)
        return hs_outside_begin_end(ctx, "glBegin");
    if (!ctx->vertices_waiting && !hs_vertex_store_open(ctx))
        return false;
    ctx->vertex.store.mode = mode;
    ctx->inside_begin_end = true;
    admit_vertices(ctx);
    return true;
}

bool hs_resume_primitive(Context *ctx)
{
    VertexStore *store = &ctx->vertex.store;
    if (store->is_dropped || !hs_vertex_store_open(ctx)) {
        store->is_dropped = true;
        store->carried.count = 0;
        return false;
    }
    admit_vertices(ctx);
    return true;
}

void hs_execute_vertex(Context *ctx, Float4 position)
{
    VertexInput *input = &ctx->vertex;
    if (!ctx->inside_begin_end)
        return;
    if (!ctx->vertices_waiting || input->cursor >= input->store.limit) {
        flush_vertices(ctx);
        if (!hs_resume_primitive(ctx))
            return;
    }
    store_vertex(input, position);
}

void hs_execute_end(Context *ctx)
{
    VertexStore *store = &ctx->vertex.store;
    if (!ctx->inside_begin_end) {
        hs_error(ctx, GL_INVALID_OPERATION, "glEnd: no glBegin came before it");
        return;
    }
    if (ctx->vertices_waiting || (store->carried.count && hs_resume_primitive(ctx)))
        hs_vertex_store_end_primitive(ctx);
    ctx->inside_begin_end = false;
    ctx->vertex.limit = NULL;
    store->is_split_loop = store->is_dropped = false;
    if (store->materials)
        hs_commit_materials(ctx);
    else if (store->run_count == VERTEX_STORE_RUNS)
        hs_flush_vertices(ctx);
}

void hs_begin(Context *ctx, GLenum mode)
{
    if (!is_primitive_mode(mode))
        hs_listed_error(ctx, GL_INVALID_ENUM, "glBegin: mode %s is not a primitive",
                        hs_enum_name(mode));
    else if (executes_after_recording(ctx, CALL_BEGIN, mode, (Float4){0}))
        hs_execute_begin(ctx, mode);
}

void hs_end(Context *ctx)
{
    if (executes_after_recording(ctx, CALL_END, 0, (Float4){0}))
        hs_execute_end(ctx);
}

void hs_emit_vertex_slowly(Context *ctx, Float4 position)
{
    if (executes_after_recording(ctx, CALL_VERTEX, 0, position))
        hs_execute_vertex(ctx, position);
}

void hs_set_attribute_in_list(Context *ctx, int attribute, Float4 value)
{
    if (executes_after_recording(ctx, CALL_ATTRIBUTES, attribute_bit(attribute), value))
        ctx->vertex.current[attribute] = value;
}

void hs_reject_texture_unit(Context *ctx, GLenum target)
{
    hs_listed_error(ctx, GL_INVALID_ENUM, "glMultiTexCoord: target %s is not a texture unit",
                    hs_enum_name(target));
}
