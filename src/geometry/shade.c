#include "geometry/shade.h"

#include "geometry/fetch.h"
#include "geometry/lighting.h"

enum { ALL_COLORS = (1 << COLOR_VARYINGS) - 1 };

typedef struct {
    bool eye, normal, color;
    bool controls, attenuation;
    unsigned sides, units;
} Needs;

static void add_texgen_needs(Needs *needs, const VertexState *state)
{
    for (unsigned left = needs->units; left; left &= left - 1) {
        const TexCoordState *generation = state->tex_coords[lowest_bit(left)];
        for (int c = 0; generation && c < 4; c++) {
            GLenum mode = generation->modes[c];
            needs->eye |= mode && mode != GL_OBJECT_LINEAR;
            needs->normal |= mode && mode != GL_OBJECT_LINEAR && mode != GL_EYE_LINEAR;
        }
    }
}

static Needs find_needs(Geometry *geometry, uint32_t wanted)
{
    const DrawState *state = geometry->state;
    const float *k = state->raster->point_attenuation;
    bool lights = state->lighting && wanted & ALL_COLORS;
    Needs needs = {
        .normal = lights,
        .color = lights && state->lighting->color_material,
        .controls = geometry->chunk.kind == PRIMITIVE_POINT || draws_outlines(geometry),
        .sides = is_two_sided(geometry) ? geometry->chunk.sides : 1,
        .units = wanted >> VARYING_TEX_COORD & ((1U << MAX_TEXTURE_UNITS) - 1),
    };
    needs.attenuation = needs.controls && (k[0] != 1 || k[1] != 0 || k[2] != 0);
    if (lights && geometry->lights.source != state->lighting)
        hs_prepare_lights(&geometry->lights, state->lighting);
    needs.eye = (wanted >> VARYING_FOG & 1 && !state->vertex->fog_from_coordinate) ||
                needs.attenuation || (lights && geometry->lights.needs_eye);
    add_texgen_needs(&needs, state->vertex);
    if (needs.normal && !geometry->has_normal_matrix) {
        hs_find_normal_matrix(&geometry->normal_matrix, geometry->modelview);
        geometry->has_normal_matrix = true;
    }
    return needs;
}

static void choose_varyings(Geometry *geometry, uint32_t wanted, const Needs *needs)
{
    uint32_t colors = wanted & ALL_COLORS;
    geometry->varyings = wanted | (needs->sides & 2 ? colors << 1 : 0);
    geometry->has_one_color = colors == 1U << VARYING_COLOR && !geometry->state->lighting &&
                              !has_array(geometry, ATTRIBUTE_COLOR) && !geometry->capture;
}

INLINE void find_eye_position(const Geometry *geometry, EyeVertices *vertices)
{
    Floats4 eye = transform_by(geometry->modelview,
                               fetch_array(geometry, ATTRIBUTE_POSITION, vertices->first_slot));
    vertices->eye = eye;
    Floats factor = splat(1);
    if (!all(equal(eye.c[3], factor)))
        factor = select_floats(equal(eye.c[3], splat(0)), factor, 1 / eye.c[3]);
    UNROLLED
    for (int i = 0; i < 3; i++)
        vertices->point[i] = eye.c[i] * factor;
}

INLINE void find_normal(const Geometry *geometry, EyeVertices *vertices)
{
    Floats4 object = fetch(geometry, ATTRIBUTE_NORMAL, vertices->first_slot);
    const NormalMatrix *matrix = &geometry->normal_matrix;
    UNROLLED
    for (int i = 0; i < 3; i++)
        vertices->normal[i] = dot3_with(object.c, matrix->rows[i]);
    if (geometry->state->vertex->normalize) {
        normalize3(vertices->normal);
        return;
    }
    float factor = geometry->state->vertex->rescale_normal ? matrix->rescale : matrix->magnitude;
    UNROLLED
    for (int i = 0; i < 3; i++)
        vertices->normal[i] *= factor;
}

INLINE Floats4 unlit_color(const Geometry *geometry, Floats4 color)
{
    return geometry->state->color_index ? (Floats4){{color.c[0]}} : to_color_range(color);
}

