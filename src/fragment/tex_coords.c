#include "fragment/tex_coords.h"

#include "simd/exponential.h"

/* A value with its derivatives along the screen's axes. */
typedef struct {
    Floats value, per_x, per_y;
} Sloped;

INLINE Sloped sloped_plane(const Batch *batch, int i, const Plane *plane)
{
    return (Sloped){plane_at(plane, batch->x[i], batch->y[i]), splat(plane->per_x),
                    splat(plane->per_y)};
}

/* `a` / `b` by the quotient rule; `inverse` is 1 / `b`. */
INLINE Sloped sloped_quotient(Sloped a, Sloped b, Floats inverse)
{
    Floats value = a.value * inverse;
    return (Sloped){value, (a.per_x - value * b.per_x) * inverse,
                    (a.per_y - value * b.per_y) * inverse};
}

INLINE Sloped sloped_select(Mask mask, Sloped yes, Sloped no)
{
    return (Sloped){select_floats(mask, yes.value, no.value),
                    select_floats(mask, yes.per_x, no.per_x),
                    select_floats(mask, yes.per_y, no.per_y)};
}

INLINE Sloped sloped_scale(Sloped a, Floats factor)
{
    return (Sloped){a.value * factor, a.per_x * factor, a.per_y * factor};
}

/* Texels for each unit of a coordinate, at the base level. */
INLINE float texels_across(const TextureUnit *unit, int axis)
{
    const Surface *base = unit->sampler->levels[0];
    if (unit->sampler->target == GL_TEXTURE_RECTANGLE_ARB)
        return 1;
    int size = axis == 0 ? base->width : axis == 1 ? base->height : base->layers;
    return axis < unit->dimensions ? (float)(size - 2 * unit->sampler->border) : 0;
}

/* A pixel's footprint: the squares of its slopes along x and y in texels, and their dot product. */
typedef struct {
    Floats along_x, along_y, skew;
} Footprint;

/* What a batch's anisotropic footprints follow from. */
typedef struct {
    Footprint footprints[BATCH_PATCHES];
    Floats per_y[2][BATCH_PATCHES]; /* of s and t; the batch's major axes start as those along x */
} Slopes;

/* The footprint is an ellipse, whose axes are the screen's only where the two slopes are at right
 * angles. This finds the tangent of the turn from the longer slope to the major axis. */
INLINE Floats find_turn(const Footprint *footprint)
{
    Floats half_gap = 0.5f * absolute(footprint->along_x - footprint->along_y),
           skew = footprint->skew;
    return skew /
           maximum(half_gap + square_root(half_gap * half_gap + skew * skew), splat(0x1p-60f));
}

/* Shortens each footprint to what one of several samples along its long axis has to cover. In
 * several loops, since one would be too long a chain for the processor to overlap. */
static void spread_taps(Batch *batch, const TextureUnit *unit, Slopes *slopes)
{
    float most = unit->sampler->max_anisotropy < MAX_ANISOTROPY ? unit->sampler->max_anisotropy
                                                                : MAX_ANISOTROPY;
    int count = batch->count;
    Floats turns[BATCH_PATCHES], longest[BATCH_PATCHES];
    for (int i = 0; i < count; i++)
        turns[i] = find_turn(&slopes->footprints[i]);
    Ints most_taps = {0};
    for (int i = 0; i < count; i++) {
        Footprint is = slopes->footprints[i];
        longest[i] = maximum(is.along_x, is.along_y) + is.skew * turns[i];
        Floats shorter = maximum(minimum(is.along_x, is.along_y) - is.skew * turns[i], splat(1));
        /* The allowance keeps rounding errors from doubling the work on a round footprint. */
        batch->taps[i] =
            -round_to_ints(round_down(0.05f - clamp(square_root(longest[i] / shorter), 1, most)));
        most_taps |= batch->taps[i];
    }
    batch->has_several_taps = any(less_ints(splat_int(1), most_taps));
    for (int i = 0; i < count; i++) {
        Floats taps = to_floats(batch->taps[i]);
        batch->lod[i] = (Ints)maximum(longest[i] / (taps * taps), splat(0));
    }
    for (int i = 0; i < count && batch->has_several_taps; i++) {
        Mask x_is_longer = less(slopes->footprints[i].along_y, slopes->footprints[i].along_x);
        Floats cosine = 1 / square_root(1 + turns[i] * turns[i]), sine = turns[i] * cosine;
        Floats x = select_floats(x_is_longer, cosine, sine),
               y = select_floats(x_is_longer, sine, cosine);
        /* A footprint that is not finite has one tap, which must stay where it is. */
        Mask spreads = less_ints(splat_int(1), batch->taps[i]);
        batch->major_s[i] =
            select_floats(spreads, batch->major_s[i] * x + slopes->per_y[0][i] * y, splat(0));
        batch->major_t[i] =
            select_floats(spreads, batch->major_t[i] * x + slopes->per_y[1][i] * y, splat(0));
    }
}

