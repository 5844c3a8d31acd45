/* Choosing buffers, clearing them, and what they are made of. */
#include "conformance.h"

TEST(window_reports_its_buffers, "4")
{
    EXPECT_STATE(GL_RED_BITS, 8);
    EXPECT_STATE(GL_GREEN_BITS, 8);
    EXPECT_STATE(GL_BLUE_BITS, 8);
    EXPECT_STATE(GL_ALPHA_BITS, 8);
    EXPECT_STATE(GL_DEPTH_BITS, 24);
    EXPECT_STATE(GL_STENCIL_BITS, 8);
    EXPECT_STATE(GL_ACCUM_RED_BITS, 16);
    EXPECT_STATE(GL_ACCUM_GREEN_BITS, 16);
    EXPECT_STATE(GL_ACCUM_BLUE_BITS, 16);
    EXPECT_STATE(GL_ACCUM_ALPHA_BITS, 16);
    EXPECT_STATE(GL_SAMPLE_BUFFERS, 0);
    EXPECT_STATE(GL_SAMPLES, 0);
    EXPECT_STATE(GL_DOUBLEBUFFER, 0);
    EXPECT_STATE(GL_STEREO, 0);
    EXPECT_STATE(GL_AUX_BUFFERS, 0);
    use_window((WindowConfig){.width = SIZE, .height = SIZE, .format = OSMESA_RGB_565});
    EXPECT_STATE(GL_RED_BITS, 5);
    EXPECT_STATE(GL_GREEN_BITS, 6);
    EXPECT_STATE(GL_ALPHA_BITS, 0);
    EXPECT_STATE(GL_DEPTH_BITS, 0);
    EXPECT_STATE(GL_ACCUM_RED_BITS, 0);
}

TEST(each_name_that_includes_the_front_buffer_draws_to_it, "4.2.1")
{
    static const GLenum names[] = {GL_FRONT, GL_FRONT_LEFT, GL_LEFT, GL_FRONT_AND_BACK};
    EXPECT_STATE(GL_DRAW_BUFFER, GL_FRONT);
    for (int i = 0; i < COUNT(names); i++) {
        glDrawBuffer(names[i]);
        clear_to(i, 0, 0, 255);
        EXPECT_WINDOW(i, 0, 0, 255);
        EXPECT_STATE(GL_DRAW_BUFFER, names[i]);
    }
}

TEST(no_draw_buffer_still_leaves_depth, "4.2.1")
{
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDrawBuffer(GL_NONE);
    glEnable(GL_DEPTH_TEST);
    clear_to(RED);
    fill_at_depth(0.25);
    glPopAttrib();
    EXPECT_WINDOW(BLANK);
    EXPECT_DEPTH(5, 5, 0.25);
    EXPECT_STATE(GL_DRAW_BUFFER, GL_FRONT);
}

/* OSMesa takes GL_BACK as a name for its only buffer. */
TEST(choosing_a_missing_buffer_is_an_error, "4.2.1")
{
    static const GLenum names[] = {GL_BACK_RIGHT, GL_RIGHT, GL_FRONT_RIGHT, GL_AUX0};
    for (int i = 0; i < COUNT(names); i++) {
        note("0x%x", names[i]);
        EXPECT_ERROR(GL_INVALID_OPERATION, glDrawBuffer(names[i]));
        EXPECT_ERROR(GL_INVALID_OPERATION, glReadBuffer(names[i]));
    }
    EXPECT_ERROR(GL_INVALID_ENUM, glDrawBuffer(GL_DEPTH));
    EXPECT_ERROR(GL_INVALID_ENUM, glReadBuffer(GL_DEPTH));
    EXPECT_STATE(GL_DRAW_BUFFER, GL_FRONT);
    EXPECT_STATE(GL_READ_BUFFER, GL_FRONT);
}

static void set_clear_values(void)
{
    glClearColor(0.2F, 2, -1, 0.6F);
    glClearDepth(0.25);
    glClearStencil(0x1f5);
}

TEST(clear_touches_only_the_buffers_in_its_mask, "4.2.3")
{
    set_clear_values();
    glClear(GL_DEPTH_BUFFER_BIT);
    EXPECT_WINDOW(BLANK);
    EXPECT_DEPTH(9, 9, 0.25);
    EXPECT_STENCIL(9, 9, 0);
    glClearDepth(0.5);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    EXPECT_WINDOW(51, 255, 0, 153);
    EXPECT_DEPTH(9, 9, 0.25);
    EXPECT_STENCIL(9, 9, 0xf5);
}

TEST(clear_obeys_the_scissor_box_and_the_masks_and_no_test, "4.2.3")
{
    set_clear_values();
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_CLEAR);
    glEnable(GL_SCISSOR_TEST);
    glScissor(2, 3, 2, 1);
    glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_FALSE);
    glStencilMask(0x3c);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    EXPECT_AREA(2, 3, 2, 1, 0, 255, 0, 153);
    EXPECT_EQ(count_drawn(read_picture()), 2);
    EXPECT_DEPTH(2, 3, 1);
    EXPECT_STENCIL(2, 3, 0x34);
    EXPECT_STENCIL(4, 3, 0);
}

TEST(clear_does_nothing_during_selection, "5.2")
{
    GLuint hits[4];
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    clear_to(RED);
    glRenderMode(GL_RENDER);
    EXPECT_WINDOW(BLANK);
}

TEST(unknown_bit_in_a_clear_is_an_error, "4.2.3")
{
    set_clear_values();
    EXPECT_ERROR(GL_INVALID_VALUE, glClear(GL_COLOR_BUFFER_BIT | GL_FOG_BIT));
    EXPECT_WINDOW(BLANK);
}
