/* Polygons: sampling, culling, stipple, modes and depth offset. */
#include "conformance.h"

TEST(polygon_covers_the_pixel_centres_inside_it, "3.5.1")
{
    use_window_coordinates();
    DRAW(GL_TRIANGLES, 1, 1, 5.25F, 1, 1, 5.25F);
    EXPECT_SHAPE(1, 1, "#...", "##..", "###.", "####");
}

TEST(polygon_between_pixel_centres_draws_nothing, "3.5.1")
{
    use_window_coordinates();
    glRectf(3.5625F, 0, 4.4375F, SIZE);
    DRAW(GL_TRIANGLES, 0.5F, 0.5F, 10.5F, 10.5F, 20.5F, 20.5F);
    EXPECT_WINDOW(BLANK);
}

TEST(tiny_triangle_on_a_pixel_centre_draws_it, "3.5.1")
{
    use_window_coordinates();
    DRAW(GL_TRIANGLES, 3.4375F, 7.4375F, 3.5625F, 7.4375F, 3.5F, 7.5625F);
    EXPECT_SHAPE(3, 7, "#");
}

TEST(vertex_shared_by_a_fan_is_drawn_once, "3.5.1")
{
    use_window_coordinates();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glTranslatef(5.5F, 5.5F, 0);
    DRAW(GL_TRIANGLE_FAN, 0, 0, 2, 0, 2, 2, 0, 2, -2, 2, -2, 0, -2, -2, 0, -2, 2, -2, 2, 0);
    EXPECT_AREA(4, 4, 3, 3, WHITE);
    EXPECT_EQ(count_drawn(read_picture()), 16);
}

TEST(culling_discards_the_chosen_faces, "3.5.1")
{
    static const struct {
        GLenum front, culled;
        const char *shape;
    } cases[] = {{GL_CCW, GL_BACK, "#."},
                 {GL_CCW, GL_FRONT, ".#"},
                 {GL_CW, GL_BACK, ".#"},
                 {GL_CW, GL_FRONT, "#."},
                 {GL_CW, GL_FRONT_AND_BACK, ".."}};
    use_window_coordinates();
    glEnable(GL_CULL_FACE);
    for (int i = 0; i < COUNT(cases); i++) {
        note("case %d", i);
        clear_all();
        glFrontFace(cases[i].front);
        glCullFace(cases[i].culled);
        glRecti(0, 0, 1, 1);
        glRecti(2, 0, 1, 1);
        EXPECT_SHAPE(0, 0, cases[i].shape);
    }
}

TEST(strips_keep_one_facing, "2.6.1")
{
    use_window_coordinates();
    glEnable(GL_CULL_FACE);
    DRAW(GL_TRIANGLE_STRIP, 0, 1, 0, 0, 2, 1, 2, 0, 4, 1, 4, 0);
    DRAW(GL_QUAD_STRIP, 0, 2, 0, 1, 2, 2, 2, 1, 4, 2, 4, 1);
    EXPECT_SHAPE(0, 0, "####", "####");
}

TEST(culling_spares_points_and_lines_but_not_outlines, "3.5.1")
{
    use_window_coordinates();
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT_AND_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glRecti(4, 4, 9, 9);
    DRAW(GL_POINTS, 0.5F, 0.5F);
    DRAW(GL_LINES, 2.5F, 0.5F, 4.5F, 0.5F);
    EXPECT_SHAPE(0, 0, "#.##");
}

TEST(polygon_stipple_is_fixed_to_the_window, "3.5.2")
{
    enum { WIDTH = 100, HEIGHT = 75 };
    GLubyte pattern[128];
    random_bytes(pattern, sizeof pattern);
    use_window_of_size(WIDTH, HEIGHT);
    use_window_coordinates();
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    glRecti(3, 5, WIDTH, HEIGHT);
    Picture *expected = new_picture(WIDTH, HEIGHT);
    for (int y = 5; y < HEIGHT; y++) {
        for (int x = 3; x < WIDTH; x++)
            memset(picture_at(expected, x, y),
                   pattern[y % 32 * 4 + x % 32 / 8] & 128 >> x % 8 ? 255 : 0, 4);
    }
    EXPECT_PICTURES_EQUAL(read_picture(), expected);
}

TEST(polygon_stipple_spares_outlines, "3.5.4")
{
    use_window_coordinates();
    glPolygonStipple((const GLubyte[128]){0});
    glEnable(GL_POLYGON_STIPPLE);
    glRecti(0, 0, SIZE, SIZE);
    glPolygonMode(GL_FRONT, GL_LINE);
    glRectf(1.5F, 1.5F, 4.5F, 3.5F);
    EXPECT_SHAPE(1, 1, "####", "#..#", "####");
}

