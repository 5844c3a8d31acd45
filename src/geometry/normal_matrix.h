/* The matrix that takes normals to eye coordinates (OpenGL 1.5, section 2.11.3). */
#ifndef HS_GEOMETRY_NORMAL_MATRIX_H
#define HS_GEOMETRY_NORMAL_MATRIX_H

#include "record/vertex_state.h"
#include "simd/vector.h"

/* The inverse transpose of the modelview matrix's upper left is `rows` times `magnitude`. Keeping
 * them apart lets normals be normalised whatever the scale. */
typedef struct {
    float rows[3][3];
    float magnitude;
    float rescale; /* takes its place under GL_RESCALE_NORMAL */
} NormalMatrix;

void hs_find_normal_matrix(NormalMatrix *result, const Matrix *modelview)
    PER_ISA(hs_find_normal_matrix);

#endif
