#include "geometry/assemble.h"

#include "geometry/index_range.h"
#include "geometry/process.h"

typedef uint16_t ElementPair __attribute__((vector_size(16)));

/* A mode's first two elements, and how each later pair differs from the one before. */
typedef struct {
    ElementPair first, step;
} Pattern;

enum {
    ODD_TRIANGLE_STRIP = GL_POLYGON + 1,
    OUTLINED_QUADS,
    SEPARATE = TAG_SEPARATE,
    FIRST_EDGE = TAG_INNER_EDGE,
    LAST_EDGE = TAG_INNER_EDGE << 2,
    WEDGE = TAG_EDGE_FLAGS | FIRST_EDGE | LAST_EDGE,
    /* Fewer free slots than this are not worth filling. */
    LEAST_ROOM = 24,
    INDEX_PREFETCH = 2048, /* bytes */
    RANGE_RETRY = 1024,    /* triangles */
};

/* clang-format off */
#define EVERY(n) {n, n, n, n, n, n, n, n}

/* Filled quads split along the diagonal that programs see on most drivers. Outlined ones split so
 * that their edges come in order, for the sake of line stipple. */
static const Pattern patterns[] = {
    [GL_POINTS] = {{0, 0, 0, 0, 1, 1, 1, 1}, EVERY(2)},
    [GL_LINES] = {{0, 1, 1, 1 | TAG_RESTART, 2, 3, 3, 3 | TAG_RESTART}, EVERY(4)},
    [GL_LINE_LOOP] = {{0, 1, 1, 1, 1, 2, 2, 2}, EVERY(2)},
    [GL_LINE_STRIP] = {{0, 1, 1, 1, 1, 2, 2, 2}, EVERY(2)},
    [GL_TRIANGLES] = {{0, 1, 2, 2 | SEPARATE, 3, 4, 5, 5 | SEPARATE}, EVERY(6)},
    [GL_TRIANGLE_STRIP] = {{0, 1, 2, 2 | TAG_RESTART, 2, 1, 3, 3 | TAG_RESTART}, EVERY(2)},
    [ODD_TRIANGLE_STRIP] = {{1, 0, 2, 2 | TAG_RESTART, 1, 2, 3, 3 | TAG_RESTART}, EVERY(2)},
    [GL_TRIANGLE_FAN] = {{0, 1, 2, 2 | TAG_RESTART, 0, 2, 3, 3 | TAG_RESTART}, {0, 2, 2, 2, 0, 2, 2, 2}},
    [GL_QUADS] = {{0, 1, 3, 3, 1, 2, 3, 3}, EVERY(4)},
    [OUTLINED_QUADS] = {{0, 1, 2, 3 | SEPARATE | LAST_EDGE, 0, 2, 3, 3 | TAG_EDGE_FLAGS | FIRST_EDGE}, EVERY(4)},
    [GL_QUAD_STRIP] = {{0, 1, 3, 3 | TAG_RESTART | LAST_EDGE, 0, 3, 2, 3 | FIRST_EDGE}, EVERY(2)},
    [GL_POLYGON] = {{0, 1, 2, WEDGE, 0, 2, 3, WEDGE}, {0, 2, 2, 0, 0, 2, 2, 0}},
};
/* clang-format on */

/* How many vertices earlier the provoking one is by the first-vertex convention. A fan's is not its
 * hub, and a polygon's is the first by both conventions (EXT_provoking_vertex, table 2.12). */
static const uint8_t first_provoking_lead[GL_POLYGON + 1] = {
    [GL_LINES] = 1,          [GL_LINE_LOOP] = 1,    [GL_LINE_STRIP] = 1, [GL_TRIANGLES] = 2,
    [GL_TRIANGLE_STRIP] = 2, [GL_TRIANGLE_FAN] = 1, [GL_QUADS] = 3,      [GL_QUAD_STRIP] = 3,
};

/* Some consecutive primitives of a run, and the vertices that they take. */
typedef struct {
    const Run *run;
    uint32_t first_primitive;
    int element_count, vertex_count;
    uint32_t first_vertex; /* from the run's start */
    bool is_last;
} Piece;

static void write_elements(const Geometry *geometry, const Piece *piece, int first_slot,
                           Element *elements)
{
    GLenum mode = piece->run->mode;
    if (mode == GL_TRIANGLE_STRIP && piece->first_primitive & 1)
        mode = ODD_TRIANGLE_STRIP;
    if (mode == GL_QUADS && geometry->viewport.has_outlines)
        mode = OUTLINED_QUADS;
    ElementPair pair = patterns[mode].first + (uint16_t)first_slot, step = patterns[mode].step;
    if (geometry->state->raster->first_provokes)
        pair -= (ElementPair){0, 0, 0, 1, 0, 0, 0, 1} * first_provoking_lead[piece->run->mode];
    for (int i = 0, count = piece->element_count; i < count; i += 2, pair += step)
        memcpy(&elements[i], &pair, sizeof pair);

    if (piece->first_primitive == 0 && (mode == GL_LINE_STRIP || mode == GL_LINE_LOOP))
        elements[0][TAG] |= TAG_RESTART;
    if (piece->first_primitive == 0 && mode == GL_POLYGON)
        elements[0][TAG] ^= TAG_RESTART | FIRST_EDGE;
    if (piece->is_last && mode == GL_POLYGON)
        elements[piece->element_count - 1][TAG] ^= LAST_EDGE;
}

