#include "geometry/setup.h"

#include "geometry/binning.h"
#include "geometry/find_pipeline.h"
#include "geometry/planes.h"
#include "geometry/shape_lines.h"
#include "geometry/shape_points.h"
#include "geometry/shape_triangles.h"
#include "geometry/small_setup.h"
#include "geometry/small_shading.h"

#include <stdlib.h>

enum { RECORDS_AHEAD = 2048 }; /* bytes */

INLINE void place_anchor(Setup *setup)
{
    Corner first = setup->corners[0];
    setup->anchor_x = clamp_ints(first.x >> SUBPIXEL_BITS, 0, MAX_SURFACE_SIZE);
    setup->anchor_y = clamp_ints(first.y >> SUBPIXEL_BITS, 0, MAX_SURFACE_SIZE);
    setup->to_anchor[0] =
        to_floats(setup->anchor_x * SUBPIXELS + HALF_PIXEL - first.x) * (1.0f / SUBPIXELS);
    setup->to_anchor[1] =
        to_floats(setup->anchor_y * SUBPIXELS + HALF_PIXEL - first.y) * (1.0f / SUBPIXELS);
}

/* An edge's value at the box's first pixel is kept without its low 8 bits, which no step of a whole
 * pixel changes. Returns those bits. Large primitives overflow here, and are put right later. */
INLINE Ints store_edge(const Setup *setup, int e)
{
    const Edge *edge = &setup->edges[e];
    Ints x = setup->box.x0 * SUBPIXELS + HALF_PIXEL - edge->x,
         y = setup->box.y0 * SUBPIXELS + HALF_PIXEL - edge->y;
    Ints fraction = wrapping_add(wrapping_add(wrapping_multiply(edge->per_x, x & (SUBPIXELS - 1)),
                                              wrapping_multiply(edge->per_y, y & (SUBPIXELS - 1))),
                                 edge->bias);
    Ints whole = wrapping_add(wrapping_multiply(edge->per_x, x >> SUBPIXEL_BITS),
                              wrapping_multiply(edge->per_y, y >> SUBPIXEL_BITS));
    Floats *words = setup->geometry->words + e;
    words[WORD_OF(edge_per_x)] = (Floats)edge->per_x;
    words[WORD_OF(edge_per_y)] = (Floats)edge->per_y;
    words[WORD_OF(edge_start)] = (Floats)wrapping_add(whole, fraction >> SUBPIXEL_BITS);
    return fraction & (SUBPIXELS - 1);
}

static void widen_edges(const Setup *setup, int lane, int edge_count, Primitive *primitive)
{
    for (int e = 0; e < edge_count; e++) {
        const Edge *edge = &setup->edges[e];
        int64_t x = primitive->x0 * SUBPIXELS + HALF_PIXEL - edge->x[lane],
                y = primitive->y0 * SUBPIXELS + HALF_PIXEL - edge->y[lane];
        int64_t value =
            (x * edge->per_x[lane] + y * edge->per_y[lane] + edge->bias[lane]) >> SUBPIXEL_BITS;
        primitive->edge_start[e] = (int32_t)value;
        primitive->edge_high[e] = (int8_t)((value - primitive->edge_start[e]) >> 32);
    }
}

INLINE void store_edges(const Setup *setup, int edge_count)
{
    Floats *words = setup->geometry->words;
    Ints remainders = {0};
    UNROLLED
    for (int e = 0; e < 3; e++) {
        if (e < edge_count)
            remainders |= store_edge(setup, e) << 8 * e;
        else
            words[WORD_OF(edge_per_x) + e] = words[WORD_OF(edge_per_y) + e] =
                words[WORD_OF(edge_start) + e] = splat(0);
    }
    if (setup->pipeline->traits.multisample)
        *primitive_words(setup, setup->pipeline->layout.edge_remainders) = (Floats)remainders;
}

INLINE void store_depth(const Setup *setup, const float *depth_offsets, int corners)
{
    const Viewport *viewport = &setup->geometry->viewport;
    const RasterState *raster = setup->pipeline->key.raster;
    Floats *words = setup->geometry->words, *plane = &words[WORD_OF(depth)];
    Floats depths[3], least = setup->corners[0].depth, most = least;
    UNROLLED
    for (int i = 0; i < corners; i++) {
        depths[i] = setup->corners[i].depth;
        least = minimum(least, depths[i]);
        most = maximum(most, depths[i]);
    }
    fit_plane(setup, plane, depths, corners);
    if (corners == 3 ? raster->offset_fill : depth_offsets != NULL) {
        Floats offset = corners == 3 ? polygon_offset(raster, plane[1], plane[2])
                                     : (Floats)load_ints(depth_offsets);
        plane[0] += offset;
        least += offset;
        most += offset;
    }
    words[WORD_OF(depth_min)] = clamp(least, viewport->depth_least, viewport->depth_most);
    words[WORD_OF(depth_max)] = clamp(most, viewport->depth_least, viewport->depth_most);
}

