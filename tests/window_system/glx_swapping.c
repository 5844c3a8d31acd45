/* After a swap, the back buffer still holds the frame. Each test runs with one sample and four. */
#define GL_GLEXT_PROTOTYPES
#include "fixture.h"

#include <GL/glext.h>

/* Shows a red frame and then a blue one. */
static Window show_two_frames(int multisample)
{
    int count,
        wishes[] = {GLX_DOUBLEBUFFER, True, GLX_DEPTH_SIZE, 1, GLX_SAMPLES, 4 * multisample, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wishes, &count);
    Window window = create_window(config_value(configs[0], GLX_VISUAL_ID));
    ck_assert(glXMakeCurrent(display, window, create_context(configs[0], NULL)));
    XFree(configs);
    clear_to(RED);
    glXSwapBuffers(display, window);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    return window;
}

START_TEST(reading_and_copying_see_the_frame_just_shown)
{
    show_two_frames(_i);
    ck_assert_int_eq(read_color(1, 1), BLUE);
    GLubyte texel[4];
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    ck_assert_mem_eq(texel, "\0\0\xff\xff", 4);
    glWindowPos2i(9, 9);
    glCopyPixels(0, 0, 2, 2, GL_COLOR);
    ck_assert_int_eq(read_color(9, 9), BLUE);
    ck_assert_int_eq(read_color(1, 1), BLUE);
}
END_TEST

START_TEST(blending_adds_to_the_frame_just_shown)
{
    Window window = show_two_frames(_i);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor3f(0, 1, 0);
    glRecti(0, -1, 1, 1);
    glXSwapBuffers(display, window);
    ck_assert_int_eq(shown_color(window, 1, 1), BLUE);
    ck_assert_int_eq(shown_color(window, WIDTH - 1, 1), BLUE | GREEN);
}
END_TEST

START_TEST(partial_clears_keep_the_rest_of_the_frame)
{
    Window window = show_two_frames(_i);
    clear_pixel_to(0, 0, GREEN);
    glXSwapBuffers(display, window);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    clear_to(WHITE);
    ck_assert_int_eq(read_color(0, 0), GREEN | RED);
    ck_assert_int_eq(read_color(1, 1), BLUE | RED);
}
END_TEST

START_TEST(swapping_again_shows_the_same_frame)
{
    Window window = show_two_frames(_i);
    glXSwapBuffers(display, window);
    ck_assert_int_eq(shown_color(window, 1, 1), BLUE);
}
END_TEST

START_TEST(front_drawing_leaves_the_back_buffer_as_it_was_shown)
{
    show_two_frames(_i);
    glDrawBuffer(GL_FRONT);
    clear_to(GREEN);
    ck_assert_int_eq(read_color(1, 1), BLUE);
}
END_TEST

void add_glx_swapping_tests(TCase *tests)
{
    tcase_add_loop_test(tests, reading_and_copying_see_the_frame_just_shown, 0, 2);
    tcase_add_loop_test(tests, blending_adds_to_the_frame_just_shown, 0, 2);
    tcase_add_loop_test(tests, partial_clears_keep_the_rest_of_the_frame, 0, 2);
    tcase_add_loop_test(tests, swapping_again_shows_the_same_frame, 0, 2);
    tcase_add_loop_test(tests, front_drawing_leaves_the_back_buffer_as_it_was_shown, 0, 2);
}
