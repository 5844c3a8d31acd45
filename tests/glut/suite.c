#include "support/suite.h"

#include <stdio.h>

#include "fixture.h"

static char notes[4096];
static size_t length;

__attribute__((format(printf, 1, 0))) static void note_arguments(const char *format,
                                                                 va_list arguments)
{
    length += vsnprintf(notes + length, sizeof notes - length, format, arguments);
    ck_assert_uint_lt(length, sizeof notes - 1);
    notes[length++] = ' ';
}

void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    note_arguments(format, arguments);
    va_end(arguments);
}

const char *take_notes(void)
{
    notes[length] = '\0';
    length = 0;
    return notes;
}

int open_window(unsigned mode)
{
    glutInitDisplayMode(mode);
    glutInitWindowSize(64, 64);
    int id = glutCreateWindow("test");
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, 64, 0, 64, -64, 64);
    glMatrixMode(GL_MODELVIEW);
    return id;
}

static void start(void)
{
    glutInit(&(int){1}, (char *[]){"test", NULL});
    glutInitWarningFunc(note_arguments);
    glutInitErrorFunc(note_arguments);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
}

/* A warning that no test expected is a failure. */
static void finish(void)
{
    EXPECT_NOTES("");
    glutExit();
}

Suite *test_suite(void)
{
    TCase *tests = tcase_create("glut");
    tcase_add_checked_fixture(tests, start, finish);
    add_main_loop_tests(tests);
    add_window_tests(tests);
    add_setting_tests(tests);
    add_menu_tests(tests);
    add_mouse_tests(tests);
    add_waiting_tests(tests);
    add_display_string_tests(tests);
    add_font_tests(tests);
    add_shape_tests(tests);
    Suite *suite = suite_create("glut");
    suite_add_tcase(suite, tests);
    return suite;
}
