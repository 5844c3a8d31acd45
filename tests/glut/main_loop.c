/* The order of callbacks, the virtual clock, typed keys and how the loop ends. */
#include "fixture.h"

static void note_display(void)
{
    note("display");
}

static void note_reshape(int width, int height)
{
    note("%dx%d", width, height);
}

static void note_visibility(int state)
{
    note(state == GLUT_VISIBLE ? "visible" : "hidden");
}

static void note_close(void)
{
    note("close");
}

static void note_timer(int value)
{
    note("%d@%d", value, glutGet(GLUT_ELAPSED_TIME));
}

START_TEST(a_window_learns_its_size_before_it_draws_and_the_loop_ends_by_itself)
{
    open_window(GLUT_RGB);
    glutDisplayFunc(note_display);
    glutReshapeFunc(note_reshape);
    glutVisibilityFunc(note_visibility);
    glutCloseFunc(note_close);
    glutPostRedisplay();
    glutPostRedisplay();
    glutMainLoop();
    EXPECT_NOTES("64x64 visible display close ");
    ck_assert_int_eq(glutGet(GLUT_INIT_STATE), 0);
}

START_TEST(timers_run_by_due_time_then_in_order_of_setting)
{
    open_window(GLUT_RGB);
    glutTimerFunc(3600000, note_timer, 4);
    glutTimerFunc(20, note_timer, 2);
    glutTimerFunc(20, note_timer, 3);
    glutTimerFunc(0, note_timer, 1);
    glutMainLoop();
    EXPECT_NOTES("1@0 2@20 3@20 4@3600000 ");
}

static void repeat_at_once(int left)
{
    note("timer");
    glutPostRedisplay();
    if (left)
        glutTimerFunc(0, repeat_at_once, left - 1);
}

START_TEST(a_timer_of_no_delay_does_not_starve_the_display)
{
    open_window(GLUT_RGB);
    glutDisplayFunc(note_display);
    glutTimerFunc(0, repeat_at_once, 1);
    glutMainLoop();
    EXPECT_NOTES("timer display timer display ");
}

static void draw_four_frames(void *count)
{
    note("%d", glutGet(GLUT_ELAPSED_TIME));
    glutSwapBuffers();
    if (++*(int *)count == 4)
        glutLeaveMainLoop();
}

START_TEST(a_frame_lasts_a_sixtieth_of_a_second)
{
    int count = 0;
    open_window(GLUT_DOUBLE);
    glutDisplayFuncUcall(draw_four_frames, &count);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
    EXPECT_NOTES("0 16 33 50 ");
}

START_TEST(waiting_for_the_clock_in_a_loop_ends)
{
    while (glutGet(GLUT_ELAPSED_TIME) < 30)
        continue;
    ck_assert_int_eq(glutGet(GLUT_ELAPSED_TIME), 30);
}

static void do_nothing(void)
{
}

START_TEST(an_idle_function_that_never_draws_is_given_up)
{
    setenv("HALFSPACE_PATIENCE", "1", 1);
    open_window(GLUT_RGB);
    glutIdleFunc(do_nothing);
    EXPECT_WARNING(glutMainLoop(), "nothing was drawn");
}

static void note_key(unsigned char key, int x, int y)
{
    note("%d/%d(%d,%d)", key, glutGetModifiers(), x, y);
}

static void note_key_up(unsigned char key, int x, int y, void *word)
{
    note("%s%d", (const char *)word, key + x + y);
}

static void note_special(int key, int x, int y)
{
    note("special%d", key + x + y);
}

START_TEST(typed_text_becomes_keys_with_their_modifiers)
{
    setenv("HALFSPACE_KEYS", "aA\n\001\033[A\033OP\xC3\xA9\033", 1);
    open_window(GLUT_RGB);
    glutKeyboardFunc(note_key);
    glutSpecialFunc(note_special);
    glutWarpPointer(3, 4);
    glutMainLoop();
    EXPECT_NOTES(
        "97/0(3,4) 65/1(3,4) 13/0(3,4) 1/2(3,4) special108 special8 233/0(3,4) 27/0(3,4) ");
}

START_TEST(each_key_comes_up_before_the_next_goes_down)
{
    setenv("HALFSPACE_KEYS", "ab", 1);
    open_window(GLUT_RGB);
    glutKeyboardFunc(note_key);
    glutKeyboardUpFuncUcall(note_key_up, "up");
    glutMainLoop();
    EXPECT_NOTES("97/0(0,0) up97 98/0(0,0) up98 ");
}

