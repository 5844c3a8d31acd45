/* The alpha test and the depth test. */
#include "reference/reference.h"

TEST(alpha_test_compares_with_the_reference, "4.1.4")
{
    glEnable(GL_ALPHA_TEST);
    for (int i = 0; i < COUNT(comparisons); i++) {
        glAlphaFunc(comparisons[i], 100 / 255.0F);
        for (int alpha = 99; alpha <= 101; alpha++) {
            bool passes = reference_compare(comparisons[i], alpha, 100);
            note("comparison 0x%x, alpha %d", comparisons[i], alpha);
            clear_all();
            glColor4ub(255, 0, 0, (GLubyte)alpha);
            fill_at_depth(0.5);
            EXPECT_WINDOW(255 * passes, 0, 0, alpha * passes);
        }
    }
}

TEST(alpha_test_is_exact_at_both_ends, "4.1.4")
{
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0);
    glColor4f(1, 1, 1, 0);
    fill_at_depth(0.5);
    EXPECT_WINDOW(BLANK);
    glAlphaFunc(GL_EQUAL, 1);
    glColor4f(1, 1, 1, 1);
    fill_at_depth(0.5);
    EXPECT_WINDOW(WHITE);
}

TEST(one_alpha_stays_exact_where_colour_and_w_vary, "4.1.4")
{
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_EQUAL, 100 / 255.0F);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glBegin(GL_TRIANGLES);
    glColor4ub(255, 0, 0, 100);
    glVertex4f(-1, -1, 0, 1);
    glColor4ub(0, 255, 0, 100);
    glVertex4f(3000, -1000, 0, 1000);
    glColor4ub(0, 0, 255, 100);
    glVertex4f(-0.01F, 0.03F, 0, 0.01F);
    glEnd();
    Picture *picture = read_picture();
    EXPECT_EQ(count_drawn(picture), picture->width * picture->height);
}

TEST(alpha_test_sees_the_texture_and_guards_depth_and_stencil, "4.1.4")
{
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(BLANK, GREEN));
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_1D);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5F);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    fill_at_depth(0.5);
    EXPECT_DEPTH(4, 4, 1);
    EXPECT_STENCIL(4, 4, 0);
    EXPECT_DEPTH(12, 4, 0.5);
    EXPECT_STENCIL(12, 4, 1);
}

TEST(alpha_test_and_blending_are_bypassed_for_indices, "4.1.4")
{
    use_color_index_window();
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glIndexi(9);
    fill_at_depth(0.5);
    EXPECT_INDEX(4, 4, 9);
}

static void check_depth_comparisons(void)
{
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < 3 * COUNT(comparisons); i++) {
        double depth = 0.25 + 0.25 * (i % 3);
        bool passes = reference_compare(comparisons[i / 3], depth, 0.5);
        note("comparison 0x%x, depth %g", comparisons[i / 3], depth);
        glDepthFunc(GL_ALWAYS);
        glColor4ub(RED);
        fill_at_depth(0.5);
        glDepthFunc(comparisons[i / 3]);
        glColor4ub(GREEN);
        fill_at_depth(depth);
        EXPECT_WINDOW(255 * !passes, 255 * passes, 0, 255);
        EXPECT_NEAR(depth_at(7, 9), passes ? depth : 0.5, 2e-5);
    }
}

TEST(depth_test_compares_with_the_buffer, "4.1.6")
{
    check_depth_comparisons();
}

TEST(depth_test_works_with_sixteen_bits, "4.1.6")
{
    use_window((WindowConfig){.width = SIZE, .height = SIZE, .depth_bits = 16});
    check_depth_comparisons();
}

TEST(drawn_depth_equals_the_same_depth_cleared, "4.1.6")
{
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_EQUAL);
    for (int quarters = 0; quarters <= 4; quarters++) {
        note("%d quarters", quarters);
        glClearDepth(quarters / 4.0);
        clear_all();
        fill_at_depth(quarters / 4.0);
        EXPECT_WINDOW(WHITE);
    }
}

TEST(disabled_depth_test_writes_no_depth, "4.1.6")
{
    glDepthFunc(GL_NEVER);
    fill_at_depth(0.5);
    EXPECT_WINDOW(WHITE);
    EXPECT_DEPTH(7, 9, 1);
}

TEST(masked_depth_is_tested_but_not_written, "4.2.2")
{
    glEnable(GL_DEPTH_TEST);
    fill_at_depth(0.5);
    glDepthMask(GL_FALSE);
    glColor4ub(GREEN);
    fill_at_depth(0.25);
    glColor4ub(RED);
    fill_at_depth(0.75);
    EXPECT_WINDOW(GREEN);
    EXPECT_DEPTH(7, 9, 0.5);
}

TEST(tests_of_missing_buffers_always_pass, "4.1.6")
{
    use_window((WindowConfig){.width = SIZE, .height = SIZE});
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0);
    fill_at_depth(0.5);
    EXPECT_WINDOW(WHITE);
}

TEST(order_of_drawing_breaks_ties_in_depth, "4.1.6")
{
    use_window_of_size(150, 150);
    glEnable(GL_DEPTH_TEST);
    for (int last_wins = 0; last_wins < 2; last_wins++) {
        clear_all();
        glDepthFunc(last_wins ? GL_LEQUAL : GL_LESS);
        for (int i = 0; i < 250; i++) {
            glColor4ub((GLubyte)i, 0, 0, 255);
            glRecti(-1, -1, 1, 1);
        }
        EXPECT_AREA(0, 0, 150, 150, 249 * last_wins, 0, 0, 255);
    }
}

TEST(depth_is_resolved_to_the_bits_of_the_buffer, "4.1.6")
{
    glEnable(GL_DEPTH_TEST);
    for (int step = 0; step < 20; step++) {
        glColor4ub((GLubyte)step, 0, 0, 255);
        fill_at_depth(0.9375 - step / 4194304.0);
        EXPECT_WINDOW(step, 0, 0, 255);
    }
}
