/* What the tests of GLUT share: a log of what happened, in which warnings appear too. */
#ifndef HS_TESTS_GLUT_FIXTURE_H
#define HS_TESTS_GLUT_FIXTURE_H

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <check.h>
#include <stdbool.h>
#include <string.h>

/* Appends an entry and a space. */
void note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Returns the log and empties it. */
const char *take_notes(void);

#define EXPECT_NOTES(expected) ck_assert_str_eq(take_notes(), expected)
#define EXPECT_WARNING(call, part)                                                                 \
    do {                                                                                           \
        call;                                                                                      \
        const char *notes = take_notes();                                                          \
        ck_assert_msg(strstr(notes, part), "%s said \"%s\"", #call, notes);                        \
    } while (0)

/* A current window of 64 x 64 pixels, with one unit to a pixel. */
int open_window(unsigned mode);

void add_main_loop_tests(TCase *tests);
void add_window_tests(TCase *tests);
void add_setting_tests(TCase *tests);
void add_menu_tests(TCase *tests);
void add_mouse_tests(TCase *tests);
void add_waiting_tests(TCase *tests);
void add_display_string_tests(TCase *tests);
void add_font_tests(TCase *tests);
void add_shape_tests(TCase *tests);

#endif
