#include "geometry/fetch.h"

INLINE Float4 fetch_two(const void *source, int lane)
{
    return (Float4)(Halves){load_half(element_address(source, lane)), 0};
}

/* Gives x, y, y, z. */
INLINE Float4 fetch_three(const void *source, int lane)
{
    const char *address = element_address(source, lane);
    return (Float4)(Halves){load_half(address), load_half(address + 4)};
}

INLINE Floats4 fetch_bytes(const FetchSource *source)
{
    int32_t words[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        memcpy(&words[lane], element_address(source, lane), 4);
    Floats4 value;
    UNROLLED
    for (int c = 0; c < 4; c++)
        value.c[c] = to_floats(channel_of(load_ints(words), c)) / 255;
    return value;
}

/* OpenGL 1.5, table 2.9, for a type whose values run over `range`. */
INLINE float from_integer(double value, bool normalized, bool is_signed, double range)
{
    return (float)(!normalized ? value : (is_signed ? 2 * value + 1 : value) / range);
}

#define READ_AS(Type)                                                                              \
    (memcpy(&raw, address + c * (ptrdiff_t)sizeof(Type), sizeof(Type)), raw.as_##Type)

static float read_component(const VertexArray *array, const char *address, int c)
{
    union {
        GLbyte as_GLbyte;
        GLubyte as_GLubyte;
        GLshort as_GLshort;
        GLushort as_GLushort;
        GLint as_GLint;
        GLuint as_GLuint;
        GLfloat as_GLfloat;
        GLdouble as_GLdouble;
    } raw;
    switch (array->type) {
    case GL_BYTE:
        return from_integer(READ_AS(GLbyte), array->normalized, true, UINT8_MAX);
    case GL_UNSIGNED_BYTE:
        return from_integer(READ_AS(GLubyte), array->normalized, false, UINT8_MAX);
    case GL_SHORT:
        return from_integer(READ_AS(GLshort), array->normalized, true, UINT16_MAX);
    case GL_UNSIGNED_SHORT:
        return from_integer(READ_AS(GLushort), array->normalized, false, UINT16_MAX);
    case GL_INT:
        return from_integer(READ_AS(GLint), array->normalized, true, UINT32_MAX);
    case GL_UNSIGNED_INT:
        return from_integer(READ_AS(GLuint), array->normalized, false, UINT32_MAX);
    case GL_DOUBLE:
        return (float)READ_AS(GLdouble);
    default:
        return READ_AS(GLfloat);
    }
}

void hs_fetch_any(const VertexArray *array, const uint32_t *vertices, Floats4 *value)
{
    FetchSource source = fetch_source(array, vertices);
    if (array->type == GL_FLOAT && array->size == 3) {
        Floats4 read = load_lanes(fetch_three, &source);
        *value = (Floats4){{read.c[0], read.c[1], read.c[3], splat(1)}};
    } else if (array->type == GL_FLOAT && array->size == 2) {
        Floats4 read = load_lanes(fetch_two, &source);
        *value = (Floats4){{read.c[0], read.c[1], splat(0), splat(1)}};
    } else if (array->type == GL_UNSIGNED_BYTE && array->size == 4 && array->normalized) {
        *value = fetch_bytes(&source);
    } else {
        *value = (Floats4){{splat(0), splat(0), splat(0), splat(1)}};
        for (int c = 0; c < array->size; c++)
            for (int lane = 0; lane < LANES; lane++)
                value->c[c][lane] = read_component(array, element_address(&source, lane), c);
    }
}