/* A triangle's samples lie between its corners, where this looks. Evaluating the plane there, or at
 * a sample, is off by at most 8. */
static Ints plane_flags(const Setup *setup)
{
    const Floats *words = setup->geometry->words, *plane = &words[WORD_OF(depth)];
    Floats least = words[WORD_OF(depth_min)] - PLANE_ERROR / 2.0f,
           most = words[WORD_OF(depth_max)] + PLANE_ERROR / 2.0f;
    Mask follows = mask_from_bits(ALL_LANES);
    UNROLLED
    for (int i = 0; i < 3; i++) {
        Floats x = to_floats(setup->corners[i].x - setup->anchor_x * SUBPIXELS - HALF_PIXEL),
               y = to_floats(setup->corners[i].y - setup->anchor_y * SUBPIXELS - HALF_PIXEL);
        Floats across = plane[1] * (x * (1.0f / SUBPIXELS)),
               up = plane[2] * (y * (1.0f / SUBPIXELS));
        Floats depth = plane[0] + up + across;
        follows &= less(least, depth) & less(depth, most) &
                   less(absolute(plane[0]) + absolute(up) + absolute(across), splat(TERM_LIMIT));
    }
    return ints_where(follows, PRIMITIVE_ON_ITS_PLANE);
}

/* Only two-sided stencil reads the flag. */
INLINE Ints back_flags(const Setup *setup)
{
    Ints flags = {0};
    if (setup->pipeline->tests.tests_stencil && setup->geometry->chunk.sides & 2)
        for (int lane = 0; lane < LANES; lane++)
            flags[lane] = setup->elements[lane][TAG] & TAG_BACK ? PRIMITIVE_BACK : 0;
    return flags;
}

INLINE void store_header(const Setup *setup, Ints flags)
{
    Floats *words = setup->geometry->words;
    uint64_t pipeline = (uintptr_t)setup->pipeline;
    words[WORD_OF(x0)] = (Floats)(setup->box.x0 | shift_left(setup->box.y0, 16));
    words[WORD_OF(x1)] = (Floats)(setup->box.x1 | shift_left(setup->box.y1, 16));
    words[WORD_OF(anchor_x)] = to_floats(setup->anchor_x);
    words[WORD_OF(anchor_y)] = to_floats(setup->anchor_y);
    words[WORD_OF(flags)] =
        (Floats)(flags | back_flags(setup) | ints_where(setup->is_large, PRIMITIVE_LARGE) |
                 ints_where(setup->is_boxed, PRIMITIVE_BOXED));
    words[WORD_OF(pipeline)] = (Floats)splat_int((int32_t)pipeline);
    words[WORD_OF(pipeline) + 1] = (Floats)splat_int((int32_t)(pipeline >> 32));
}

INLINE void bin_vector(const Setup *setup, char *records, size_t size, int edge_count)
{
    Geometry *geometry = setup->geometry;
    Bins *bins = geometry->bins;
    Boxes box = setup->box;
    for (unsigned left = setup->live & mask_bits(setup->is_large); left; left &= left - 1)
        widen_edges(setup, lowest_bit(left), edge_count,
                    (Primitive *)(records + (size_t)lowest_bit(left) * size));

    Ints left = box.x0 >> TILE_BITS, bottom = box.y0 >> TILE_BITS;
    Ints more_columns = ((box.x1 - 1) >> TILE_BITS) - left,
         more_rows = ((box.y1 - 1) >> TILE_BITS) - bottom;
    int columns = geometry->pass->tile_columns;
    /* A byte for each of the two by two tiles from the first, so that no branch depends on how many
     * a primitive is in. One that is in more has the first byte alone, and no first tile. */
    Mask is_in_few = less_ints(more_columns | more_rows, splat_int(2));
    Ints in_row = 0x80 | shift_left(more_columns, 15);
    Ints visits =
        select_ints(is_in_few, in_row | (shift_left(in_row, 16) & -more_rows), splat_int(0x80));
    _Alignas(64) int32_t first[LANES];
    store_ints(first, select_ints(is_in_few,
                                  wrapping_add(wrapping_multiply(bottom, splat_int(columns)), left),
                                  splat_int(-1)));
    const int steps[4] = {0, 1, columns, columns + 1};
    for (uint64_t bits = byte_signs(select_ints(mask_from_bits(setup->live), visits, splat_int(0)));
         bits; bits &= bits - 1) {
        size_t bit = (size_t)__builtin_ctzll(bits);
        const char *record = records + bit / 4 * size;
        if (first[bit / 4] >= 0)
            bin_entry(bins, first[bit / 4] + steps[bit % 4], record);
        else
            hs_bin_in_tiles(geometry, (const Primitive *)record);
    }
    bins->statistics.primitives_drawn += (uint64_t)count_bits(setup->live);
}

