/* Building and editing menus. */
#include "fixture.h"

START_TEST(items_are_added_changed_and_removed)
{
    open_window(GLUT_RGB);
    int inner = glutCreateMenu(NULL), outer = glutCreateMenu(NULL);
    ck_assert_int_eq(glutGetMenu(), outer);
    glutAddMenuEntry("one", 1);
    glutAddSubMenu("more", inner);
    glutAddMenuEntry("three", 3);
    glutChangeToSubMenu(1, "also", inner);
    glutChangeToMenuEntry(2, "two", 2);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    ck_assert_int_eq(glutGet(GLUT_MENU_NUM_ITEMS), 3);
    glutRemoveMenuItem(2);
    ck_assert_int_eq(glutGet(GLUT_MENU_NUM_ITEMS), 2);
    glutSetMenu(inner);
    ck_assert_int_eq(glutGet(GLUT_MENU_NUM_ITEMS), 0);
}

static void note_destruction(void)
{
    note("%s", (const char *)glutGetMenuData());
}

START_TEST(a_menu_is_current_for_its_last_callback)
{
    int first = glutCreateMenu(NULL);
    glutSetMenuData("first");
    glutMenuDestroyFunc(note_destruction);
    int second = glutCreateMenu(NULL);
    glutDestroyMenu(first);
    EXPECT_NOTES("first ");
    ck_assert_int_eq(glutGetMenu(), second);
}

START_TEST(missing_menus_and_items_are_reported)
{
    EXPECT_WARNING(glutAddMenuEntry("one", 1), "no current menu");
    open_window(GLUT_RGB);
    glutCreateMenu(NULL);
    EXPECT_WARNING(glutRemoveMenuItem(1), "no item 1");
    EXPECT_WARNING(glutAddSubMenu("more", 9), "no menu 9");
    EXPECT_WARNING(glutAttachMenu(3), "not a button");
    ck_assert_int_eq(glutGet(GLUT_MENU_NUM_ITEMS), 0);
}

void add_menu_tests(TCase *tests)
{
    tcase_add_test(tests, items_are_added_changed_and_removed);
    tcase_add_test(tests, a_menu_is_current_for_its_last_callback);
    tcase_add_test(tests, missing_menus_and_items_are_reported);
}
