/* Mipmaps: completeness, generation, and the level of detail. */
#include "3_rasterization/texturing.h"

enum { LEVELS = 6, STEP = 40 };

/* One texel a pixel at level 0. The red of each level is STEP times its number. */
static void show_levels(GLenum min_filter)
{
    for (int level = 0; level < LEVELS; level++)
        give_solid_image(GL_TEXTURE_2D, level, SIZE >> level, BYTES(STEP * level, 0, 0, 255));
    show_texture(GL_TEXTURE_2D);
    set_filters(GL_TEXTURE_2D, min_filter, GL_NEAREST);
}

static double level_shown(float s, float t)
{
    fill_with_texture(s, t);
    return (double)picture_at(read_picture(), 9, 20)[0] / STEP;
}

static bool is_textured(void)
{
    fill_with_texture(1, 1);
    return picture_at(read_picture(), 0, 0)[1] == 0;
}

TEST(level_follows_the_larger_scale_factor, "3.8.8")
{
    show_levels(GL_NEAREST_MIPMAP_NEAREST);
    EXPECT_EQ(level_shown(0.5F, 0.5F), 0);
    EXPECT_EQ(level_shown(1.3F, 1), 0);
    EXPECT_EQ(level_shown(1, 1.6F), 1);
    EXPECT_EQ(level_shown(8, 2), 3);
    EXPECT_EQ(level_shown(1, 500), LEVELS - 1);
}

TEST(linear_mipmap_filter_blends_two_levels, "3.8.8")
{
    show_levels(GL_LINEAR_MIPMAP_LINEAR);
    for (int quarters = 0; quarters <= 20; quarters++)
        EXPECT_NEAR(level_shown(exp2f((float)quarters / 4), 1), quarters / 4.0, 0.1);
}

TEST(biases_of_texture_and_unit_add_before_the_clamp, "3.8.8")
{
    show_levels(GL_NEAREST_MIPMAP_NEAREST);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 2);
    EXPECT_EQ(level_shown(4, 4), 4);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, -1);
    EXPECT_EQ(level_shown(4, 4), 3);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 2);
    EXPECT_EQ(level_shown(4, 4), 2);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1);
    EXPECT_EQ(level_shown(0.1F, 0.1F), 1);
}

TEST(level_of_detail_counts_from_the_base_level, "3.8.8")
{
    show_levels(GL_NEAREST_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4);
    EXPECT_EQ(level_shown(1, 1), 2);
    EXPECT_EQ(level_shown(8, 8), 3);
    EXPECT_EQ(level_shown(100, 100), 4);
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    EXPECT_EQ(level_shown(100, 100), 2);
}

TEST(linear_magnification_lasts_until_half_a_level, "3.8.9")
{
    give_image(GL_TEXTURE_1D, 0, GL_RGBA8, INTS(2, 1, 1), 0, BYTES(BLACK, RED));
    give_solid_image(GL_TEXTURE_1D, 1, 1, BYTES(GREEN));
    show_texture(GL_TEXTURE_1D);
    set_filters(GL_TEXTURE_1D, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR);
    glTexParameterf(GL_TEXTURE_1D, GL_TEXTURE_MIN_LOD, 0.4F);
    fill_with_coordinate(0.375F, 0, 0);
    EXPECT_PIXEL_NEAR(0, 0, 1, 64, 0, 0, 255);
    set_filters(GL_TEXTURE_1D, GL_NEAREST, GL_LINEAR);
    fill_with_coordinate(0.375F, 0, 0);
    EXPECT_PIXEL(0, 0, BLACK);
}

TEST(anisotropy_keeps_the_detail_of_the_short_axis, "EXT_texture_filter_anisotropic")
{
    show_levels(GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 2);
    EXPECT_NEAR(level_shown(8, 1), 2, 0.3);
    EXPECT_NEAR(level_shown(4, 4), 2, 0.3);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
    EXPECT_NEAR(level_shown(2, 8), 1, 0.3);
}