INLINE void store_vector(const Setup *setup, int word_count, int edge_count)
{
    Bins *bins = setup->geometry->bins;
    const Floats *words = setup->geometry->words;
    size_t fours = (size_t)(HEADER_WORDS + word_count + 3) / 4, size = fours * sizeof(Float4);
    char *records = arena_reserve(&bins->primitives, LANES * size);
    if (!records) {
        bins->ran_out_of_memory = true;
        return;
    }
    /* Records are written once, to memory that has long left the cache. */
    for (size_t offset = 0; offset < LANES * size; offset += CACHE_LINE)
        __builtin_prefetch(records + RECORDS_AHEAD + offset, 1);
    for (size_t four = 0; four < fours; four++, words += 4)
        store_lanes(records + four * sizeof(Float4), size,
                    (Floats4){{words[0], words[1], words[2], words[3]}});
    arena_commit(&bins->primitives, (size_t)(highest_bit(setup->live) + 1) * size);
    bin_vector(setup, records, size, edge_count);
}

INLINE void find_shape(Setup *setup, int corners)
{
    UNROLLED
    for (int i = 0; i < corners; i++)
        setup->corners[i] = load_window(&setup->geometry->chunk, setup->elements, i);
    place_anchor(setup);
    setup->is_boxed = mask_from_bits(ALL_LANES);
    (corners == 3 ? hs_shape_triangles : corners == 2 ? hs_shape_lines : hs_shape_points)(setup);
    setup->live &= mask_bits(has_pixels(setup->box));
}

static int pixels_off_centre(const Viewport *viewport, const WindowVertex *vertex)
{
    return (abs(vertex->x - viewport->centre[0]) + abs(vertex->y - viewport->centre[1])) >>
           SUBPIXEL_BITS;
}

/* Planes start from the first corner. Where that is far out of view and much nearer the eye, its
 * 1 / w swamps the values that are seen: so such a triangle starts from its most central corner. */
static void turn_steep_triangles(Setup *setup, unsigned lanes)
{
    const Viewport *viewport = &setup->geometry->viewport;
    const WindowVertex *window = setup->geometry->chunk.window;
    bool turned = false;
    for (; lanes; lanes &= lanes - 1) {
        Element *element = &setup->elements[lowest_bit(lanes)], old = *element;
        int first = 0;
        for (int i = 1; i < 3; i++) {
            if (pixels_off_centre(viewport, &window[old[i]]) <
                pixels_off_centre(viewport, &window[old[first]]))
                first = i;
        }
        if (window[old[0]].inverse_w > 4 * window[old[first]].inverse_w) {
            *element = (Element){old[first], old[(first + 1) % 3], old[(first + 2) % 3], old[TAG]};
            turned = true;
        }
    }
    if (turned)
        find_shape(setup, 3);
}

INLINE void set_up_vector(Setup *setup, const float *depth_offsets, int corners)
{
    find_shape(setup, corners);
    if (corners == 3 && setup->live & mask_bits(setup->is_large))
        turn_steep_triangles(setup, setup->live & mask_bits(setup->is_large));
    if (!setup->live)
        return;
    int edge_count = corners == 1 ? 0 : corners, word_count = setup->pipeline->layout.rectangle;
    store_edges(setup, edge_count);
    store_depth(setup, depth_offsets, corners);
    Ints flags = {0};
    if (setup->pipeline->traits.shades)
        flags = hs_set_up_varyings(setup, &word_count);
    else if (corners == 3 && setup->pipeline->traits.is_depth_alone)
        flags = plane_flags(setup);
    int color_planes =
        larger(word_count - setup->pipeline->layout.words[VARYING_COLOR], 0) / PLANE_WORDS;
    if (setup->pipeline->traits.shades_in_setup && hs_set_up_small(setup, flags, color_planes))
        return;
    finish_small_primitives(setup->geometry);
    store_header(setup, flags);
    store_vector(setup, word_count, edge_count);
}

void hs_set_up(Geometry *geometry, PrimitiveKind kind, Element *elements,
               const float *depth_offsets, int count)
{
    Setup setup;
    setup.geometry = geometry;
    setup.pipeline = hs_find_pipeline(geometry, kind);
    if (!setup.pipeline)
        return;
    geometry->general_stages |= setup.pipeline->traits.general_stages;
    pad_elements(elements, count);
    for (int i = 0; i < count; i += LANES) {
        const float *offsets = depth_offsets ? depth_offsets + i : NULL;
        setup.elements = &elements[i];
        setup.live = first_lanes(count - i);
        if (kind == PRIMITIVE_TRIANGLE)
            set_up_vector(&setup, offsets, 3);
        else if (kind == PRIMITIVE_LINE)
            set_up_vector(&setup, offsets, 2);
        else
            set_up_vector(&setup, offsets, 1);
    }
}
