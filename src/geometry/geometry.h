/* One thread's geometry stage: its scratch memory, and the steps from a draw to the bins.
 *
 * A draw is cut into chunks. Each is transformed, culled, shaded, clipped, set up and binned. */
#ifndef HS_GEOMETRY_GEOMETRY_H
#define HS_GEOMETRY_GEOMETRY_H

#include "fragment/pipeline.h"
#include "geometry/chunk.h"
#include "geometry/normal_matrix.h"
#include "geometry/speck_batch.h"
#include "record/bins.h"
#include "record/capture.h"

/* From normalised device coordinates to subpixels and depths. */
typedef struct {
    const RasterState *source;
    float scale[3];
    int32_t centre[2];
    float depth_centre, depth_least, depth_most;
    float guard[2]; /* filled triangles are clipped at these multiples of w */
    Box box;
    bool has_outlines; /* some polygon mode is not GL_FILL */
} Viewport;

/* What follows from a Light alone. */
typedef struct {
    float place[3]; /* the position, or the unit vector towards a light at infinity */
    float halfway[3], spot_direction[3], spot_cosine;
    bool is_positional, is_spot, attenuates, has_specular;
    bool ambient_varies;
} PreparedLight;

typedef struct {
    const Lighting *source;
    bool needs_eye, ambient_varies;
    float ambient[3]; /* what is the same at every vertex */
    PreparedLight lights[MAX_LIGHTS];
} PreparedLights;

/* A vertex of a clipped primitive. */
typedef struct {
    double position[4], user_distances[MAX_CLIP_PLANES];
    double weights[2]; /* of the element's second and third corners */
    int slot;          /* or -1 for a new vertex */
    bool starts_edge;  /* that outlines show */
} ClipVertex;

enum { MAX_CLIPPED_VERTICES = 32 };

/* Elements of one kind that wait for set-up. */
typedef struct {
    Element elements[CHUNK_ELEMENTS + LANES];
    float depth_offsets[CHUNK_ELEMENTS + LANES]; /* of polygons drawn as lines or points */
    PrimitiveKind kind;
    int count, next_slot;
} Pending;

typedef struct Geometry {
    Chunk chunk;

    const Pass *pass;
    Bins *bins;
    const Capture *capture; /* instead of those two */
    const Draw *draw;
    const DrawState *state;
    uint64_t draw_number;
    Box scissor;

    /* These follow the draw's state blocks, and are worked out when their addresses change. */
    Viewport viewport;
    PreparedLights lights;
    const Matrix *modelview, *projection;
    Matrix transform;
    bool has_normal_matrix;
    NormalMatrix normal_matrix;
    const Pipeline *pipelines[PRIMITIVE_KINDS];

    uint32_t varyings;   /* a bit for each Varying that the chunk has */
    bool has_one_color;  /* in slot 0 */
    bool has_full_alpha; /* at each vertex that was shaded */
    uint8_t projective_units;
    int stipple_counter; /* in subpixels */

    Pending pending;
    ClipVertex clipped[2][MAX_CLIPPED_VERTICES];
    CapturedVertex captured[MAX_CLIPPED_VERTICES];
    Floats words[MAX_PRIMITIVE_WORDS + 4]; /* a vector of primitives, while they are set up */
    SpeckBatch specks;
} Geometry;

/* job.c */
void hs_run_job(Geometry *geometry, const Pass *pass, Bins *bins, const Job *job)
    PER_ISA(hs_run_job);
void hs_run_capture(Geometry *geometry, const Draw *draw, const Capture *capture)
    PER_ISA(hs_run_capture);
void hs_process_chunk(Geometry *geometry) PER_ISA(hs_process_chunk);
/* NULL when memory runs out. */
const Pipeline *hs_find_pipeline(Geometry *geometry, PrimitiveKind kind) PER_ISA(hs_find_pipeline);

/* assemble.c: calls hs_process_chunk for each chunk. */
void hs_assemble(Geometry *geometry, Slice slice) PER_ISA(hs_assemble);