START_TEST(requests_take_effect_in_the_next_turn)
{
    open_window(GLUT_RGB);
    glutMainLoopEvent();
    glutDisplayFunc(note_display);
    glutReshapeFunc(note_reshape);
    glutVisibilityFunc(note_visibility);
    glutReshapeWindow(30, 20);
    ck_assert_int_eq(glutGet(GLUT_WINDOW_WIDTH), 64);
    glutMainLoopEvent();
    EXPECT_NOTES("30x20 display ");
    glutFullScreenToggle();
    glutMainLoopEvent();
    glutFullScreenToggle();
    glutMainLoopEvent();
    EXPECT_NOTES("1920x1080 display 30x20 display ");
    glutHideWindow();
    glutPostRedisplay();
    glutMainLoopEvent();
    EXPECT_NOTES("hidden ");
    glutShowWindow();
    glutMainLoopEvent();
    EXPECT_NOTES("visible display ");
}

static void destroy_own_window(int width, int height)
{
    note_reshape(width, height);
    glutDestroyWindow(glutGetWindow());
}

START_TEST(a_callback_may_destroy_its_window)
{
    open_window(GLUT_RGB);
    glutReshapeFunc(destroy_own_window);
    glutDisplayFunc(note_display);
    glutCloseFunc(note_close);
    glutMainLoop();
    EXPECT_NOTES("64x64 close ");
}

START_TEST(a_window_that_is_hidden_from_the_start_is_displayed_once)
{
    open_window(GLUT_RGB);
    glutDisplayFunc(note_display);
    glutHideWindow();
    glutMainLoopEvent();
    EXPECT_NOTES("display ");
    glutPostRedisplay();
    open_window(GLUT_RGB);
    glutDisplayFunc(note_display);
    glutIconifyWindow();
    glutMainLoop();
    EXPECT_NOTES("");
}

static void display_again(void *left)
{
    note_display();
    if (--*(int *)left)
        glutPostRedisplay();
}

START_TEST(a_lone_hidden_window_follows_a_chain_of_redisplays)
{
    open_window(GLUT_RGB);
    glutDisplayFuncUcall(display_again, &(int){3});
    glutHideWindow();
    glutMainLoop();
    EXPECT_NOTES("display display display ");
}

static void note_damage(void)
{
    note("%d", glutLayerGet(GLUT_NORMAL_DAMAGED));
}

START_TEST(a_window_is_damaged_by_the_window_system_and_not_by_a_redisplay)
{
    open_window(GLUT_RGB);
    glutDisplayFunc(note_damage);
    glutMainLoopEvent();
    note_damage();
    glutPostRedisplay();
    glutMainLoopEvent();
    EXPECT_NOTES("1 0 0 ");
    glutReshapeWindow(9, 9);
    glutMainLoopEvent();
    glutHideWindow();
    glutMainLoopEvent();
    glutShowWindow();
    glutMainLoopEvent();
    EXPECT_NOTES("1 1 ");
}

void add_main_loop_tests(TCase *tests)
{
    tcase_add_test(tests, a_window_learns_its_size_before_it_draws_and_the_loop_ends_by_itself);
    tcase_add_test(tests, timers_run_by_due_time_then_in_order_of_setting);
    tcase_add_test(tests, a_timer_of_no_delay_does_not_starve_the_display);
    tcase_add_test(tests, a_frame_lasts_a_sixtieth_of_a_second);
    tcase_add_test(tests, waiting_for_the_clock_in_a_loop_ends);
    tcase_add_test(tests, an_idle_function_that_never_draws_is_given_up);
    tcase_add_test(tests, typed_text_becomes_keys_with_their_modifiers);
    tcase_add_test(tests, each_key_comes_up_before_the_next_goes_down);
    tcase_add_test(tests, requests_take_effect_in_the_next_turn);
    tcase_add_test(tests, a_callback_may_destroy_its_window);
    tcase_add_test(tests, a_window_that_is_hidden_from_the_start_is_displayed_once);
    tcase_add_test(tests, a_lone_hidden_window_follows_a_chain_of_redisplays);
    tcase_add_test(tests, a_window_is_damaged_by_the_window_system_and_not_by_a_redisplay);
}
