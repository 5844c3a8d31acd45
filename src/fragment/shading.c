#include "fragment/shading.h"

#include "fragment/environment.h"
#include "fragment/image.h"
#include "simd/exponential.h"

typedef enum { COLOR_PLAIN, COLOR_ALONE, COLOR_MODULATED, COLOR_INDEX } ColorUse;

/* With three `channels`, alpha is that of `flat`. */
INLINE void interpolate_channels(Batch *batch, PatchRange range, const Layout *layout,
                                 PackedColor flat, int channels, ColorUse use)
{
    const Projection projection = projection_of(range.primitive, layout->inverse_w);
    Plane planes[4];
    UNROLLED
    for (int c = 0; c < channels; c++)
        planes[c] = primitive_planes(range.primitive, layout->words[VARYING_COLOR])[c];
    Pixels alpha = splat_pixel(channels == 3 ? flat : 0) & ALPHA_BITS;
    for (int i = range.first; i < range.end; i++) {
        Position at = use == COLOR_ALONE
                          ? find_position(&projection, batch->left[i], batch->bottom[i])
                          : batch_position(batch, i);
        Floats4 color = {0};
        UNROLLED
        for (int c = 0; c < channels; c++)
            color.c[c] = varying_at(&planes[c], at);
        batch->color[i] =
            use == COLOR_INDEX ? pixels_from_index(color.c[0]) : pixels_from_floats(color) | alpha;
    }
}

/* Gathers in `common` the bits that every colour is known to have. */
INLINE void color_range(Batch *batch, PatchRange range, const Layout *layout, ColorUse use,
                        PackedColor *common)
{
    PackedColor flat = range.primitive->words[layout->flat_color];
    if (range.primitive->flags & PRIMITIVE_FLAT) {
        for (int i = range.first; i < range.end; i++)
            batch->color[i] = splat_pixel(flat);
        *common &= flat;
        return;
    }
    *common = 0;
    if (use == COLOR_INDEX)
        interpolate_channels(batch, range, layout, flat, 1, use);
    else if (range.primitive->flags & PRIMITIVE_FLAT_ALPHA)
        interpolate_channels(batch, range, layout, flat, 3, use);
    else
        interpolate_channels(batch, range, layout, flat, 4, use);
}

INLINE void interpolate_color(Batch *batch, ColorUse use)
{
    const Layout layout = {.words[VARYING_COLOR] = batch->pipeline->layout.words[VARYING_COLOR],
                           .flat_color = batch->pipeline->layout.flat_color,
                           .inverse_w = batch->pipeline->layout.inverse_w};
    PackedColor common = UINT32_MAX;
    FOR_EACH_RANGE(batch, color_range, &layout, use, &common);
    if (use != COLOR_MODULATED)
        return;
    int count = batch->count;
    if (common == UINT32_MAX)
        memcpy(batch->color, batch->texels[0], (size_t)count * sizeof(Pixels));
    else
        for (int i = 0; i < count; i++)
            batch->color[i] = modulate(batch->color[i], batch->texels[0][i]);
}

static void stage_color(Batch *batch, const Stage *stage)
{
    (void)stage;
    if (batch->pipeline->traits.needs_positions)
        interpolate_color(batch, COLOR_PLAIN);
    else
        interpolate_color(batch, COLOR_ALONE);
}

static void stage_modulated_color(Batch *batch, const Stage *stage)
{
    (void)stage;
    interpolate_color(batch, COLOR_MODULATED);
}

static void stage_index(Batch *batch, const Stage *stage)
{
    (void)stage;
    interpolate_color(batch, COLOR_INDEX);
}

static void stage_image(Batch *batch, const Stage *stage)
{
    (void)stage;
    for (int i = 0; i < batch->count; i++)
        batch->color[i] = image_pixels(batch, i);
}

static bool can_modulate_at_once(const Chain *chain)
{
    return chain->pass->fast_paths && chain->unit_count && !has_combiner(chain) &&
           chain->units->state->mode == GL_MODULATE &&
           chain->units->sampler->channels != CHANNELS_ALPHA;
}

