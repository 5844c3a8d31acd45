/* A fragment's own colour: interpolation, colour sum and fog. */
#include "fragment/image.h"
#include "fragment/stages.h"
#include "simd/exponential.h"

INLINE Pixels smooth_color(const Primitive *primitive, int word, Position at, Pixels flat,
                           bool is_index)
{
    const Plane *planes = primitive_planes(primitive, word);
    Floats4 color = {0};
    UNROLLED for (int c = 0; c < 3; c++) color.c[c] = plane_at(&planes[c], at.x, at.y) * at.w;
    if (is_index)
        return pixels_from_index(color.c[0]);
    if (primitive->flags & PRIMITIVE_FLAT_ALPHA)
        return pixels_from_floats(color) | (flat & ALPHA_BITS);
    color.c[3] = plane_at(&planes[3], at.x, at.y) * at.w;
    return pixels_from_floats(color);
}

typedef enum { COLOR_PLAIN, COLOR_ALONE, COLOR_MODULATED, COLOR_INDEX } ColorUse;

INLINE void interpolate_color(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit,
                              ColorUse use)
{
    (void)unit;
    const Layout layout = pipeline->layout;
    for (int i = 0, count = batch->count; i < count; i++) {
        const Primitive *primitive = batch->primitives[i];
        Pixels pixels = splat_pixel(primitive->words[layout.flat_color]);
        if (!(primitive->flags & PRIMITIVE_FLAT)) {
            Position at = use == COLOR_ALONE ? position_in_batch(batch, i, layout.inverse_w)
                                             : (Position){batch->x[i], batch->y[i], batch->w[i]};
            pixels = smooth_color(primitive, layout.color, at, pixels, use == COLOR_INDEX);
        } else if (use == COLOR_MODULATED && primitive->words[layout.flat_color] == UINT32_MAX) {
            batch->color[i] = batch->texels[0][i];
            continue;
        }
        batch->color[i] = use == COLOR_MODULATED ? modulate(pixels, batch->texels[0][i]) : pixels;
    }
}

SPECIALISED_STAGE(stage_color, interpolate_color, COLOR_PLAIN)
SPECIALISED_STAGE(stage_color_alone, interpolate_color, COLOR_ALONE)
SPECIALISED_STAGE(stage_modulated_color, interpolate_color, COLOR_MODULATED)
SPECIALISED_STAGE(stage_index, interpolate_color, COLOR_INDEX)

static void stage_image(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)pipeline, (void)unit;
    for (int i = 0; i < batch->count; i++)
        batch->color[i] = image_pixels(batch, i);
}

StageFunction *hs_choose_color_source(const Pipeline *pipeline, bool modulates)
{
    if (pipeline->key.kind == PRIMITIVE_IMAGE)
        return stage_image;
    if (!pipeline->needs_positions)
        return stage_color_alone;
    return pipeline->key.color_index ? stage_index
           : modulates               ? stage_modulated_color
                                     : stage_color;
}

void hs_stage_color_sum(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    int word = pipeline->layout.secondary_color;
    for (int i = 0, count = batch->count; i < count; i++) {
        Floats4 secondary = {0};
        UNROLLED for (int c = 0; c < 3; c++) secondary.c[c] = batch_attribute(batch, i, word, c);
        batch->color[i] = add_bytes_saturated(batch->color[i], pixels_from_floats(secondary));
    }
}

/* OpenGL 1.5, equations 3.26 to 3.28. */
INLINE Floats fog_factor(GLenum mode, Floats distance, float end, float per_distance)
{
    const float log2_e = 1.442695F;
    if (mode == GL_LINEAR)
        return clamp((end - distance) * per_distance, 0, 1);
    Floats thickness = distance * per_distance;
    if (mode == GL_EXP2)
        thickness *= thickness;
    return minimum(exponential2(thickness * -log2_e), splat(1));
}

/* In several loops, since one would be too long a chain for the processor to overlap. */
INLINE void apply_fog(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit, GLenum mode)
{
    (void)unit;
    const FragmentState *state = pipeline->key.fragment;
    float end = state->fog_end, length = end == state->fog_start ? 1 : end - state->fog_start;
    float per_distance = mode == GL_LINEAR ? 1 / length : state->fog_density;
    int count = batch->count, word = pipeline->layout.fog;
    Floats *factors = batch->fog_factors;
    for (int i = 0; i < count; i++)
        factors[i] = absolute(batch_attribute(batch, i, word, 0));
    for (int i = 0; i < count; i++)
        factors[i] = fog_factor(mode, factors[i], end, per_distance);
    if (pipeline->key.color_index) {
        for (int i = 0; i < count; i++)
            batch->color[i] = pixels_from_index(to_floats(batch->color[i] & 255) +
                                                (1 - factors[i]) * state->fog_color[0]);
        return;
    }
    Color fog = unpack(splat_pixel(pipeline->fog_color));
    for (int i = 0; i < count; i++) {
        Pixels fogged = pack(
            color_mix(fog, unpack(batch->color[i]), color_of(round_to_ints(factors[i] * 255))));
        batch->color[i] = select_bits(splat_int(RGB_BITS), fogged, batch->color[i]);
    }
}

SPECIALISED_STAGE(stage_linear_fog, apply_fog, GL_LINEAR)
SPECIALISED_STAGE(stage_exp_fog, apply_fog, GL_EXP)
SPECIALISED_STAGE(stage_exp2_fog, apply_fog, GL_EXP2)

StageFunction *hs_choose_fog(GLenum mode)
{
    return mode == GL_LINEAR ? stage_linear_fog : mode == GL_EXP ? stage_exp_fog : stage_exp2_fog;
}
