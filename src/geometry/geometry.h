/* One thread's geometry stage: its scratch memory, which the steps from a draw to the bins share.
 *
 * A draw is cut into chunks. Each is transformed, culled, shaded, clipped, set up and binned. */
#ifndef HS_GEOMETRY_GEOMETRY_H
#define HS_GEOMETRY_GEOMETRY_H

#include "geometry/chunk.h"
#include "geometry/normal_matrix.h"
#include "geometry/small_primitives.h"
#include "record/bins.h"
#include "record/capture.h"
#include "surface/color.h"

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
    PipelineBuilder *build_pipeline;
    const Capture *capture; /* instead of those three */
    bool fast_paths;
    const Draw *draw;
    const DrawState *state;
    uint64_t draw_number;
    unsigned general_stages; /* of the draw, for the statistics */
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
    SmallPrimitives small;
} Geometry;

INLINE bool draws_outlines(const Geometry *geometry)
{
    return geometry->chunk.kind == PRIMITIVE_TRIANGLE && geometry->viewport.has_outlines;
}

/* Whether the chunk's primitives are cut at the guard band, and to the viewport by their boxes. */
INLINE bool uses_guard_band(const Geometry *geometry)
{
    return geometry->chunk.kind == PRIMITIVE_TRIANGLE && !geometry->viewport.has_outlines &&
           !geometry->capture;
}

INLINE bool culls_side(const RasterState *raster, bool back)
{
    return back ? raster->cull_back : raster->cull_front;
}

INLINE bool is_two_sided(const Geometry *geometry)
{
    return geometry->state->lighting && geometry->state->lighting->two_sided;
}

#endif
