/* Random state for lighting, rasterization and the per-fragment operations. */
#include "random_scene/random_scene.h"

bool enable_if(bool condition, GLenum capability)
{
    if (condition)
        glEnable(capability);
    return condition;
}

static void set_random_light(GLenum light)
{
    float values[4];
    glEnable(light);
    random_floats(values, 3, -3, 3);
    values[3] = (float)random_chance(30);
    glLightfv(light, GL_POSITION, values);
    for (GLenum color = GL_AMBIENT; color <= GL_SPECULAR; color++) {
        random_floats(values, 4, 0, color == GL_AMBIENT ? 0.2F : 1);
        glLightfv(light, color, values);
    }
    if (unusually(40))
        glLightf(light, GL_LINEAR_ATTENUATION, random_float(0, 0.3F));
    if (unusually(40)) {
        glLightf(light, GL_SPOT_CUTOFF, random_float(20, 90));
        glLightf(light, GL_SPOT_EXPONENT, random_float(0, 8));
    }
}

static void set_random_lighting(void)
{
    for (int light = random_int(0, unusually(30) ? 7 : 1); light >= 0; light--)
        set_random_light(GL_LIGHT0 + (GLenum)light);
    for (GLenum name = GL_AMBIENT; name <= GL_SPECULAR; name++) {
        float color[4];
        random_floats(color, 4, 0, 1);
        if (random_chance(70))
            glMaterialfv(random_chance(70) ? GL_FRONT_AND_BACK : GL_FRONT, name, color);
    }
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, random_float(0, 128));
    enable_if(random_chance(40), GL_COLOR_MATERIAL);
    enable_if(random_chance(40), GL_NORMALIZE);
    enable_if(unusually(30), GL_RESCALE_NORMAL);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random_chance(20));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, unusually(40));
    if (unusually(40))
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
}

static void random_box(int box[4])
{
    const WindowConfig *config = &current_window()->config;
    box[0] = random_int(-8, config->width / 2);
    box[1] = random_int(-8, config->height / 2);
    box[2] = random_int(0, config->width + 20);
    box[3] = random_int(0, config->height + 20);
}

void set_random_vertex_state(void)
{
    if (enable_if(random_chance(25), GL_LIGHTING))
        set_random_lighting();
    if (random_chance(25))
        glShadeModel(GL_FLAT);
    for (GLenum plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5 && unusually(25); plane++) {
        float p[4];
        random_floats(p, 4, -1, 1);
        glClipPlane(plane, DOUBLES(p[0], p[1], p[2], 4 * p[3] + 3));
        glEnable(plane);
    }
    if (unusually(20)) {
        int box[4];
        random_box(box);
        glViewport(box[0], box[1], box[2], box[3]);
    }
    if (unusually(20)) {
        float range[2];
        random_floats(range, 2, 0, 1);
        glDepthRange(range[0], range[1]);
    }
    enable_if(unusually(15), GL_DEPTH_CLAMP);
}

static void set_random_polygon_state(void)
{
    enable_if(random_chance(30), GL_CULL_FACE);
    glCullFace(random_chance(20) ? GL_FRONT : GL_BACK);
    glFrontFace(random_chance(20) ? GL_CW : GL_CCW);
    if (unusually(25)) {
        glPolygonMode(GL_FRONT, GL_POINT + (GLenum)random_int(0, 2));
        glPolygonMode(GL_BACK, GL_POINT + (GLenum)random_int(0, 2));
    }
    if (enable_if(unusually(25), GL_POLYGON_OFFSET_FILL)) {
        float offset[2];
        random_floats(offset, 2, -3, 3);
        glPolygonOffset(offset[0], offset[1]);
        enable_if(random_chance(50), GL_POLYGON_OFFSET_LINE);
        enable_if(random_chance(50), GL_POLYGON_OFFSET_POINT);
    }
    if (enable_if(unusually(15), GL_POLYGON_STIPPLE)) {
        GLubyte pattern[128];
        random_bytes(pattern, sizeof pattern);
        glPolygonStipple(pattern);
    }
    enable_if(unusually(10), GL_POLYGON_SMOOTH);
}

void set_random_raster_state(void)
{
    set_random_polygon_state();
    if (random_chance(30))
        glLineWidth(random_float(0.5F, 9));
    enable_if(unusually(40), GL_LINE_SMOOTH);
    if (enable_if(unusually(30), GL_LINE_STIPPLE)) {
        int factor = random_int(1, 4);
        glLineStipple(factor, (GLushort)random_bits());
    }
    if (random_chance(50))
        glPointSize(random_float(0.5F, random_chance(80) ? 6 : 40));
    enable_if(unusually(30), GL_POINT_SMOOTH);
    if (enable_if(unusually(30), GL_POINT_SPRITE))
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    if (unusually(20))
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(0.5F, 0.01F, 0.0001F));
    if (unusually(20))
        glDisable(GL_MULTISAMPLE);
}

