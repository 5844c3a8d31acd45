#include "geometry/normal_matrix.h"

#include <limits.h>
#include <math.h>

INLINE Float4 cross(Float4 a, Float4 b)
{
    Float4 turned = a * __builtin_shufflevector(b, b, 1, 2, 0, 3) -
                    __builtin_shufflevector(a, a, 1, 2, 0, 3) * b;
    return __builtin_shufflevector(turned, turned, 1, 2, 0, 3);
}

/* Returns the determinant. */
INLINE float invert_transposed(float rows[3][3], const Matrix *matrix)
{
    Float4 x = load_four(matrix->m), y = load_four(matrix->m + 4), z = load_four(matrix->m + 8);
    Float4 columns[3] = {cross(y, z), cross(z, x), cross(x, y)};
    Float4 products = x * columns[0];
    float determinant = products[0] + products[1] + products[2], inverse = 1 / determinant;
    UNROLLED
    for (int i = 0; i < 9; i++)
        rows[i / 3][i % 3] = columns[i % 3][i / 3] * inverse;
    return determinant;
}

/* Divides three values, `step` apart, by the power of two that brings the greatest near 1. Returns
 * its exponent. */
static int balance(float *values, ptrdiff_t step)
{
    float greatest = fmaxf(fmaxf(fabsf(values[0]), fabsf(values[step])), fabsf(values[2 * step]));
    int exponent = 0;
    if (isfinite(greatest))
        frexpf(greatest, &exponent);
    for (int i = 0; i < 3; i++)
        values[i * step] = ldexpf(values[i * step], -exponent);
    return exponent;
}

/* Scaling rows and columns by powers of two changes no rounding, and keeps products in range. */
static void invert_with_balancing(NormalMatrix *result, Matrix matrix)
{
    int columns[3], rows[3], greatest = INT_MIN;
    for (ptrdiff_t i = 0; i < 3; i++)
        columns[i] = balance(&matrix.m[4 * i], 1);
    for (int i = 0; i < 3; i++)
        rows[i] = balance(&matrix.m[i], 4);
    if (!(fabsf(invert_transposed(result->rows, &matrix)) > 0x1p-120f)) {
        /* A singular matrix leaves normals as they are. */
        *result = (NormalMatrix){{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, 1, 1};
        return;
    }
    for (int i = 0; i < 9; i++)
        greatest = larger(greatest, -rows[i / 3] - columns[i % 3]);
    for (int i = 0; i < 9; i++)
        result->rows[i / 3][i % 3] =
            ldexpf(result->rows[i / 3][i % 3], -rows[i / 3] - columns[i % 3] - greatest);
    result->magnitude = ldexpf(1, smaller(greatest, 127));
}

static float squared_length_of_z(const NormalMatrix *matrix)
{
    const float(*n)[3] = matrix->rows;
    return n[0][2] * n[0][2] + n[1][2] * n[1][2] + n[2][2] * n[2][2];
}

void hs_find_normal_matrix(NormalMatrix *result, const Matrix *modelview)
{
    float determinant = fabsf(invert_transposed(result->rows, modelview));
    result->magnitude = 1;
    if (!(determinant > 0x1p-60f && determinant < 0x1p60f))
        invert_with_balancing(result, *modelview);
    result->rescale = 1 / sqrtf(squared_length_of_z(result));
}
