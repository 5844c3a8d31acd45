#include "geometry/lighting.h"

#include "base/exact_math.h"
#include "geometry/fetch.h"
#include "simd/exponential.h"

#include <float.h>
#include <math.h>

static void store_unit_vector(float unit[3], float x, float y, float z)
{
    double length = sqrt((double)x * x + (double)y * y + (double)z * z),
           factor = length > 0 ? 1 / length : 0;
    unit[0] = (float)(x * factor);
    unit[1] = (float)(y * factor);
    unit[2] = (float)(z * factor);
}

static bool is_black(const float color[4])
{
    return color[0] == 0 && color[1] == 0 && color[2] == 0;
}

static void prepare_light(PreparedLight *prepared, const Light *light)
{
    const float *position = light->position, *spot = light->spot_direction, *k = light->attenuation;
    *prepared = (PreparedLight){
        .is_positional = position[3] != 0,
        .is_spot = light->spot_cutoff != 180,
        .attenuates = position[3] != 0 && (k[0] != 1 || k[1] != 0 || k[2] != 0),
        .has_specular = !is_black(light->specular),
    };
    prepared->ambient_varies =
        (prepared->is_spot || prepared->attenuates) && !is_black(light->ambient);
    float *place = prepared->place;
    if (prepared->is_positional) {
        for (int i = 0; i < 3; i++)
            place[i] = position[i] / position[3];
    } else {
        store_unit_vector(place, position[0], position[1], position[2]);
        store_unit_vector(prepared->halfway, place[0], place[1], place[2] + 1);
    }
    if (prepared->is_spot) {
        store_unit_vector(prepared->spot_direction, spot[0], spot[1], spot[2]);
        prepared->spot_cosine = (float)hs_sine_cosine_degrees(light->spot_cutoff).cosine;
    }
}

void hs_prepare_lights(PreparedLights *prepared, const Lighting *lighting)
{
    prepared->source = lighting;
    prepared->needs_eye = lighting->local_viewer;
    prepared->ambient_varies = false;
    memcpy(prepared->ambient, lighting->ambient, sizeof prepared->ambient);
    for (int i = 0; i < lighting->count; i++) {
        PreparedLight *light = &prepared->lights[i];
        prepare_light(light, &lighting->lights[i]);
        prepared->needs_eye |= light->is_positional;
        prepared->ambient_varies |= light->ambient_varies;
        for (int c = 0; c < 3 && !light->ambient_varies; c++)
            prepared->ambient[c] += lighting->lights[i].ambient[c];
    }
}

static void fetch_material(const Geometry *geometry, int bit, int first_slot, Floats4 *value)
{
    *value = fetch_array(geometry, ATTRIBUTE_MATERIAL + bit, first_slot);
}

INLINE bool term_varies(const Geometry *geometry, int bit)
{
    return geometry->state->lighting->color_material >> bit & 1 ||
           has_array(geometry, ATTRIBUTE_MATERIAL + bit);
}

INLINE Floats4 material(const Geometry *geometry, const EyeVertices *vertices, int side,
                        MaterialTerm term)
{
    int bit = side * MATERIAL_TERMS + (int)term;
    if (geometry->state->lighting->color_material >> bit & 1 && !geometry->state->color_index)
        return vertices->color;
    if (!has_array(geometry, ATTRIBUTE_MATERIAL + bit))
        return splat4(geometry->state->materials->terms[side][term]);
    Floats4 value;
    fetch_material(geometry, bit, vertices->first_slot, &value);
    return value;
}

/* A vector of vertices, while the lights are summed for one side. */
typedef struct {
    /* The light that reaches each of a material's terms. Ambient light is here if it varies. */
    Floats ambient[3], diffuse[3], specular[3];
    Floats to_viewer[3], shininess;
    Floats least_cosine; /* between the normal and the halfway vector, for a highlight that shows */

    /* Of the light in hand. */
    Floats to_light[3], strength, highlight;
} Illumination;

typedef struct {
    const EyeVertices *vertices;
    Illumination *sums;
    int count;
    int32_t side_sign; /* the bit that turns a normal round for the back */
    bool shines, local_viewer;
} Facing;

INLINE Floats facing_dot(const Facing *facing, int i, const Floats direction[3])
{
    return (Floats)((Ints)dot3(facing->vertices[i].normal, direction) ^ facing->side_sign);
}

