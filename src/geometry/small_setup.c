#include "geometry/small_setup.h"

#include "geometry/small_shading.h"

/* Sets a bit in the first word (rows 0 to 3) or the second for each pixel that a primitive covers.
 */
INLINE void cover_rows(const Setup *setup, Ints coverage[2], Ints widths, int columns,
                       int edge_count)
{
    const Floats *words = setup->geometry->words;
    Ints heights =
        select_ints(mask_from_bits(setup->live), setup->box.y1 - setup->box.y0, splat_int(0));
    Ints in_box = (1 << widths) - 1, row_edges[3], low = {0}, high = {0};
    UNROLLED
    for (int e = 0; e < edge_count; e++)
        row_edges[e] = (Ints)words[WORD_OF(edge_start) + e];
    for (int row = 0, rows = greatest_lane(heights); row < rows; row++) {
        Ints bits = select_ints(less_ints(splat_int(row), heights), in_box, splat_int(0)), edges[3];
        UNROLLED
        for (int e = 0; e < edge_count; e++) {
            edges[e] = row_edges[e];
            row_edges[e] = wrapping_add(edges[e], (Ints)words[WORD_OF(edge_per_y) + e]);
        }
        UNROLLED
        for (int column = 0; column < columns; column++) {
            Ints signs = {0};
            UNROLLED
            for (int e = 0; e < edge_count; e++) {
                signs |= edges[e];
                edges[e] = wrapping_add(edges[e], (Ints)words[WORD_OF(edge_per_x) + e]);
            }
            bits &= ~(signs >> 31 & 1 << column);
        }
        bits = shift_left(bits, 8 * (row & 3));
        low |= bits & -(row < 4);
        high |= bits & -(row >= 4);
    }
    coverage[0] = low;
    coverage[1] = high;
}

INLINE void find_coverage(const Setup *setup, Ints coverage[2], int edge_count)
{
    Ints widths =
        select_ints(mask_from_bits(setup->live), setup->box.x1 - setup->box.x0, splat_int(0));
    if (!any(less_ints(splat_int(2), widths)))
        cover_rows(setup, coverage, widths, 2, edge_count);
    else if (!any(less_ints(splat_int(5), widths)))
        cover_rows(setup, coverage, widths, 5, edge_count);
    else
        cover_rows(setup, coverage, widths, SMALL_SIZE, edge_count);
}

INLINE void keep_value(SmallPrimitives *small, int first, int value, Floats vector)
{
    store_ints(&small->values[value][first], (Ints)vector);
}

INLINE void keep_words(SmallPrimitives *small, int first, int value, const Floats *words, int count)
{
    UNROLLED
    for (int i = 0; i < count; i++)
        keep_value(small, first, value + i, words[i]);
}

static void keep_coverage(const Setup *setup, SmallPrimitives *small, int first)
{
    Ints coverage[2];
    if (setup->pipeline->key.kind == PRIMITIVE_TRIANGLE)
        find_coverage(setup, coverage, 3);
    else if (setup->pipeline->key.kind == PRIMITIVE_LINE)
        find_coverage(setup, coverage, 2);
    else
        find_coverage(setup, coverage, 0);
    keep_value(small, first, SMALL_COVERAGE, (Floats)coverage[0]);
    keep_value(small, first, SMALL_COVERAGE + 1, (Floats)coverage[1]);
}

/* A column's pixel is the first that is inside the first edge. The edge crosses the column at a
 * multiple of 1 / per_minor, which is far more than the rounding error here: so adding a little
 * under a half, and rounding to nearest, rounds up. */
static void keep_thin_lines(const Setup *setup, SmallPrimitives *small, int first)
{
    const Edge *edge = &setup->edges[0];
    Mask steep = setup->is_steep;
    Ints width = setup->box.x1 - setup->box.x0, height = setup->box.y1 - setup->box.y0;
    Ints columns = select_ints(steep, height, width);
    keep_value(small, first, SMALL_COLUMNS,
               (Floats)select_ints(mask_from_bits(setup->live), columns, splat_int(0)));
    keep_value(small, first, SMALL_ROWS, (Floats)select_ints(steep, width | INT32_MIN, height));
    Floats per_step = 1 / to_floats(select_ints(steep, edge->per_x, edge->per_y));
    Floats start = to_floats((Ints)setup->geometry->words[WORD_OF(edge_start)]);
    keep_value(small, first, SMALL_FIRST_ROW, 0.5f - (start + 0.5f) * per_step);
    keep_value(small, first, SMALL_SLOPE,
               -to_floats(select_ints(steep, edge->per_y, edge->per_x)) * per_step);
}

INLINE void keep_planes(const Setup *setup, SmallPrimitives *small, int first, Ints flags,
                        int color_planes)
{
    const Layout *layout = &setup->pipeline->layout;
    const Floats *words = setup->geometry->words;
    Ints corner = setup->box.x0 | shift_left(setup->box.y0, 16) |
                  ints_where(has_bits(flags, PRIMITIVE_FLAT), SMALL_CORNER_FLAT) |
                  ints_where(has_bits(flags, PRIMITIVE_FLAT_ALPHA), SMALL_CORNER_FLAT_ALPHA);
    keep_value(small, first, SMALL_CORNER, (Floats)corner);
    keep_value(small, first, SMALL_FROM_ANCHOR, to_floats(setup->box.x0 - setup->anchor_x));
    keep_value(small, first, SMALL_FROM_ANCHOR + 1, to_floats(setup->box.y0 - setup->anchor_y));
    keep_words(small, first, SMALL_DEPTH, &words[WORD_OF(depth)], PLANE_WORDS);
    keep_words(small, first, SMALL_DEPTH_MIN, &words[WORD_OF(depth_min)], 2);
    keep_value(small, first, SMALL_FLAT_COLOR, *primitive_words(setup, layout->flat_color));
    const Floats *planes = primitive_words(setup, layout->inverse_w);
    if (color_planes >= 3)
        keep_words(small, first, SMALL_INVERSE_W, planes, 4 * PLANE_WORDS);
    if (color_planes == 4)
        keep_words(small, first, SMALL_COLOR + 3 * PLANE_WORDS, planes + 4 * PLANE_WORDS,
                   PLANE_WORDS);
    small->color_planes = larger(small->color_planes, color_planes);
}

/* By their ends, since their boxes may have been cut. */
INLINE Mask are_long_lines(const Setup *setup)
{
    Boxes extent = extent_of(setup->corners[0], setup->corners[1], setup->corners[1]);
    return less_ints(splat_int((THIN_LINE_SIZE - 2) * SUBPIXELS), longer_side(extent));
}

bool hs_set_up_small(Setup *setup, Ints flags, int color_planes)
{
    const Pipeline *pipeline = setup->pipeline;
    bool thin_lines =
        pipeline->key.kind == PRIMITIVE_LINE && pipeline->key.raster->line_width < 1.4F;
    Mask too_long = thin_lines ? are_long_lines(setup)
                               : less_ints(splat_int(SMALL_SIZE), longer_side(setup->box));
    if (setup->live & mask_bits(setup->is_large | too_long))
        return false;

    SmallPrimitives *small = &setup->geometry->small;
    if (small->pipeline != pipeline || small->count >= SMALL_COUNT)
        finish_small_primitives(setup->geometry);
    int first = small->count;
    small->pipeline = pipeline;
    small->has_thin_lines = thin_lines;
    small->count = first + highest_bit(setup->live) + 1;
    keep_planes(setup, small, first, flags, color_planes);
    (thin_lines ? keep_thin_lines : keep_coverage)(setup, small, first);
    return true;
}