/* What a unit's level of detail depends on, where the compiler can see that no store changes it. */
typedef struct {
    float sizes[3], bias, least, most;
} LodRule;

INLINE LodRule lod_rule(const TextureUnit *unit)
{
    /* Clamping to these is clamping to the sampler's limits, and then to the levels' own. */
    float most = clamp(splat(unit->sampler->max_lod), -1, MAX_TEXTURE_LEVELS)[0];
    return (LodRule){{texels_across(unit, 0), texels_across(unit, 1), texels_across(unit, 2)},
                     unit->lod_bias,
                     clamp(splat(unit->sampler->min_lod), -1, MAX_TEXTURE_LEVELS)[0],
                     most};
}

/* Leaves its squared length where the level of detail will be; or, with `slopes`, a bound on it. */
INLINE void store_footprint(Batch *batch, int i, Slopes *slopes, const LodRule *rule,
                            const Sloped *coords, bool has_depth)
{
    Floats along_x = {0}, along_y = {0}, skew = {0};
    UNROLLED
    for (int axis = 0; axis < 3; axis++) {
        if (axis == 2 && !has_depth)
            break;
        Sloped texels = sloped_scale(coords[axis], splat(rule->sizes[axis]));
        along_x = axis ? along_x + texels.per_x * texels.per_x : texels.per_x * texels.per_x;
        along_y = axis ? along_y + texels.per_y * texels.per_y : texels.per_y * texels.per_y;
        skew += texels.per_x * texels.per_y;
    }
    batch->lod[i] =
        (Ints)(slopes ? along_x + along_y : maximum(maximum(along_x, along_y), splat(0)));
    if (!slopes)
        return;
    slopes->footprints[i] = (Footprint){along_x, along_y, skew};
    batch->major_s[i] = coords[0].per_x;
    batch->major_t[i] = coords[1].per_x;
    slopes->per_y[0][i] = coords[0].per_y;
    slopes->per_y[1][i] = coords[1].per_y;
}

/* Whether no footprint is longer than a texel. As integers, NaNs of either sign are not. */
INLINE bool are_all_short(const Batch *batch)
{
    Ints longest = {0};
    for (int i = 0, count = batch->count; i < count; i++)
        longest = maximum_ints(longest, batch->lod[i] & INT32_MAX);
    return all(less_ints(longest, splat_int(FLOAT_ONE_BITS)));
}

/* In a loop of its own, since one chain would be too long for the processor to overlap. */
INLINE void footprints_to_lods(Batch *batch, const TextureUnit *unit, const LodRule *rule,
                               Slopes *slopes)
{
    int count = batch->count;
    batch->is_magnified = unit->may_skip_lod && are_all_short(batch);
    if (batch->is_magnified) {
        batch->has_several_taps = false;
        for (int i = 0; i < count; i++)
            batch->lod[i] = splat_int(0);
        return;
    }
    if (slopes)
        spread_taps(batch, unit, slopes);
    for (int i = 0; i < count; i++) {
        Floats lod = 0.5f * rough_logarithm2((Floats)batch->lod[i]) + rule->bias;
        batch->lod[i] = round_to_ints(clamp(lod, rule->least, rule->most) * 256);
    }
}

INLINE void find_range_coords(Batch *batch, PatchRange range, int word, int inverse_w,
                              const TextureUnit *unit, const LodRule *rule, bool has_rq,
                              bool needs_lod, Slopes *slopes)
{
    const Plane *kept = primitive_planes(range.primitive, word);
    Plane planes[3];
    UNROLLED
    for (int axis = 0; axis < 2 + has_rq; axis++)
        planes[axis] = kept[axis];
    const Plane divisors = has_rq ? kept[3] : projection_of(range.primitive, inverse_w).inverse_w;
    for (int i = range.first; i < range.end; i++) {
        Sloped divisor = sloped_plane(batch, i, &divisors);
        Floats inverse = has_rq ? 1 / divisor.value : batch->w[i];
        Sloped coords[3];
        UNROLLED
        for (int axis = 0; axis < 2 + has_rq; axis++)
            coords[axis] = sloped_quotient(sloped_plane(batch, i, &planes[axis]), divisor, inverse);
        batch->s[i] = coords[0].value;
        batch->t[i] = coords[1].value;
        if (has_rq)
            batch->r[i] = coords[2].value;
        if (needs_lod)
            store_footprint(batch, i, slopes, rule, coords, has_rq && unit->dimensions == 3);
    }
}

