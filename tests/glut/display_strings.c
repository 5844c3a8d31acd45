/* Display strings, by the rules of GLUT's manual. */
#include "fixture.h"

#include <stdio.h>

static bool is_possible(const char *text)
{
    glutInitDisplayString(text);
    return glutGet(GLUT_DISPLAY_MODE_POSSIBLE);
}

START_TEST(each_comparator_is_held_against_the_size_of_the_buffer)
{
    static const struct {
        const char *capability;
        int size;
    } rows[] = {{"depth", 24}, {"stencil", 8}, {"alpha", 8},  {"red", 8},  {"green", 8},
                {"blue", 8},   {"rgb", 8},     {"rgba", 8},   {"acc", 16}, {"acca", 16},
                {"index", 8},  {"samples", 4}, {"buffer", 32}};
    static const struct {
        const char *comparator;
        int excess;
        bool is_met;
    } cases[] = {{"=", 0, true},   {"=", -1, false}, {"=", 1, false}, {">=", 0, true},
                 {">=", 1, false}, {">", -1, true},  {">", 0, false}, {"~", -1, true},
                 {"~", 1, false},  {"<", 1, true},   {"<=", 0, true}, {"!=", 1, true}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        for (size_t j = 0; j < sizeof cases / sizeof *cases; j++) {
            char text[32];
            snprintf(text, sizeof text, "%s%s%d", rows[i].capability, cases[j].comparator,
                     rows[i].size + cases[j].excess);
            ck_assert_msg(is_possible(text) == cases[j].is_met, "%s", text);
        }
    }
}

START_TEST(what_no_window_has_is_impossible)
{
    const char *const impossible[] = {
        "num=100000", "num=0",     "single double", "index rgba",   "index alpha",
        "stereo",     "luminance", "slow=1",        "conformant=0", "xstaticgray",
        "auxbufs>=1", "xvisual=1", "rgb red<8",     "depth<0",      "depth>0 depth!=24"};
    const char *const possible[] = {"",
                                    "num=2",
                                    "slow",
                                    "conformant",
                                    "xtruecolor",
                                    "stereo=0",
                                    "index xpseudocolor",
                                    "depth=0x18",
                                    "depth=030",
                                    "stereo<=1"};
    for (size_t i = 0; i < sizeof impossible / sizeof *impossible; i++)
        ck_assert_msg(!is_possible(impossible[i]), "%s", impossible[i]);
    for (size_t i = 0; i < sizeof possible / sizeof *possible; i++)
        ck_assert_msg(is_possible(possible[i]), "%s", possible[i]);
}

static int get_of_new_window(const char *text, GLenum query)
{
    glutInitDisplayString(text);
    int id = glutCreateWindow("");
    int value = glutGet(query);
    glutDestroyWindow(id);
    return value;
}

START_TEST(the_window_meets_the_criteria)
{
    ck_assert_int_eq(get_of_new_window("depth<24", GLUT_WINDOW_DEPTH_SIZE), 0);
    ck_assert_int_eq(get_of_new_window("stencil!=8", GLUT_WINDOW_STENCIL_SIZE), 0);
    ck_assert_int_eq(get_of_new_window("stencil depth=0", GLUT_WINDOW_DEPTH_SIZE), 0);
    ck_assert_int_eq(get_of_new_window("samples<=2", GLUT_WINDOW_NUM_SAMPLES), 0);
    ck_assert_int_eq(get_of_new_window("buffer=32", GLUT_WINDOW_ALPHA_SIZE), 8);
    ck_assert_int_eq(get_of_new_window("single=0", GLUT_WINDOW_DOUBLEBUFFER), 1);
    ck_assert_int_eq(get_of_new_window("rgba", GLUT_WINDOW_ALPHA_SIZE), 0);
}

START_TEST(num_counts_through_the_different_windows_that_match)
{
    /* Only depth and stencil are left open, so there are four. */
    int formats[5];
    for (int number = 1; number <= 5; number++) {
        char text[64];
        snprintf(text, sizeof text, "rgb double alpha acc samples=4 num=%d", number);
        ck_assert_int_eq(is_possible(text), number <= 4);
        formats[number - 1] = number <= 4 ? get_of_new_window(text, GLUT_WINDOW_FORMAT_ID) : 0;
        for (int earlier = 0; earlier < number - 1; earlier++)
            ck_assert_int_ne(formats[earlier], formats[number - 1]);
    }
}

START_TEST(a_program_that_does_not_ask_gets_the_nearest_window)
{
    EXPECT_WARNING(ck_assert_int_eq(get_of_new_window("depth=16", GLUT_WINDOW_DEPTH_SIZE), 24),
                   "nearest");
}

START_TEST(a_display_mode_or_no_string_ends_a_string)
{
    glutInitDisplayMode(GLUT_DOUBLE);
    ck_assert(!is_possible("num=100000"));
    ck_assert(is_possible(NULL));
    ck_assert_int_eq(glutGet(GLUT_INIT_DISPLAY_MODE), GLUT_DOUBLE);
    ck_assert(!is_possible("num=100000"));
    glutInitDisplayMode(GLUT_RGB);
    ck_assert(glutGet(GLUT_DISPLAY_MODE_POSSIBLE));
}

START_TEST(a_malformed_comparison_is_reported)
{
    EXPECT_WARNING(glutInitDisplayString("depth>="), "depth>=");
    EXPECT_WARNING(glutInitDisplayString("depth=>8"), "depth=>8");
    EXPECT_WARNING(glutInitDisplayString("depth=8x"), "depth=8x");
}

void add_display_string_tests(TCase *tests)
{
    tcase_add_test(tests, each_comparator_is_held_against_the_size_of_the_buffer);
    tcase_add_test(tests, what_no_window_has_is_impossible);
    tcase_add_test(tests, the_window_meets_the_criteria);
    tcase_add_test(tests, num_counts_through_the_different_windows_that_match);
    tcase_add_test(tests, a_program_that_does_not_ask_gets_the_nearest_window);
    tcase_add_test(tests, a_display_mode_or_no_string_ends_a_string);
    tcase_add_test(tests, a_malformed_comparison_is_reported);
}
