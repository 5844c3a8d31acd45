/* Smooth points, lines and polygons, whose alpha is their coverage. The specification leaves the
 * filter open, so these check areas and interiors. */
#include "conformance.h"

static void begin_smoothing(GLenum capability)
{
    use_window_coordinates();
    glEnable(capability);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
}

/* In pixels. Clears the window for the next shape. */
static double take_area(void)
{
    Picture *picture = read_picture();
    double area = 0;
    for (int i = 0; i < SIZE * SIZE; i++)
        area += picture->bytes[4 * i] / 255.0;
    clear_all();
    return area;
}

static int red_at(int x, int y)
{
    return *picture_at(read_picture(), x, y);
}

TEST(smooth_point_is_a_disc, "3.3.1")
{
    begin_smoothing(GL_POINT_SMOOTH);
    glPointSize(12);
    DRAW(GL_POINTS, 16, 16);
    EXPECT_AREA(13, 13, 6, 6, WHITE);
    EXPECT_PIXEL(10, 10, BLANK);
    EXPECT_EQ(red_at(11, 12), red_at(19, 20));
    EXPECT(red_at(11, 12) > 0 && red_at(11, 12) < 255);
}

TEST(smooth_point_covers_the_area_of_its_disc, "3.3.1")
{
    begin_smoothing(GL_POINT_SMOOTH);
    FOR_EACH_SEED(seed, 20)
    {
        float size = (float)random_int(2, 40) / 2;
        float place[2];
        random_floats(place, 2, 14, 18);
        glPointSize(size);
        DRAW(GL_POINTS, place[0], place[1]);
        double area = M_PI * size * size / 4;
        /* Each pixel on the edge is rounded to a 255th. */
        EXPECT_NEAR(take_area(), area, 4 * (size + 1) * 0.5 / 255);
    }
}

/* The share of pixel (x, y) that is within `radius` of a centre, by counting. */
static double share_in_disc(int x, int y, const float centre[2], double radius)
{
    enum { STEPS = 128 };
    int count = 0;
    for (int row = 0; row < STEPS; row++) {
        for (int column = 0; column < STEPS; column++)
            count += hypot(x + (column + 0.5) / STEPS - centre[0],
                           y + (row + 0.5) / STEPS - centre[1]) < radius;
    }
    return (double)count / (STEPS * STEPS);
}

TEST(smooth_point_gives_each_pixel_its_share_of_the_disc, "3.3.1")
{
    static const float sizes[] = {1, 1.5F, 3, 9, 50};
    begin_smoothing(GL_POINT_SMOOTH);
    for (int i = 0; i < COUNT(sizes); i++) {
        const float centre[2] = {0.25F, 1.625F};
        int x = (int)(sizes[i] / 2) - 1;
        glPointSize(sizes[i]);
        DRAW(GL_POINTS, centre[0] + 1, centre[1]);
        for (int pixel = 0; pixel < 12; pixel++) {
            note("size %g, pixel %d", sizes[i], pixel);
            EXPECT_NEAR(red_at(x + 1 + pixel % 3, pixel / 3),
                        255 * share_in_disc(x + pixel % 3, pixel / 3, centre, sizes[i] / 2), 2);
        }
        clear_all();
    }
}

TEST(smooth_sizes_under_the_reported_range_are_drawn_at_its_start, "3.4.2")
{
    GLfloat widths[2];
    GLfloat sizes[2];
    glGetFloatv(GL_SMOOTH_LINE_WIDTH_RANGE, widths);
    glGetFloatv(GL_SMOOTH_POINT_SIZE_RANGE, sizes);
    begin_smoothing(GL_LINE_SMOOTH);
    glEnable(GL_POINT_SMOOTH);
    glLineWidth(widths[0] / 4);
    DRAW(GL_LINES, 4, 8.5F, 24, 8.5F);
    EXPECT_NEAR(take_area(), 20 * widths[0], 0.1);
    glPointSize(sizes[0] / 4);
    DRAW(GL_POINTS, 8.5F, 8.5F);
    EXPECT_NEAR(take_area(), M_PI * sizes[0] * sizes[0] / 4, 0.02);
}

