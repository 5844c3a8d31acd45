/* Fast paths that need a state, or an order of states, which random choice seldom gives. */
#include "random_scene/paths.h"

static Shape draw_some_polygons(void)
{
    Shape shape = (Shape)random_int(SHAPE_GRID, SHAPE_SOLIDS);
    draw_random_shape(shape);
    return shape;
}

static Shape draw_anisotropically(void)
{
    static const GLint filters[] = {GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR,
                                    GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR};
    while (!glIsEnabled(GL_TEXTURE_2D))
        set_random_texturing();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, RANDOM_PICK(filters));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER,
                    random_chance(80) ? GL_LINEAR : GL_NEAREST);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, random_float(1.5F, 16));
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glScalef(random_float(0.5F, 12), 1, 1);
    glMatrixMode(GL_MODELVIEW);
    return draw_some_polygons();
}

TEST(anisotropic_filters_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(10, (SceneKind){0, 90, draw_anisotropically});
}

/* The same polygons twice, with others between that hide a part of them. */
static Shape draw_at_equal_depth(void)
{
    int seed = random_int(0, 9999);
    random_seed(seed);
    glEnable(GL_DEPTH_TEST);
    draw_some_polygons();
    draw_random_shape(SHAPE_SPRITES);
    glDepthFunc(GL_EQUAL);
    glDepthMask(random_chance(50));
    glShadeModel(random_chance(50) ? GL_FLAT : GL_SMOOTH);
    if (random_chance(50))
        set_random_texturing();
    enable_if(random_chance(30), GL_BLEND);
    glBlendFunc(GL_DST_COLOR, GL_ZERO);
    random_seed(seed);
    return draw_some_polygons();
}

TEST(equal_depth_gives_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(12, (SceneKind){0, 140, draw_at_equal_depth});
}

/* What is known of a tile's depths must be forgotten when they rise. */
static Shape draw_nearer_and_further(void)
{
    static const GLenum funcs[] = {GL_LESS, GL_LEQUAL, GL_LESS, GL_GREATER, GL_ALWAYS};
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < 4; i++) {
        glDepthFunc(RANDOM_PICK(funcs));
        draw_random_shape(SHAPE_LAYERS);
    }
    return SHAPE_LAYERS;
}

TEST(depths_that_fall_and_rise_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(6, (SceneKind){0, 400, draw_nearer_and_further});
}

/* Many shapes have an alpha of 1, with which some of these do nothing and others nearly nothing. */
static Shape draw_with_uses_of_alpha(void)
{
    static const GLenum sources[] = {GL_SRC_ALPHA, GL_SRC_ALPHA, GL_ONE, GL_ZERO};
    static const GLenum destinations[] = {GL_ONE_MINUS_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO,
                                          GL_ONE};
    static const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_ADD, GL_MAX};
    static const float references[] = {1, 254.0F / 255, 0.5F};
    GLenum factors[4];
    for (int i = 0; i < 4; i++)
        factors[i] = i % 2 ? RANDOM_PICK(destinations) : RANDOM_PICK(sources);
    glBlendFuncSeparate(factors[0], factors[1], random_chance(30) ? GL_ZERO : factors[2],
                        factors[3]);
    glBlendEquation(RANDOM_PICK(equations));
    enable_if(random_chance(70), GL_BLEND);
    GLenum func = GL_NEVER + (GLenum)random_int(0, 7);
    glAlphaFunc(func, RANDOM_PICK(references));
    enable_if(random_chance(60), GL_ALPHA_TEST);
    enable_if(random_chance(50), GL_DEPTH_TEST);
    if (random_chance(15))
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    set_random_texturing();
    return draw_some_polygons();
}

TEST(full_alpha_gives_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(60, (SceneKind){0, 70, draw_with_uses_of_alpha});
}
