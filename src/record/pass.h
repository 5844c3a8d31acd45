/* A pass: one round of filling the bins and then drawing the tiles. */
#ifndef HS_RECORD_PASS_H
#define HS_RECORD_PASS_H

#include "record/draw.h"
#include "record/observer.h"

enum { MAX_THREADS = 256 };

typedef enum { BUFFER_COLOR, BUFFER_DEPTH, BUFFER_STENCIL, BUFFER_KINDS } BufferKind;

/* A clear of all bits that comes before every command. Its box is empty if there is none. */
typedef struct {
    Box box;
    uint32_t value;
} FirstClear;

/* What stays the same for every draw of a pass. */
typedef struct {
    Target target;
    int tile_columns, tile_rows;
    struct BinSet *bins; /* from its first command on */
    FirstClear clears[BUFFER_KINDS];
    /* See frame/deferral.h. */
    Box deferred_tiles;
    bool is_replay;
    bool fast_paths;
    bool counts;           /* whether statistics are wanted */
    const Observer *probe; /* or NULL */
} Pass;

static inline int tile_count(const Pass *pass)
{
    return pass->tile_columns * pass->tile_rows;
}

/* Whole tiles of depth and stencil are cleared by their notes. */
static inline bool clear_needs_tile(const Pass *pass, BufferKind kind, Box tile)
{
    Box box = pass->clears[kind].box;
    if (box_is_empty(box_intersection(box, tile)))
        return false;
    if (kind == BUFFER_COLOR)
        return true;
    Attachment buffer = kind == BUFFER_DEPTH ? pass->target.depth : pass->target.stencil;
    return !box_covers(box, box_intersection(tile, surface_box(buffer.surface)));
}

/* A share of a draw: `run_count` whole runs, or some primitives of one run. */
typedef struct {
    uint32_t first_run, run_count;
    uint32_t first_primitive, primitive_limit;
} Slice;

typedef enum { COMMAND_DRAW, COMMAND_RECTANGLE, COMMAND_CLEAR } CommandKind;

typedef struct Command {
    struct Command *next;
    CommandKind kind;
    uint64_t number; /* for the observer */
    union {
        Draw draw;
        PixelRectangle rectangle;
        Clear clear;
    };
} Command;

/* What one thread takes on at a time: some whole commands, or a slice of one draw. */
typedef struct {
    const Command *first;
    uint32_t command_count;
    Slice slice; /* no runs: whole commands */
} Job;

/* Primitive n of a run takes `size` vertices from vertex n * `step`. The first of them is the hub
 * instead in fans and polygons; in a loop, the one past the end is the first again. */
typedef struct {
    uint8_t step, size;
} Topology;

static inline Topology topology_of(GLenum mode)
{
    static const Topology topologies[] = {
        [GL_POINTS] = {1, 1},       [GL_LINES] = {2, 2},     [GL_LINE_LOOP] = {1, 2},
        [GL_LINE_STRIP] = {1, 2},   [GL_TRIANGLES] = {3, 3}, [GL_TRIANGLE_STRIP] = {1, 3},
        [GL_TRIANGLE_FAN] = {1, 3}, [GL_QUADS] = {4, 4},     [GL_QUAD_STRIP] = {2, 4},
        [GL_POLYGON] = {1, 3},
    };
    return topologies[mode];
}

/* How many whole primitives `vertices` vertices make, leaving aside the one that closes a loop. */
static inline uint32_t topology_primitives(Topology topology, uint32_t vertices)
{
    if (vertices < topology.size)
        return 0;
    uint32_t spare = vertices - topology.size;
    return 1 + (topology.step == 3 ? spare / 3 : spare >> (topology.step / 2));
}

static inline uint32_t run_primitives(const Run *run)
{
    uint32_t count = topology_primitives(topology_of(run->mode), run->count);
    return count + (run->mode == GL_LINE_LOOP && count > 0);
}

#endif
