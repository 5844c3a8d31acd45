#include "geometry/transform.h"

#include "geometry/fetch.h"

#include <float.h>
#include <math.h>

/* Pixels from the viewport's centre. Any two vertices are then under 2^23 subpixels apart. */
#define GUARD_BAND 10000.0f

static int within_reach(int coordinate)
{
    return larger(-4 * MAX_SURFACE_SIZE, smaller(coordinate, 4 * MAX_SURFACE_SIZE));
}

static void prepare_viewport(Viewport *viewport, const RasterState *raster)
{
    int x = within_reach(raster->viewport[0]), y = within_reach(raster->viewport[1]);
    int width = raster->viewport[2], height = raster->viewport[3];
    float near = raster->depth_near * DEPTH_MAX, far = raster->depth_far * DEPTH_MAX;
    *viewport = (Viewport){
        .source = raster,
        .scale = {(float)(width * HALF_PIXEL), (float)(height * HALF_PIXEL), (far - near) / 2},
        .centre = {x * SUBPIXELS + width * HALF_PIXEL, y * SUBPIXELS + height * HALF_PIXEL},
        .depth_centre = (far + near) / 2,
        .depth_least = !raster->depth_clamp ? 0
                       : near < far         ? near
                                            : far,
        .depth_most = !raster->depth_clamp ? DEPTH_MAX
                      : near < far         ? far
                                           : near,
        .guard = {2 * GUARD_BAND / (float)larger(width, 1),
                  2 * GUARD_BAND / (float)larger(height, 1)},
        .box = {x, y, x + width, y + height},
        .has_outlines = (raster->polygon_modes[0] != GL_FILL && !raster->cull_front) ||
                        (raster->polygon_modes[1] != GL_FILL && !raster->cull_back),
    };
}

void hs_prepare_transform(Geometry *geometry)
{
    const DrawState *state = geometry->state;
    if (geometry->viewport.source != state->raster)
        prepare_viewport(&geometry->viewport, state->raster);
    if (geometry->modelview == state->modelview && geometry->projection == state->projection)
        return;
    geometry->modelview = state->modelview;
    geometry->projection = state->projection;
    geometry->has_normal_matrix = false;
    const float *left = state->projection->m;
    UNROLLED
    for (int i = 0; i < 16; i += 4) {
        const float *right = &state->modelview->m[i];
        Float4 column = (load_four(left) * right[0] + load_four(left + 4) * right[1]) +
                        (load_four(left + 8) * right[2] + load_four(left + 12) * right[3]);
        memcpy(&geometry->transform.m[i], &column, sizeof column);
    }
}

/* NaN is outside every plane. */
INLINE Ints outside_unless(Mask inside, int plane)
{
    return select_ints(inside, splat_int(0), splat_int(1 << plane));
}

INLINE Ints frustum_outcodes(Floats4 clip, Floats reach_x, Floats reach_y)
{
    const Floats reaches[3] = {minimum(reach_x, splat(FLT_MAX)), minimum(reach_y, splat(FLT_MAX)),
                               clip.c[3]};
    Mask in_front = less_equal(splat(LEAST_W), clip.c[3]) & less(clip.c[3], splat(INFINITY)),
         inside = in_front;
    UNROLLED
    for (int axis = 0; axis < 3; axis++)
        inside &= less_equal(absolute(clip.c[axis]), reaches[axis]);
    if (all(inside))
        return splat_int(0);
    Ints codes = outside_unless(in_front, PLANE_EYE);
    UNROLLED
    for (int axis = 0; axis < 3; axis++)
        codes |= outside_unless(less_equal(-reaches[axis], clip.c[axis]), 2 * axis) |
                 outside_unless(less_equal(clip.c[axis], reaches[axis]), 2 * axis + 1);
    return codes;
}

static Ints user_outcodes(Geometry *geometry, int slot)
{
    const VertexState *state = geometry->state->vertex;
    Floats4 eye =
        transform_by(geometry->modelview, fetch_array(geometry, ATTRIBUTE_POSITION, slot));
    Ints codes = {0};
    for (int i = 0; i < state->clip_plane_count; i++) {
        Floats distance = dot4_with(eye.c, state->clip_planes[i]);
        store_ints(&geometry->chunk.user_distances[i][slot], (Ints)distance);
        codes |= outside_unless(less_equal(splat(0), distance), PLANE_USER + i);
    }
    return codes;
}

/* Snapping comes before the viewport's offset, so moving the viewport moves the picture exactly. */
INLINE Floats4 project(const Viewport *viewport, Floats4 clip, Mask inside)
{
    Floats inverse_w = 1 / clip.c[3];
    Floats4 window = {
        {[2] = clip.c[2] * inverse_w * viewport->scale[2] + viewport->depth_centre, inverse_w}};
    UNROLLED
    for (int axis = 0; axis < 2; axis++) {
        Ints snapped = round_to_ints(clip.c[axis] * inverse_w * viewport->scale[axis]);
        window.c[axis] =
            (Floats)(select_ints(inside, snapped, splat_int(0)) + viewport->centre[axis]);
    }
    return window;
}

bool hs_transform_chunk(Geometry *geometry)
{
    Chunk *chunk = &geometry->chunk;
    const Viewport *viewport = &geometry->viewport;
    bool guarded = uses_guard_band(geometry),
         has_user_planes = geometry->state->vertex->clip_plane_count > 0;
    float guard_x = guarded ? viewport->guard[0] : 1, guard_y = guarded ? viewport->guard[1] : 1;
    int32_t planes =
        geometry->state->raster->depth_clamp ? ~(1 << PLANE_NEAR | 1 << PLANE_FAR) : -1;
    Ints some = {0}, not_every = {0};
    for (int slot = 0; slot < chunk->vertex_count; slot += LANES) {
        Floats4 clip =
            transform_by(&geometry->transform, fetch_array(geometry, ATTRIBUTE_POSITION, slot));
        Ints codes = frustum_outcodes(clip, clip.c[3] * guard_x, clip.c[3] * guard_y) & planes;
        if (has_user_planes)
            codes |= user_outcodes(geometry, slot);
        some |= codes;
        not_every |= ~codes;
        store_ints(&chunk->outcodes[slot], codes);
        UNROLLED
        for (int c = 0; c < 4; c++)
            store_ints(&chunk->clip[c][slot], (Ints)clip.c[c]);
        Floats4 window = project(viewport, clip, equal_ints(codes, splat_int(0)));
        if (is_small(chunk)) {
            UNROLLED
            for (int axis = 0; axis < 2; axis++)
                store_ints(&chunk->window_xy[axis][slot], (Ints)window.c[axis]);
        }
        store_lanes(&chunk->window[slot], sizeof *chunk->window, window);
    }
    chunk->any_outcode = all(equal_ints(some, splat_int(0))) ? 0 : (unsigned)union_of_lanes(some);
    return !chunk->any_outcode || union_of_lanes(not_every) == -1;
}
