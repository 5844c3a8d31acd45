#include "fragment/swizzled_sampler.h"

#include "fragment/levels.h"
#include "fragment/swizzled_filter.h"

/* What is the same for all of a batch. */
typedef struct {
    const TextureUnit *unit;
    const SwizzledTexture *texture;
    LevelRule rule;
    int first_level, last_level; /* that lanes start from */
    bool blends;                 /* some lane needs the next level too */
} Sampling;

/* Some vectors of points to sample. */
typedef struct {
    const Floats *s, *t;
    const Ints *lods, *faces; /* the second is NULL but in a cube map */
    int count;
} Samples;

INLINE Ints level_position(const LevelRule *rule, Ints lod)
{
    return clamp_ints(lod, 0, rule->last_position) + rule->rounding;
}

INLINE void plan_squares_by(const Sampling *sampling, const Samples *samples, int step,
                            SquarePlan *plans, Wrapping wrapping, bool has_one_level)
{
    const TextureUnit *unit = sampling->unit;
    const SwizzledTexture *texture = sampling->texture;
    const WrapRule wrap = {{unit->wrap[0], unit->wrap[1]},
                           {wrap_margin(unit->wrap[0]), wrap_margin(unit->wrap[1])},
                           unit->sampler->target != GL_TEXTURE_RECTANGLE_ARB};
    const LevelRule rule = sampling->rule;
    const Samples from = *samples;
    int first = sampling->first_level + step;
    const Surface *surface = unit->sampler->levels[has_one_level ? first : 0];
    const Ints width = splat_int(surface->width), height = splat_int(surface->height),
               last = splat_int(sampling->last_level + step < texture->level_count
                                    ? sampling->last_level + step
                                    : sampling->last_level);
    const LevelShape only = shape_of(width, height, splat_int(texture->level_starts[first]));
    for (int i = 0; i < from.count; i++) {
        LevelShape shape = only;
        if (!has_one_level) {
            Ints level = minimum_ints((level_position(&rule, from.lods[i]) >> 8) + step, last);
            shape = shape_of(maximum_ints(width >> level, splat_int(1)),
                             maximum_ints(height >> level, splat_int(1)),
                             look_up(texture->level_starts, level));
        }
        if (wrapping != WRAPS_BY_MASKING && from.faces)
            shape.start += from.faces[i] * texture->face_size;
        plan_square(&plans[i], &wrap, &shape, from.s[i], from.t[i], wrapping);
    }
    const uint64_t *entries = atomic_load_explicit(&texture->entries, memory_order_relaxed);
    for (int i = 0; i < from.count; i++) {
        __builtin_prefetch(&entries[plans[i].entries[0]]);
        __builtin_prefetch(&entries[plans[i].entries[LANES - 1]]);
    }
}

INLINE void plan_squares_with(const Sampling *sampling, const Samples *samples, int step,
                              SquarePlan *plans, Wrapping wrapping)
{
    if (sampling->first_level == sampling->last_level)
        plan_squares_by(sampling, samples, step, plans, wrapping, true);
    else
        plan_squares_by(sampling, samples, step, plans, wrapping, false);
}

/* For each lane's level, or with a `step` of 1 for the next. */
static void plan_squares(const Sampling *sampling, const Samples *samples, int step,
                         SquarePlan *plans)
{
    const TextureUnit *unit = sampling->unit;
    if (unit->repeats_power_of_two && !samples->faces)
        plan_squares_with(sampling, samples, step, plans, WRAPS_BY_MASKING);
    else if (unit->only_clamps)
        plan_squares_with(sampling, samples, step, plans, WRAPS_BY_CLAMPING);
    else
        plan_squares_with(sampling, samples, step, plans, WRAPS_ANY_WAY);
}

typedef struct {
    const uint64_t *entries;
    const Ints *lods;
    int32_t last_position;
    SquarePlan (*squares)[BATCH_PATCHES];
} Plans;

/* Planning for all before filtering any keeps the processor from waiting on one long chain. */
INLINE Plans plan_samples(const Sampling *sampling, const Samples *samples,
                          SquarePlan squares[2][BATCH_PATCHES])
{
    for (int step = 0; step <= sampling->blends; step++)
        plan_squares(sampling, samples, step, squares[step]);
    return (Plans){atomic_load_explicit(&sampling->texture->entries, memory_order_relaxed),
                   samples->lods, sampling->rule.last_position, squares};
}

INLINE WideColor filter_sample(const Plans *plans, int i, bool blends)
{
    WideColor color = filter_planned(plans->entries, &plans->squares[0][i]);
    if (!blends)
        return color;
    Ints weight = clamp_ints(plans->lods[i], 0, plans->last_position) & 255;
    return wide_filter(color, filter_planned(plans->entries, &plans->squares[1][i]), weight << 7);
}

static void sample_once(const Sampling *sampling, const Samples *samples, Pixels *texels)
{
    SquarePlan squares[2][BATCH_PATCHES];
    const Plans plans = plan_samples(sampling, samples, squares);
    int count = samples->count;
    if (sampling->blends)
        for (int i = 0; i < count; i++)
            texels[i] = narrow_color(filter_sample(&plans, i, true));
    else
        for (int i = 0; i < count; i++)
            texels[i] = narrow_color(filter_sample(&plans, i, false));
}

/* One tap of each patch that has so many. */
typedef struct {
    Floats s[BATCH_PATCHES], t[BATCH_PATCHES];
    Ints lods[BATCH_PATCHES], faces[BATCH_PATCHES];
    Ints kept[BATCH_PATCHES]; /* all ones in the lanes that have it */
    int patches[BATCH_PATCHES];
    int count;
} TapList;

