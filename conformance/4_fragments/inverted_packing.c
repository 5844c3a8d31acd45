/* Images that are read with their top row first (MESA_pack_invert). */
#include "3_rasterization/texturing.h"

static void invert(void)
{
    require_extension("GL_MESA_pack_invert");
    glPixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
}

TEST(top_row_is_read_first_after_the_skipped_rows, "MESA_pack_invert")
{
    GLubyte read[16] = {0};
    invert();
    glWindowPos2i(0, 0);
    glDrawPixels(1, 3, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(RED, GREEN, BLUE));
    EXPECT_PIXEL(0, 0, RED);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glReadPixels(0, 0, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, read);
    EXPECT_BYTES(read, BLANK, BLUE, GREEN, RED);
}

TEST(rows_outside_the_window_keep_their_place, "MESA_pack_invert")
{
    GLubyte read[12] = {0};
    invert();
    clear_to(GREEN);
    glReadPixels(0, SIZE - 1, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, read);
    EXPECT_BYTES(read + 8, GREEN);
}

TEST(depth_and_stencil_are_inverted, "MESA_pack_invert")
{
    GLfloat depths[2];
    GLint stencils[2];
    invert();
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 1, SIZE, 1);
    glClearDepth(0.25);
    glClearStencil(7);
    clear_all();
    glReadPixels(0, 0, 1, 2, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    glReadPixels(0, 0, 1, 2, GL_STENCIL_INDEX, GL_INT, stencils);
    EXPECT_FLOATS(depths, 0.25, 1);
    EXPECT_INTS(stencils, 7, 0);
}

TEST(each_slice_of_a_texture_is_inverted, "MESA_pack_invert")
{
    invert();
    give_image(GL_TEXTURE_3D, 0, GL_RGBA8, INTS(1, 2, 2), 0, BYTES(RED, GREEN, BLUE, WHITE));
    EXPECT_BYTES(read_texels(GL_TEXTURE_3D, 0), GREEN, RED, WHITE, BLUE);
}

TEST(filters_and_the_stipple_are_inverted, "MESA_pack_invert")
{
    GLubyte stipple[128] = {0x80};
    GLfloat filter[2];
    invert();
    glPolygonStipple(stipple);
    glGetPolygonStipple(stipple);
    EXPECT(stipple[0] == 0 && stipple[124] == 0x80);
    require_extension("GL_ARB_imaging");
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 2, GL_RED, GL_FLOAT, FLOATS(1, 2));
    glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_RED, GL_FLOAT, filter);
    EXPECT_FLOATS(filter, 2, 1);
}

TEST(inversion_is_pixel_storage_state, "MESA_pack_invert")
{
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    invert();
    EXPECT_STATE(GL_PACK_INVERT_MESA, GL_TRUE);
    glPopClientAttrib();
    EXPECT_STATE(GL_PACK_INVERT_MESA, GL_FALSE);
}
