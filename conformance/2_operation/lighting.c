/* The terms of the lighting equation, one at a time and all together. */
#include "reference/mirror.h"

static void set_grey(GLenum face, GLenum term, float level)
{
    glMaterialfv(face, term, FLOATS(level, level, level, 1));
}

/* A white light from +z on a black material. */
static void begin_lighting(void)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    set_grey(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, 0);
}

/* One vertex at a position in eye coordinates lights the middle of the window. */
static void light_vertex(double x, double y, double z)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glTranslated(-x, -y, -z);
    glMatrixMode(GL_MODELVIEW);
    glPointSize(2);
    glBegin(GL_POINTS);
    glVertex3d(x, y, z);
    glEnd();
}

#define EXPECT_LIT(...) EXPECT_COLOR(SIZE / 2, SIZE / 2, __VA_ARGS__)
#define EXPECT_GREY(level) EXPECT_LIT(level, level, level, 1)

TEST(initial_light_and_material_give_light_grey, "2.14.1")
{
    glEnable(GL_LIGHTING);
    glColor4ub(RED);
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.04);
    glEnable(GL_LIGHT0);
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.84);
}

TEST(emission_and_ambient_terms_add, "2.14.1")
{
    begin_lighting();
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0.1F, 0, 0, 0));
    set_grey(GL_FRONT, GL_AMBIENT, 0.5F);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0.2F, 0.4F, 0, 0));
    glLightfv(GL_LIGHT0, GL_AMBIENT, FLOATS(0, 0.2F, 1, 0));
    glNormal3f(0, 0, -1);
    light_vertex(0, 0, 0);
    EXPECT_LIT(0.2, 0.3, 0.5, 1);
}

TEST(lit_alpha_is_the_diffuse_alpha, "2.14.1")
{
    begin_lighting();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 1, 1, 0.25F));
    glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(1, 1, 1, 0.5F));
    light_vertex(0, 0, 0);
    EXPECT_LIT(1, 1, 1, 0.25);
}

TEST(diffuse_term_follows_the_cosine, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 0, 7, 0));
    for (int degrees = 0; degrees <= 180; degrees += 15) {
        glNormal3d(sin(degrees * M_PI / 180), 0, cos(degrees * M_PI / 180));
        light_vertex(0, 0, 0);
        EXPECT_GREY(cos(degrees * M_PI / 180));
    }
}

TEST(normal_is_used_at_its_length, "2.11.3")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 0.8F);
    glScalef(2, 2, 2);
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.4);
    glEnable(GL_RESCALE_NORMAL);
    glNormal3f(0, 0, 0.25F);
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.2);
    glEnable(GL_NORMALIZE);
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.8);
}

TEST(specular_term_follows_the_power, "2.14.1")
{
    static const float powers[] = {0, 0.5F, 1, 2.5F, 10, 50, 127.5F, 128};
    static const float cosines[] = {0.01F, 0.3F, 0.9F, 0.98F, 0.997F, 1};
    begin_lighting();
    set_grey(GL_FRONT, GL_SPECULAR, 1);
    for (int i = 0; i < COUNT(powers) * COUNT(cosines); i++) {
        double power = powers[i / COUNT(cosines)];
        double cosine = cosines[i % COUNT(cosines)];
        note("%g to the power %g", cosine, power);
        glMaterialf(GL_FRONT, GL_SHININESS, (float)power);
        glNormal3d(0, sqrt(1 - cosine * cosine), cosine);
        light_vertex(0, 0, 0);
        EXPECT_GREY(pow(cosine, power));
    }
}

TEST(light_behind_the_surface_gives_no_highlight, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_SPECULAR, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(1, 0, -0.1F, 0));
    light_vertex(0, 0, 0);
    EXPECT_GREY(0);
}

TEST(local_viewer_moves_the_highlight, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_SPECULAR, 1);
    glMaterialf(GL_FRONT, GL_SHININESS, 2);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    light_vertex(5, 0, 0);
    EXPECT_GREY(0.5);
}

TEST(distance_attenuates_positional_lights_alone, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.5F);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.25F);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.375F);
    light_vertex(0, 0, 0);
    EXPECT_GREY(1);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 0, 2, 1));
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.4);
}

TEST(light_position_is_homogeneous, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(10, 0, 6, 2));
    light_vertex(1, 0, 0);
    EXPECT_GREY(0.6);
}

TEST(spotlight_fades_and_ends_at_its_cutoff, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_AMBIENT, 1);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 0));
    glLightfv(GL_LIGHT0, GL_AMBIENT, FLOATS(1, 1, 1, 1));
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 0, 4, 1));
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, FLOATS(0, 0, -9));
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 37);
    light_vertex(3, 0, 0);
    EXPECT_GREY(0.64);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 36.7F);
    light_vertex(3, 0, 0);
    EXPECT_GREY(0);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 180);
    light_vertex(3, 0, 0);
    EXPECT_GREY(1);
}

TEST(light_stays_where_it_was_given, "2.14.2")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    glRotatef(60, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0, 0, 1, 0));
    glLoadIdentity();
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.5);
}

TEST(colour_is_clamped_after_all_lights_are_summed, "2.14.6")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    glEnable(GL_LIGHT7);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(3, 3, -1, 1));
    glLightfv(GL_LIGHT7, GL_DIFFUSE, FLOATS(-2.5F, 0, 0.5F, 1));
    light_vertex(0, 0, 0);
    EXPECT_LIT(0.5, 1, 0, 1);
}

TEST(random_lights_follow_the_equation, "2.14.1")
{
    FOR_EACH_SEED(seed, 40)
    {
        Lighting lighting = use_random_lighting();
        for (int i = 0; i < 8; i++) {
            Vector position = random_direction();
            Vector normal = random_direction();
            glNormal3dv(normal.v);
            light_vertex(position.v[0], position.v[1], position.v[2]);
            Vector color = reference_light(&lighting, position, normal);
            EXPECT_LIT(color.v[0], color.v[1], color.v[2], color.v[3]);
        }
    }
}

/* Lights a vertex at the origin, whose normal is at 53 degrees to the light. */
static void expect_lit_at_scale(double scale, double length)
{
    note("scale %g, normal of length %g", scale, length);
    glLoadIdentity();
    glRotated(30, 0, 0, 1);
    glScaled(scale, scale, scale);
    glNormal3d(0.8 * length, 0, 0.6 * length);
    light_vertex(0, 0, 0);
    EXPECT_GREY(0.6);
}

TEST(normalised_normals_do_not_depend_on_a_uniform_scale, "2.11.3")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    for (int exponent = -36; exponent <= 36; exponent++) {
        expect_lit_at_scale(pow(10, exponent), pow(10, exponent));
        glEnable(GL_RESCALE_NORMAL);
        expect_lit_at_scale(pow(10, exponent), 1);
        glDisable(GL_RESCALE_NORMAL);
        glEnable(GL_NORMALIZE);
        expect_lit_at_scale(pow(10, exponent), 3);
        expect_lit_at_scale(1, pow(10, exponent));
        glDisable(GL_NORMALIZE);
    }
}

TEST(positional_light_does_not_depend_on_the_unit_of_length, "2.14.1")
{
    begin_lighting();
    set_grey(GL_FRONT, GL_DIFFUSE, 1);
    for (int exponent = -30; exponent <= 30; exponent += 5) {
        float unit = powf(10, (float)exponent);
        note("unit %g", unit);
        glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(4 * unit, 0, 3 * unit, 1));
        glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.2F / unit);
        light_vertex(0, 0, 0);
        EXPECT_GREY(0.3);
    }
}
