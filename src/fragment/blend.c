#include "fragment/blend.h"

/* Table 4.2. */
INLINE Color blend_factor(GLenum factor, Pixels source, Pixels destination, Pixels constant)
{
    switch (factor) {
    case GL_ZERO:
        return (Color){0};
    case GL_ONE:
        return color_white();
    case GL_SRC_COLOR:
        return unpack(source);
    case GL_ONE_MINUS_SRC_COLOR:
        return unpack(~source);
    case GL_DST_COLOR:
        return unpack(destination);
    case GL_ONE_MINUS_DST_COLOR:
        return unpack(~destination);
    case GL_SRC_ALPHA:
        return color_alpha(source);
    case GL_ONE_MINUS_SRC_ALPHA:
        return color_invert(color_alpha(source));
    case GL_DST_ALPHA:
        return color_alpha(destination);
    case GL_ONE_MINUS_DST_ALPHA:
        return color_alpha(~destination);
    case GL_CONSTANT_COLOR:
        return unpack(constant);
    case GL_ONE_MINUS_CONSTANT_COLOR:
        return unpack(~constant);
    case GL_CONSTANT_ALPHA:
        return color_alpha(constant);
    case GL_ONE_MINUS_CONSTANT_ALPHA:
        return color_alpha(~constant);
    default:
        return unpack(pack(color_minimum(color_alpha(source), color_alpha(~destination))) |
                      ALPHA_BITS);
    }
}

typedef struct {
    GLenum equation, source, destination;
} Blend;

/* Both products are added before the one rounding. */
INLINE Pixels blend(Blend how, Pixels source, Pixels destination, Pixels constant)
{
    if (how.equation == GL_MIN)
        return pack(color_minimum(unpack(source), unpack(destination)));
    if (how.equation == GL_MAX)
        return pack(color_maximum(unpack(source), unpack(destination)));
    Color new =
        color_product(unpack(source), blend_factor(how.source, source, destination, constant));
    Color old = color_product(unpack(destination),
                              blend_factor(how.destination, source, destination, constant));
    if (how.equation == GL_FUNC_SUBTRACT)
        return pack(color_from_product(color_subtract(new, old)));
    if (how.equation == GL_FUNC_REVERSE_SUBTRACT)
        return pack(color_from_product(color_subtract(old, new)));
    if (how.source == GL_ZERO || how.destination == GL_ZERO)
        return pack(color_from_product(how.source == GL_ZERO ? old : new));
    bool stays_in_range = how.source == GL_SRC_ALPHA && how.destination == GL_ONE_MINUS_SRC_ALPHA;
    Color sum = color_add(new, old);
    return pack(color_from_product(stays_in_range ? sum : color_limit(sum, FULL_PRODUCT)));
}

/* The low four bits of each operation's name are its truth table. */
INLINE Pixels logic_operation(GLenum operation, Pixels source, Pixels destination)
{
    return (source & destination & -(int)(operation & 1)) |
           (source & ~destination & -(int)(operation >> 1 & 1)) |
           (~source & destination & -(int)(operation >> 2 & 1)) |
           (~source & ~destination & -(int)(operation >> 3 & 1));
}

static Blend blend_of(const FragmentState *state, int part)
{
    return (Blend){state->blend_equations[part], state->blend_sources[part],
                   state->blend_destinations[part]};
}

static bool same_blend(Blend a, Blend b)
{
    return a.equation == b.equation && a.source == b.source && a.destination == b.destination;
}

/* `stage->constant` has the bits to write. */
INLINE void output_any(Batch *batch, const Stage *stage, bool blends)
{
    const FragmentState *state = batch->pipeline->key.fragment;
    Blend rgb = blend_of(state, 0), alpha = blend_of(state, 1);
    bool separate = !same_blend(rgb, alpha);
    Pixels constant = splat_pixel(blends ? pack_unit_color(state->blend_color) : 0),
           write_mask = splat_pixel(stage->constant);
    for (int plane = 0; plane < batch->color_planes; plane++) {
        const uint32_t *masks = batch_masks(batch, plane % MULTISAMPLE_COUNT);
        for (int i = 0; i < batch->count; i++) {
            Pixels *pixels = &batch->planes->color[plane][batch->patches[i]];
            Pixels source = batch->color[i], result = source;
            Pixels destination = expand_channels(*pixels, batch->channels);
            if (blends) {
                result = blend(rgb, source, destination, constant);
                if (separate)
                    result = select_bits(splat_int(RGB_BITS), result,
                                         blend(alpha, source, destination, constant));
            } else if (state->logic_op) {
                result = logic_operation(state->logic_op, source, destination);
            }
            store_where(pixels, mask_from_bits(masks[i]),
                        select_bits(write_mask, result, destination));
        }
    }
}

SPECIALISED_STAGE(stage_any_blend, output_any, true)
SPECIALISED_STAGE(stage_any_write, output_any, false)

/* As blend, for GL_FUNC_ADD. A term whose factor is one is whole, so it needs no rounding. */
INLINE Pixels add_terms(GLenum source, GLenum destination, Pixels new, Pixels old)
{
    if (source != GL_ONE && destination != GL_ONE)
        return blend((Blend){GL_FUNC_ADD, source, destination}, new, old, new);
    Pixels new_term =
        source == GL_ONE ? new : blend((Blend){GL_FUNC_ADD, source, GL_ZERO}, new, old, new);
    Pixels old_term = destination == GL_ONE
                          ? old
                          : blend((Blend){GL_FUNC_ADD, GL_ZERO, destination}, new, old, new);
    return destination == GL_ZERO ? new_term : add_bytes_saturated(new_term, old_term);
}

