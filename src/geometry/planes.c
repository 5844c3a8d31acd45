/* Fits a plane to each varying of a vector of elements, divided by w (OpenGL 1.5, equation 3.8). */
#include "geometry/setup.h"

/* Only the ratios of 1 / w matter. With the greatest made 1, nothing overflows. */
INLINE Mask find_perspective(const Setup *setup, Floats weights[3], int corners)
{
    Floats least = setup->corners[0].inverse_w, most = least;
    UNROLLED
    for (int i = 1; i < corners; i++) {
        least = minimum(least, setup->corners[i].inverse_w);
        most = maximum(most, setup->corners[i].inverse_w);
    }
    Mask affine = equal(least, most);
    Floats scale = 1 / most;
    UNROLLED
    for (int i = 0; i < corners; i++)
        weights[i] = select_floats(affine, splat(1), setup->corners[i].inverse_w * scale);
    return affine;
}

INLINE void fit_components(const Setup *setup, int word, const Floats4 values[3], int components,
                           const Floats weights[3], int corners)
{
    UNROLLED
    for (int c = 0; c < components; c++) {
        Floats divided[3];
        UNROLLED
        for (int i = 0; i < corners; i++)
            divided[i] = values[i].c[c] * weights[i];
        fit_plane(setup, primitive_words(setup, word + PLANE_WORDS * c), divided, corners);
    }
}

INLINE void load_varying(const Setup *setup, int varying, const Element *elements,
                         Floats4 values[3], int corners)
{
    const Float4 *fours = &setup->geometry->chunk.varyings[(ptrdiff_t)varying * SLOTS];
    UNROLLED
    for (int i = 0; i < corners; i++)
        values[i] = load_corners(fours, elements, i);
}

/* The elements with the slots that their colours come from. A back colour is SLOTS further on. */
INLINE const Element *color_sources(const Setup *setup, Element changed[LANES])
{
    bool flat = setup->geometry->state->raster->flat_shading;
    bool sided = is_two_sided(setup->geometry) && setup->geometry->chunk.sides & 2;
    if (!flat && !sided)
        return setup->elements;
    for (int lane = 0; lane < LANES; lane++) {
        Element element = setup->elements[lane];
        uint16_t side = sided && element[TAG] & TAG_BACK ? SLOTS : 0,
                 provoking = element[TAG] & TAG_PROVOKING;
        changed[lane] =
            (flat ? (Element){provoking, provoking, provoking, provoking} : element) + side;
    }
    return changed;
}

/* Where the corners have one colour, and where they have one alpha. */
typedef struct {
    Mask color, alpha;
} Flatness;

INLINE Flatness load_colors(const Setup *setup, const Element *sources, Floats4 colors[3],
                            int corners)
{
    const Geometry *geometry = setup->geometry;
    Flatness flat = {mask_from_bits(ALL_LANES), mask_from_bits(ALL_LANES)};
    if (geometry->has_one_color) {
        Float4 color = geometry->chunk.varyings[0];
        colors[0] = splat4((const float[]){color[0], color[1], color[2], color[3]});
    } else if (geometry->state->raster->flat_shading) {
        load_varying(setup, VARYING_COLOR, sources, colors, 1);
    } else {
        load_varying(setup, VARYING_COLOR, sources, colors, corners);
        UNROLLED
        for (int i = 1; i < corners; i++) {
            UNROLLED
            for (int c = 0; c < 3; c++)
                flat.color &= equal(colors[0].c[c], colors[i].c[c]);
            flat.alpha &= equal(colors[0].c[3], colors[i].c[3]);
        }
        flat.color &= flat.alpha;
        return flat;
    }
    colors[1] = colors[2] = colors[0];
    return flat;
}

