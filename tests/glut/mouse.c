/* The callbacks that a script for the mouse brings about. */
#include "fixture.h"

static void note_button(int button, int state, int x, int y)
{
    note("w%d:%s%d/%d(%d,%d)", glutGetWindow(), state == GLUT_DOWN ? "down" : "up", button,
         glutGetModifiers(), x, y);
}

static void note_motion(int x, int y, void *word)
{
    note("%s(%d,%d)", (const char *)word, x, y);
}

static void note_wheel(int wheel, int direction, int x, int y)
{
    note("wheel%d:%d(%d,%d)", wheel, direction, x, y);
}

static void note_entry(int state)
{
    note("w%d:%s", glutGetWindow(), state == GLUT_ENTERED ? "in" : "out");
}

static void note_choice(int value)
{
    note("w%d:m%d=%d", glutGetWindow(), glutGetMenu(), value);
}

static void note_status(int status, int x, int y)
{
    note("%s(%d,%d)", status == GLUT_MENU_IN_USE ? "open" : "closed", x, y);
}

static void note_key(unsigned char key, int x, int y)
{
    note("%c(%d,%d)", key, x, y);
}

static void listen_to_mouse(void)
{
    glutMouseFunc(note_button);
    glutMotionFuncUcall(note_motion, "drag");
}

static void play(const char *script)
{
    setenv("HALFSPACE_MOUSE", script, 1);
    glutMainLoop();
}

START_TEST(a_click_names_its_button_modifiers_and_place)
{
    open_window(GLUT_RGB);
    listen_to_mouse();
    play("click 3,4; shift+alt+right+click\n ctrl+middle+down 5 , 6;;middle+up;");
    EXPECT_NOTES("w1:down0/0(3,4) w1:up0/0(3,4) w1:down2/5(3,4) w1:up2/5(3,4) w1:down1/2(5,6) "
                 "w1:up1/0(5,6) ");
}

START_TEST(motion_is_passive_unless_a_button_is_held)
{
    open_window(GLUT_RGB);
    listen_to_mouse();
    glutPassiveMotionFuncUcall(note_motion, "move");
    play("move 0,0; move 0,0; down; move -5,70; up; move 80,80; move 2,2");
    EXPECT_NOTES("move(0,0) w1:down0/0(0,0) drag(-5,70) w1:up0/0(-5,70) move(2,2) ");
}

START_TEST(a_drag_moves_evenly_over_its_frames)
{
    open_window(GLUT_RGB);
    listen_to_mouse();
    play("drag 10,40 40,10 3");
    EXPECT_NOTES("w1:down0/0(10,40) drag(20,30) drag(30,20) drag(40,10) w1:up0/0(40,10) ");
}

START_TEST(the_wheel_is_two_buttons_where_it_has_no_callback)
{
    int parent = open_window(GLUT_RGB);
    listen_to_mouse();
    glutCreateSubWindow(parent, 10, 10, 9, 9);
    glutMouseWheelFunc(note_wheel);
    play("wheel up 1,2; wheel down; wheel down 11,12");
    EXPECT_NOTES("w1:down3/0(1,2) w1:up3/0(1,2) w1:down4/0(1,2) w1:up4/0(1,2) wheel0:-1(1,2) ");
}

START_TEST(a_subwindow_keeps_the_mouse_while_a_button_is_held)
{
    int parent = open_window(GLUT_RGB);
    glutEntryFunc(note_entry);
    glutCreateSubWindow(parent, 10, 20, 9, 9);
    listen_to_mouse();
    glutEntryFunc(note_entry);
    play("drag 11,22 1,1");
    EXPECT_NOTES("w2:in w2:down0/0(1,2) drag(-9,-19) w2:up0/0(-9,-19) w2:out w1:in ");
}

static void destroy_own_window(int button, int state, int x, int y)
{
    note_button(button, state, x, y);
    glutDestroyWindow(glutGetWindow());
}

START_TEST(a_click_may_destroy_its_window)
{
    int parent = open_window(GLUT_RGB);
    listen_to_mouse();
    glutCreateSubWindow(parent, 0, 0, 9, 9);
    glutMouseFunc(destroy_own_window);
    play("click 1,1; click");
    EXPECT_NOTES("w2:down0/0(1,1) w1:down0/0(1,1) w1:up0/0(1,1) ");
}

START_TEST(keys_and_steps_come_in_pairs)
{
    open_window(GLUT_RGB);
    glutKeyboardFunc(note_key);
    glutPassiveMotionFuncUcall(note_motion, "move");
    setenv("HALFSPACE_KEYS", "abcd", 1);
    play("move 1,1; wait 2; move 2,2");
    EXPECT_NOTES("a(0,0) move(1,1) b(1,1) c(1,1) d(1,1) move(2,2) ");
}

START_TEST(an_entry_is_chosen_by_its_path_or_the_end_of_it)
{
    open_window(GLUT_RGB);
    int inner = glutCreateMenu(note_choice);
    glutAddMenuEntry("Quit", 1);
    glutAddMenuEntry(" On/off \t[o]  ", 2);
    glutAddSubMenu("Again", inner);
    glutCreateMenu(note_choice);
    glutAddSubMenu("Light", inner);
    glutAddMenuEntry("Quit", 3);
    glutAddMenuEntry("a;b", 4);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    play("menu Quit; menu Light / Quit; menu On/off [o]; menu a\\;b");
    EXPECT_NOTES("w1:m2=3 w1:m1=1 w1:m1=2 w1:m2=4 ");
}

static void attach_menu(int button, int value)
{
    glutCreateMenu(note_choice);
    glutAddMenuEntry("Reset", value);
    glutAttachMenu(button);
}

START_TEST(the_pointer_and_the_button_decide_between_menus)
{
    int parent = open_window(GLUT_RGB);
    attach_menu(GLUT_LEFT_BUTTON, 10);
    attach_menu(GLUT_RIGHT_BUTTON, 20);
    glutCreateSubWindow(parent, 10, 10, 9, 9);
    attach_menu(GLUT_RIGHT_BUTTON, 30);
    play("menu Reset; right+menu Reset; move 12,12; menu Reset; left+menu Reset");
    EXPECT_NOTES("w1:m1=10 w1:m2=20 w2:m3=30 w1:m1=10 ");
}

START_TEST(a_menu_closes_before_its_callback)
{
    open_window(GLUT_RGB);
    attach_menu(GLUT_RIGHT_BUTTON, 7);
    glutMenuStatusFunc(note_status);
    play("move 5,6; menu Reset");
    EXPECT_NOTES("open(5,6) closed(5,6) w1:m1=7 ");
}

void add_mouse_tests(TCase *tests)
{
    tcase_add_test(tests, a_click_names_its_button_modifiers_and_place);
    tcase_add_test(tests, motion_is_passive_unless_a_button_is_held);
    tcase_add_test(tests, a_drag_moves_evenly_over_its_frames);
    tcase_add_test(tests, the_wheel_is_two_buttons_where_it_has_no_callback);
    tcase_add_test(tests, a_subwindow_keeps_the_mouse_while_a_button_is_held);
    tcase_add_test(tests, a_click_may_destroy_its_window);
    tcase_add_test(tests, keys_and_steps_come_in_pairs);
    tcase_add_test(tests, an_entry_is_chosen_by_its_path_or_the_end_of_it);
    tcase_add_test(tests, the_pointer_and_the_button_decide_between_menus);
    tcase_add_test(tests, a_menu_closes_before_its_callback);
}
