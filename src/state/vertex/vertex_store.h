/* The vertex store: Begin/End pairs of one state that wait to be submitted as a single draw. */
#ifndef HS_STATE_VERTEX_VERTEX_STORE_H
#define HS_STATE_VERTEX_VERTEX_STORE_H

#include "state/vertex/attribute.h"

typedef struct Context Context;

enum {
    VERTEX_STORE_RUNS = 128,
    LEAST_ROOM = 32, /* in vertices: less than this is not worth a draw */
};

/* The vertices that an unfinished primitive still needs, while the vertex store is closed. */
typedef struct {
    Float4 *values;
    size_t capacity; /* in Float4s */
    uint32_t count;  /* in vertices */
    uint32_t layout;
} CarriedVertices;

/* It is open while Context.vertices_waiting is set. */
typedef struct {
    DrawState state;
    uint32_t layout; /* the attributes that follow the position in each vertex */

    /* The chunk that VertexInput.cursor points into. It outlives a flush, but not the epoch. */
    uint64_t epoch;
    Float4 *chunk_end;
    Float4 *limit;              /* a vertex that starts below this leaves room for one more */
    Float4 *base;               /* vertex 0 of `arrays` */
    const VertexArrays *arrays; /* NULL when the next vertex cannot continue them */

    /* The primitive between Begin and End. */
    GLenum mode;
    uint32_t first;     /* its first vertex; outside Begin and End, the next one */
    uint32_t materials; /* the material attributes that changed after its first vertex */
    bool is_split_loop; /* vertex `first` is kept only to close the loop */
    bool is_dropped;    /* an error was raised, so the rest of its vertices are ignored */
    CarriedVertices carried;

    uint32_t run_count;
    Run runs[VERTEX_STORE_RUNS];
} VertexStore;

/* Opens the vertex store in the present state, with room for the carried vertices and more. False
 * after raising an error. hs_flush_vertices closes it. */
bool hs_vertex_store_open(Context *ctx);

/* Adds the primitive between Begin and End to the open vertex store. */
void hs_vertex_store_end_primitive(Context *ctx);

void hs_vertex_store_free(VertexStore *store);

#endif