INLINE uint32_t read_index(const void *indices, uint32_t size, size_t position)
{
    const uint8_t *bytes = (const uint8_t *)indices + position * size;
    uint16_t half;
    uint32_t whole;
    if (size == 1)
        return *bytes;
    if (size == 2) {
        memcpy(&half, bytes, sizeof half);
        return half;
    }
    memcpy(&whole, bytes, sizeof whole);
    return whole;
}

static uint32_t run_start(const Draw *draw, const Run *run)
{
    return draw->indices ? read_index(draw->indices, draw->index_size, run->first) : run->first;
}

/* Where the piece's vertices are in the arrays. It may write a vector beyond them. */
static void list_vertices(const Draw *draw, const Piece *piece, uint32_t *vertices)
{
    const Run *run = piece->run;
    bool closes = run->mode == GL_LINE_LOOP && piece->is_last;
    size_t first = (size_t)run->first + piece->first_vertex;
    int count = piece->vertex_count - closes;
    if (!draw->indices) {
        for (int i = 0; i < count; i += LANES)
            store_ints(&vertices[i],
                       wrapping_add(lane_numbers(), splat_int((int32_t)(first + (size_t)i))));
    } else if (draw->index_size == 4) {
        memcpy(vertices, (const char *)draw->indices + 4 * first, 4 * (size_t)count);
    } else {
        for (int i = 0; i < count; i++)
            vertices[i] =
                read_index(draw->indices, draw->index_size == 2 ? 2 : 1, first + (size_t)i);
    }
    if (closes)
        vertices[count] = run_start(draw, run);
    if (run->mode == GL_TRIANGLE_FAN || run->mode == GL_POLYGON)
        vertices[0] = run_start(draw, run);
}

/* Gives a vertex that the chunk already has its old slot, so that it is transformed once. */
INLINE uint16_t find_slot(Chunk *chunk, uint32_t stamp, uint32_t vertex, uint32_t *used)
{
    uint64_t *cached = &chunk->slot_cache[vertex % SLOT_CACHE_SIZE],
             key = (uint64_t)vertex << 32 | stamp;
    uint64_t slot = *cached ^ key;
    if (slot >= CHUNK_VERTICES) {
        slot = (*used)++;
        *cached = key | slot;
        chunk->vertices[slot] = vertex;
    }
    return (uint16_t)slot;
}

/* The commonest indexed mode needs no pattern. Adds triangles until the chunk is full, and returns
 * the first that is left. */
INLINE uint32_t add_indexed_triangles(Geometry *geometry, const Run *run, uint32_t first,
                                      uint32_t end, uint32_t index_size)
{
    Chunk *chunk = &geometry->chunk;
    const char *indices = (const char *)geometry->draw->indices +
                          ((size_t)run->first + 3 * (size_t)first) * index_size;
    Element *element = &chunk->elements[chunk->element_count];
    uint32_t used = (uint32_t)chunk->vertex_count,
             room = (uint32_t)(CHUNK_ELEMENTS - chunk->element_count);
    uint32_t stamp = chunk->stamp;
    end = end - first < room ? end : first + room;
    for (; first < end && used <= CHUNK_VERTICES - 3;
         first++, element++, indices += 3 * (size_t)index_size) {
        uint16_t slot = 0;
        __builtin_prefetch(indices + INDEX_PREFETCH);
        UNROLLED
        for (size_t corner = 0; corner < 3; corner++) {
            slot = find_slot(chunk, stamp, read_index(indices, index_size, corner), &used);
            ((uint16_t *)element)[corner] = slot;
        }
        ((uint16_t *)element)[TAG] = slot | SEPARATE;
    }
    chunk->vertex_count = (int)used;
    chunk->element_count = (int)(element - chunk->elements);
    return first;
}

static void add_indexed_piece(Geometry *geometry, const Piece *piece, Element *elements)
{
    Chunk *chunk = &geometry->chunk;
    uint32_t wanted[CHUNK_VERTICES + LANES];
    list_vertices(geometry->draw, piece, wanted);
    uint32_t used = (uint32_t)chunk->vertex_count;
    for (int i = 0, count = piece->vertex_count; i < count; i++)
        wanted[i] = find_slot(chunk, chunk->stamp, wanted[i], &used);
    chunk->vertex_count = (int)used;

    write_elements(geometry, piece, 0, elements);
    for (int i = 0, count = piece->element_count; i < count; i++) {
        Element *element = &elements[i];
        unsigned tag = (*element)[TAG];
        UNROLLED
        for (int corner = 0; corner < 3; corner++)
            (*element)[corner] = (uint16_t)wanted[(*element)[corner]];
        (*element)[TAG] =
            (uint16_t)(wanted[tag & TAG_PROVOKING] | (tag & ~(unsigned)TAG_PROVOKING));
    }
}