static void store_unlit_colors(Geometry *geometry, int slot)
{
    store_color(geometry, 0, slot, unlit_color(geometry, fetch(geometry, ATTRIBUTE_COLOR, slot)));
    if (geometry->varyings >> VARYING_SECONDARY_COLOR & 1)
        store_varying(geometry, VARYING_SECONDARY_COLOR, slot,
                      to_color_range(fetch(geometry, ATTRIBUTE_SECONDARY_COLOR, slot)));
}

static void shade_colors(Geometry *geometry, EyeVertices *vertices, int count, const Needs *needs)
{
    if (!geometry->state->lighting) {
        for (int i = 0; i < count; i++)
            store_unlit_colors(geometry, vertices[i].first_slot);
        return;
    }
    for (int i = 0; needs->color && i < count; i++)
        vertices[i].color = fetch(geometry, ATTRIBUTE_COLOR, vertices[i].first_slot);
    for (unsigned left = needs->sides; left; left &= left - 1)
        hs_light(geometry, vertices, count, lowest_bit(left));
}

/* Section 3.3. */
static Floats point_size(const RasterState *raster, const EyeVertices *vertices, bool attenuation)
{
    Floats size = splat(raster->point_size);
    if (attenuation) {
        const float *k = raster->point_attenuation;
        Floats squared = dot3(vertices->point, vertices->point);
        size /= square_root(k[0] + k[1] * square_root(squared) + k[2] * squared);
    }
    return clamp(clamp(size, raster->point_size_min, raster->point_size_max), 0, MAX_POINT_SIZE);
}

static void shade_controls(Geometry *geometry, const EyeVertices *vertices, const Needs *needs)
{
    int slot = vertices->first_slot;
    Floats4 controls = {0};
    controls.c[CONTROL_POINT_SIZE] =
        point_size(geometry->state->raster, vertices, needs->attenuation);
    if (draws_outlines(geometry))
        controls.c[CONTROL_EDGE_FLAG] = fetch(geometry, ATTRIBUTE_EDGE_FLAG, slot).c[0];
    store_lanes(&geometry->chunk.controls[slot], sizeof(Float4), controls);
}

static void shade_fog(Geometry *geometry, const EyeVertices *vertices)
{
    int slot = vertices->first_slot;
    Floats fog = geometry->state->vertex->fog_from_coordinate
                     ? fetch(geometry, ATTRIBUTE_FOG, slot).c[0]
                     : absolute(vertices->point[2]);
    store_varying(geometry, VARYING_FOG, slot, (Floats4){{fog}});
}

/* The direction from the eye, mirrored at the vertex; and in c[3], the sphere map's 1 / m. */
static Floats4 reflection(const EyeVertices *vertices)
{
    Floats4 r = {{vertices->point[0], vertices->point[1], vertices->point[2]}};
    normalize3(r.c);
    Floats twice_along = 2 * dot3(r.c, vertices->normal);
    UNROLLED
    for (int i = 0; i < 3; i++)
        r.c[i] -= twice_along * vertices->normal[i];
    r.c[3] = 0.5f * inverse_length(r.c[0] * r.c[0] + r.c[1] * r.c[1] + (r.c[2] + 1) * (r.c[2] + 1));
    return r;
}

/* Section 2.11.4. */
static void generate_tex_coords(const Geometry *geometry, const TexCoordState *state,
                                const EyeVertices *vertices, Floats4 *coords)
{
    Floats4 object = {0}, mirrored = {0};
    bool has_object = false, has_mirrored = false;
    for (int c = 0; c < 4; c++) {
        GLenum mode = state->modes[c];
        if (mode == GL_OBJECT_LINEAR) {
            if (!has_object)
                object = fetch_array(geometry, ATTRIBUTE_POSITION, vertices->first_slot);
            has_object = true;
            coords->c[c] = dot4_with(object.c, state->planes[c]);
        } else if (mode == GL_EYE_LINEAR) {
            coords->c[c] = dot4_with(vertices->eye.c, state->planes[c]);
        } else if (mode == GL_NORMAL_MAP && c < 3) {
            coords->c[c] = vertices->normal[c];
        } else if (mode) {
            if (!has_mirrored)
                mirrored = reflection(vertices);
            has_mirrored = true;
            coords->c[c] =
                mode == GL_SPHERE_MAP ? mirrored.c[c] * mirrored.c[3] + 0.5f : mirrored.c[c];
        }
    }
    if (state->has_matrix)
        *coords = transform_by(&state->matrix, *coords);
}