TEST(smooth_line_covers_the_area_of_its_rectangle, "3.4.2")
{
    begin_smoothing(GL_LINE_SMOOTH);
    FOR_EACH_SEED(seed, 30)
    {
        float width = (float)random_int(2, 10) / 2;
        float angle = random_float(0, 6.3F);
        float x = 11 * cosf(angle);
        float y = 11 * sinf(angle);
        glLineWidth(width);
        DRAW(GL_LINES, 16.3F - x, 15.8F - y, 16.3F + x, 15.8F + y);
        EXPECT_NEAR(take_area(), 22 * width, 0.01 * 22 * width);
    }
}

TEST(smooth_line_between_rows_shares_its_coverage, "3.4.2")
{
    begin_smoothing(GL_LINE_SMOOTH);
    DRAW(GL_LINES, 4, 8, 28, 8, 4, 20.5F, 28, 20.5F);
    EXPECT_NEAR(red_at(16, 7), 128, 12);
    EXPECT_NEAR(red_at(16, 8), 128, 12);
    EXPECT_NEAR(red_at(16, 20), 255, 24);
    EXPECT_PIXEL(16, 10, BLANK);
}

TEST(smooth_line_is_stippled, "3.4.2")
{
    begin_smoothing(GL_LINE_SMOOTH);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(8, 0x5555);
    glLineWidth(3);
    DRAW(GL_LINES, 0, 8.5F, SIZE, 8.5F);
    EXPECT_AREA(2, 8, 4, 1, WHITE);
    EXPECT_AREA(10, 8, 4, 1, BLANK);
    EXPECT_AREA(18, 8, 4, 1, WHITE);
}

TEST(smooth_stipple_does_not_depend_on_how_a_line_is_cut, "3.4.2")
{
    static const float lengths[] = {0.125F, 0.48F, 0.75F, 1.4F, 2.5F};
    begin_smoothing(GL_LINE_SMOOTH);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0x00ff);
    for (int i = 0; i < COUNT(lengths); i++) {
        note("segments of %g", lengths[i]);
        glBegin(GL_LINE_STRIP);
        for (int vertex = 0; (float)vertex * lengths[i] <= SIZE; vertex++)
            glVertex2f((float)vertex * lengths[i], 8.5F);
        glEnd();
        for (int x = 0; x < SIZE - 2; x++)
            EXPECT_NEAR(red_at(x, 8), x % 16 < 8 ? 255 : 0, 5);
        clear_all();
    }
}

TEST(smooth_polygon_has_partial_edges, "3.5.6")
{
    begin_smoothing(GL_POLYGON_SMOOTH);
    DRAW(GL_TRIANGLES, 4.25F, 4.5F, 28, 4.5F, 4.25F, 28);
    EXPECT_NEAR(red_at(4, 10), 191, 16);
    EXPECT_NEAR(red_at(10, 4), 128, 16);
    EXPECT_AREA(6, 6, 8, 8, WHITE);
    EXPECT_NEAR(take_area(), 23.75 * 23.5 / 2, 2);
}

TEST(smooth_polygons_add_up_along_shared_edges, "3.5.6")
{
    begin_smoothing(GL_POLYGON_SMOOTH);
    DRAW(GL_TRIANGLES, -3, -1, 37, -1, 37, 34, -3, -1, 37, 34, -3, 34);
    for (int i = 0; i < SIZE; i++)
        EXPECT_NEAR(red_at(i, i), 255, 3);
    EXPECT_NEAR(take_area(), SIZE * SIZE, 0.5);
}

TEST(coverage_multiplies_alpha_alone_before_the_alpha_test, "3.11")
{
    use_window_coordinates();
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.3F);
    glColor4f(1, 0.5F, 0, 0.8F);
    DRAW(GL_LINES, 4, 8, 28, 8);
    EXPECT_PIXEL_NEAR(16, 8, 8, 255, 128, 0, 102);
    glColor4f(1, 0.5F, 0, 0.5F);
    DRAW(GL_LINES, 4, 20, 28, 20);
    EXPECT_PIXEL(16, 20, BLANK);
}

TEST(coverage_replaces_the_low_bits_of_an_index, "3.2")
{
    use_color_index_window();
    use_window_coordinates();
    glEnable(GL_LINE_SMOOTH);
    glIndexi(0x53);
    glLineWidth(4);
    DRAW(GL_LINES, 4, 8.5F, 28, 8.5F);
    EXPECT_INDEX(16, 8, 0x5f);
    EXPECT_PIXEL_NEAR(16, 10, 1, 0x58, 0, 0, 0);
}
