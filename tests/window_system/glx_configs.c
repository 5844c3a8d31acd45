/* Visuals, fbconfigs, strings and function addresses. */
#include "fixture.h"
#include "support/debug_output.h"

#include <string.h>

static int gl_value(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

START_TEST(every_config_gives_the_buffers_it_lists)
{
    static const int names[][2] = {{GLX_RED_SIZE, GL_RED_BITS},
                                   {GLX_ALPHA_SIZE, GL_ALPHA_BITS},
                                   {GLX_DEPTH_SIZE, GL_DEPTH_BITS},
                                   {GLX_STENCIL_SIZE, GL_STENCIL_BITS},
                                   {GLX_SAMPLES, GL_SAMPLES},
                                   {GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER},
                                   {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS}};
    int count;
    GLXFBConfig *configs = glXGetFBConfigs(display, 0, &count);
    ck_assert_int_eq(count, 24 + 12 + 12); /* of depths 24 and 32, and with 32-bit depth buffers */
    for (int i = 0; i < count; i++) {
        XVisualInfo *visual = glXGetVisualFromFBConfig(display, configs[i]);
        Window window = create_window(visual->visualid);
        GLXContext context = glXCreateContext(display, visual, NULL, True);
        ck_assert(glXMakeCurrent(display, window, context));
        for (size_t name = 0; name < sizeof names / sizeof *names; name++)
            ck_assert_int_eq(gl_value(names[name][1]), config_value(configs[i], names[name][0]));
        clear_to(GREEN);
        glXSwapBuffers(display, window);
        ck_assert_int_eq(shown_color(window, 2, 2), GREEN);
        glXDestroyContext(display, context);
        XDestroyWindow(display, window);
        XFree(visual);
    }
    XFree(configs);
}
END_TEST

START_TEST(configs_come_with_the_least_first)
{
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){GLX_DEPTH_SIZE, 1, None}, &count);
    ck_assert_int_eq(count, 16 + 8 + 12);
    ck_assert_int_eq(config_value(configs[0], GLX_DEPTH_SIZE), 24);
    static const int unasked[] = {GLX_ALPHA_SIZE, GLX_DOUBLEBUFFER, GLX_STENCIL_SIZE, GLX_SAMPLES};
    for (int i = 0; i < 4; i++)
        ck_assert_int_eq(config_value(configs[0], unasked[i]), 0);
    XFree(configs);
}
END_TEST

START_TEST(config_id_overrides_all_else)
{
    GLXFBConfig config = choose_config(True);
    int count,
        wishes[] = {GLX_STEREO, True, GLX_FBCONFIG_ID, config_value(config, GLX_FBCONFIG_ID), None};
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wishes, &count);
    ck_assert_int_eq(count, 1);
    ck_assert_ptr_eq(configs[0], config);
    XFree(configs);
}
END_TEST

START_TEST(what_we_lack_is_not_chosen)
{
    static const int wishes[][3] = {{GLX_STEREO, True},
                                    {GLX_SAMPLES, 8},
                                    {GLX_LEVEL, 1},
                                    {GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT},
                                    {0x7654, 1}};
    for (int i = 0; i < 5; i++) {
        int count = -1;
        ck_assert_ptr_null(glXChooseFBConfig(display, 0, wishes[i], &count));
        ck_assert_int_eq(count, 0);
    }
    ck_assert_ptr_null(glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, None}));
    ck_assert_ptr_null(glXChooseVisual(display, 1, (int[]){GLX_RGBA, None}));
}
END_TEST

START_TEST(two_chosen_visuals_keep_their_meanings)
{
    XVisualInfo *doubled = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    XVisualInfo *single = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DEPTH_SIZE, 1, None});
    int value;
    ck_assert_int_eq(glXGetConfig(display, doubled, GLX_DOUBLEBUFFER, &value), Success);
    ck_assert_int_eq(value, True);
    ck_assert_int_eq(glXGetConfig(display, single, GLX_DOUBLEBUFFER, &value), Success);
    ck_assert_int_eq(value, False);
    ck_assert_int_eq(glXGetConfig(display, single, 0x7654, &value), GLX_BAD_ATTRIBUTE);
    XFree(doubled);
    XFree(single);
}
END_TEST