int hs_add_color_source(Chain *chain)
{
    Stage stage = {.run = stage_color,
                   .varying = VARYING_COLOR,
                   .components = 4,
                   .writes = FRAGMENT_COLOR,
                   .promises = STAGE_KEEPS_ALPHA | STAGE_IN_UPRIGHT};
    if (chain->key->kind == PRIMITIVE_IMAGE) {
        stage = (Stage){.run = stage_image, .reads = FRAGMENT_POSITION, .writes = FRAGMENT_COLOR};
    } else if (chain->key->color_index) {
        stage.run = stage_index;
        stage.reads = FRAGMENT_POSITION;
    } else if (can_modulate_at_once(chain)) {
        stage.run = stage_modulated_color;
        stage.unit = chain->units;
        stage.reads = FRAGMENT_POSITION | FRAGMENT_TEXELS;
        stage.promises = environment_promises(chain->units);
    }
    /* A depth image's fragments take their depths from it. */
    if (chain->key->kind == PRIMITIVE_DEPTH_IMAGE)
        stage.writes |= FRAGMENT_DEPTH;
    add_stage(chain, stage);
    return stage.unit != NULL;
}

INLINE void add_secondary_color(Batch *batch, PatchRange range, int word)
{
    const Plane *kept = primitive_planes(range.primitive, word),
                planes[3] = {kept[0], kept[1], kept[2]};
    for (int i = range.first; i < range.end; i++) {
        Floats4 secondary = {0};
        UNROLLED
        for (int c = 0; c < 3; c++)
            secondary.c[c] = varying_at(&planes[c], batch_position(batch, i));
        batch->color[i] = add_bytes_saturated(batch->color[i], pixels_from_floats(secondary));
    }
}

static void stage_color_sum(Batch *batch, const Stage *stage)
{
    int word = batch->pipeline->layout.words[stage->varying];
    FOR_EACH_RANGE(batch, add_secondary_color, word);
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

INLINE void find_fog_distances(Batch *batch, PatchRange range, int word, Floats *distances)
{
    const Plane plane = *primitive_planes(range.primitive, word);
    for (int i = range.first; i < range.end; i++)
        distances[i] = absolute(varying_at(&plane, batch_position(batch, i)));
}

/* In several loops, since one would be too long a chain for the processor to overlap. */
INLINE void apply_fog(Batch *batch, const Stage *stage, GLenum mode)
{
    const Pipeline *pipeline = batch->pipeline;
    const FragmentState *state = pipeline->key.fragment;
    float end = state->fog_end, length = end == state->fog_start ? 1 : end - state->fog_start;
    float per_distance = mode == GL_LINEAR ? 1 / length : state->fog_density;
    int count = batch->count, word = pipeline->layout.words[stage->varying];
    Floats factors[BATCH_PATCHES];
    FOR_EACH_RANGE(batch, find_fog_distances, word, factors);
    for (int i = 0; i < count; i++)
        factors[i] = fog_factor(mode, factors[i], end, per_distance);
    if (pipeline->key.color_index) {
        for (int i = 0; i < count; i++)
            batch->color[i] = pixels_from_index(to_floats(batch->color[i] & 255) +
                                                (1 - factors[i]) * state->fog_color[0]);
        return;
    }
    Color fog = unpack(splat_pixel(stage->constant));
    for (int i = 0; i < count; i++) {
        Pixels fogged = pack(
            color_mix(fog, unpack(batch->color[i]), color_of(round_to_ints(factors[i] * 255))));
        batch->color[i] = select_bits(splat_int(RGB_BITS), fogged, batch->color[i]);
    }
}

SPECIALISED_STAGE(stage_linear_fog, apply_fog, GL_LINEAR)
SPECIALISED_STAGE(stage_exp_fog, apply_fog, GL_EXP)
SPECIALISED_STAGE(stage_exp2_fog, apply_fog, GL_EXP2)

void hs_add_color_sum_and_fog(Chain *chain)
{
    const FragmentState *state = chain->key->fragment;
    Stage stage = {
        .reads = FRAGMENT_COLOR, .writes = FRAGMENT_COLOR, .promises = STAGE_KEEPS_ALPHA};
    if ((state->color_sum || chain->key->separate_specular) && !chain->key->color_index) {
        stage.run = stage_color_sum;
        stage.varying = VARYING_SECONDARY_COLOR;
        stage.components = 3;
        add_stage(chain, stage);
    }
    if (state->fog_mode) {
        stage.run = state->fog_mode == GL_LINEAR ? stage_linear_fog
                    : state->fog_mode == GL_EXP  ? stage_exp_fog
                                                 : stage_exp2_fog;
        stage.constant = pack_unit_color(state->fog_color);
        stage.varying = VARYING_FOG;
        stage.components = 1;
        add_stage(chain, stage);
    }
}
