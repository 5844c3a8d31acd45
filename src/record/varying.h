/* Varyings: the values, of up to four components, that change across a primitive.
 *
 * A stage names the one that it reads. Between the code that makes a varying and that stage, all
 * treat it as a number and a count of planes. */
#ifndef HS_RECORD_VARYING_H
#define HS_RECORD_VARYING_H

#include "record/vertex_state.h"

typedef enum {
    /* Colours run from 0 to 255, and follow the shade model. Each back one follows its front. */
    VARYING_COLOR,
    VARYING_BACK_COLOR,
    VARYING_SECONDARY_COLOR,
    VARYING_BACK_SECONDARY_COLOR,
    COLOR_VARYINGS,

    VARYING_FOG = COLOR_VARYINGS, /* the eye distance, or the fog coordinate */
    VARYING_TEX_COORD,            /* + unit */
    VERTEX_VARYINGS = VARYING_TEX_COORD + MAX_TEXTURE_UNITS,

    /* These come from a primitive's shape, and are linear on the screen. */
    VARYING_COVERAGE = VERTEX_VARYINGS, /* see fragment/coverage.c */
    VARYING_STIPPLE,                    /* the line stipple counter */
    VARYING_COUNT,
} Varying;

/* Sets of varyings have a bit for each. */
enum {
    BACK_VARYINGS = 1 << VARYING_BACK_COLOR | 1 << VARYING_BACK_SECONDARY_COLOR,
    ALL_VERTEX_VARYINGS = ((1 << VERTEX_VARYINGS) - 1) & ~BACK_VARYINGS,
};

/* Their values at one vertex, with colours from 0 to 1. A colour index is the first component. */
typedef struct {
    float of[VERTEX_VARYINGS][4];
} VaryingValues;

#endif