static void shade_tex_coords(Geometry *geometry, const EyeVertices *vertices, int unit)
{
    Floats4 coords = fetch(geometry, ATTRIBUTE_TEX_COORD + unit, vertices->first_slot);
    const TexCoordState *state = geometry->state->vertex->tex_coords[unit];
    if (state)
        generate_tex_coords(geometry, state, vertices, &coords);
    if (!all(equal(coords.c[3], splat(1))))
        geometry->projective_units |= (uint8_t)(1 << unit);
    store_varying(geometry, VARYING_TEX_COORD + unit, vertices->first_slot, coords);
}

static void shade_vectors(Geometry *geometry, EyeVertices *vertices, int count, const Needs *needs)
{
    for (int i = 0; needs->eye && i < count; i++)
        find_eye_position(geometry, &vertices[i]);
    for (int i = 0; needs->normal && i < count; i++)
        find_normal(geometry, &vertices[i]);
    if (geometry->varyings & ALL_COLORS)
        shade_colors(geometry, vertices, count, needs);
    for (int i = 0; needs->controls && i < count; i++)
        shade_controls(geometry, &vertices[i], needs);
    for (int i = 0; geometry->varyings >> VARYING_FOG & 1 && i < count; i++)
        shade_fog(geometry, &vertices[i]);
    for (unsigned left = needs->units; left; left &= left - 1)
        for (int i = 0; i < count; i++)
            shade_tex_coords(geometry, &vertices[i], lowest_bit(left));
}

/* A bit for each group of a small chunk's vertices that some element uses. */
static unsigned used_groups(Chunk *chunk)
{
    if (chunk->vertex_count <= 2 * GROUP_VERTICES)
        return 3;
    pad_elements(chunk->elements, chunk->element_count);
    Ints groups = {0};
    for (int i = 0; i < chunk->element_count; i += LANES / 2) {
        Ints slots = load_ints(&chunk->elements[i]);
        groups |= 1 << ((slots & TAG_PROVOKING) / GROUP_VERTICES) |
                  1 << ((slots >> 16 & TAG_PROVOKING) / GROUP_VERTICES);
    }
    return (unsigned)union_of_lanes(groups);
}

/* The first slot of each vector of vertices that some element uses. Returns how many. */
static int list_used_vectors(Chunk *chunk, uint16_t *slots)
{
    int count = 0;
    if (is_small(chunk)) {
        unsigned groups = used_groups(chunk);
        for (int slot = 0; slot < chunk->vertex_count; slot += LANES) {
            slots[count] = (uint16_t)slot;
            count += (int)(groups >> slot / GROUP_VERTICES & 1);
        }
        return count;
    }
    bool is_used[RANGE_VERTICES / LANES] = {0};
    for (int i = 0; i < chunk->element_count; i++) {
        const uint16_t *corners = (const uint16_t *)&chunk->elements[i];
        is_used[corners[0] / LANES] = is_used[corners[1] / LANES] = is_used[corners[2] / LANES] =
            true;
    }
    for (int slot = 0; slot < chunk->vertex_count; slot += LANES) {
        slots[count] = (uint16_t)slot;
        count += is_used[slot / LANES];
    }
    return count;
}

void hs_shade_chunk(Geometry *geometry, uint32_t wanted)
{
    Needs needs = find_needs(geometry, wanted);
    choose_varyings(geometry, wanted, &needs);
    geometry->has_full_alpha = wanted >> VARYING_COLOR & 1;
    if (geometry->has_one_color) {
        Floats4 color =
            unlit_color(geometry, splat4(geometry->draw->current->values[ATTRIBUTE_COLOR]));
        geometry->chunk.varyings[0] =
            (Float4){color.c[0][0], color.c[1][0], color.c[2][0], color.c[3][0]};
        geometry->has_full_alpha = color.c[3][0] == 255;
        geometry->varyings &= ~(1u << VARYING_COLOR);
    }
    if (!geometry->varyings && !needs.controls)
        return;
    uint16_t slots[RANGE_VERTICES / LANES];
    EyeVertices vertices[LIT_VECTORS];
    for (int first = 0, used = list_used_vectors(&geometry->chunk, slots); first < used;
         first += LIT_VECTORS) {
        int count = smaller(used - first, LIT_VECTORS);
        for (int i = 0; i < count; i++)
            vertices[i].first_slot = slots[first + i];
        shade_vectors(geometry, vertices, count, &needs);
    }
}