static void add_piece(Geometry *geometry, const Piece *piece)
{
    Chunk *chunk = &geometry->chunk;
    Element *elements = &chunk->elements[chunk->element_count];
    chunk->element_count += piece->element_count;
    if (geometry->draw->indices) {
        add_indexed_piece(geometry, piece, elements);
        return;
    }
    list_vertices(geometry->draw, piece, &chunk->vertices[chunk->vertex_count]);
    write_elements(geometry, piece, chunk->vertex_count, elements);
    chunk->vertex_count += piece->vertex_count;
}

/* Keeps every index within the arrays, and pads the last vector. */
static void limit_vertices(Chunk *chunk, uint32_t last_vertex)
{
    /* With the top bit flipped, signed comparisons order unsigned values. */
    const Ints flip = splat_int(INT32_MIN), limit = splat_int((int32_t)last_vertex) ^ flip;
    Ints highest = flip, padding = splat_int((int32_t)chunk->vertices[0]);
    for (int i = 0; i < chunk->vertex_count; i += LANES) {
        Mask is_real = less_ints(lane_numbers(), splat_int(chunk->vertex_count - i));
        Ints vertices = minimum_ints(
            select_ints(is_real, load_ints(&chunk->vertices[i]), padding) ^ flip, limit);
        highest = maximum_ints(highest, vertices);
        store_ints(&chunk->vertices[i], vertices ^ flip);
    }
    chunk->highest_vertex = (uint32_t)(greatest_lane(highest) ^ INT32_MIN);
}

static void finish_chunk(Geometry *geometry)
{
    Chunk *chunk = &geometry->chunk;
    if (chunk->element_count) {

        limit_vertices(chunk, geometry->draw->last_vertex);
        hs_process_chunk(geometry);
    }
    chunk->vertex_count = chunk->element_count = 0;
}

static void forget_slots(Chunk *chunk)
{
    chunk->stamp += CHUNK_VERTICES;
    if (chunk->stamp)
        return;
    memset(chunk->slot_cache, 0, sizeof chunk->slot_cache);
    chunk->stamp = CHUNK_VERTICES;
}

static void assemble_run(Geometry *geometry, const Run *run, uint32_t first, uint32_t limit)
{
    Chunk *chunk = &geometry->chunk;
    Topology topology = topology_of(run->mode);
    PrimitiveKind kind = (PrimitiveKind)smaller(topology.size - 1, PRIMITIVE_TRIANGLE);
    int doubling = topology.size == 4;
    uint32_t total = run_primitives(run), end = total < limit ? total : limit;
    uint32_t next_try = first; /* where to look for a range of indices again */
    while (first < end) {
        if (kind != chunk->kind || chunk->vertex_count > CHUNK_VERTICES - LEAST_ROOM ||
            chunk->element_count > CHUNK_ELEMENTS - 2)
            finish_chunk(geometry);
        chunk->kind = kind;
        if (chunk->vertex_count == 0)
            forget_slots(chunk);
        uint32_t index_size = geometry->draw->indices ? geometry->draw->index_size : 0;
        if (run->mode == GL_TRIANGLES && index_size > 1 &&
            !geometry->state->raster->first_provokes) {
            IndexRange range = geometry->fast_paths && first >= next_try
                                   ? hs_find_index_range(geometry, run, first, end)
                                   : (IndexRange){0};
            if (range.triangles) {
                finish_chunk(geometry);
                hs_process_index_range(geometry, run, first, range);
                first += range.triangles;
                continue;
            }
            next_try = first >= next_try ? first + RANGE_RETRY : next_try;

            first = index_size == 2 ? add_indexed_triangles(geometry, run, first, end, 2)
                                    : add_indexed_triangles(geometry, run, first, end, 4);
            continue;
        }
        int room = smaller(
            (int)topology_primitives(topology, (uint32_t)(CHUNK_VERTICES - chunk->vertex_count)),
            (CHUNK_ELEMENTS - chunk->element_count) >> doubling);
        int count = end - first < (uint32_t)room ? (int)(end - first) : room;
        add_piece(geometry, &(Piece){
                                .run = run,
                                .first_primitive = first,
                                .element_count = count << doubling,
                                .vertex_count = (count - 1) * topology.step + topology.size,
                                .first_vertex = first * topology.step,
                                .is_last = first + (uint32_t)count == total,
                            });
        first += (uint32_t)count;
    }
}

void hs_assemble(Geometry *geometry, Slice slice)
{
    for (uint32_t i = 0; i < slice.run_count; i++)
        assemble_run(geometry, &geometry->draw->runs[slice.first_run + i], slice.first_primitive,
                     slice.primitive_limit);
    finish_chunk(geometry);
}
