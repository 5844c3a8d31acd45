/* A vertex block: whole Begin/End pairs of a display list, drawn as they lie with no copy. */
#ifndef HS_STATE_LIST_VERTEX_BLOCK_H
#define HS_STATE_LIST_VERTEX_BLOCK_H

#include "state/list/display_list.h"
#include "state/vertex/attribute.h"

typedef struct {
    Float4 center, extent; /* of a box around the positions */
    bool has_bounds; /* false where some w is not 1, or a test would cost more than it saves */
    bool has_only_polygons;
    bool is_from_draws; /* its pairs are CALL_DRAW rather than CALL_BEGIN */
    DisplayList *list;
    ListProduct *mesh; /* NULL for a block that is never welded */
    uint32_t vertex_count;
    uint32_t first_pair_count; /* the vertices of the first pair, which runs do not tell */
    uint32_t run_count;
    const Run *runs;
    VertexArrays arrays; /* of floats: the position, and the attributes that vary */
} VertexBlock;

/* The ListReplay whose arguments are a VertexBlock. */
ListReplay hs_replay_block;

#endif
