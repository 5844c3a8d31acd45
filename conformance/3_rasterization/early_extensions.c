/* Where the extensions that OpenGL 1.1 and the imaging subset took over differ from them. */
#include "3_rasterization/texturing.h"

TEST(replace_ext_replaces_and_reads_back_as_itself, "EXT_texture")
{
    GLint mode = 0;
    give_image(GL_TEXTURE_2D, 0, GL_RGB2_EXT, INTS(1, 1, 1), 0, BYTES(0, 255, 0, 9));
    show_texture(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE_EXT);
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
    EXPECT_EQ(mode, GL_REPLACE_EXT);
    glColor4ub(255, 0, 0, 100);
    fill_with_coordinate(0, 0, 0);
    EXPECT_WINDOW(0, 255, 0, 100);
}

TEST(offset_bias_is_a_part_of_the_depth_range, "EXT_polygon_offset")
{
    require_extension("GL_EXT_polygon_offset");
    use_window_coordinates();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glEnable(GL_POLYGON_OFFSET_EXT);
    GL_PROC(glPolygonOffsetEXT)(2, 0.25F);
    glBegin(GL_TRIANGLES); /* depth rises by 0.01 a pixel */
    glVertex3f(0, 0, 0);
    glVertex3f(20, 0, 0.2F);
    glVertex3f(0, 20, 0);
    glEnd();
    EXPECT_DEPTH(4, 4, 0.045 + 2 * 0.01 + 0.25);
    GL_PROC(glPolygonOffsetEXT)(0, -0.75F);
    fill_at_depth(0.5);
    EXPECT_DEPTH(4, 4, 0);
}

TEST(offset_bias_is_polygon_state, "EXT_polygon_offset")
{
    require_extension("GL_EXT_polygon_offset");
    EXPECT_STATE(GL_POLYGON_OFFSET_BIAS_EXT, 0);
    glPushAttrib(GL_POLYGON_BIT);
    GL_PROC(glPolygonOffsetEXT)(3, 0.1F);
    EXPECT_STATE(GL_POLYGON_OFFSET_FACTOR_EXT, 3);
    EXPECT_STATE(GL_POLYGON_OFFSET_BIAS_EXT, 0.1);
    glPopAttrib();
    EXPECT_STATE(GL_POLYGON_OFFSET_BIAS_EXT, 0);
}

TEST(logic_op_is_a_blend_equation, "EXT_blend_logic_op")
{
    require_extension("GL_EXT_blend_logic_op");
    GL_PROC(glBlendEquationEXT)(GL_LOGIC_OP);
    EXPECT_STATE(GL_BLEND_EQUATION, GL_LOGIC_OP);
    EXPECT_ERROR(GL_INVALID_ENUM, GL_PROC(glBlendEquationSeparateEXT)(GL_LOGIC_OP, GL_LOGIC_OP));
    glLogicOp(GL_XOR);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glColor4ub(0x0f, 0x33, 0x55, 0xff);
    clear_to(0xff, 0x0f, 0, 0x01);
    glEnable(GL_BLEND);
    fill_at_depth(0.5);
    EXPECT_WINDOW(0xf0, 0x3c, 0x55, 0xfe);
    glDisable(GL_BLEND);
    fill_at_depth(0.5);
    EXPECT_WINDOW(0x0f, 0x33, 0x55, 0xff);
}

TEST(histogram_and_minmax_answer_to_the_extensions_names, "EXT_histogram")
{
    GLushort counts[2];
    GLubyte extremes[2];
    GLint whole = 0;
    GLfloat real = 0;
    require_extension("GL_EXT_histogram");
    GL_PROC(glHistogramEXT)(GL_HISTOGRAM_EXT, 2, GL_LUMINANCE, GL_FALSE);
    GL_PROC(glMinmaxEXT)(GL_MINMAX_EXT, GL_LUMINANCE, GL_TRUE);
    glEnable(GL_HISTOGRAM_EXT);
    glEnable(GL_MINMAX_EXT);
    glDrawPixels(3, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(10, 200, 250));
    GL_PROC(glGetHistogramEXT)(GL_HISTOGRAM_EXT, GL_FALSE, GL_RED, GL_UNSIGNED_SHORT, counts);
    EXPECT(counts[0] == 1 && counts[1] == 2);
    GL_PROC(glGetMinmaxEXT)(GL_MINMAX_EXT, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE, extremes);
    EXPECT_BYTES(extremes, 10, 250);
    GL_PROC(glGetHistogramParameterivEXT)(GL_HISTOGRAM_EXT, GL_HISTOGRAM_WIDTH_EXT, &whole);
    GL_PROC(glGetHistogramParameterfvEXT)(GL_HISTOGRAM_EXT, GL_HISTOGRAM_WIDTH_EXT, &real);
    EXPECT(whole == 2 && real == 2);
    GL_PROC(glGetMinmaxParameterivEXT)(GL_MINMAX_EXT, GL_MINMAX_SINK_EXT, &whole);
    GL_PROC(glGetMinmaxParameterfvEXT)(GL_MINMAX_EXT, GL_MINMAX_SINK_EXT, &real);
    EXPECT(whole == 1 && real == 1);
}

TEST(filters_answer_to_the_extensions_names, "EXT_convolution")
{
    const GLenum line = GL_CONVOLUTION_1D_EXT, separable = GL_SEPARABLE_2D_EXT;
    GLfloat row[2], column[1], real = 0;
    GLint whole = 0;
    require_extension("GL_EXT_convolution");
    GL_PROC(glConvolutionFilter1DEXT)(line, GL_RGB, 2, GL_RED, GL_FLOAT, FLOATS(0.25F, 0.75F));
    GL_PROC(glGetConvolutionFilterEXT)(line, GL_RED, GL_FLOAT, row);
    EXPECT_FLOATS(row, 0.25, 0.75);
    GL_PROC(glGetConvolutionParameterivEXT)(line, GL_CONVOLUTION_WIDTH_EXT, &whole);
    GL_PROC(glGetConvolutionParameterfvEXT)(line, GL_CONVOLUTION_WIDTH_EXT, &real);
    EXPECT(whole == 2 && real == 2);
    GL_PROC(glSeparableFilter2DEXT)(separable, GL_RGB, 2, 1, GL_RED, GL_FLOAT, row, FLOATS(2));
    GL_PROC(glGetSeparableFilterEXT)(separable, GL_RED, GL_FLOAT, row, column, NULL);
    EXPECT_FLOATS(column, 2);
    glEnable(separable);
    glWindowPos2i(0, 0);
    glDrawPixels(2, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(40, 80));
    EXPECT_PIXEL(0, 0, 140, 0, 0, 255);
}
