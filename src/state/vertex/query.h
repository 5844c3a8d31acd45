/* Occlusion queries. */
#ifndef HS_STATE_VERTEX_QUERY_H
#define HS_STATE_VERTEX_QUERY_H

#include "base/shared.h"
#include "state/names.h"

#include <GL/gl.h>

typedef struct Context Context;

/* One for each glBeginQuery, so that drawing for an earlier one never adds to a later count. */
typedef struct {
    Shared shared;
    _Atomic uint64_t samples;
} SampleCounter;

typedef struct {
    GLuint name;
    SampleCounter *counter;
} Query;

typedef struct {
    NameTable names;
    Query *active; /* or NULL */
} QueryState;

/* Holds the running query's counter for this epoch and gives FragmentState.samples_passed. False
 * when memory runs out. */
bool hs_query_counter(Context *ctx, _Atomic uint64_t **samples_passed);

#endif
