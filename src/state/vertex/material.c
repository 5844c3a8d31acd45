/* glMaterial (OpenGL 1.5, section 2.14.2). It changes state, except after the first vertex of a
 * primitive: there the terms that change become attributes of each vertex until glEnd. */
#include "state/commands.h"
#include "state/convert.h"
#include "state/lighting.h"
#include "state/list/record.h"
#include "state/list/vertex_calls.h"
#include "state/vertex/immediate.h"

enum { MAX_SHININESS = 128 };

static float *stored_term(Context *ctx, int attribute)
{
    int term = attribute - ATTRIBUTE_MATERIAL;
    int side = term >= MATERIAL_TERMS;
    return ctx->lighting.materials.terms[side][term - side * MATERIAL_TERMS];
}

static bool primitive_has_vertices(const Context *ctx)
{
    const VertexInput *input = &ctx->vertex;
    if (!ctx->inside_begin_end)
        return false;
    if (!ctx->vertices_waiting)
        return input->store.carried.count != 0;
    return input->cursor != input->store.base + (size_t)input->store.first * input->vertex_length;
}

/* The vertices so far get the values that the new attributes had until now. */
static void add_material_attributes(Context *ctx, uint32_t attributes)
{
    VertexInput *input = &ctx->vertex;
    input->store.materials |= attributes;
    if (!ctx->enabled.lighting)
        return;
    while (attributes) {
        int attribute = take_attribute(&attributes);
        input->current[attribute] = float4_load(stored_term(ctx, attribute));
    }
    flush_vertices(ctx);
    hs_resume_primitive(ctx);
}

void hs_execute_material(Context *ctx, uint32_t attributes, Float4 value)
{
    VertexInput *input = &ctx->vertex;
    if (ctx->enabled.color_material)
        attributes &= ~((uint32_t)ctx->lighting.color_material_terms << ATTRIBUTE_MATERIAL);
    uint32_t changed = 0;
    for (uint32_t remaining = attributes & ~input->store.materials; remaining;) {
        int attribute = take_attribute(&remaining);
        if (!float4_same(float4_load(stored_term(ctx, attribute)), value))
            changed |= attribute_bit(attribute);
    }
    if (changed && primitive_has_vertices(ctx)) {
        add_material_attributes(ctx, changed);
    } else if (changed) {
        begin_change(ctx, DIRTY_MATERIALS);
        while (changed)
            float4_store(stored_term(ctx, take_attribute(&changed)), value);
    }
    for (uint32_t remaining = attributes & input->store.materials; remaining;)
        input->current[take_attribute(&remaining)] = value;
}

void hs_commit_materials(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    begin_change(ctx, DIRTY_MATERIALS);
    while (input->store.materials) {
        int attribute = take_attribute(&input->store.materials);
        float4_store(stored_term(ctx, attribute), input->current[attribute]);
    }
}

static int parameter_count(GLenum pname)
{
    if (pname == GL_SHININESS)
        return 1;
    return pname == GL_COLOR_INDEXES ? 3 : 4;
}

/* 0 after raising an error. */
static uint32_t material_attributes(Context *ctx, GLenum face, GLenum pname)
{
    uint32_t terms = hs_material_terms(face, pname);
    if (!terms)
        hs_listed_error(ctx, GL_INVALID_ENUM, "glMaterial: face %s has no parameter %s",
                        hs_enum_name(face), hs_enum_name(pname));
    return terms << ATTRIBUTE_MATERIAL;
}

void hs_materialfv(Context *ctx, GLenum face, GLenum pname, const GLfloat *params)
{
    uint32_t attributes = material_attributes(ctx, face, pname);
    if (!attributes)
        return;
    if (pname == GL_SHININESS && !(params[0] >= 0 && params[0] <= MAX_SHININESS)) {
        hs_listed_error(ctx, GL_INVALID_VALUE, "glMaterial: shininess %g is not from 0 to %d",
                        params[0], MAX_SHININESS);
        return;
    }
    int count = parameter_count(pname);
    Float4 value = {params[0], 0, 0, 0};
    if (count == 4)
        value = float4_load(params);
    else if (count == 3)
        value = (Float4){params[0], params[1], params[2], 0};
    if (executes_after_recording(ctx, CALL_ATTRIBUTES, attributes, value))
        hs_execute_material(ctx, attributes, value);
}

void hs_materialiv(Context *ctx, GLenum face, GLenum pname, const GLint *params)
{
    if (!material_attributes(ctx, face, pname))
        return;
    float values[4];
    int count = parameter_count(pname);
    hs_ints_to_floats(values, params, count, count == 4);
    hs_materialfv(ctx, face, pname, values);
}

/* Programs made on Mesa pass colour names here and expect no error: the other values are 0. */
void hs_materialf(Context *ctx, GLenum face, GLenum pname, GLfloat param)
{
    hs_materialfv(ctx, face, pname, (const float[4]){param});
}

void hs_materiali(Context *ctx, GLenum face, GLenum pname, GLint param)
{
    hs_materialf(ctx, face, pname, (float)param);
}