/* Everything but the primary colour. */
INLINE void fit_others(Setup *setup, const Element *sources, const Floats weights[3], int corners)
{
    const Pipeline *pipeline = setup->pipeline;
    const Layout *layout = &pipeline->layout;
    Floats4 values[3];
    if (pipeline->key.fragment->fog_mode) {
        load_varying(setup, VARYING_SCALARS, setup->elements, values, corners);
        fit_components(setup, layout->fog, values, 1, weights, corners);
    }
    if (pipeline->color_sum) {
        load_varying(setup, VARYING_SECONDARY_COLOR, sources, values, corners);
        fit_components(setup, layout->secondary_color, values, 3, weights, corners);
    }
    for (int i = 0; i < pipeline->unit_count; i++) {
        load_varying(setup, VARYING_TEX_COORD + pipeline->units[i].state->unit, setup->elements,
                     values, corners);
        if (layout->tex_coord_counts[i] == 4)
            fit_components(setup, layout->tex_coords[i], values, 4, weights, corners);
        else
            fit_components(setup, layout->tex_coords[i], values, 2, weights, corners);
    }
    if (corners == 1 && pipeline->key.raster->point_sprite)
        hs_replace_sprite_coords(setup);
}

/* Small ones are quicker together in a batch. */
INLINE Mask are_upright(const Setup *setup)
{
    enum { LEAST_PIXELS = 4 * LANES };
    const Floats *s = primitive_words(setup, setup->pipeline->layout.tex_coords[0]),
                 *t = s + PLANE_WORDS;
    Ints pixels = wrapping_multiply(setup->box.x1 - setup->box.x0, setup->box.y1 - setup->box.y0);
    return equal(s[2], splat(0)) & equal(t[1], splat(0)) &
           less_ints(splat_int(LEAST_PIXELS - 1), pixels);
}

INLINE Ints fit_varyings(Setup *setup, int *word_count, int corners)
{
    const Pipeline *pipeline = setup->pipeline;
    const Layout *layout = &pipeline->layout;
    Element changed[LANES];
    const Element *sources = color_sources(setup, changed);
    Floats4 colors[3];
    Flatness flat = load_colors(setup, sources, colors, corners);
    if (corners == 1)
        colors[0].c[3] *= setup->point_fade;
    Pixels flat_color = pipeline->key.color_index ? pixels_from_index(colors[0].c[0])
                                                  : pixels_from_floats(colors[0]);
    *primitive_words(setup, layout->flat_color) = (Floats)flat_color;
    *word_count = layout->inverse_w;
    bool all_flat = !(setup->live & ~mask_bits(flat.color));
    if (all_flat && !pipeline->perspective)
        return splat_int(PRIMITIVE_FLAT | PRIMITIVE_FLAT_ALPHA | PRIMITIVE_AFFINE);

    Floats weights[3];
    Mask affine = find_perspective(setup, weights, corners);
    fit_plane(setup, primitive_words(setup, layout->inverse_w), weights, corners);
    if (setup->live & ~mask_bits(flat.alpha)) {
        fit_components(setup, layout->color, colors, 4, weights, corners);
        *word_count = layout->size;
    } else if (!all_flat) {
        fit_components(setup, layout->color, colors, 3, weights, corners);
        *word_count = layout->size - PLANE_WORDS;
    } else if (setup->live & ~mask_bits(affine)) {
        *word_count = layout->color;
    }
    if (pipeline->perspective)
        fit_others(setup, sources, weights, corners);
    Ints flags = ints_where(flat.color, PRIMITIVE_FLAT) |
                 ints_where(flat.alpha, PRIMITIVE_FLAT_ALPHA) |
                 ints_where(affine, PRIMITIVE_AFFINE);
    return pipeline->draws_sprites
               ? flags | ints_where(flat.color & affine & are_upright(setup), PRIMITIVE_SPRITE)
               : flags;
}

Ints hs_set_up_varyings(Setup *setup, int *word_count)
{
    switch (setup->pipeline->key.kind) {
    case PRIMITIVE_POINT:
        return fit_varyings(setup, word_count, 1);
    case PRIMITIVE_LINE:
        return fit_varyings(setup, word_count, 2);
    default:
        return fit_varyings(setup, word_count, 3);
    }
}
