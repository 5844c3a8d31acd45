#include "state/list/mesh.h"

#include "record/pass.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_WELDED = UINT16_MAX, SPARE_FLOATS = 3 };

typedef struct {
    const char *vertices;
    size_t stride;
    uint32_t *table; /* 1 + a vertex that was kept, or 0 */
    uint32_t table_mask;
    uint16_t *indices; /* of each vertex among those kept */
    uint32_t kept;
} Welder;

static uint32_t hash_vertex(const char *vertex, size_t size)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < size; i += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, vertex + i, sizeof word);
        hash = ((hash ^ hash >> 32) + word) * 0x9e3779b97f4a7c15U;
    }
    return (uint32_t)(hash >> 32);
}

/* A vertex that meets too many others in the table stays apart, so the time is linear. */
static void weld_vertex(Welder *welder, uint32_t index)
{
    enum { MOST_PROBES = 16 };
    const char *vertex = welder->vertices + index * welder->stride;
    uint32_t place = hash_vertex(vertex, welder->stride);
    for (int probe = 0; probe < MOST_PROBES; probe++, place++) {
        uint32_t *entry = &welder->table[place & welder->table_mask];
        if (!*entry) {
            *entry = index + 1;
            break;
        }
        if (memcmp(welder->vertices + (*entry - 1) * welder->stride, vertex, welder->stride) == 0) {
            welder->indices[index] = welder->indices[*entry - 1];
            return;
        }
    }
    welder->indices[index] = (uint16_t)welder->kept++;
}

static uint32_t count_triangles(const Run *run)
{
    return run_primitives(run) << (topology_of(run->mode).size == 4);
}

/* From the run's first vertex. These match geometry/assemble.c. */
static uint32_t corner_of(GLenum mode, uint32_t triangle, int corner)
{
    static const uint8_t strip[2][3] = {{0, 1, 2}, {2, 1, 3}}, quads[2][3] = {{0, 1, 3}, {1, 2, 3}},
                         quad_strip[2][3] = {{0, 1, 3}, {0, 3, 2}};
    switch (mode) {
    case GL_TRIANGLES:
        return 3 * triangle + (uint32_t)corner;
    case GL_TRIANGLE_STRIP:
        return triangle / 2 * 2 + strip[triangle % 2][corner];
    case GL_QUADS:
        return triangle / 2 * 4 + quads[triangle % 2][corner];
    case GL_QUAD_STRIP:
        return triangle / 2 * 2 + quad_strip[triangle % 2][corner];
    default:
        return corner ? triangle + (uint32_t)corner : 0;
    }
}

static void write_triangles(Mesh *mesh, uint16_t *to, const Welder *welder, const Run *runs,
                            uint32_t run_count)
{
    mesh->indices = to;
    mesh->keeps_provoking = true;
    for (const Run *run = runs; run < runs + run_count; run++) {
        mesh->keeps_provoking &= run->mode != GL_QUAD_STRIP && run->mode != GL_POLYGON;
        for (uint32_t triangle = 0, count = count_triangles(run); triangle < count; triangle++)
            for (int corner = 0; corner < 3; corner++)
                *to++ = welder->indices[run->first + corner_of(run->mode, triangle, corner)];
    }
    mesh->triangles = (Run){GL_TRIANGLES, 0, (uint32_t)(to - mesh->indices)};
}

static Mesh *build_mesh(const Welder *welder, const VertexArrays *arrays, uint32_t vertex_count,
                        const Run *runs, uint32_t run_count)
{
    size_t triangles = 0,
           vertex_bytes = welder->kept * welder->stride + SPARE_FLOATS * sizeof(float);
    for (uint32_t i = 0; i < run_count; i++)
        triangles += count_triangles(&runs[i]);
    Mesh *mesh = malloc(sizeof *mesh + vertex_bytes + 3 * triangles * sizeof(uint16_t));
    if (!mesh)
        return NULL;
    char *vertices = (char *)(mesh + 1);
    *mesh = (Mesh){.arrays = *arrays, .vertex_count = welder->kept};
    for (int attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++)
        if (arrays->present >> attribute & 1)
            mesh->arrays.arrays[attribute].pointer =
                vertices + ((const char *)arrays->arrays[attribute].pointer - welder->vertices);
    for (uint32_t i = 0; i < vertex_count; i++)
        memcpy(vertices + welder->indices[i] * welder->stride,
               welder->vertices + i * welder->stride, welder->stride);
    write_triangles(mesh, (uint16_t *)(vertices + vertex_bytes), welder, runs, run_count);
    return mesh;
}

Mesh *hs_weld_mesh(const VertexArrays *arrays, uint32_t vertex_count, const Run *runs,
                   uint32_t run_count)
{
    uint32_t most = vertex_count / 4 * 3 < MOST_WELDED ? vertex_count / 4 * 3 : MOST_WELDED;
    uint32_t table_size = 64;
    while (table_size < 2 * most)
        table_size *= 2;
    const VertexArray *positions = &arrays->arrays[ATTRIBUTE_POSITION];
    Welder welder = {.vertices = positions->pointer,
                     .stride = positions->stride,
                     .table = calloc(table_size, sizeof *welder.table),
                     .table_mask = table_size - 1,
                     .indices = calloc(vertex_count, sizeof *welder.indices)};
    Mesh *mesh = NULL;
    if (welder.table && welder.indices) {
        for (uint32_t i = 0; i < vertex_count && welder.kept <= most; i++)
            weld_vertex(&welder, i);
        if (welder.kept <= most)
            mesh = build_mesh(&welder, arrays, vertex_count, runs, run_count);
    }
    free(welder.table);
    free(welder.indices);
    return mesh;
}