/* Keeps those of the list's patches that have a live lane with this tap. */
INLINE void list_tap(TapList *list, const Batch *batch, const Floats *shares, int tap,
                     bool has_faces)
{
    int count = 0;
    for (int n = 0, end = list->count; n < end; n++) {
        int i = list->patches[n];
        Mask has_tap = less_ints(splat_int(tap), batch->taps[i]);
        TexCoords at = place_of_tap(batch, i, tap, shares[i]);
        list->s[count] = at.s;
        list->t[count] = at.t;
        list->lods[count] = batch->lod[i];
        if (has_faces)
            list->faces[count] = batch->face[i];
        list->kept[count] = ints_where(has_tap, -1);
        list->patches[count] = i;
        count += (mask_bits(has_tap) & batch->masks[i]) != 0;
    }
    list->count = count;
}

INLINE void add_taps(const Plans *plans, const TapList *list, WideColor *sums, bool blends)
{
    for (int n = 0, count = list->count; n < count; n++) {
        WideColor color = filter_sample(plans, n, blends), *sum = &sums[list->patches[n]];
        UNROLLED
        for (int half = 0; half < 2; half++)
            sum->halves[half] += (color.halves[half] + 128) & spread_word(list->kept[n], half, 0);
    }
}

INLINE Pixels mean_of_taps(WideColor sum, Floats share)
{
    UNROLLED
    for (int half = 0; half < 2; half++) {
        Floats shares = half ? interleave_high(share, share) : interleave_low(share, share);
        Ints pairs = (Ints)sum.halves[half];
        sum.halves[half] = (Words)(round_to_ints(to_floats(pairs & 0xffff) * shares) |
                                   round_to_ints(to_floats(pairs >> 16) * shares) << 16) -
                           128;
    }
    return narrow_color(sum);
}

static void sample_taps(const Batch *batch, const Sampling *sampling, Pixels *texels)
{
    Floats shares[BATCH_PATCHES];
    WideColor sums[BATCH_PATCHES];
    SquarePlan squares[2][BATCH_PATCHES];
    TapList list;
    list.count = batch->count;
    for (int i = 0; i < batch->count; i++) {
        shares[i] = share_of_tap(batch, i);
        sums[i] = (WideColor){0};
        list.patches[i] = i;
    }
    bool has_faces = sampling->rule.has_faces;
    for (int tap = 0; list_tap(&list, batch, shares, tap, has_faces), list.count; tap++) {
        Samples samples = {list.s, list.t, list.lods, has_faces ? list.faces : NULL, list.count};
        const Plans plans = plan_samples(sampling, &samples, squares);
        if (sampling->blends)
            add_taps(&plans, &list, sums, true);
        else
            add_taps(&plans, &list, sums, false);
    }
    for (int i = 0; i < batch->count; i++)
        texels[i] = mean_of_taps(sums[i], shares[i]);
}

static void find_levels(Sampling *sampling, const Batch *batch)
{
    const LevelRule *rule = &sampling->rule;
    if (!rule->needs_lod || batch->is_magnified)
        return;
    Ints least = batch->lod[0], most = least;
    for (int i = 1; i < batch->count; i++) {
        least = minimum_ints(least, batch->lod[i]);
        most = maximum_ints(most, batch->lod[i]);
    }
    int first = -greatest_lane(-level_position(rule, least)),
        last = greatest_lane(level_position(rule, most));
    sampling->first_level = first >> 8;
    sampling->last_level = last >> 8;
    sampling->blends = rule->weight_bits && last > (first & -256);
}

static Margin margin_of(GLenum wrap)
{
    return wrap == GL_REPEAT                                ? MARGIN_REPEATS
           : wrap == GL_CLAMP || wrap == GL_CLAMP_TO_BORDER ? MARGIN_IS_BORDER
                                                            : MARGIN_IS_EDGE;
}

/* Threads would fight over the counts, so one batch in several stands for the others. */
static void note_missing_levels(Batch *batch, const TextureUnit *unit, uint32_t levels)
{
    enum { THINNING_BITS = 4 };
    batch->lottery += 0x9e3779b9;
    if (batch->lottery >> (32 - THINNING_BITS))
        return;
    const SwizzleSource source = {unit->sampler->levels,
                                  {margin_of(unit->wrap[0]), margin_of(unit->wrap[1])},
                                  unit->border_texel};
    hs_swizzled_note_samples(unit->sampler->swizzled, &source, levels,
                             (uint32_t)batch->count * LANES << THINNING_BITS);
}

bool hs_sample_swizzled(Batch *batch, const TextureUnit *unit)
{
    SwizzledTexture *texture = unit->sampler->swizzled;
    Sampling sampling = {.unit = unit, .texture = texture, .rule = level_rule(unit)};
    find_levels(&sampling, batch);
    int last = smaller(sampling.last_level + sampling.blends, texture->level_count - 1);
    uint32_t missing = ((2U << last) - (1U << sampling.first_level)) &
                       ~atomic_load_explicit(&texture->ready, memory_order_acquire);
    if (missing) {
        note_missing_levels(batch, unit, missing);
        return false;
    }
    Pixels *texels = batch->texels[unit->index];
    if (unit->anisotropic && batch->has_several_taps)
        sample_taps(batch, &sampling, texels);
    else
        sample_once(&sampling,
                    &(Samples){batch->s, batch->t, batch->lod,
                               sampling.rule.has_faces ? batch->face : NULL, batch->count},
                    texels);
    return true;
}
