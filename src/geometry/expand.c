#include "geometry/expand.h"

#include "geometry/clip.h"
#include "geometry/setup.h"
#include "geometry/setup_vector.h"

#include <math.h>

static void set_up_pending(Geometry *geometry)
{
    Pending *pending = &geometry->pending;
    if (pending->count)
        hs_set_up(geometry, pending->kind, pending->elements, pending->depth_offsets,
                  pending->count);
    pending->count = 0;
}

static void add_element(Geometry *geometry, PrimitiveKind kind, Element element, float depth_offset)
{
    Pending *pending = &geometry->pending;
    if (kind != pending->kind || pending->count == CHUNK_ELEMENTS)
        set_up_pending(geometry);
    pending->kind = kind;
    pending->elements[pending->count] = element;
    pending->depth_offsets[pending->count++] = depth_offset;
}

static int32_t snap(double ndc, double reach, float scale)
{
    /* Rounding may have left it outside, or made it NaN. */
    return (int32_t)lrint((ndc > -reach ? (ndc < reach ? ndc : reach) : -reach) * scale);
}

static uint16_t place_vertex(Geometry *geometry, Element element, const ClipVertex *vertex)
{
    if (vertex->slot >= 0)
        return (uint16_t)vertex->slot;
    Chunk *chunk = &geometry->chunk;
    const Viewport *viewport = &geometry->viewport;
    const double *p = vertex->position;
    double inverse_w = 1 / (p[3] > LEAST_W ? p[3] : LEAST_W);
    int slot = geometry->pending.next_slot++;
    chunk->window[slot] = (WindowVertex){
        snap(p[0] * inverse_w, viewport->guard[0], viewport->scale[0]) + viewport->centre[0],
        snap(p[1] * inverse_w, viewport->guard[1], viewport->scale[1]) + viewport->centre[1],
        (float)(p[2] * inverse_w * viewport->scale[2] + viewport->depth_centre),
        (float)inverse_w,
    };
    for (unsigned left = geometry->varyings; left; left &= left - 1)
        chunk->varyings[lowest_bit(left) * SLOTS + slot] =
            clipped_varying(chunk, lowest_bit(left), element, vertex);
    return (uint16_t)slot;
}

/* A clipped polygon whose vertices all have slots. */
typedef struct {
    const ClipVertex *vertices;
    uint16_t slots[MAX_CLIPPED_VERTICES];
    int count;
    uint16_t tag;
    /* Twice its area, and that times the depth's slopes: its normal, by Newell's method. */
    int64_t area;
    double slope_x, slope_y;
} Polygon;

static int64_t wedge_area(const WindowVertex *a, const WindowVertex *b, const WindowVertex *c)
{
    return (int64_t)(b->x - a->x) * (c->y - a->y) - (int64_t)(c->x - a->x) * (b->y - a->y);
}

static void measure_polygon(const Chunk *chunk, Polygon *polygon)
{
    const WindowVertex *a = &chunk->window[polygon->slots[0]];
    for (int i = 2; i < polygon->count; i++) {
        const WindowVertex *b = &chunk->window[polygon->slots[i - 1]],
                           *c = &chunk->window[polygon->slots[i]];
        double to_b = (double)b->depth - a->depth, to_c = (double)c->depth - a->depth;
        polygon->area += wedge_area(a, b, c);
        polygon->slope_x += to_b * (c->y - a->y) - to_c * (b->y - a->y);
        polygon->slope_y += to_c * (b->x - a->x) - to_b * (c->x - a->x);
    }
}

static void fill_polygon(Geometry *geometry, const Polygon *polygon)
{
    const uint16_t *slots = polygon->slots;
    const WindowVertex *window = geometry->chunk.window;
    for (int i = 2; i < polygon->count; i++) {
        /* Snapping can fold a sliver over; its neighbours cover it. */
        if ((wedge_area(&window[slots[0]], &window[slots[i - 1]], &window[slots[i]]) < 0) ==
            (polygon->area < 0))
            add_element(geometry, PRIMITIVE_TRIANGLE,
                        (Element){slots[0], slots[i - 1], slots[i], polygon->tag}, 0);
    }
}

