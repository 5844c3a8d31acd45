#include "fragment/environment.h"

INLINE Pixels apply_mode(GLenum mode, Channels channels, Pixels color, Pixels texel,
                         Pixels constant)
{
    Ints has_color = splat_int(channels == CHANNELS_ALPHA ? 0 : RGB_BITS);
    Ints has_alpha =
        splat_int(channels == CHANNELS_RGB || channels == CHANNELS_LUMINANCE ? 0 : ALPHA_BITS);
    /* In the last two modes alpha is modulated, unless the texture is an intensity. */
    Ints own_formula = splat_int(channels == CHANNELS_INTENSITY ? -1 : RGB_BITS);
    switch (mode) {
    case GL_REPLACE:
        return select_bits(has_color | has_alpha, texel, color);
    case GL_MODULATE:
        return modulate(color, texel | (~has_color & RGB_BITS));
    case GL_DECAL:
        return select_bits(
            has_color, pack(color_mix(unpack(color), unpack(texel), color_alpha(texel))), color);
    case GL_ADD:
        return select_bits(own_formula, add_bytes_saturated(color, texel), modulate(color, texel));
    default:
        return select_bits(own_formula,
                           pack(color_mix(unpack(color), unpack(constant), unpack(texel))),
                           modulate(color, texel));
    }
}

INLINE void apply_environment(Batch *batch, const Stage *stage, GLenum mode)
{
    const TextureUnit *unit = stage->unit;
    Channels channels = unit->sampler->channels;
    const Pixels *texels = batch->texels[unit->index], constant = splat_pixel(stage->constant);
    for (int i = 0, count = batch->count; i < count; i++)
        batch->color[i] = apply_mode(mode, channels, batch->color[i], texels[i], constant);
}

SPECIALISED_STAGE(stage_replace, apply_environment, GL_REPLACE)
SPECIALISED_STAGE(stage_modulate, apply_environment, GL_MODULATE)
SPECIALISED_STAGE(stage_decal, apply_environment, GL_DECAL)
SPECIALISED_STAGE(stage_add, apply_environment, GL_ADD)
SPECIALISED_STAGE(stage_blend, apply_environment, GL_BLEND)

static int argument_count(GLenum function)
{
    return function == GL_REPLACE ? 1 : function == GL_INTERPOLATE ? 3 : 2;
}

/* The index of GL_TEXTUREn among the enabled units, or -1. */
static int index_of_unit(const Texturing *texturing, GLenum source)
{
    for (int i = 0; source >= GL_TEXTURE0 && source <= GL_TEXTURE31 && i < texturing->count; i++)
        if (source == (GLenum)(GL_TEXTURE0 + texturing->stages[i].unit))
            return i;
    return -1;
}

/* A combiner's argument, after its operand, in `spare` if need be. */
static const Pixels *find_argument(const Batch *batch, const Stage *stage, GLenum source,
                                   GLenum operand, bool is_alpha, Pixels *spare)
{
    int index = source == GL_TEXTURE ? stage->unit->index
                                     : index_of_unit(batch->pipeline->key.texturing, source);
    bool is_constant = index < 0 && source != GL_PRIMARY_COLOR && source != GL_PREVIOUS;
    const Pixels *values = index >= 0                   ? batch->texels[index]
                           : source == GL_PRIMARY_COLOR ? batch->primary
                                                        : batch->color;
    bool spreads_alpha =
        !is_alpha && (operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA);
    bool inverts = operand == GL_ONE_MINUS_SRC_COLOR || operand == GL_ONE_MINUS_SRC_ALPHA;
    if (!is_constant && !spreads_alpha && !inverts)
        return values;
    Pixels constant = splat_pixel(stage->constant);
    for (int i = 0, count = batch->count; i < count; i++) {
        Pixels value = (is_constant ? constant : values[i]) ^ -(int)inverts;
        spare[i] = spreads_alpha ? pack(color_alpha(value)) : value;
    }
    return spare;
}

