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

/* Shortens the footprint to what one of several samples along its long axis has to cover.
 *
 * The footprint is an ellipse, whose axes are the screen's only where the two slopes are at right
 * angles. `skew` is their dot product, and `turn` the tangent from the longer to the major axis. */
INLINE Floats spread_taps(Batch *batch, int i, const TextureUnit *unit, const Sloped coords[2],
                          Floats along_x, Floats along_y, Floats skew)
{
    Mask x_is_longer = less(along_y, along_x);
    Floats half_gap = 0.5f * absolute(along_x - along_y);
    Floats turn =
        skew / maximum(half_gap + square_root(half_gap * half_gap + skew * skew), splat(0x1p-60f));
    Floats longer = maximum(along_x, along_y) + skew * turn,
           shorter = maximum(minimum(along_x, along_y) - skew * turn, splat(1));
    float most = unit->sampler->max_anisotropy < MAX_ANISOTROPY ? unit->sampler->max_anisotropy
                                                                : MAX_ANISOTROPY;
    /* The allowance keeps rounding errors from doubling the work on a round footprint. */
    Floats taps = -round_down(0.05f - clamp(square_root(longer / shorter), 1, most));
    batch->taps[i] = round_to_ints(taps);
    Floats cosine = 1 / square_root(1 + turn * turn), sine = turn * cosine;
    Floats x = select_floats(x_is_longer, cosine, sine),
           y = select_floats(x_is_longer, sine, cosine);
    batch->major_s[i] = coords[0].per_x * x + coords[0].per_y * y;
    batch->major_t[i] = coords[1].per_x * x + coords[1].per_y * y;
    return longer / (taps * taps);
}

/* What a unit's level of detail depends on, where the compiler can see that no store changes it. */
typedef struct {
    float sizes[3], bias, least, most;
    bool anisotropic;
} LodRule;

INLINE LodRule lod_rule(const TextureUnit *unit)
{
    /* Clamping to these is clamping to the sampler's limits, and then to the levels' own. */
    float most = clamp(splat(unit->sampler->max_lod), -1, MAX_TEXTURE_LEVELS)[0];
    return (LodRule){{texels_across(unit, 0), texels_across(unit, 1), texels_across(unit, 2)},
                     unit->lod_bias,
                     clamp(splat(unit->sampler->min_lod), -1, MAX_TEXTURE_LEVELS)[0],
                     most,
                     unit->anisotropic};
}

/* Leaves its squared length where the level of detail will be. */
INLINE void store_footprint(Batch *batch, int i, const TextureUnit *unit, const LodRule *rule,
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
    Floats squared = rule->anisotropic ? spread_taps(batch, i, unit, coords, along_x, along_y, skew)
                                       : maximum(along_x, along_y);
    batch->lod[i] = (Ints)maximum(squared, splat(0));
}

/* In a loop of its own, since one chain would be too long for the processor to overlap. */
INLINE void footprints_to_lods(Batch *batch, const LodRule *rule)
{
    for (int i = 0, count = batch->count; i < count; i++) {
        Floats lod = 0.5f * rough_logarithm2((Floats)batch->lod[i]) + rule->bias;
        batch->lod[i] = round_to_ints(clamp(lod, rule->least, rule->most) * 256);
    }
}

INLINE void find_range_coords(Batch *batch, PatchRange range, const Layout *layout,
                              const TextureUnit *unit, const LodRule *rule, bool has_rq,
                              bool needs_lod)
{
    const Plane *kept = primitive_planes(range.primitive, layout->words[coordinates_of(unit)]);
    Plane planes[3];
    UNROLLED
    for (int axis = 0; axis < 2 + has_rq; axis++)
        planes[axis] = kept[axis];
    const Plane divisors =
        has_rq ? kept[3] : projection_of(range.primitive, layout->inverse_w).inverse_w;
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
            store_footprint(batch, i, unit, rule, coords, has_rq && unit->dimensions == 3);
    }
}

INLINE void flat_coords(Batch *batch, const Stage *stage,
                        bool has_rq, bool needs_lod)
{
    const TextureUnit *unit = stage->unit;
    const LodRule rule = lod_rule(unit);
    FOR_EACH_RANGE(batch, find_range_coords, &batch->pipeline->layout, unit, &rule, has_rq, needs_lod);
    if (needs_lod)
        footprints_to_lods(batch, &rule);
}

SPECIALISED_STAGE(stage_st, flat_coords, false, false)
SPECIALISED_STAGE(stage_st_lod, flat_coords, false, true)
SPECIALISED_STAGE(stage_strq, flat_coords, true, stage->unit->needs_lod)

/* Table 3.19. The division by w cancels out. */
static void stage_cube_coords(Batch *batch, const Stage *stage)
{
    const TextureUnit *unit = stage->unit;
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
            store_footprint(batch, i, unit, &rule, coords, false);
    }
    if (unit->needs_lod)
        footprints_to_lods(batch, &rule);
}

void hs_add_tex_coords(Chain *chain, const TextureUnit *unit)
{
    bool is_cube = unit->sampler->target == GL_TEXTURE_CUBE_MAP;
    bool has_rq = is_cube || unit->dimensions == 3 || unit->sampler->compare_func ||
                  chain->key->projective_units >> unit->state->unit & 1;
    StageFunction *flat = has_rq ? stage_strq : unit->needs_lod ? stage_st_lod : stage_st;
    add_stage(chain, (Stage){.run = is_cube ? stage_cube_coords : flat,
                             .unit = unit,
                             .varying = coordinates_of(unit),
                             .components = has_rq ? 4 : 2,
                             .writes = FRAGMENT_TEX_COORDS,
                             .promises = flat == stage_st ? STAGE_IN_UPRIGHT : 0});
}