/* Finds the unit vector towards the light, and its attenuation and spotlight factor. */
INLINE void find_light(const Light *light, const PreparedLight *prepared, const Floats point[3],
                       Illumination *sum)
{
    Floats strength = splat(1), direction[3];
    UNROLLED
    for (int c = 0; c < 3; c++)
        direction[c] = splat(prepared->place[c]);
    if (prepared->is_positional) {
        UNROLLED
        for (int c = 0; c < 3; c++)
            direction[c] -= point[c];
        /* An infinite square would make a zero coefficient's term NaN. */
        Floats squared = minimum(dot3(direction, direction), splat(FLT_MAX));
        Floats distance = normalize3(direction);
        if (prepared->attenuates)
            strength = 1 / (light->attenuation[0] + light->attenuation[1] * distance +
                            light->attenuation[2] * squared);
    }
    if (prepared->is_spot) {
        Floats cosine = -dot3_with(direction, prepared->spot_direction);
        strength = select_floats(
            less_equal(splat(prepared->spot_cosine), cosine),
            strength * power(maximum(cosine, splat(0)), splat(light->spot_exponent)), splat(0));
    }
    UNROLLED
    for (int c = 0; c < 3; c++) {
        sum->to_light[c] = direction[c];
        if (prepared->ambient_varies)
            sum->ambient[c] += strength * light->ambient[c];
    }
    sum->strength = strength;
}

/* Leaves the cosine at the halfway vector as the highlight, squared if that vector varies. Leaves a
 * strength only where the highlight shows, and returns whether it does anywhere. */
INLINE bool start_highlight(const PreparedLight *prepared, const Facing *facing, int i,
                            const Floats to_light[3], Floats strength, Mask lit,
                            bool halfway_varies)
{
    Illumination *sum = &facing->sums[i];
    Floats halfway[3], least = sum->least_cosine;
    UNROLLED
    for (int c = 0; c < 3; c++)
        halfway[c] = !halfway_varies
                         ? splat(prepared->halfway[c])
                         : to_light[c] + (facing->local_viewer ? sum->to_viewer[c] : splat(c == 2));
    Floats cosine = maximum(facing_dot(facing, i, halfway), splat(0));
    if (halfway_varies) {
        cosine = cosine * cosine / maximum(dot3(halfway, halfway), splat(0x1p-120f));
        least *= least;
    }
    Mask shows = lit & less_equal(least, cosine);
    sum->highlight = cosine;
    sum->strength = select_floats(shows, strength, splat(0));
    return any(shows);
}

INLINE void finish_highlights(const Light *light, Illumination *const *sums, int count, float root)
{
    for (int i = 0; i < count; i++)
        sums[i]->highlight = logarithm2(sums[i]->highlight) * (sums[i]->shininess * root);
    for (int i = 0; i < count; i++) {
        /* Faint highlights must not become slow denormal numbers. */
        Floats specular = exponential2(maximum(sums[i]->highlight, splat(-30))) * sums[i]->strength;
        UNROLLED
        for (int c = 0; c < 3; c++)
            sums[i]->specular[c] += specular * light->specular[c];
    }
}

/* A light is `uniform` if it is the same at every vertex, and so is its halfway vector. */
INLINE void add_light(const Light *light, const PreparedLight *prepared, const Facing *facing,
                      bool uniform)
{
    Illumination *shining[LIT_VECTORS];
    int shining_count = 0;
    bool shines = facing->shines && prepared->has_specular;
    for (int i = 0; !uniform && i < facing->count; i++)
        find_light(light, prepared, facing->vertices[i].point, &facing->sums[i]);
    for (int i = 0; i < facing->count; i++) {
        Illumination *sum = &facing->sums[i];
        Floats to_light[3], strength = uniform ? splat(1) : sum->strength;
        UNROLLED
        for (int c = 0; c < 3; c++)
            to_light[c] = uniform ? splat(prepared->place[c]) : sum->to_light[c];
        Floats cosine = maximum(facing_dot(facing, i, to_light), splat(0));
        UNROLLED
        for (int c = 0; c < 3; c++)
            sum->diffuse[c] += cosine * strength * light->diffuse[c];
        shining[shining_count] = sum;
        if (shines)
            shining_count += start_highlight(prepared, facing, i, to_light, strength,
                                             less(splat(0), cosine), !uniform);
    }
    finish_highlights(light, shining, shining_count, uniform ? 1 : 0.5f);
}

/* Below this cosine a highlight is under e^-14, a millionth of the light. */
INLINE Floats least_cosine(Floats shininess)
{
    return 1 - 14 / maximum(shininess, splat(14));
}

INLINE void start_sum(const Geometry *geometry, const Facing *facing, int i, int side)
{
    Illumination *sum = &facing->sums[i];
    UNROLLED
    for (int c = 0; c < 3; c++) {
        sum->diffuse[c] = sum->specular[c] = splat(0);
        if (geometry->lights.ambient_varies)
            sum->ambient[c] = splat(geometry->lights.ambient[c]);
    }
    if (!facing->shines)
        return;
    sum->shininess = material(geometry, &facing->vertices[i], side, MATERIAL_SHININESS).c[0];
    sum->least_cosine = least_cosine(sum->shininess);
    if (facing->local_viewer) {
        UNROLLED
        for (int c = 0; c < 3; c++)
            sum->to_viewer[c] = -facing->vertices[i].point[c];
        normalize3(sum->to_viewer);
    }
}

