#include "geometry/rectangle.h"

#include "geometry/binning.h"
#include "geometry/find_pipeline.h"
#include "geometry/small_shading.h"

#include <math.h>

/* A primitive that covers `box`, with room for `size` more bytes; or NULL. */
static Primitive *new_box(Geometry *geometry, Box box, size_t size)
{
    if (box_is_empty(box))
        return NULL;
    finish_small_primitives(geometry);
    Primitive *primitive = arena_allocate(&geometry->bins->primitives, sizeof *primitive + size);
    if (primitive)
        *primitive = (Primitive){.x0 = (uint16_t)box.x0,
                                 .y0 = (uint16_t)box.y0,
                                 .x1 = (uint16_t)box.x1,
                                 .y1 = (uint16_t)box.y1};
    else
        geometry->bins->ran_out_of_memory = true;
    return primitive;
}

void hs_set_up_clear(Geometry *geometry, const Clear *clear)
{
    const Target *target = &geometry->pass->target;
    Primitive *primitive =
        new_box(geometry, box_intersection(clear->box, (Box){0, 0, target->width, target->height}),
                sizeof *clear);
    if (!primitive)
        return;
    memcpy(primitive->words, clear, sizeof *clear);
    geometry->bins->writes |= (clear->depth_mask ? BINS_WRITE_DEPTH : 0) |
                              (clear->stencil_mask ? BINS_WRITE_STENCIL : 0) | BINS_NEED_TILES;
    hs_bin_in_tiles(geometry, primitive);
}

/* The first pixel whose centre is at `position` or beyond, within the target's reach. */
static int pixel_from(double position)
{
    if (!(position > 0.5))
        return 0;
    return position > MAX_SURFACE_SIZE
               ? MAX_SURFACE_SIZE
               : MAX_SURFACE_SIZE - (int)(MAX_SURFACE_SIZE + 0.5 - position);
}

static Box rectangle_box(const PixelRectangle *rectangle)
{
    double x = rectangle->x, y = rectangle->y;
    double far_x = x + rectangle->width * (rectangle->bits ? 1.0 : rectangle->zoom_x);
    double far_y = y + rectangle->height * (rectangle->bits ? 1.0 : rectangle->zoom_y);
    if (isnan(far_x + far_y))
        return (Box){0};
    int x0 = pixel_from(x), x1 = pixel_from(far_x), y0 = pixel_from(y), y1 = pixel_from(far_y);
    return (Box){smaller(x0, x1), smaller(y0, y1), larger(x0, x1), larger(y0, y1)};
}

static void store_attributes(Primitive *primitive, const RasterAttributes *attributes)
{
    const Pipeline *pipeline = primitive->pipeline;
    const Layout *layout = &pipeline->layout;
    const float *color = attributes->varyings.of[VARYING_COLOR];
    float depth = clamp(splat(attributes->depth), 0, 1)[0] * DEPTH_MAX;
    primitive->depth.at_anchor = primitive->depth_min = primitive->depth_max = depth;
    primitive->words[layout->flat_color] = pipeline->key.color_index
                                               ? (uint32_t)pixels_from_index(splat(color[0]))[0]
                                               : pack_unit_color(color);
    if (pipeline->traits.multisample)
        primitive->words[layout->edge_remainders] = 0;
    for (uint32_t left = other_vertex_varyings(layout); left; left &= left - 1) {
        int varying = lowest_bit(left);
        float scale = varying < COLOR_VARYINGS ? 255 : 1;
        for (int c = 0; c < layout->planes[varying]; c++)
            memcpy(&primitive->words[layout->words[varying] + PLANE_WORDS * c],
                   &(Plane){attributes->varyings.of[varying][c] * scale, 0, 0}, sizeof(Plane));
    }
}

void hs_set_up_rectangle(Geometry *geometry, const PixelRectangle *rectangle)
{
    geometry->projective_units = UINT8_MAX;
    const Pipeline *pipeline =
        hs_find_pipeline(geometry, rectangle->colors   ? PRIMITIVE_IMAGE
                                   : rectangle->depths ? PRIMITIVE_DEPTH_IMAGE
                                                       : PRIMITIVE_BITMAP);
    if (!pipeline)
        return;
    geometry->general_stages |= pipeline->traits.general_stages;
    Box box = box_intersection(rectangle_box(rectangle), geometry->scissor);
    Primitive *primitive = new_box(geometry, box, pipeline->layout.inverse_w * sizeof(uint32_t));
    if (!primitive)
        return;
    const PixelRectangle *source[1] = {rectangle};
    primitive->flags = PRIMITIVE_FLAT | PRIMITIVE_AFFINE | PRIMITIVE_BOXED;
    primitive->pipeline = pipeline;
    memcpy(&primitive->words[pipeline->layout.rectangle], source, sizeof source);
    store_attributes(primitive, rectangle->attributes);
    hs_bin_in_tiles(geometry, primitive);
}
