/* Draws of a few vertices from arrays or lists. A draw of their own costs more than copying them
 * into the immediate-mode vertex store, where those of one state share a draw. */
#ifndef HS_STATE_VERTEX_SMALL_DRAW_H
#define HS_STATE_VERTEX_SMALL_DRAW_H

#include "state/context.h"
#include "state/vertex/array_source.h"

enum { MAX_SMALL_DRAW = 16 };

/* After a change of state the next draw is likely to have another, and a copy would gain nothing.
 */
static inline bool joins_vertex_store(const Context *ctx, uint32_t vertex_count)
{
    return vertex_count <= MAX_SMALL_DRAW && (ctx->vertices_waiting || !ctx->dirty);
}

/* Outside Begin and End: opens the vertex store with room for a small draw. False after raising an
 * error. */
bool hs_vertex_store_reserve(Context *ctx);

/* Adds the draw that room was reserved for. Attributes not `present` take their current values. */
void hs_vertex_store_add_range(Context *ctx, const VertexArray *arrays, uint32_t present,
                               const ArrayRange *range, uint32_t last_vertex);

#endif