/* index_range.c: for GL_TRIANGLES with indices of two or four bytes. */
typedef struct {
    uint32_t triangles; /* from the first one; 0 where a range would not pay */
    uint32_t lowest, highest;
} IndexRange;

IndexRange hs_find_index_range(const Geometry *geometry, const Run *run, uint32_t first,
                               uint32_t end) PER_ISA(hs_find_index_range);
/* The chunk must be empty, and is left so. */
void hs_process_index_range(Geometry *geometry, const Run *run, uint32_t first, IndexRange range)
    PER_ISA(hs_process_index_range);

/* transform.c */
void hs_prepare_transform(Geometry *geometry) PER_ISA(hs_prepare_transform);
/* False if every vertex is outside one plane. */
bool hs_transform_chunk(Geometry *geometry) PER_ISA(hs_transform_chunk);

/* cull.c: leaves the surviving elements, tagged. */
void hs_cull_chunk(Geometry *geometry) PER_ISA(hs_cull_chunk);

/* shade.c */
void hs_shade_chunk(Geometry *geometry) PER_ISA(hs_shade_chunk);

/* clip.c: returns the number of vertices left, which may be 0. */
int hs_clip(Geometry *geometry, Element element, ClipVertex **vertices) PER_ISA(hs_clip);

/* expand.c: sets up a chunk whose elements may need clipping or outlining. */
void hs_expand_chunk(Geometry *geometry) PER_ISA(hs_expand_chunk);

/* capture.c */
void hs_capture_chunk(Geometry *geometry) PER_ISA(hs_capture_chunk);

/* setup.c: `depth_offsets` may be NULL. */
void hs_set_up(Geometry *geometry, PrimitiveKind kind, Element *elements,
               const float *depth_offsets, int count) PER_ISA(hs_set_up);

/* speck_shading.c: bins the batch's specks, and empties it. */
void hs_finish_specks(Geometry *geometry) PER_ISA(hs_finish_specks);

/* rectangle.c */
void hs_set_up_rectangle(Geometry *geometry, const PixelRectangle *rectangle)
    PER_ISA(hs_set_up_rectangle);
void hs_set_up_clear(Geometry *geometry, const Clear *clear) PER_ISA(hs_set_up_clear);

/* binning.c */
void hs_bin_in_tiles(Geometry *geometry, const Primitive *primitive) PER_ISA(hs_bin_in_tiles);

/* Call it before binning anything else. */
INLINE void finish_specks(Geometry *geometry)
{
    if (geometry->specks.count)
        hs_finish_specks(geometry);
}

/* Whether the chunk's primitives are cut at the guard band, and to the viewport by their boxes. */
INLINE bool uses_guard_band(const Geometry *geometry)
{
    return geometry->chunk.kind == PRIMITIVE_TRIANGLE && !geometry->viewport.has_outlines &&
           !geometry->capture;
}

/* Whether fragments whose alpha is 1 may take a quicker path than others. */
INLINE bool uses_alpha(const Geometry *geometry)
{
    const FragmentState *state = geometry->state->fragment;
    return !geometry->capture && geometry->pass->fast_paths && !geometry->pass->probe &&
           (state->blend || state->alpha_func != GL_ALWAYS);
}

INLINE bool culls_side(const RasterState *raster, bool back)
{
    return back ? raster->cull_back : raster->cull_front;
}

INLINE bool is_two_sided(const Geometry *geometry)
{
    return geometry->state->lighting && geometry->state->lighting->two_sided;
}

/* The value of a varying at a clipped vertex. Where the corners agree, it is exactly theirs. */
INLINE Float4 clipped_varying(const Chunk *chunk, int varying, Element element,
                              const ClipVertex *vertex)
{
    const Float4 *values = &chunk->varyings[(ptrdiff_t)varying * SLOTS];
    if (vertex->slot >= 0)
        return values[vertex->slot];
    Float4 first = values[element[0]];
    return first + (values[element[1]] - first) * (float)vertex->weights[0] +
           (values[element[2]] - first) * (float)vertex->weights[1];
}

#endif
