/* Finds the sequences of per-vertex calls that make vertex blocks, and builds the blocks. */
#ifndef HS_STATE_LIST_BLOCK_BUILDER_H
#define HS_STATE_LIST_BLOCK_BUILDER_H

#include "state/list/vertex_calls.h"

typedef struct {
    size_t call_count;
    uint32_t vertex_count, pair_count;
    uint32_t varying; /* the attributes that differ between its vertices */
} BlockPlan;

/* Plans the longest block that starts at calls[0]; false if none does. */
bool hs_plan_block(BlockPlan *plan, const VertexCall *calls, size_t count,
                   const KnownValues *values);

/* `values` are those at calls[first_vertex]. False when memory runs out. */
bool hs_append_block(DisplayList *list, const VertexCall *calls, size_t first_vertex,
                     const BlockPlan *plan, const KnownValues *values);

#endif