/* The sum of (2a - 255)(2b - 255) over three channels. */
INLINE Color dot3_product(Color a, Color b)
{
    Color product = color_product(a, b), sum = color_add(a, b);
    Ints red_blue = (Ints)product.red_blue, sums = (Ints)sum.red_blue;
    Ints products =
        (red_blue & 0xffff) + shift_right(red_blue, 16) + ((Ints)product.green_alpha & 0xffff);
    sums = (sums + (sums >> 16) + (Ints)sum.green_alpha) & 0xffff;
    return color_of(
        clamp_ints(4 * products - (512 * sums - 2 * sums) + 3 * FULL_PRODUCT, 0, FULL_PRODUCT));
}

/* All ones in the channels whose scale is at least 2, and 4. */
typedef struct {
    Color twice, four_times;
    int greatest;
} Scales;

INLINE Color channels_over(int least, int rgb, int alpha)
{
    int32_t low = rgb > least ? 0xffff : 0;
    return (Color){(Words)splat_int(rgb > least ? -1 : 0),
                   (Words)splat_int(alpha > least ? low | ~0xffff : low)};
}

INLINE Color double_where(Color a, Color bits)
{
    return color_add(a, (Color){a.red_blue & bits.red_blue, a.green_alpha & bits.green_alpha});
}

/* Works on products, so that the result is rounded once, after scaling. */
INLINE Pixels combine(GLenum function, Scales scales, const Pixels *const arguments[3], int i)
{
    Color a = unpack(arguments[0][i]), b = unpack(arguments[function != GL_REPLACE][i]);
    Color product;
    switch (function) {
    case GL_REPLACE:
        product = color_product(a, color_white());
        break;
    case GL_MODULATE:
        product = color_product(a, b);
        break;
    case GL_ADD:
        product = color_product(color_limit(color_add(a, b), 255), color_white());
        break;
    case GL_ADD_SIGNED:
        product = color_subtract(color_add(color_add(a, a), color_add(b, b)), color_white());
        product = color_product(color_limit(product, 510), color_of(splat_int(128)));
        product = color_subtract(product, (Color){product.red_blue >> 8, product.green_alpha >> 8});
        break;
    case GL_INTERPOLATE:
        product = color_mix_product(b, a, unpack(arguments[2][i]));
        break;
    case GL_SUBTRACT:
        product = color_product(color_subtract(a, b), color_white());
        break;
    default:
        product = dot3_product(a, b);
    }
    if (scales.greatest == 1 && function != GL_ADD_SIGNED)
        return pack(color_from_product(product));
    product = double_where(product, scales.twice);
    if (scales.greatest > 2)
        product = double_where(product, scales.four_times);
    return pack(color_from_product(color_limit(product, FULL_PRODUCT)));
}

/* What one combiner works out. */
typedef enum { PART_ALPHA, PART_RGB, PART_BOTH } Part;

/* Alpha comes first, and waits in `alphas` for RGB. */
INLINE void combine_all(Batch *batch, GLenum function, Scales scales,
                        const Pixels *const arguments[3], Part part, Pixels *alphas)
{
    const Pixels *const from[3] = {arguments[0], arguments[1], arguments[2]};
    Ints own_bits = splat_int(part == PART_RGB ? RGB_BITS : -1);
    for (int i = 0, count = batch->count; i < count && part == PART_ALPHA; i++)
        alphas[i] = combine(function, scales, from, i) & ALPHA_BITS;
    for (int i = 0, count = batch->count; i < count && part != PART_ALPHA; i++)
        batch->color[i] = select_bits(own_bits, combine(function, scales, from, i), alphas[i]);
}