/* For factors that read neither the constant colour nor the destination's alpha. */
INLINE void output_added(Batch *batch, const Stage *stage, GLenum source, GLenum destination)
{
    (void)stage;
    for (int plane = 0; plane < batch->color_planes; plane++) {
        const uint32_t *masks = batch_masks(batch, plane % MULTISAMPLE_COUNT);
        Pixels *colors = batch->planes->color[plane];
        for (int i = 0, count = batch->count; i < count; i++) {
            Pixels *pixels = &colors[batch->patches[i]];
            store_where(pixels, mask_from_bits(masks[i]),
                        add_terms(source, destination, batch->color[i], *pixels));
        }
    }
}

SPECIALISED_STAGE(stage_write, output_added, GL_ONE, GL_ZERO)
SPECIALISED_STAGE(stage_over, output_added, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)
SPECIALISED_STAGE(stage_premultiplied, output_added, GL_ONE, GL_ONE_MINUS_SRC_ALPHA)
SPECIALISED_STAGE(stage_glow, output_added, GL_SRC_ALPHA, GL_ONE)
SPECIALISED_STAGE(stage_sum, output_added, GL_ONE, GL_ONE)
SPECIALISED_STAGE(stage_multiply, output_added, GL_DST_COLOR, GL_ZERO)
SPECIALISED_STAGE(stage_multiply_twice, output_added, GL_DST_COLOR, GL_SRC_COLOR)
SPECIALISED_STAGE(stage_screen, output_added, GL_ONE, GL_ONE_MINUS_SRC_COLOR)

static StageFunction *choose_blend(const FragmentState *state)
{
    static const struct {
        GLenum source, destination;
        StageFunction *stage;
    } blends[] = {
        {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, stage_over},
        {GL_ONE, GL_ONE_MINUS_SRC_ALPHA, stage_premultiplied},
        {GL_SRC_ALPHA, GL_ONE, stage_glow},
        {GL_ONE, GL_ONE, stage_sum},
        {GL_DST_COLOR, GL_ZERO, stage_multiply},
        {GL_ZERO, GL_SRC_COLOR, stage_multiply},
        {GL_DST_COLOR, GL_SRC_COLOR, stage_multiply_twice},
        {GL_ONE, GL_ONE_MINUS_SRC_COLOR, stage_screen},
    };
    for (size_t i = 0; i < sizeof blends / sizeof *blends; i++) {
        Blend quick = {GL_FUNC_ADD, blends[i].source, blends[i].destination};
        if (same_blend(quick, blend_of(state, 0)) && same_blend(quick, blend_of(state, 1)))
            return blends[i].stage;
    }
    return stage_any_blend;
}

static bool only_replaces(Blend how, bool alpha_is_one)
{
    return how.equation == GL_FUNC_ADD &&
           (how.source == GL_ONE || (alpha_is_one && how.source == GL_SRC_ALPHA)) &&
           (how.destination == GL_ZERO ||
            (alpha_is_one && how.destination == GL_ONE_MINUS_SRC_ALPHA));
}

static bool needs_blending(const Chain *chain)
{
    const FragmentState *state = chain->key->fragment;
    if (!state->blend || state->logic_op || chain->key->color_index)
        return false;
    bool is_one = alpha_is_one(chain);
    return !chain->pass->fast_paths || !only_replaces(blend_of(state, 0), is_one) ||
           !only_replaces(blend_of(state, 1), is_one);
}

static uint32_t stored_bits(const Chain *chain)
{
    static const uint32_t bits[] = {
        [CHANNELS_RGBA] = 0xffffffff,  [CHANNELS_RGB] = 0xffffff,
        [CHANNELS_ALPHA] = 0xff000000, [CHANNELS_LUMINANCE] = 0xff,
        [CHANNELS_INTENSITY] = 0xff,   [CHANNELS_LUMINANCE_ALPHA] = 0xff0000ff,
    };
    const Surface *surface = chain->pass->target.colors[0].surface;
    return !surface ? 0 : chain->key->color_index ? 0xff : bits[surface_channels(surface)];
}

void hs_add_output(Chain *chain)
{
    const FragmentState *state = chain->key->fragment;
    uint32_t stored = stored_bits(chain);
    if (!(state->write_mask & stored))
        return;
    /* Bits of channels that the target lacks count as written: storing a tile replaces them. */
    Stage stage = {.constant = state->write_mask | ~stored,
                   .reads = FRAGMENT_COLOR | FRAGMENT_TARGET,
                   .writes = FRAGMENT_TARGET};
    bool blends = needs_blending(chain);
    if (!chain->pass->fast_paths || state->logic_op || stage.constant != UINT32_MAX)
        stage.run = blends ? stage_any_blend : stage_any_write;
    else
        stage.run = blends ? choose_blend(state) : stage_write;
    if (stage.run == stage_write)
        stage.reads = FRAGMENT_COLOR;
    if (stage.run == stage_over)
        stage.promises = STAGE_BLENDS_OVER;
    if (stage.run == stage_any_blend || stage.run == stage_any_write)
        stage.general = GENERAL_BLEND;
    add_stage(chain, stage);
}
