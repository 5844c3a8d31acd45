/* Seeded scenes keep their bits from release to release, so that users' golden files still match.
 *
 * A hash changes only with a line in the changelog that says which pictures were wrong. */
#include "random_scene/paths.h"

#include <inttypes.h>

static void set_any_state(void)
{
    set_random_vertex_state();
    set_random_raster_state();
    set_random_texturing();
    set_random_fragment_state();
}

static Shape draw_any_shape(void)
{
    Shape shape = (Shape)random_int(0, random_chance(60) ? SHAPE_SOLIDS : SHAPE_COUNT - 1);
    draw_random_shape(shape);
    return shape;
}

static void turn_anisotropy_off(void)
{
    static const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB};
    GLint units = 0;
    glGetIntegerv(GL_MAX_TEXTURE_UNITS, &units);
    while (units--) {
        glActiveTexture(GL_TEXTURE0 + (GLenum)units);
        for (int i = 0; i < COUNT(targets); i++)
            glTexParameterf(targets[i], GL_TEXTURE_MAX_ANISOTROPY_EXT, 1);
    }
}

/* Leaves out what the changelog lists as wrong in 1.0.0. */
static Shape draw_what_was_right(void)
{
    set_any_state();
    turn_anisotropy_off();
    glDisable(GL_POINT_SMOOTH);
    glDisable(GL_LINE_SMOOTH);
    GLint samples = 0;
    GLfloat width = 0;
    glGetIntegerv(GL_SAMPLES, &samples);
    glGetFloatv(GL_LINE_WIDTH, &width);
    if (samples) {
        glLineWidth(fmaxf(width, 1));
        glDisable(GL_LINE_STIPPLE);
    }
    return draw_any_shape();
}

static Shape draw_anything(void)
{
    set_any_state();
    return draw_any_shape();
}

/* Another library is held to repeating itself. */
static void expect_hash(int count, SceneKind kind, uint64_t expected)
{
    uint64_t hash = hash_of_scenes(count, kind);
    note("the hash is 0x%016" PRIx64, hash);
    EXPECT(hash == (is_halfspace() ? expected : hash_of_scenes(count, kind)));
}

TEST(common_states_keep_the_bits_of_the_first_release, "A.1")
{
    expect_hash(200, (SceneKind){0, 200, draw_what_was_right}, 0xcf3161f7a7272fa5U);
}

TEST(states_near_the_common_keep_the_bits_of_the_first_release, "A.1")
{
    expect_hash(200, (SceneKind){20, 140, draw_what_was_right}, 0xd1ee1a5cff31118bU);
}

TEST(wild_states_keep_the_bits_of_the_first_release, "A.1")
{
    expect_hash(200, (SceneKind){100, 100, draw_what_was_right}, 0xa141636f2476c85cU);
}

TEST(corrected_states_keep_their_bits, "A.1")
{
    expect_hash(200, (SceneKind){100, 100, draw_anything}, 0x747c2e0279b86b42U);
}
