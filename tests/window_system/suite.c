#include "support/suite.h"

#include "fixture.h"
#include "x_server.h"

static TCase *add_case(Suite *suite, const char *name, void (*start_server)(void))
{
    TCase *tests = tcase_create(name);
    tcase_add_unchecked_fixture(tests, start_server, stop_server);
    tcase_add_checked_fixture(tests, open_display, close_display);
    add_glx_presenting_tests(tests);
    suite_add_tcase(suite, tests);
    return tests;
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("window system");
    TCase *plain = add_case(suite, "plain server", start_plain_server);
    add_glx_config_tests(plain);
    add_glx_context_tests(plain);
    add_glx_drawable_tests(plain);
    add_glx_swapping_tests(plain);
    add_glx_old_name_tests(plain);
    add_glx_absent_function_tests(plain);
    add_round_trip_tests(plain);
    add_egl_display_tests(plain);
    add_egl_context_tests(plain);
    add_egl_surface_tests(plain);
    add_case(suite, "16-bit server", start_16_bit_server);
    add_glx_deep_color_tests(add_case(suite, "30-bit server", start_30_bit_server));
    add_case(suite, "bare server", start_bare_server);
    add_glx_config_tests(add_case(suite, "server with GLX", start_glx_server));
    return suite;
}
