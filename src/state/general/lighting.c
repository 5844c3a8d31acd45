/* The lighting model, colour material, material queries and shading (OpenGL 1.5, section 2.14). */
#include "state/lighting.h"

#include "state/commands.h"
#include "state/context.h"
#include "state/convert.h"

enum {
    DIRTY_LIGHTS_AND_MATERIALS = DIRTY_LIGHTING | DIRTY_MATERIALS,
};

static unsigned front_terms(GLenum pname)
{
    switch (pname) {
    case GL_EMISSION:
        return 1 << MATERIAL_EMISSION;
    case GL_AMBIENT:
        return 1 << MATERIAL_AMBIENT;
    case GL_DIFFUSE:
        return 1 << MATERIAL_DIFFUSE;
    case GL_AMBIENT_AND_DIFFUSE:
        return 1 << MATERIAL_AMBIENT | 1 << MATERIAL_DIFFUSE;
    case GL_SPECULAR:
        return 1 << MATERIAL_SPECULAR;
    case GL_SHININESS:
        return 1 << MATERIAL_SHININESS;
    case GL_COLOR_INDEXES:
        return 1 << MATERIAL_INDEXES;
    default:
        return 0;
    }
}

unsigned hs_material_terms(GLenum face, GLenum pname)
{
    unsigned front = is_face(face) ? front_terms(pname) : 0;
    return (face == GL_BACK ? 0 : front) | (face == GL_FRONT ? 0 : front << MATERIAL_TERMS);
}

int hs_material_count(GLenum pname)
{
    if (pname == GL_SHININESS)
        return 1;
    if (pname == GL_COLOR_INDEXES)
        return 3;
    return front_terms(pname) ? 4 : 0;
}

static float *term_values(Context *ctx, int term)
{
    return ctx->lighting.materials.terms[term / MATERIAL_TERMS][term % MATERIAL_TERMS];
}

void hs_latch_color_material(Context *ctx)
{
    if (!ctx->enabled.color_material)
        return;
    Float4 color = ctx->vertex.current[ctx->vertex.color_attribute];
    for (uint32_t terms = ctx->lighting.color_material_terms; terms;)
        float4_store(term_values(ctx, take_attribute(&terms)), color);
    ctx->dirty |= DIRTY_MATERIALS;
}

void hs_color_material(Context *ctx, GLenum face, GLenum mode)
{
    LightingState *lighting = &ctx->lighting;
    if (!check_face(ctx, "glColorMaterial: face", face) ||
        !check_enum(ctx, hs_material_count(mode) == 4, "glColorMaterial: mode", mode,
                    "a material colour"))
        return;
    if (lighting->color_material_face == face && lighting->color_material_parameter == mode)
        return;
    begin_change(ctx, DIRTY_LIGHTING);
    hs_latch_color_material(ctx);
    lighting->color_material_face = face;
    lighting->color_material_parameter = mode;
    lighting->color_material_terms = (uint16_t)hs_material_terms(face, mode);
}

/* NULL after raising an error. */
static const float *queried_term(Context *ctx, GLenum face, GLenum pname)
{
    if (!check_enum(ctx, face == GL_FRONT || face == GL_BACK, "glGetMaterial: face", face,
                    "GL_FRONT or GL_BACK") ||
        !check_enum(ctx, front_terms(pname) && pname != GL_AMBIENT_AND_DIFFUSE,
                    "glGetMaterial: pname", pname, "one parameter of a material"))
        return NULL;
    hs_latch_color_material(ctx);
    return term_values(ctx, __builtin_ctz(hs_material_terms(face, pname)));
}

void hs_get_materialfv(Context *ctx, GLenum face, GLenum pname, GLfloat *params)
{
    const float *term = queried_term(ctx, face, pname);
    if (term)
        memcpy(params, term, hs_material_count(pname) * sizeof(float));
}

void hs_get_materialiv(Context *ctx, GLenum face, GLenum pname, GLint *params)
{
    const float *term = queried_term(ctx, face, pname);
    int count = hs_material_count(pname);
    if (term)
        hs_floats_to_ints(params, term, count, count == 4);
}

int hs_light_model_count(GLenum pname)
{
    if (pname == GL_LIGHT_MODEL_AMBIENT)
        return 4;
    return pname == GL_LIGHT_MODEL_LOCAL_VIEWER || pname == GL_LIGHT_MODEL_TWO_SIDE ||
           pname == GL_LIGHT_MODEL_COLOR_CONTROL;
}

static void set_color_control(Context *ctx, GLenum control)
{
    bool is_good = control == GL_SINGLE_COLOR || control == GL_SEPARATE_SPECULAR_COLOR;
    if (check_enum(ctx, is_good, "glLightModel: param", control, "a colour control"))
        SET_STATE(ctx, DIRTY_LIGHTING, ctx->lighting.color_control, control);
}

void hs_light_modelfv(Context *ctx, GLenum pname, const GLfloat *params)
{
    LightingState *lighting = &ctx->lighting;
    if (pname == GL_LIGHT_MODEL_AMBIENT)
        set_bytes(ctx, DIRTY_LIGHTING, lighting->ambient, params, sizeof lighting->ambient);
    else if (pname == GL_LIGHT_MODEL_LOCAL_VIEWER)
        SET_STATE(ctx, DIRTY_LIGHTING, lighting->local_viewer, params[0] != 0);
    else if (pname == GL_LIGHT_MODEL_TWO_SIDE)
        SET_STATE(ctx, DIRTY_LIGHTING, lighting->two_sided, params[0] != 0);
    else if (pname == GL_LIGHT_MODEL_COLOR_CONTROL)
        set_color_control(ctx, float_to_enum(params[0]));
    else
        hs_reject_enum(ctx, "glLightModel: pname", pname, "a parameter of the lighting model");
}

