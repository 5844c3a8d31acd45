#include "geometry/planes.h"

#include "geometry/shape_points.h"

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

INLINE void fit_component(const Setup *setup, int word, const Floats4 values[3], int c,
                          const Floats weights[3], int corners)
{
    Floats divided[3];
    UNROLLED
    for (int i = 0; i < corners; i++)
        divided[i] = values[i].c[c] * weights[i];
    fit_plane(setup, primitive_words(setup, word + PLANE_WORDS * c), divided, corners);
}

/* Returns the word after its planes. */
INLINE int fit_color(const Setup *setup, const Floats4 colors[3], int components,
                     const Floats weights[3], int corners)
{
    int word = setup->pipeline->layout.words[VARYING_COLOR];
    UNROLLED
    for (int c = 0; c < components; c++)
        fit_component(setup, word, colors, c, weights, corners);
    return word + PLANE_WORDS * components;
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
    const Layout *layout = &setup->pipeline->layout;
    for (uint32_t left = other_vertex_varyings(layout); left; left &= left - 1) {
        int varying = lowest_bit(left), word = layout->words[varying];
        Floats4 values[3];
        load_varying(setup, varying, varying < COLOR_VARYINGS ? sources : setup->elements, values,
                     corners);
        UNROLLED
        for (int c = 0; c < 4; c++) {
            if (c < layout->planes[varying])
                fit_component(setup, word, values, c, weights, corners);
        }
    }
    if (corners == 1 && setup->pipeline->key.raster->point_sprite)
        hs_replace_sprite_coords(setup);
}

/* Small ones are quicker together in a batch. */
INLINE Mask are_upright(const Setup *setup)
{
    enum { LEAST_PIXELS = 4 * LANES };
    Varying coordinates = (Varying)lowest_bit(other_vertex_varyings(&setup->pipeline->layout));
    const Floats *s = varying_words(setup, coordinates), *t = s + PLANE_WORDS;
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
    if (all_flat && !other_vertex_varyings(layout))
        return splat_int(PRIMITIVE_FLAT | PRIMITIVE_FLAT_ALPHA | PRIMITIVE_AFFINE);

    Floats weights[3];
    Mask affine = find_perspective(setup, weights, corners);
    fit_plane(setup, primitive_words(setup, layout->inverse_w), weights, corners);
    if (setup->live & ~mask_bits(flat.alpha))
        *word_count = fit_color(setup, colors, 4, weights, corners);
    else if (!all_flat)
        *word_count = fit_color(setup, colors, 3, weights, corners);
    else if (setup->live & ~mask_bits(affine))
        *word_count = layout->inverse_w + PLANE_WORDS;
    if (other_vertex_varyings(layout))
        fit_others(setup, sources, weights, corners);
    Ints flags = ints_where(flat.color, PRIMITIVE_FLAT) |
                 ints_where(flat.alpha, PRIMITIVE_FLAT_ALPHA) |
                 ints_where(affine, PRIMITIVE_AFFINE);
    return pipeline->traits.upright_stages
               ? flags | ints_where(flat.color & affine & are_upright(setup), PRIMITIVE_UPRIGHT)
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