TEST(each_face_has_its_own_mode, "3.5.4")
{
    use_window_coordinates();
    glPolygonMode(GL_FRONT, GL_POINT);
    glPolygonMode(GL_BACK, GL_LINE);
    glRectf(0.5F, 0.5F, 2.5F, 2.5F);
    glRectf(7.5F, 0.5F, 4.5F, 2.5F);
    EXPECT_SHAPE(0, 0, "#.#.####", "....#..#", "#.#.####");
}

TEST(outline_of_a_polygon_has_no_diagonals_and_no_doubled_pixels, "3.5.4")
{
    use_window_coordinates();
    glTranslatef(0.5F, 0.5F, 0);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    DRAW(GL_POLYGON, 0, 0, 4, 0, 4, 2, 2, 4, 0, 2);
    DRAW(GL_QUAD_STRIP, 6, 0, 6, 4, 10, 0, 10, 4);
    EXPECT_SHAPE(0, 0, "..#...#####", ".#.#..#...#", "#...#.#...#", "#...#.#...#", "#####.#####");
}

static void draw_square_without_its_second_edge(void)
{
    clear_all();
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        glEdgeFlag(corner != 1);
        glVertex2f(corner % 3 ? 3.5F : 0.5F, corner >= 2 ? 3.5F : 0.5F);
    }
    glEnd();
}

TEST(edge_flag_hides_the_edge_or_point_that_it_starts, "3.5.4")
{
    use_window_coordinates();
    glPolygonMode(GL_FRONT, GL_LINE);
    draw_square_without_its_second_edge();
    EXPECT_SHAPE(0, 0, "####", "#...", "#...", "###.");
    glPolygonMode(GL_FRONT, GL_POINT);
    draw_square_without_its_second_edge();
    EXPECT_SHAPE(0, 0, "#..#", "....", "....", "#...");
}

TEST(flat_outline_has_the_colour_of_its_polygon, "2.14.7")
{
    use_window_coordinates();
    glShadeModel(GL_FLAT);
    glPolygonMode(GL_FRONT, GL_LINE);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        glColor3f(corner != 3, corner == 3, 0);
        glVertex2f(corner % 3 ? 2.5F : 0.5F, corner >= 2 ? 2.5F : 0.5F);
    }
    glEnd();
    EXPECT_SHAPE(0, 0, "ggg", "g.g", "ggg");
}

/* Depth grows by a hundredth for each pixel to the right. Returns the first corner's. */
static double depth_of_slope(void)
{
    clear_all();
    glBegin(GL_TRIANGLES);
    glVertex3f(4.5F, 4.5F, 0.5F);
    glVertex3f(24.5F, 0.5F, 0.7F);
    glVertex3f(0.5F, 24.5F, 0.46F);
    glEnd();
    return depth_at(4, 4);
}

TEST(offset_applies_to_the_modes_it_is_enabled_for, "3.5.5")
{
    static const GLenum modes[] = {GL_POINT, GL_LINE};
    static const GLenum offsets[] = {GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE,
                                     GL_POLYGON_OFFSET_FILL};
    use_window_coordinates();
    glEnable(GL_DEPTH_TEST);
    glPolygonOffset(3, 0);
    for (int i = 0; i < COUNT(modes) * COUNT(offsets); i++) {
        note("case %d", i);
        glPolygonMode(GL_FRONT, modes[i / 3]);
        glEnable(offsets[i % 3]);
        EXPECT_NEAR(depth_of_slope(), i / 3 == i % 3 ? 0.53 : 0.5, 1e-4);
        glDisable(offsets[i % 3]);
    }
}

TEST(offset_factor_scales_the_depth_slope, "3.5.5")
{
    use_window_coordinates();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(-2, 0);
    depth_of_slope();
    EXPECT_DEPTH(8, 8, 0.54 - 0.02);
    glPolygonOffset(-200, 0);
    depth_of_slope();
    EXPECT_DEPTH(8, 8, 0);
}

TEST(one_unit_of_offset_is_resolvable_at_any_depth, "3.5.5")
{
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    for (int tenth = 1; tenth < 10; tenth++) {
        clear_all();
        for (int units = 1; units >= -1; units--) {
            glPolygonOffset(0, (float)units);
            glColor4ub(255, (GLubyte)(units + 1), 0, 255);
            fill_at_depth(tenth / 10.0);
            EXPECT_WINDOW(255, units + 1, 0, 255);
        }
        EXPECT_DEPTH(3, 3, tenth / 10.0);
    }
}

TEST(offset_spares_true_lines, "3.5.5")
{
    use_window_coordinates();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(5, 100000);
    DRAW(GL_LINES, 0.5F, 0.5F, 9.5F, 0.5F);
    EXPECT_DEPTH(4, 0, 0);
}
