#include "geometry/shape_points.h"

void hs_shape_points(Setup *setup)
{
    const Geometry *geometry = setup->geometry;
    const RasterState *raster = geometry->state->raster;
    Floats size = load_corners(geometry->chunk.controls, setup->elements, 0).c[CONTROL_POINT_SIZE];
    setup->point_fade = splat(1);
    if (raster->multisample) {
        Floats threshold = clamp(splat(raster->point_fade_threshold), 0, MAX_POINT_SIZE);
        setup->point_fade =
            select_floats(less(size, threshold), size * size / (threshold * threshold), splat(1));
        size = maximum(size, threshold);
    }
    size = maximum(size, splat(1));
    Corner at = setup->corners[0];
    Boxes centre = {at.x, at.y, at.x, at.y};
    Ints reach;
    if (needs_varying(setup, VARYING_COVERAGE)) {
        reach = round_to_ints(size * HALF_PIXEL) + HALF_PIXEL;
        Floats *planes = varying_words(setup, VARYING_COVERAGE);
        store_plane(setup, planes, splat(0), splat(1), splat(0));
        store_plane(setup, planes + 3, splat(0), splat(0), splat(1));
        planes[6] = planes[7] = planes[8] = size * 0.5f;
    } else if (raster->point_sprite) {
        reach = round_to_ints(size * HALF_PIXEL);
    } else {
        /* A centre on a boundary goes to the pixel above it or to its right. */
        reach = round_to_ints(round_down(size + 0.5f)) * HALF_PIXEL;
        centre = (Boxes){at.x + 1, at.y + 1, at.x + 1, at.y + 1};
    }
    setup->point_size = size;
    setup->box = cut_boxes(pixels_within(centre, reach), geometry->scissor);
    setup->is_large = mask_from_bits(0);
}

void hs_replace_sprite_coords(Setup *setup)
{
    const Pipeline *pipeline = setup->pipeline;
    const RasterState *raster = pipeline->key.raster;
    Floats slope = 1 / setup->point_size, zero = {0};
    uint32_t replaced = (uint32_t)raster->coord_replace << VARYING_TEX_COORD;
    for (uint32_t left = replaced & pipeline->layout.varyings; left; left &= left - 1) {
        Floats *planes = varying_words(setup, (Varying)lowest_bit(left));
        store_plane(setup, planes, splat(0.5f), slope, zero);
        store_plane(setup, planes + 3, splat(0.5f), zero,
                    raster->sprite_origin_lower_left ? slope : -slope);
        if (pipeline->layout.planes[lowest_bit(left)] == 4) {
            store_plane(setup, planes + 6, zero, zero, zero);
            store_plane(setup, planes + 9, splat(1), zero, zero);
        }
    }
}
