/* The three planes of VARYING_COVERAGE hold, in pixels:
 *   triangle  the distance inside each edge;
 *   line      the distance across and along it, from its middle; then half its width and length;
 *   point     the distance in x and y from its centre; then its radius. */
#include "fragment/coverage.h"

#include "fragment/pixel_area.h"

static void stage_line_stipple(Batch *batch, const Stage *stage)
{
    const Pipeline *pipeline = batch->pipeline;
    const RasterState *raster = pipeline->key.raster;
    for (int i = 0; i < batch->count; i++) {
        const Plane *plane = varying_planes(batch->primitives[i], stage->varying);
        Floats counter = round_down(plane_at(plane, batch->x[i], batch->y[i]));
        Ints bit = round_to_ints(round_down((counter + 0.5f) / (float)raster->stipple_factor)) & 15;
        batch_keep(batch, i,
                   equal_ints(splat_int(raster->stipple_pattern) >> bit & 1, splat_int(1)));
    }
}

/* Counts sixteen samples, no two in a row, column or diagonal of the pixel, so that the coverages
 * of triangles which share an edge add up to one. */
static Floats triangle_coverage(const Plane edges[3], Floats x, Floats y)
{
    enum { SAMPLES = 16 };
    Floats distances[3];
    for (int e = 0; e < 3; e++)
        distances[e] = plane_at(&edges[e], x, y);
    if (all(less(splat(1), minimum(minimum(distances[0], distances[1]), distances[2]))))
        return splat(1);
    Ints count = {0};
    for (int sample = 0; sample < SAMPLES; sample++) {
        float offset_x = ((float)sample - 7.48f) / SAMPLES;
        float offset_y = ((float)((5 * sample + 2) % SAMPLES) - 7.53f) / SAMPLES;
        Mask inside = mask_from_bits(ALL_LANES);
        for (int e = 0; e < 3; e++)
            inside &=
                less(splat(-edges[e].per_x * offset_x - edges[e].per_y * offset_y), distances[e]);
        count += ints_where(inside, 1);
    }
    return to_floats(count) * (1.0f / SAMPLES);
}

/* The share of the pixel around (x, y). */
INLINE Floats coverage_at(PrimitiveKind kind, const Plane planes[3], Floats x, Floats y)
{
    if (kind == PRIMITIVE_TRIANGLE)
        return triangle_coverage(planes, x, y);
    Floats u = plane_at(&planes[0], x, y), v = plane_at(&planes[1], x, y);
    float half_width = planes[2].at_anchor, half_length = planes[2].per_x;
    if (kind == PRIMITIVE_POINT)
        return area_in_disc(u, v, half_width);
    Profile profile = pixel_profile(planes[0].per_x, planes[0].per_y);
    return area_in_band(profile, u, half_width) * area_in_band(profile, v, half_length);
}

static void stage_antialias(Batch *batch, const Stage *stage)
{
    const PipelineKey *key = &batch->pipeline->key;
    int word = batch->pipeline->layout.words[stage->varying];
    for (int i = 0; i < batch->count; i++) {
        const Plane *planes = primitive_planes(batch->primitives[i], word);
        Floats coverage = coverage_at(key->kind, planes, batch->x[i], batch->y[i]);
        batch_keep(batch, i, less(splat(0), coverage));
        Pixels color = batch->color[i];
        /* Section 3.12: in an index, coverage replaces the low bits. */
        if (key->color_index)
            batch->color[i] = (color & ~15) | round_to_ints(coverage * 15);
        else
            batch->color[i] =
                (color & RGB_BITS) |
                shift_left(round_to_ints(coverage * to_floats(channel_of(color, 3))), 24);
    }
}

INLINE Mask is_in_band(Floats distance, float half_width)
{
    return less(distance, splat(half_width)) & less_equal(splat(-half_width), distance);
}

/* Keeps the samples that are in a point's disc, or in a line's rectangle. */
static void stage_shape_samples(Batch *batch, const Stage *stage)
{
    bool is_point = batch->pipeline->key.kind == PRIMITIVE_POINT;
    for (int i = 0; i < batch->count; i++) {
        const Plane *planes = varying_planes(batch->primitives[i], stage->varying);
        for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++) {
            Floats x = batch->x[i] + (float)sample_offset(sample, 0) / SUBPIXELS;
            Floats y = batch->y[i] + (float)sample_offset(sample, 1) / SUBPIXELS;
            Floats u = plane_at(&planes[0], x, y), v = plane_at(&planes[1], x, y);
            batch->sample_masks[sample][i] &= mask_bits(
                is_point ? is_in_band(square_root(u * u + v * v), planes[2].at_anchor)
                         : is_in_band(u, planes[2].at_anchor) & is_in_band(v, planes[2].per_x));
        }
    }
}

static bool is_smooth(const PipelineKey *key)
{
    const RasterState *raster = key->raster;
    switch (key->kind) {
    case PRIMITIVE_POINT:
        return (raster->point_smooth || raster->multisample) && !raster->point_sprite;
    case PRIMITIVE_LINE:
        return raster->line_smooth || raster->multisample;
    case PRIMITIVE_TRIANGLE:
        return raster->polygon_smooth && !raster->multisample;
    default:
        return false;
    }
}

void hs_add_antialiasing(Chain *chain)
{
    const PipelineKey *key = chain->key;
    if (key->kind == PRIMITIVE_LINE && key->raster->line_stipple)
        add_stage(chain, (Stage){.run = stage_line_stipple,
                                 .varying = VARYING_STIPPLE,
                                 .components = 1,
                                 .drops = FRAGMENT_FAILED_COVERAGE});
    if (!is_smooth(key))
        return;
    uint8_t color = key->raster->multisample ? 0 : FRAGMENT_COLOR;
    add_stage(chain, (Stage){.run = color ? stage_antialias : stage_shape_samples,
                             .varying = VARYING_COVERAGE,
                             .components = 3,
                             .reads = color,
                             .writes = color,
                             .drops = FRAGMENT_FAILED_COVERAGE});
}

/* Section 4.1.3. A coverage turns samples on in a fixed order. */
static void stage_sample_coverage(Batch *batch, const Stage *stage)
{
    (void)stage;
    const FragmentState *state = batch->pipeline->key.fragment;
    for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++) {
        float threshold = ((float)sample + 0.5f) / MULTISAMPLE_COUNT;
        bool covered = (state->coverage_value > threshold) != state->coverage_invert;
        for (int i = 0; i < batch->count; i++) {
            Floats alpha = to_floats(channel_of(batch->color[i], 3));
            batch->sample_masks[sample][i] &= !covered ? 0
                                              : state->alpha_to_coverage
                                                  ? mask_bits(less(splat(255 * threshold), alpha))
                                                  : ALL_LANES;
        }
    }
    for (int i = 0; state->alpha_to_one && i < batch->count; i++)
        batch->color[i] |= ALPHA_BITS;
}

void hs_add_sample_coverage(Chain *chain)
{
    const FragmentState *state = chain->key->fragment;
    if (chain->key->raster->multisample && (state->alpha_to_coverage || state->alpha_to_one ||
                                            state->coverage_value < 1 || state->coverage_invert))
        add_stage(chain, (Stage){.run = stage_sample_coverage,
                                 .reads = FRAGMENT_COLOR,
                                 .writes = state->alpha_to_one ? FRAGMENT_COLOR : 0,
                                 .drops = FRAGMENT_FAILED_COVERAGE});
}
