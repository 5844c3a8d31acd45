#include "geometry/shape_triangles.h"

/* A sample exactly on an edge belongs to the triangle whose top or left edge it is; the top is the
 * side of row 0. Lowering the other edges by one turns that rule into the same >= 0 test. */
INLINE Edge edge_between(Corner from, Corner to, Mask clockwise)
{
    Ints per_x = from.y - to.y, per_y = to.x - from.x;
    per_x = select_ints(clockwise, -per_x, per_x);
    per_y = select_ints(clockwise, -per_y, per_y);
    Ints is_top_left = 2 * per_x - (-per_y >> 31);
    return (Edge){per_x, per_y, from.x, from.y, (is_top_left - 1) >> 31};
}

/* Widens the triangles to every pixel that they touch, and leaves the true edges as planes. */
static void add_smooth_edges(Setup *setup)
{
    for (int e = 0; e < 3; e++) {
        Edge *edge = &setup->edges[e];
        Floats per_x = to_floats(edge->per_x), per_y = to_floats(edge->per_y);
        Floats unit = inverse_length(per_x * per_x + per_y * per_y);
        Floats at_corner = per_x * to_floats(setup->corners[0].x - edge->x) +
                           per_y * to_floats(setup->corners[0].y - edge->y);
        store_plane(setup, varying_words(setup, VARYING_COVERAGE) + PLANE_WORDS * e,
                    at_corner * unit / SUBPIXELS, per_x * unit, per_y * unit);
        edge->x -=
            select_ints(negative(edge->per_x), splat_int(-HALF_PIXEL), splat_int(HALF_PIXEL));
        edge->y -=
            select_ints(negative(edge->per_y), splat_int(-HALF_PIXEL), splat_int(HALF_PIXEL));
    }
}

void hs_shape_triangles(Setup *setup)
{
    Corner a = setup->corners[0], b = setup->corners[1], c = setup->corners[2];
    Floats area = signed_area(a, b, c);
    Boxes extent = extent_of(a, b, c);
    int margin = triangle_margin(setup->geometry->state->raster);
    Boxes whole = pixels_within(extent, splat_int(margin)),
          box = cut_boxes(whole, triangle_limit(setup->geometry));
    setup->box = box;
    if (!needs_varying(setup, VARYING_COVERAGE) && !setup->pipeline->traits.has_pattern)
        setup->is_boxed = negative((whole.x0 - box.x0) | (whole.y0 - box.y0) | (box.x1 - whole.x1) |
                                   (box.y1 - whole.y1));
    setup->is_large = spans_far(extent);
    setup->live &= mask_bits(less(splat(0), absolute(area)));

    Mask clockwise = less(area, splat(0));
    setup->edges[0] = edge_between(a, b, clockwise);
    setup->edges[1] = edge_between(b, c, clockwise);
    setup->edges[2] = edge_between(c, a, clockwise);

    Floats per_area = SUBPIXELS / area;
    setup->weight_slopes[0][0] = to_floats(c.y - a.y) * per_area;
    setup->weight_slopes[0][1] = to_floats(a.x - c.x) * per_area;
    setup->weight_slopes[1][0] = to_floats(a.y - b.y) * per_area;
    setup->weight_slopes[1][1] = to_floats(b.x - a.x) * per_area;
    if (needs_varying(setup, VARYING_COVERAGE))
        add_smooth_edges(setup);
}
