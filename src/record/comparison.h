/* GL's eight comparison functions, in one form that needs no branch. */
#ifndef HS_RECORD_COMPARISON_H
#define HS_RECORD_COMPARISON_H

#include <GL/gl.h>
#include <stdbool.h>
#include <stdint.h>

/* Each function accepts one range of the difference a - b, if that is taken to wrap. Adding `bias`
 * moves the range to the start of the signed integers. Both values must be from 0 to 2^30. */
typedef struct {
    int32_t bias, limit;
} Comparison;

/* The low bits of a function's name. */
enum { ACCEPTS_LESS = 1, ACCEPTS_EQUAL = 2, ACCEPTS_GREATER = 4 };

static inline GLenum opposite_func(GLenum func)
{
    return func ^ (ACCEPTS_LESS | ACCEPTS_EQUAL | ACCEPTS_GREATER);
}

static inline Comparison comparison_of(GLenum func)
{
    const uint32_t reach = (1U << 30) + 1, least = 1U << 31;
    uint32_t first = func & ACCEPTS_LESS ? -reach : !(func & ACCEPTS_EQUAL);
    uint32_t end = func & ACCEPTS_GREATER ? reach : (func & ACCEPTS_EQUAL) != 0;
    if (func == GL_NOTEQUAL || func == GL_NEVER) {
        first = 1;
        end = func == GL_NEVER;
    }
    return (Comparison){(int32_t)(least - first), (int32_t)(least + end - first)};
}

static inline bool accepts(Comparison comparison, int32_t a, int32_t b)
{
    return (int32_t)((uint32_t)a + (uint32_t)comparison.bias - (uint32_t)b) < comparison.limit;
}

#endif