TEST(anisotropy_does_not_depend_on_the_direction_of_the_slope, "EXT_texture_filter_anisotropic")
{
    show_levels(GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
    glMatrixMode(GL_TEXTURE);
    for (int degrees = 0; degrees < 180; degrees += 15) {
        note("%d degrees", degrees);
        glLoadIdentity();
        glScalef(8, 2, 1);
        glRotatef((float)degrees, 0, 0, 1);
        EXPECT_NEAR(level_shown(1, 1), 1, 0.1);
    }
}

/* Stripes that the long axis crosses blur to their mean; those that it follows stay sharp. */
TEST(anisotropic_samples_lie_along_the_long_axis, "EXT_texture_filter_anisotropic")
{
    GLubyte texels[SIZE][SIZE][4];
    for (int i = 0; i < SIZE * SIZE; i++)
        memcpy(texels[i / SIZE][i % SIZE], BYTES(i % 2 * 255, i / SIZE / 4 % 2 * 255, 0, 255), 4);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    give_image(GL_TEXTURE_2D, 0, GL_RGBA8, INTS(SIZE, SIZE, 1), 0, **texels);
    show_texture(GL_TEXTURE_2D);
    set_filters(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
    glMatrixMode(GL_TEXTURE);
    glScalef(8, 1, 1);
    glRotatef(45, 0, 0, 1);
    fill_with_texture(1, 1);
    Picture *picture = read_picture();
    for (int x = 0; x < SIZE; x++) {
        double t = fmod((x + 0.5 + 9.5) * M_SQRT1_2, 8);
        EXPECT_NEAR(picture_at(picture, x, 9)[0], 128, 8);
        if (fabs(fmod(t, 4) - 2) < 1.4)
            EXPECT_NEAR(picture_at(picture, x, 9)[1], t < 4 ? 0 : 255, 8);
    }
}

TEST(every_level_in_use_must_match_the_base, "3.8.10")
{
    show_levels(GL_NEAREST_MIPMAP_NEAREST);
    EXPECT(is_textured());
    give_solid_image(GL_TEXTURE_2D, 3, 2, BYTES(RED));
    EXPECT(!is_textured());
    give_image(GL_TEXTURE_2D, 3, GL_ALPHA8, INTS(4, 4, 1), 0, NULL);
    EXPECT(!is_textured());
    give_image(GL_TEXTURE_2D, 3, GL_RGBA8, INTS(6, 6, 1), 1, NULL);
    EXPECT(!is_textured());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    EXPECT(is_textured());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 4);
    EXPECT(!is_textured());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1000);
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    EXPECT(!is_textured());
}

TEST(changing_the_base_level_derives_the_others, "3.8.8")
{
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA8, 4, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE,
                 BYTES(0, 40, 100, 100, 80, 120, 100, 100));
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 1), 0, 0, 0, 60, 0, 0, 0, 100);
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 2), 0, 0, 0, 80);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(160));
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 2), 0, 0, 0, 100);
    glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(0));
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 2), 0, 0, 0, 100);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
}

TEST(derived_levels_halve_odd_sizes_and_stop_at_the_last, "ARB_texture_non_power_of_two")
{
    give_solid_image(GL_TEXTURE_3D, 1, 7, BYTES(10, 20, 30, 40));
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_BASE_LEVEL, 1);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MAX_LEVEL, 2);
    glGenerateMipmap(GL_TEXTURE_3D);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 2, GL_TEXTURE_DEPTH), 3);
    EXPECT_BYTES(read_texels(GL_TEXTURE_3D, 2) + 4 * 26, 10, 20, 30, 40);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 3, GL_TEXTURE_WIDTH), 0);
}

TEST(derived_levels_keep_the_border, "3.8.8")
{
    glTexParameteri(GL_TEXTURE_1D, GL_GENERATE_MIPMAP, GL_TRUE);
    give_image(GL_TEXTURE_1D, 0, GL_RGBA8, INTS(4, 1, 1), 1, BYTES(RED, GREEN, GREEN, BLUE));
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 1, GL_TEXTURE_BORDER), 1);
    EXPECT_BYTES(read_texels(GL_TEXTURE_1D, 1), RED, GREEN, BLUE);
}

TEST(cube_map_needs_six_like_faces, "3.8.10")
{
    show_texture(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++) {
        EXPECT(!is_textured());
        EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_CUBE_MAP));
        give_solid_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 2, BYTES(RED));
    }
    EXPECT(is_textured());
    set_filters(GL_TEXTURE_CUBE_MAP, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    EXPECT(!is_textured());
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    EXPECT(is_textured());
    EXPECT_ERROR(GL_INVALID_ENUM, glGenerateMipmap(GL_TEXTURE_CUBE_MAP_POSITIVE_X));
}