START_TEST(only_true_color_visuals_support_opengl)
{
    int count, value;
    XVisualInfo *visuals = XGetVisualInfo(display, VisualNoMask, &(XVisualInfo){0}, &count);
    ck_assert_int_gt(count, 1);
    for (int i = 0; i < count; i++) {
        ck_assert_int_eq(glXGetConfig(display, &visuals[i], GLX_USE_GL, &value), Success);
        ck_assert_int_eq(value, visuals[i].class == TrueColor);
    }
    XFree(visuals);
}
END_TEST

START_TEST(made_up_configs_and_visuals_are_errors)
{
    int value;
    ck_assert_int_ne(glXGetFBConfigAttrib(display, (GLXFBConfig)&value, GLX_RED_SIZE, &value),
                     Success);
    expect_error(BAD_FBCONFIG);
    ck_assert_ptr_null(glXGetVisualFromFBConfig(display, NULL));
    ck_assert_ptr_null(
        glXCreateContext(display, &(XVisualInfo){.visualid = 0x7654321}, NULL, True));
    expect_error(BadValue);
}
END_TEST

START_TEST(glx_describes_itself)
{
    int major, minor;
    ck_assert(glXQueryVersion(display, &major, &minor));
    ck_assert_int_eq(major * 10 + minor, 14);
    ck_assert_str_eq(glXQueryServerString(display, 0, GLX_VENDOR), "Halfspace");
    ck_assert_str_eq(glXGetClientString(display, GLX_VERSION), "1.4");
    ck_assert_ptr_nonnull(strstr(glXQueryExtensionsString(display, 0), "GLX_ARB_create_context "));
    ck_assert_ptr_null(glXGetClientString(display, 0));
    ck_assert(glXGetProcAddressARB((const GLubyte *)"glXWaitX") == glXWaitX);
    ck_assert(glXGetProcAddress((const GLubyte *)"glEnd") == glEnd);
    ck_assert(!glXGetProcAddress((const GLubyte *)"glXNothing"));
}
END_TEST

START_TEST(depth_buffers_of_32_bits_come_after_all_other_configs)
{
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){GLX_DEPTH_SIZE, 32, None}, &count);
    ck_assert_int_gt(count, 0);
    for (int i = 0; i < count; i++)
        ck_assert_int_gt(config_value(configs[i], GLX_FBCONFIG_ID), 24 + 12);
    XFree(configs);
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DEPTH_SIZE, 32, None});
    ck_assert(glXMakeCurrent(display, create_window(visual->visualid),
                             glXCreateContext(display, visual, NULL, True)));
    ck_assert_int_eq(gl_value(GL_DEPTH_BITS), 32);
    XFree(visual);
}
END_TEST

START_TEST(debug_output_names_the_attribute_that_nothing_matches)
{
    FILE *output = capture_debug_output();
    int count;
    glXChooseFBConfig(display, 0, (int[]){GLX_RED_SIZE, 8, GLX_SAMPLES, 8, None}, &count);
    expect_debug_output(output,
                        "glXChooseFBConfig: no configuration has GLX_SAMPLES of at least 8");
    glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_STEREO, None});
    expect_debug_output(output, "glXChooseVisual: no configuration has GLX_STEREO 1");
    glXChooseFBConfig(display, 0, (int[]){0x7654, 1, None}, &count);
    expect_debug_output(output, "0x7654");
}
END_TEST

void add_glx_config_tests(TCase *tests)
{
    tcase_add_test(tests, every_config_gives_the_buffers_it_lists);
    tcase_add_test(tests, configs_come_with_the_least_first);
    tcase_add_test(tests, config_id_overrides_all_else);
    tcase_add_test(tests, what_we_lack_is_not_chosen);
    tcase_add_test(tests, two_chosen_visuals_keep_their_meanings);
    tcase_add_test(tests, only_true_color_visuals_support_opengl);
    tcase_add_test(tests, made_up_configs_and_visuals_are_errors);
    tcase_add_test(tests, glx_describes_itself);
    tcase_add_test(tests, depth_buffers_of_32_bits_come_after_all_other_configs);
    tcase_add_test(tests, debug_output_names_the_attribute_that_nothing_matches);
}