INLINE void flat_coords(Batch *batch, const Stage *stage, bool has_rq, bool needs_lod,
                        bool anisotropic)
{
    const TextureUnit *unit = stage->unit;
    Slopes room, *slopes = anisotropic ? &room : NULL;
    const LodRule rule = lod_rule(unit);
    int word = batch->pipeline->layout.words[stage->varying],
        inverse_w = batch->pipeline->layout.inverse_w;
    FOR_EACH_RANGE(batch, find_range_coords, word, inverse_w, unit, &rule, has_rq, needs_lod,
                   slopes);
    if (needs_lod)
        footprints_to_lods(batch, unit, &rule, slopes);
}

SPECIALISED_STAGE(stage_st, flat_coords, false, false, false)
SPECIALISED_STAGE(stage_st_lod, flat_coords, false, true, false)
SPECIALISED_STAGE(stage_st_taps, flat_coords, false, true, true)
SPECIALISED_STAGE(stage_strq, flat_coords, true, stage->unit->needs_lod, stage->unit->anisotropic)

/* Table 3.19. The division by w cancels out. */
static void stage_cube_coords(Batch *batch, const Stage *stage)
{
    const TextureUnit *unit = stage->unit;
    Slopes room, *slopes = unit->anisotropic ? &room : NULL;
    int word = batch->pipeline->layout.words[stage->varying];
    const LodRule rule = lod_rule(unit);
    for (int i = 0; i < batch->count; i++) {
        const Plane *planes = primitive_planes(batch->primitives[i], word);
        Sloped x = sloped_plane(batch, i, &planes[0]), y = sloped_plane(batch, i, &planes[1]);
        Sloped z = sloped_plane(batch, i, &planes[2]);
        Mask on_x = less_equal(maximum(absolute(y.value), absolute(z.value)), absolute(x.value));
        Mask on_y = ~on_x & less_equal(absolute(z.value), absolute(y.value));
        Sloped major = sloped_select(on_x, x, sloped_select(on_y, y, z));
        Mask is_negative = less(major.value, splat(0));
        Floats sign = select_floats(is_negative, splat(-1), splat(1));
        Sloped across = sloped_select(on_x, sloped_scale(z, -sign),
                                      sloped_select(on_y, x, sloped_scale(x, sign)));
        Sloped up = sloped_select(on_y, sloped_scale(z, sign), sloped_scale(y, splat(-1)));

        major = sloped_scale(major, sign);
        Floats inverse = 1 / major.value;
        Sloped coords[2] = {sloped_scale(sloped_quotient(across, major, inverse), splat(0.5f)),
                            sloped_scale(sloped_quotient(up, major, inverse), splat(0.5f))};
        batch->s[i] = coords[0].value + 0.5f;
        batch->t[i] = coords[1].value + 0.5f;
        batch->r[i] = z.value * batch->w[i];
        batch->face[i] =
            select_ints(on_x, splat_int(0), 4 - ints_where(on_y, 2)) + ints_where(is_negative, 1);
        if (unit->needs_lod)
            store_footprint(batch, i, slopes, &rule, coords, false);
    }
    if (unit->needs_lod)
        footprints_to_lods(batch, unit, &rule, slopes);
}

void hs_add_tex_coords(Chain *chain, const TextureUnit *unit)
{
    bool is_cube = unit->sampler->target == GL_TEXTURE_CUBE_MAP;
    bool has_rq = is_cube || unit->dimensions == 3 || unit->sampler->compare_func ||
                  chain->key->projective_units >> unit->state->unit & 1;
    StageFunction *flat = has_rq              ? stage_strq
                          : unit->anisotropic ? stage_st_taps
                          : unit->needs_lod   ? stage_st_lod
                                              : stage_st;
    add_stage(chain, (Stage){.run = is_cube ? stage_cube_coords : flat,
                             .unit = unit,
                             .varying = coordinates_of(unit),
                             .components = has_rq ? 4 : 2,
                             .writes = FRAGMENT_TEX_COORDS,
                             .promises = flat == stage_st ? STAGE_IN_UPRIGHT : 0});
}
