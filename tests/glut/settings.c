/* The command line, display strings and queries. */
#include "fixture.h"

START_TEST(glut_takes_its_own_arguments_out_of_the_command_line)
{
    char *argv[] = {"test", "-geometry", "200x100-20+30", "file", "-display", ":9", "-sync",
                    "-x",   NULL};
    int argc = 8;
    glutInit(&argc, argv);
    ck_assert_int_eq(argc, 3);
    ck_assert_str_eq(argv[1], "file");
    ck_assert_str_eq(argv[2], "-x");
    ck_assert_ptr_null(argv[3]);
    ck_assert_int_eq(glutGet(GLUT_INIT_WINDOW_HEIGHT), 100);
    ck_assert_int_eq(glutGet(GLUT_INIT_WINDOW_X), glutGet(GLUT_SCREEN_WIDTH) - 200 - 20);
    ck_assert_int_eq(glutGet(GLUT_INIT_WINDOW_Y), 30);
}

START_TEST(a_bad_geometry_changes_nothing)
{
    char *argv[] = {"test", "-geometry", "200x99999999999", NULL};
    EXPECT_WARNING(glutInit(&(int){3}, argv), "-geometry");
    ck_assert_int_eq(glutGet(GLUT_INIT_WINDOW_WIDTH), 300);
}

START_TEST(a_display_string_names_the_buffers)
{
    glutInitDisplayString("rgba double  depth>=16 stencil=0 samples~4");
    ck_assert_int_eq(glutGet(GLUT_INIT_DISPLAY_MODE), GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE);
    EXPECT_WARNING(glutInitDisplayString("glitter>2"), "glitter>2");
    int count, *samples = glutGetModeValues(GLUT_MULTISAMPLE, &count);
    ck_assert_int_eq(count, 1);
    ck_assert_int_eq(samples[0], 4);
    free(samples);
}

START_TEST(only_whole_extension_names_are_supported)
{
    open_window(GLUT_RGB);
    ck_assert(glutExtensionSupported("GL_ARB_multitexture"));
    ck_assert(!glutExtensionSupported("GL_ARB_multi"));
    ck_assert(!glutExtensionSupported(""));
}

START_TEST(functions_are_found_by_name)
{
    ck_assert(glutGetProcAddress("glutSolidCube") == (GLUTproc)glutSolidCube);
    ck_assert(glutGetProcAddress("glBindBuffer") == (GLUTproc)glBindBuffer);
    ck_assert(!glutGetProcAddress("glutNothing"));
}

START_TEST(absent_hardware_is_reported_absent)
{
    ck_assert_int_eq(glutDeviceGet(GLUT_HAS_KEYBOARD), 1);
    ck_assert_int_eq(glutDeviceGet(GLUT_HAS_JOYSTICK), 0);
    ck_assert_int_eq(glutLayerGet(GLUT_OVERLAY_POSSIBLE), 0);
    ck_assert_int_eq(glutLayerGet(GLUT_TRANSPARENT_INDEX), -1);
    glutJoystickFunc(NULL, 25);
    ck_assert_int_eq(glutDeviceGet(GLUT_JOYSTICK_POLL_RATE), 25);
    ck_assert_int_eq(glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE), 0);
    EXPECT_WARNING(glutEstablishOverlay(), "no overlay");
}

START_TEST(unknown_names_are_reported)
{
    EXPECT_WARNING(ck_assert_int_eq(glutGet(0x7777), -1), "0x7777");
    EXPECT_WARNING(ck_assert_int_eq(glutDeviceGet(0x7777), -1), "0x7777");
    EXPECT_WARNING(glutSetOption(0x7777, 1), "0x7777");
    EXPECT_WARNING(glutSetKeyRepeat(9), "9 is not");
}

START_TEST(gl_errors_are_reported_in_words)
{
    open_window(GLUT_RGB);
    glPopMatrix();
    EXPECT_WARNING(glutReportErrors(), "stack underflow");
    ck_assert_int_eq(glGetError(), GL_NO_ERROR);
}

void add_setting_tests(TCase *tests)
{
    tcase_add_test(tests, glut_takes_its_own_arguments_out_of_the_command_line);
    tcase_add_test(tests, a_bad_geometry_changes_nothing);
    tcase_add_test(tests, a_display_string_names_the_buffers);
    tcase_add_test(tests, only_whole_extension_names_are_supported);
    tcase_add_test(tests, functions_are_found_by_name);
    tcase_add_test(tests, absent_hardware_is_reported_absent);
    tcase_add_test(tests, unknown_names_are_reported);
    tcase_add_test(tests, gl_errors_are_reported_in_words);
}
