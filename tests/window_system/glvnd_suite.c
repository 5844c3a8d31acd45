/* The old names of GLX functions, through the system's libGL with Halfspace as its vendor. */
#include "support/suite.h"

#include "fixture.h"
#include "x_server.h"

Suite *test_suite(void)
{
    Suite *suite = suite_create("GLVND");
    TCase *tests = tcase_create("old names");
    tcase_add_unchecked_fixture(tests, start_glx_server, stop_server);
    tcase_add_checked_fixture(tests, open_display, close_display);
    add_glx_old_name_tests(tests);
    suite_add_tcase(suite, tests);
    return suite;
}
