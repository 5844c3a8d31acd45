#include "state/vertex/small_draw.h"

_Static_assert((int)MAX_SMALL_DRAW + 2 <= (int)LEAST_ROOM,
               "a vertex store that has just opened has room");

bool hs_vertex_store_reserve(Context *ctx)
{
    const VertexInput *input = &ctx->vertex;
    if (ctx->vertices_waiting &&
        input->store.limit - input->cursor >= MAX_SMALL_DRAW * (ptrdiff_t)input->vertex_length)
        return true;
    flush_vertices(ctx);
    return hs_vertex_store_open(ctx);
}

void hs_vertex_store_add_range(Context *ctx, const VertexArray *arrays, uint32_t present,
                               const ArrayRange *range, uint32_t last_vertex)
{
    VertexInput *input = &ctx->vertex;
    size_t length = input->vertex_length, count = range->count;
    uint32_t vertices[MAX_SMALL_DRAW];
    for (uint32_t i = 0; i < count; i++)
        vertices[i] = range_vertex(range, i, last_vertex);
    for (size_t slot = 0; slot < length; slot++) {
        int attribute = slot ? input->sources[slot - 1] : ATTRIBUTE_POSITION;
        Float4 *column = input->cursor + slot;
        bool is_present = present & attribute_bit(attribute);
        for (size_t i = 0; is_present && i < count; i++)
            column[i * length] = read_element(&arrays[attribute], vertices[i]);
        for (size_t i = 0; !is_present && i < count; i++)
            column[i * length] = input->current[attribute];
    }
    input->cursor += count * length;
    input->store.mode = range->mode;
    hs_vertex_store_end_primitive(ctx);
    if (input->store.run_count == VERTEX_STORE_RUNS)
        hs_flush_vertices(ctx);
}
