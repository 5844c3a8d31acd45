/* The state of everything that supplies vertices, or takes the place of drawing them. */
#ifndef HS_STATE_VERTEX_VERTEX_INPUT_H
#define HS_STATE_VERTEX_VERTEX_INPUT_H

#include "state/vertex/array_state.h"
#include "state/vertex/attribute.h"
#include "state/vertex/evaluator_state.h"
#include "state/vertex/query.h"
#include "state/vertex/raster_position.h"
#include "state/vertex/render_mode.h"
#include "state/vertex/vertex_store.h"

typedef struct {
    /* Vertices go to `cursor` while it is below `limit`. The limit is NULL whenever a vertex needs
     * more than a copy: outside Begin and End, while a list is compiled, after a flush. */
    Float4 *cursor, *limit;
    uint32_t vertex_length; /* in Float4s: the position, then current[sources[i]] for each i */
    uint8_t sources[ATTRIBUTE_COUNT];

    /* In colour-index mode the index is current[ATTRIBUTE_COLOR][0]. A context of either mode keeps
     * the other mode's colour, which only glGet sees, in current[ATTRIBUTE_POSITION]. */
    uint8_t color_attribute, index_attribute;
    Float4 current[ATTRIBUTE_COUNT];

    /* The copy of `current` that the last draw of arrays was given, and its epoch. */
    const CurrentAttributes *current_block;
    uint64_t current_block_epoch;

    VertexStore store;
    ArrayState arrays;
    RasterPosition raster_position;
    RenderMode render_mode;
    EvaluatorState evaluators;
    QueryState queries;
} VertexInput;

#endif
