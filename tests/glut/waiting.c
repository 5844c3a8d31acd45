/* Loops that wait for the virtual clock, and programs that only seem to. */
#include "fixture.h"

#include <poll.h>
#include <unistd.h>

static int now(void)
{
    return glutGet(GLUT_ELAPSED_TIME);
}

/* Returns the passes that it took. */
static int wait_for(int milliseconds, void (*pass)(void))
{
    int passes = 0;
    for (int start = now(); now() - start < milliseconds; passes++) {
        ck_assert_int_lt(passes, 1000);
        pass();
    }
    return passes;
}

static void sleep_briefly(void)
{
    usleep(1000);
}

static void poll_nothing(void)
{
    poll(NULL, 0, 1);
}

static void draw(void)
{
    glRectf(1, 1, 9, 9);
}

static void draw_and_finish(void)
{
    draw();
    glFinish();
}

static void draw_and_flush(void)
{
    draw();
    glFlush();
}

static void clear_and_draw(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    draw();
}

static void draw_and_read(void)
{
    draw();
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){0});
}

START_TEST(a_loop_that_sleeps_ends_at_the_time_that_it_waits_for)
{
    wait_for(33, sleep_briefly);
    ck_assert_int_eq(now(), 33);
    open_window(GLUT_DOUBLE);
    glutSwapBuffers();
    wait_for(33, poll_nothing);
    ck_assert_int_eq(now(), 33 + 16 + 33);
}

START_TEST(a_loop_that_draws_pictures_makes_the_same_few_passes_each_frame)
{
    void (*const passes[])(void) = {draw_and_finish, draw_and_flush, clear_and_draw, draw_and_read};
    open_window(GLUT_DOUBLE);
    for (size_t i = 0; i < sizeof passes / sizeof *passes; i++) {
        int start = now();
        ck_assert_int_eq(wait_for(10, passes[i]), 256 + 10);
        ck_assert_int_eq(now(), start + 10);
        glutSwapBuffers();
    }
}

START_TEST(a_long_wait_speeds_up)
{
    open_window(GLUT_DOUBLE);
    wait_for(10000, draw_and_finish);
    ck_assert_int_le(now(), 10050);
}

START_TEST(reading_the_clock_for_each_object_does_not_move_it)
{
    open_window(GLUT_DOUBLE);
    int latest = 0;
    for (int object = 0; object < 9000; object++) {
        latest = now();
        if (object % 100 == 0)
            draw_and_finish();
        else if (object % 200 == 1)
            sleep_briefly();
        else
            draw();
    }
    ck_assert_int_eq(latest, 0);
}

void add_waiting_tests(TCase *tests)
{
    tcase_add_test(tests, a_loop_that_sleeps_ends_at_the_time_that_it_waits_for);
    tcase_add_test(tests, a_loop_that_draws_pictures_makes_the_same_few_passes_each_frame);
    tcase_add_test(tests, a_long_wait_speeds_up);
    tcase_add_test(tests, reading_the_clock_for_each_object_does_not_move_it);
}