INLINE void illuminate(const Geometry *geometry, const EyeVertices *vertices, int count, int side,
                       Illumination *sums)
{
    const Lighting *lighting = geometry->state->lighting;
    Facing facing = {
        .vertices = vertices,
        .sums = sums,
        .count = count,
        .side_sign = side ? INT32_MIN : 0,
        .shines = geometry->state->color_index ||
                  term_varies(geometry, side * MATERIAL_TERMS + MATERIAL_SPECULAR) ||
                  !is_black(geometry->state->materials->terms[side][MATERIAL_SPECULAR]),
    };
    facing.local_viewer = facing.shines && lighting->local_viewer;
    for (int i = 0; i < count; i++)
        start_sum(geometry, &facing, i, side);
    for (int i = 0; i < lighting->count; i++) {
        const PreparedLight *prepared = &geometry->lights.lights[i];
        if (prepared->is_positional || prepared->is_spot || facing.local_viewer)
            add_light(&lighting->lights[i], prepared, &facing, false);
        else
            add_light(&lighting->lights[i], prepared, &facing, true);
    }
}

/* Section 2.14.5. */
INLINE Floats lit_index(const Illumination *sum, Floats4 indexes)
{
    static const float intensity[3] = {0.30f, 0.59f, 0.11f};
    Floats diffuse = dot3_with(sum->diffuse, intensity),
           specular = minimum(dot3_with(sum->specular, intensity), splat(1));
    Floats index = indexes.c[0] + diffuse * (1 - specular) * (indexes.c[1] - indexes.c[0]) +
                   specular * (indexes.c[2] - indexes.c[0]);
    return minimum(index, indexes.c[2]);
}

/* Unless they `vary`, all terms are the material's own, and there is one ambient light and no
 * secondary colour. */
INLINE Floats4 term_of(const Geometry *geometry, const EyeVertices *vertices, int side,
                       MaterialTerm term, bool vary)
{
    return vary ? material(geometry, vertices, side, term)
                : splat4(geometry->state->materials->terms[side][term]);
}

INLINE void store_colors(Geometry *geometry, const EyeVertices *vertices, const Illumination *sum,
                         int side, bool vary)
{
    Floats4 color = term_of(geometry, vertices, side, MATERIAL_EMISSION, vary), term,
            secondary = {0};
    term = term_of(geometry, vertices, side, MATERIAL_AMBIENT, vary);
    UNROLLED
    for (int c = 0; c < 3; c++)
        color.c[c] += term.c[c] * (vary && geometry->lights.ambient_varies
                                       ? sum->ambient[c]
                                       : splat(geometry->lights.ambient[c]));
    term = term_of(geometry, vertices, side, MATERIAL_DIFFUSE, vary);
    UNROLLED
    for (int c = 0; c < 3; c++)
        color.c[c] += term.c[c] * sum->diffuse[c];
    color.c[3] = term.c[3];
    term = term_of(geometry, vertices, side, MATERIAL_SPECULAR, vary);
    UNROLLED
    for (int c = 0; c < 3; c++) {
        if (vary && geometry->state->lighting->separate_specular)
            secondary.c[c] = term.c[c] * sum->specular[c];
        else
            color.c[c] += term.c[c] * sum->specular[c];
    }
    store_color(geometry, side, vertices->first_slot, to_color_range(color));
    if (vary && geometry->varyings >> VARYING_SECONDARY_COLOR & 1)
        store_varying(geometry, VARYING_SECONDARY_COLOR + side, vertices->first_slot,
                      to_color_range(secondary));
}

void hs_light(Geometry *geometry, const EyeVertices *vertices, int count, int side)
{
    Illumination sums[LIT_VECTORS];
    illuminate(geometry, vertices, count, side, sums);
    bool is_plain = !geometry->state->lighting->color_material &&
                    !geometry->state->lighting->separate_specular &&
                    !(geometry->draw->arrays->present >> ATTRIBUTE_MATERIAL) &&
                    !geometry->lights.ambient_varies &&
                    !(geometry->varyings >> VARYING_SECONDARY_COLOR & 1);
    if (geometry->state->color_index) {
        for (int i = 0; i < count; i++) {
            Floats index =
                lit_index(&sums[i], material(geometry, &vertices[i], side, MATERIAL_INDEXES));
            store_color(geometry, side, vertices[i].first_slot, (Floats4){{index}});
        }
    } else if (is_plain) {
        for (int i = 0; i < count; i++)
            store_colors(geometry, &vertices[i], &sums[i], side, false);
    } else {
        for (int i = 0; i < count; i++)
            store_colors(geometry, &vertices[i], &sums[i], side, true);
    }
}