void hs_light_modeliv(Context *ctx, GLenum pname, const GLint *params)
{
    float values[4] = {0};
    hs_ints_to_floats(values, params, hs_light_model_count(pname), pname == GL_LIGHT_MODEL_AMBIENT);
    hs_light_modelfv(ctx, pname, values);
}

void hs_light_modelf(Context *ctx, GLenum pname, GLfloat param)
{
    if (check_scalar(ctx, "glLightModel: pname", pname, hs_light_model_count(pname)))
        hs_light_modelfv(ctx, pname, (const float[4]){param});
}

void hs_light_modeli(Context *ctx, GLenum pname, GLint param)
{
    hs_light_modelf(ctx, pname, (float)param);
}

void hs_shade_model(Context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode == GL_FLAT || mode == GL_SMOOTH, "glShadeModel: mode", mode,
                   "GL_FLAT or GL_SMOOTH"))
        SET_STATE(ctx, DIRTY_RASTER, ctx->lighting.shade_model, mode);
}

void hs_provoking_vertex(Context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode == GL_FIRST_VERTEX_CONVENTION || mode == GL_LAST_VERTEX_CONVENTION,
                   "glProvokingVertex: mode", mode, "the first or the last vertex convention"))
        SET_STATE(ctx, DIRTY_RASTER, ctx->lighting.provoking_vertex, mode);
}

static bool init_lighting(Context *ctx)
{
    static const float material[MATERIAL_TERMS][4] = {
        [MATERIAL_EMISSION] = {0, 0, 0, 1},
        [MATERIAL_AMBIENT] = {0.2F, 0.2F, 0.2F, 1},
        [MATERIAL_DIFFUSE] = {0.8F, 0.8F, 0.8F, 1},
        [MATERIAL_SPECULAR] = {0, 0, 0, 1},
        [MATERIAL_INDEXES] = {0, 1, 1},
    };
    LightingState *lighting = &ctx->lighting;
    *lighting = (LightingState){
        .shade_model = GL_SMOOTH,
        .provoking_vertex = GL_LAST_VERTEX_CONVENTION,
        .ambient = {0.2F, 0.2F, 0.2F, 1},
        .color_control = GL_SINGLE_COLOR,
    };
    hs_color_material(ctx, GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE);
    for (int side = 0; side < 2; side++)
        memcpy(lighting->materials.terms[side], material, sizeof material);
    for (int i = 0; i < MAX_LIGHTS; i++) {
        float on = i == 0 ? 1 : 0;
        lighting->lights[i] = (Light){
            .ambient = {0, 0, 0, 1},
            .diffuse = {on, on, on, 1},
            .specular = {on, on, on, 1},
            .position = {0, 0, 1, 0},
            .spot_direction = {0, 0, -1},
            .spot_cutoff = 180,
            .attenuation = {1, 0, 0},
        };
    }
    return true;
}

static void save_lighting(Context *ctx, void *saved)
{
    hs_latch_color_material(ctx);
    memcpy(saved, &ctx->lighting, sizeof ctx->lighting);
}

static const ValueRow values[] = {
    STORED_VALUE(GL_SHADE_MODEL, VALUE_INT, 1, lighting.shade_model),
    STORED_VALUE(GL_PROVOKING_VERTEX, VALUE_INT, 1, lighting.provoking_vertex),
    CONSTANT_VALUE(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, GL_TRUE),
    STORED_VALUE(GL_LIGHT_MODEL_AMBIENT, VALUE_NORMALIZED, 4, lighting.ambient),
    STORED_VALUE(GL_LIGHT_MODEL_LOCAL_VIEWER, VALUE_BOOL, 1, lighting.local_viewer),
    STORED_VALUE(GL_LIGHT_MODEL_TWO_SIDE, VALUE_BOOL, 1, lighting.two_sided),
    STORED_VALUE(GL_LIGHT_MODEL_COLOR_CONTROL, VALUE_INT, 1, lighting.color_control),
    STORED_VALUE(GL_COLOR_MATERIAL_FACE, VALUE_INT, 1, lighting.color_material_face),
    STORED_VALUE(GL_COLOR_MATERIAL_PARAMETER, VALUE_INT, 1, lighting.color_material_parameter),
    CONSTANT_VALUE(GL_MAX_LIGHTS, MAX_LIGHTS),
    {0},
};

#define LIGHT(i) CAPABILITY(GL_LIGHT0 + (i), enabled.lights[i], DIRTY_LIGHTING, GL_LIGHTING_BIT)

static const CapabilityRow capabilities[] = {
    CAPABILITY(GL_LIGHTING, enabled.lighting, DIRTY_LIGHTS_AND_MATERIALS, GL_LIGHTING_BIT),
    {.name = GL_COLOR_MATERIAL,
     .dirty = DIRTY_LIGHTING,
     .groups = GL_LIGHTING_BIT,
     .offset = offsetof(Context, enabled.color_material),
     .before_change = hs_latch_color_material},
    LIGHT(0),
    LIGHT(1),
    LIGHT(2),
    LIGHT(3),
    LIGHT(4),
    LIGHT(5),
    LIGHT(6),
    LIGHT(7),
    {0},
};

static const AttributeRow attributes[] = {
    {.groups = GL_LIGHTING_BIT,
     .dirty = DIRTY_LIGHTS_AND_MATERIALS | DIRTY_RASTER,
     .offset = offsetof(Context, lighting),
     .size = sizeof(LightingState),
     .save = save_lighting},
    {0},
};

const Topic hs_lighting_topic = {.init = init_lighting,
                                 .values = values,
                                 .capabilities = capabilities,
                                 .attributes = attributes};
