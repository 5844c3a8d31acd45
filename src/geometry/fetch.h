/* Reads one attribute of a vector of vertices from its array. */
#ifndef HS_GEOMETRY_FETCH_H
#define HS_GEOMETRY_FETCH_H

#include "geometry/geometry.h"

/* For any type and size. */
void hs_fetch_any(const VertexArray *array, const uint32_t *vertices, Floats4 *value)
    PER_ISA(hs_fetch_any);

typedef struct {
    const char *base;
    size_t stride;
    const uint32_t *vertices;
} FetchSource;

INLINE const char *element_address(const FetchSource *from, int lane)
{
    return from->base + from->vertices[lane] * from->stride;
}

INLINE Float4 fetch_four(const void *source, int lane)
{
    return load_four(element_address(source, lane));
}

/* Later vertices most likely follow these in the array, which may be far larger than the cache. */
INLINE Float4 fetch_four_and_look_ahead(const void *source, int lane)
{
    enum { LOOK_AHEAD = 3072 };
    const char *address = element_address(source, lane);
    if (lane % 4 == 0 || lane % 4 == 3)
        __builtin_prefetch(address + LOOK_AHEAD);
    return load_four(address);
}

INLINE FetchSource fetch_source(const VertexArray *array, const uint32_t *vertices)
{
    return (FetchSource){array->pointer, array->stride, vertices};
}

INLINE bool has_array(const Geometry *geometry, int attribute)
{
    return geometry->draw->arrays->present >> attribute & 1;
}

/* Four floats may be read where fewer are wanted, if a later vertex follows close behind. */
INLINE bool can_read_four(const Chunk *chunk, const VertexArray *array, const uint32_t *vertices)
{
    if (array->size == 4)
        return true;
    return array->stride + 4u * array->size >= 16 && array->stride <= 256 &&
           !any(equal_ints(load_ints(vertices), splat_int((int32_t)chunk->highest_vertex)));
}

INLINE Floats4 fetch_array(const Geometry *geometry, int attribute, int first_slot)
{
    const VertexArray *array = &geometry->draw->arrays->arrays[attribute];
    const uint32_t *vertices = &geometry->chunk.vertices[first_slot];
    if (array->type != GL_FLOAT || !can_read_four(&geometry->chunk, array, vertices)) {
        Floats4 value;
        hs_fetch_any(array, vertices, &value);
        return value;
    }
    FetchSource source = fetch_source(array, vertices);
    Floats4 value = attribute == ATTRIBUTE_POSITION ? load_lanes(fetch_four_and_look_ahead, &source)
                                                    : load_lanes(fetch_four, &source);
    UNROLLED
    for (int c = 1; c < 4; c++) {
        if (array->size <= c)
            value.c[c] = splat(c == 3);
    }
    return value;
}

INLINE Floats4 fetch(const Geometry *geometry, int attribute, int first_slot)
{
    if (has_array(geometry, attribute))
        return fetch_array(geometry, attribute, first_slot);
    return splat4(geometry->draw->current->values[attribute]);
}

INLINE Floats4 transform_by(const Matrix *matrix, Floats4 v)
{
    const float *m = matrix->m;
    Floats4 result;
    UNROLLED
    for (int row = 0; row < 4; row++)
        result.c[row] =
            (v.c[0] * m[row] + v.c[1] * m[4 + row]) + (v.c[2] * m[8 + row] + v.c[3] * m[12 + row]);
    return result;
}

#endif