/* Sections 3.5.4 and 3.5.5. */
static void outline_polygon(Geometry *geometry, const Polygon *polygon, GLenum mode)
{
    const RasterState *raster = geometry->state->raster;
    float offset = 0;
    if (mode == GL_LINE ? raster->offset_line : raster->offset_point) {
        double per_area = polygon->area ? SUBPIXELS / (double)polygon->area : 0;
        offset = polygon_offset(raster, splat((float)(polygon->slope_x * per_area)),
                                splat((float)(polygon->slope_y * per_area)))[0];
    }
    uint16_t tag = polygon->tag;
    if (tag & TAG_RESTART && raster->line_stipple) {
        set_up_pending(geometry);
        geometry->stipple_counter = 0;
    }
    tag &= (uint16_t)~TAG_RESTART;
    for (int i = 0; i < polygon->count; i++) {
        uint16_t from = polygon->slots[i], to = polygon->slots[i + 1 < polygon->count ? i + 1 : 0];
        if (polygon->vertices[i].starts_edge && mode == GL_LINE)
            add_element(geometry, PRIMITIVE_LINE, (Element){from, to, to, tag}, offset);
        else if (polygon->vertices[i].starts_edge && polygon->vertices[i].slot >= 0)
            add_element(geometry, PRIMITIVE_POINT, (Element){from, from, from, tag}, offset);
    }
}

static void expand_element(Geometry *geometry, Element element)
{
    if (geometry->pending.next_slot >
        geometry->chunk.vertex_count + CLIPPED_SLOTS - MAX_CLIPPED_VERTICES) {
        set_up_pending(geometry);
        geometry->pending.next_slot = geometry->chunk.vertex_count;
    }
    ClipVertex *vertices = NULL;
    Polygon polygon = {.count = hs_clip(geometry, element, &vertices), .tag = element[TAG]};
    polygon.vertices = vertices;
    for (int i = 0; i < polygon.count; i++)
        polygon.slots[i] = place_vertex(geometry, element, &vertices[i]);
    if (polygon.count == 2)
        add_element(geometry, PRIMITIVE_LINE,
                    (Element){polygon.slots[0], polygon.slots[1], polygon.slots[1], polygon.tag},
                    0);
    if (polygon.count < 3)
        return;

    const RasterState *raster = geometry->state->raster;
    measure_polygon(&geometry->chunk, &polygon);
    bool back = raster->front_is_clockwise ? polygon.area > 0 : polygon.area < 0;
    if (culls_side(raster, back))
        return;
    polygon.tag |= back ? TAG_BACK : 0;
    if (raster->polygon_modes[back] == GL_FILL)
        fill_polygon(geometry, &polygon);
    else
        outline_polygon(geometry, &polygon, raster->polygon_modes[back]);
}

/* The usual wireframe: nothing cut, offset or stippled. */
static void outline_triangle(Geometry *geometry, Element element)
{
    UNROLLED
    for (int corner = 0; corner < 3; corner++) {
        uint16_t from = element[corner], to = element[(corner + 1) % 3];
        if (shows_edge(&geometry->chunk, element, corner))
            add_element(geometry, PRIMITIVE_LINE, (Element){from, to, to, element[TAG]}, 0);
    }
}

void hs_expand_chunk(Geometry *geometry)
{
    const Chunk *chunk = &geometry->chunk;
    const RasterState *raster = geometry->state->raster;
    bool plain_lines = !raster->offset_line && !raster->line_stipple;
    geometry->pending.next_slot = geometry->chunk.vertex_count;
    for (int i = 0; i < chunk->element_count; i++) {
        Element element = chunk->elements[i];
        GLenum mode = chunk->kind == PRIMITIVE_TRIANGLE
                          ? raster->polygon_modes[(element[TAG] & TAG_BACK) != 0]
                          : GL_FILL;
        if (!(element[TAG] & TAG_CUT) && mode == GL_FILL)
            add_element(geometry, chunk->kind, element, 0);
        else if (!(element[TAG] & TAG_CUT) && mode == GL_LINE && plain_lines)
            outline_triangle(geometry, element);
        else
            expand_element(geometry, element);
    }
    set_up_pending(geometry);
}
