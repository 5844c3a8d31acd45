/* Partial coverage: line stipple, antialiasing, and the multisample operations.
 *
 * The three coverage planes hold, in pixels:
 *   triangle  the distance inside each edge;
 *   line      the distance across and along it, from its middle; then half its width and length;
 *   point     the distance in x and y from its centre; then its radius. */
#include "fragment/pixel_area.h"
#include "fragment/stages.h"

void hs_stage_line_stipple(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    const RasterState *raster = pipeline->key.raster;
    for (int i = 0; i < batch->count; i++) {
        const Plane *plane = primitive_planes(batch->primitives[i], pipeline->layout.stipple);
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

/* Whether a sample, `distance` from the middle of a band, is in it. */
INLINE Floats sample_in_band(Floats distance, float half_width)
{
    return select_floats(less(distance, splat(half_width)) &
                             less_equal(splat(-half_width), distance),
                         splat(1), splat(0));
}

/* The share of the pixel around (x, y); or, without `by_area`, of that point. */
INLINE Floats coverage_at(PrimitiveKind kind, const Plane planes[3], Floats x, Floats y,
                          bool by_area)
{
    if (kind == PRIMITIVE_TRIANGLE)
        return triangle_coverage(planes, x, y);
    Floats u = plane_at(&planes[0], x, y), v = plane_at(&planes[1], x, y);
    float half_width = planes[2].at_anchor, half_length = planes[2].per_x;
    if (kind == PRIMITIVE_POINT)
        return by_area ? area_in_disc(u, v, half_width)
                       : sample_in_band(square_root(u * u + v * v), half_width);
    if (!by_area)
        return sample_in_band(u, half_width) * sample_in_band(v, half_length);
    Profile profile = pixel_profile(planes[0].per_x, planes[0].per_y);
    return area_in_band(profile, u, half_width) * area_in_band(profile, v, half_length);
}

void hs_stage_antialias(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    bool multisample = pipeline->multisample;
    float sample_x = multisample ? (float)sample_offset(batch->sample, 0) / SUBPIXELS : 0;
    float sample_y = multisample ? (float)sample_offset(batch->sample, 1) / SUBPIXELS : 0;
    for (int i = 0; i < batch->count; i++) {
        const Plane *planes = primitive_planes(batch->primitives[i], pipeline->layout.coverage);
        Floats coverage = coverage_at(pipeline->key.kind, planes, batch->x[i] + sample_x,
                                      batch->y[i] + sample_y, !multisample);
        batch_keep(batch, i, less(splat(0), coverage));
        Pixels color = batch->color[i];
        if (multisample)
            continue;
        /* Section 3.12: in an index, coverage replaces the low bits. */
        if (pipeline->key.color_index)
            batch->color[i] = (color & ~15) | round_to_ints(coverage * 15);
        else
            batch->color[i] =
                (color & RGB_BITS) |
                shift_left(round_to_ints(coverage * to_floats(channel_of(color, 3))), 24);
    }
}

/* Section 4.1.3. A coverage turns samples on in a fixed order. */
void hs_stage_sample_coverage(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    const FragmentState *state = pipeline->key.fragment;
    float threshold = ((float)batch->sample + 0.5f) / MULTISAMPLE_COUNT;
    bool covered = (state->coverage_value > threshold) != state->coverage_invert;
    for (int i = 0; i < batch->count; i++) {
        if (!covered)
            batch->masks[i] = 0;
        if (state->alpha_to_coverage)
            batch_keep(batch, i,
                       less(splat(255 * threshold), to_floats(channel_of(batch->color[i], 3))));
        if (state->alpha_to_one)
            batch->color[i] |= ALPHA_BITS;
    }
}