static void set_random_fog(void)
{
    float color[4];
    random_floats(color, 4, 0, 1);
    glFogfv(GL_FOG_COLOR, color);
    glFogi(GL_FOG_MODE, (GLint)RANDOM_PICK(fog_modes));
    glFogf(GL_FOG_DENSITY, random_float(0, 1));
    glFogf(GL_FOG_START, random_float(0, 0.5F));
    glFogf(GL_FOG_END, random_float(0.6F, 8));
    if (unusually(40))
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
}

static void set_random_stencil_face(void)
{
    GLenum choices[3];
    for (int i = 0; i < 3; i++)
        choices[i] = random_chance(45) ? GL_KEEP : RANDOM_PICK(stencil_operations);
    glStencilOp(choices[0], choices[1], choices[2]);
    GLenum comparison = random_chance(50) ? GL_ALWAYS : RANDOM_PICK(comparisons);
    GLuint mask = unusually(50) ? random_bits() : ~0U;
    glStencilFunc(comparison, random_int(0, 2), mask);
    if (unusually(40))
        glStencilMask(random_bits());
}

static void set_random_stencil(void)
{
    if (enable_if(unusually(40), GL_STENCIL_TEST_TWO_SIDE_EXT)) {
        GL_PROC(glActiveStencilFaceEXT)(GL_BACK);
        set_random_stencil_face();
        GL_PROC(glActiveStencilFaceEXT)(GL_FRONT);
    }
    set_random_stencil_face();
    if (random_chance(40))
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
}

static void set_random_blend(void)
{
    static const GLenum common[][2] = {{GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA},
                                       {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA},
                                       {GL_SRC_ALPHA, GL_ONE},
                                       {GL_ONE, GL_ONE},
                                       {GL_ONE, GL_ONE_MINUS_SRC_ALPHA},
                                       {GL_DST_COLOR, GL_ZERO},
                                       {GL_ZERO, GL_SRC_COLOR},
                                       {GL_ONE, GL_ZERO}};
    const GLenum *pair = RANDOM_PICK(common);
    glBlendFunc(pair[0], pair[1]);
    if (unusually(60)) {
        GLenum factors[4];
        float color[4];
        for (int i = 0; i < 4; i++)
            factors[i] = blend_factors[random_int(0, COUNT(blend_factors) - 1 - i % 2)];
        glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
        random_floats(color, 4, 0, 1);
        glBlendColor(color[0], color[1], color[2], color[3]);
    }
    if (unusually(40)) {
        GLenum equation = RANDOM_PICK(blend_equations);
        GL_PROC(glBlendEquationSeparateEXT)(equation, RANDOM_PICK(blend_equations));
    }
}

static void set_random_tests(void)
{
    if (enable_if(random_chance(15), GL_SCISSOR_TEST)) {
        int box[4];
        random_box(box);
        glScissor(box[0], box[1], box[2], box[3]);
    }
    if (enable_if(random_chance(12), GL_ALPHA_TEST)) {
        GLenum comparison = unusually(70) ? RANDOM_PICK(comparisons) : GL_GREATER;
        glAlphaFunc(comparison, random_float(0, 1));
    }
    if (enable_if(random_chance(18), GL_STENCIL_TEST))
        set_random_stencil();
    enable_if(random_chance(65), GL_DEPTH_TEST);
    if (random_chance(40))
        glDepthFunc(random_chance(60) ? GL_LEQUAL : RANDOM_PICK(comparisons));
    glDepthMask(random_chance(80));
}

void set_random_fragment_state(void)
{
    enable_if(unusually(20), GL_COLOR_SUM);
    if (enable_if(random_chance(15), GL_FOG))
        set_random_fog();
    enable_if(unusually(15), GL_SAMPLE_ALPHA_TO_COVERAGE);
    enable_if(unusually(10), GL_SAMPLE_ALPHA_TO_ONE);
    if (enable_if(unusually(15), GL_SAMPLE_COVERAGE)) {
        GLboolean invert = random_chance(50);
        glSampleCoverage(random_float(0, 1), invert);
    }
    set_random_tests();
    if (enable_if(random_chance(35), GL_BLEND))
        set_random_blend();
    if (enable_if(unusually(12), GL_COLOR_LOGIC_OP))
        glLogicOp(GL_CLEAR + (GLenum)random_int(0, 15));
    if (unusually(20)) {
        uint32_t bits = random_bits();
        glColorMask(bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits >> 3 & 1);
    }
}