static void run_combiner(Batch *batch, const Stage *stage, const Combiner *combiner, Part part,
                         Pixels *alphas)
{
    Pixels spares[3][BATCH_PATCHES];
    const Pixels *arguments[3];
    GLenum function = combiner->function;
    bool is_dot = function == GL_DOT3_RGB || function == GL_DOT3_RGBA;
    for (int n = 0; n < 3; n++)
        arguments[n] = n >= argument_count(function)
                           ? batch->color
                           : find_argument(batch, stage, combiner->sources[n],
                                           combiner->operands[n], part == PART_ALPHA, spares[n]);
    int rgb = combiner->scale, alpha = part == PART_BOTH ? stage->unit->state->alpha.scale : rgb;
    Scales scales = {channels_over(1, rgb, alpha), channels_over(2, rgb, alpha),
                     larger(rgb, alpha)};
    if (function == GL_MODULATE)
        combine_all(batch, GL_MODULATE, scales, arguments, part, alphas);
    else if (function == GL_REPLACE)
        combine_all(batch, GL_REPLACE, scales, arguments, part, alphas);
    else if (is_dot)
        combine_all(batch, GL_DOT3_RGB, scales, arguments, part, alphas);
    else
        combine_all(batch, function, scales, arguments, part, alphas);
}

/* Whether the combiner for RGB, applied to alpha too, gives what alpha's own does but for the
 * scale. An operand's low bit says that it inverts. */
static bool serves_alpha(const Combiner *rgb, const Combiner *alpha)
{
    bool same = rgb->function == alpha->function;
    for (int n = 0; n < argument_count(rgb->function); n++)
        same &= rgb->sources[n] == alpha->sources[n] &&
                (rgb->operands[n] & 1) == (alpha->operands[n] & 1);
    return same;
}

static void stage_combine(Batch *batch, const Stage *stage)
{
    const Combiner *rgb = &stage->unit->state->rgb, *alpha = &stage->unit->state->alpha;
    bool has_own_alpha = rgb->function != GL_DOT3_RGBA && !serves_alpha(rgb, alpha);
    Pixels alphas[BATCH_PATCHES];
    if (has_own_alpha)
        run_combiner(batch, stage, alpha, PART_ALPHA, alphas);
    run_combiner(batch, stage, rgb, has_own_alpha ? PART_RGB : PART_BOTH,
                 has_own_alpha ? alphas : batch->color);
}

static void stage_keep_primary(Batch *batch, const Stage *stage)
{
    (void)stage;
    for (int i = 0, count = batch->count; i < count; i++)
        batch->primary[i] = batch->color[i];
}

static bool names_missing_unit(const Texturing *texturing, const Combiner *combiner)
{
    for (int n = 0; n < argument_count(combiner->function); n++) {
        GLenum source = combiner->sources[n];
        if (source >= GL_TEXTURE0 && source <= GL_TEXTURE31 && index_of_unit(texturing, source) < 0)
            return true;
    }
    return false;
}

static StageFunction *function_of_mode(GLenum mode)
{
    switch (mode) {
    case GL_REPLACE:
        return stage_replace;
    case GL_MODULATE:
        return stage_modulate;
    case GL_DECAL:
        return stage_decal;
    case GL_ADD:
        return stage_add;
    case GL_BLEND:
        return stage_blend;
    default:
        return stage_combine;
    }
}

static void add_environment(Chain *chain, const TextureUnit *unit)
{
    const TextureStage *state = unit->state;
    Stage stage = {.run = function_of_mode(state->mode),
                   .unit = unit,
                   .reads = FRAGMENT_COLOR | FRAGMENT_TEXELS,
                   .writes = FRAGMENT_COLOR,
                   .promises = environment_promises(unit)};
    if (state->mode == GL_BLEND || state->mode == GL_COMBINE)
        stage.constant = pack_unit_color(state->color);
    if (state->mode == GL_COMBINE) {
        /* ARB_texture_env_crossbar: such a unit acts as if it were disabled. */
        if (names_missing_unit(chain->key->texturing, &state->rgb) ||
            names_missing_unit(chain->key->texturing, &state->alpha))
            return;
        stage.reads |= FRAGMENT_PRIMARY_COLOR;
        stage.general = GENERAL_ENVIRONMENT;
    }
    add_stage(chain, stage);
}

void hs_add_environments(Chain *chain, int first)
{
    if (has_combiner(chain))
        add_stage(chain, (Stage){.run = stage_keep_primary,
                                 .reads = FRAGMENT_COLOR,
                                 .writes = FRAGMENT_PRIMARY_COLOR});
    for (int i = first; i < chain->unit_count; i++)
        add_environment(chain, &chain->units[i]);
}
