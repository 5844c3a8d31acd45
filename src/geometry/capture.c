#include "geometry/capture.h"

#include "geometry/clip.h"

static void store_four(float destination[4], Float4 value)
{
    memcpy(destination, &value, sizeof value);
}

static void capture_position(const RasterState *raster, const double clip[4],
                             CapturedVertex *captured)
{
    const int *viewport = raster->viewport;
    double depth = clip[2] / clip[3];
    depth = depth < -1 ? -1 : depth > 1 ? 1 : depth;
    for (int axis = 0; axis < 2; axis++)
        captured->window[axis] =
            (float)(viewport[axis] + (clip[axis] / clip[3] + 1) * viewport[2 + axis] / 2);
    captured->window[2] =
        (float)(raster->depth_near +
                (depth + 1) * ((double)raster->depth_far - raster->depth_near) / 2);
    captured->window[3] = (float)clip[3];
}

static void capture_varyings(const Geometry *geometry, Element element, const ClipVertex *vertex,
                             int side, CapturedVertex *captured)
{
    const Chunk *chunk = &geometry->chunk;
    const DrawState *state = geometry->state;
    ClipVertex provoking = {.slot = element[TAG] & TAG_PROVOKING};
    const ClipVertex *colored = state->raster->flat_shading ? &provoking : vertex;
    float range = state->color_index ? 1 : 255;
    for (uint32_t left = geometry->capture->varyings; left; left &= left - 1) {
        int varying = lowest_bit(left);
        store_four(captured->varyings.of[varying],
                   varying < COLOR_VARYINGS
                       ? clipped_varying(chunk, varying + side, element, colored) / range
                       : clipped_varying(chunk, varying, element, vertex));
    }
}

static bool faces_away(const RasterState *raster, const CapturedVertex *vertices, int count)
{
    double area = 0;
    for (int i = 0, previous = count - 1; i < count; previous = i++)
        area += (double)vertices[previous].window[0] * vertices[i].window[1] -
                (double)vertices[i].window[0] * vertices[previous].window[1];
    return raster->front_is_clockwise ? area > 0 : area < 0;
}

static void capture_outline(Geometry *geometry, const ClipVertex *vertices, int count, GLenum mode,
                            bool restarts)
{
    const Capture *capture = geometry->capture;
    for (int i = 0; i < count; i++) {
        if (!vertices[i].starts_edge || (mode == GL_POINT && vertices[i].slot < 0))
            continue;
        CapturedVertex ends[2] = {geometry->captured[i],
                                  geometry->captured[i + 1 < count ? i + 1 : 0]};
        capture->receive(capture->user, ends, mode == GL_LINE ? 2 : 1, restarts);
        restarts = false;
    }
}

static void capture_element(Geometry *geometry, Element element)
{
    const RasterState *raster = geometry->state->raster;
    CapturedVertex *captured = geometry->captured;
    ClipVertex *vertices = NULL;
    int count = hs_clip(geometry, element, &vertices);
    for (int i = 0; i < count; i++)
        capture_position(raster, vertices[i].position, &captured[i]);
    bool back = count >= 3 && faces_away(raster, captured, count),
         restarts = element[TAG] & TAG_RESTART;
    if (count == 0 || (count >= 3 && culls_side(raster, back)))
        return;
    for (int i = 0; i < count; i++)
        capture_varyings(geometry, element, &vertices[i], back && is_two_sided(geometry),
                         &captured[i]);
    if (count >= 3 && raster->polygon_modes[back] != GL_FILL)
        capture_outline(geometry, vertices, count, raster->polygon_modes[back], restarts);
    else
        geometry->capture->receive(geometry->capture->user, captured, count, restarts);
}

void hs_capture_chunk(Geometry *geometry)
{
    for (int i = 0; i < geometry->chunk.element_count; i++)
        capture_element(geometry, geometry->chunk.elements[i]);
}
