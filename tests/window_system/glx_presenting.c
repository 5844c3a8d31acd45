/* What reaches the screen, and when. These run on every kind of server. */
#include "fixture.h"

START_TEST(swap_shows_the_back_buffer_the_right_way_up)
{
    Window window = open_current_window(True);
    clear_to(BLUE);
    clear_pixel_to(0, 0, RED);
    clear_pixel_to(WIDTH - 1, HEIGHT - 1, GREEN);
    glFinish();
    ck_assert_int_eq(shown_color(window, 0, HEIGHT - 1), BLACK);
    glXSwapBuffers(display, window);
    ck_assert_int_eq(shown_color(window, 0, HEIGHT - 1), RED);
    ck_assert_int_eq(shown_color(window, WIDTH - 1, 0), GREEN);
    ck_assert_int_eq(shown_color(window, 1, 1), BLUE);
}
END_TEST

/* The server reads a frame some time after the swap, while the next ones are being drawn. */
START_TEST(frames_in_flight_are_not_overwritten)
{
    static const int colors[] = {RED, GREEN, BLUE, WHITE, BLACK};
    enum { FRAMES = 35 };
    Window window = open_current_window(True);
    Pixmap record = create_pixmap(DefaultDepth(display, 0));
    GC graphics = XCreateGC(display, record, 0, NULL);
    for (int frame = 0; frame < FRAMES; frame++) {
        clear_to(colors[frame % 5]);
        glXSwapBuffers(display, window);
        XCopyArea(display, window, record, graphics, 0, 0, 1, 1, frame, 0);
    }
    for (int frame = 0; frame < FRAMES; frame++)
        ck_assert_int_eq(shown_color(record, frame, 0), colors[frame % 5]);
    XFreeGC(display, graphics);
}
END_TEST

START_TEST(flush_shows_a_single_buffer)
{
    Window window = open_current_window(False);
    clear_to(GREEN);
    glFlush();
    ck_assert_int_eq(shown_color(window, 3, 3), GREEN);
}
END_TEST

START_TEST(front_drawing_lands_on_the_last_frame)
{
    Window window = open_current_window(True);
    clear_to(RED);
    glXSwapBuffers(display, window);
    clear_to(BLUE);
    glDrawBuffer(GL_FRONT);
    clear_pixel_to(0, 0, GREEN);
    glXWaitGL();
    ck_assert_int_eq(shown_color(window, 0, HEIGHT - 1), GREEN);
    ck_assert_int_eq(shown_color(window, 1, 1), RED);
    ck_assert_int_eq(read_color(1, 1), BLUE);
}
END_TEST

START_TEST(x_drawing_survives_after_wait_x)
{
    Window window = open_current_window(False);
    clear_to(RED);
    glXWaitGL();
    XGCValues values = {.foreground = WhitePixel(display, 0)};
    GC graphics = XCreateGC(display, window, GCForeground, &values);
    XDrawPoint(display, window, graphics, 5, 0);
    glXWaitX();
    clear_pixel_to(0, 0, GREEN);
    glFinish();
    ck_assert_int_eq(read_color(5, HEIGHT - 1), WHITE);
    ck_assert_int_eq(shown_color(window, 5, 0), WHITE);
    ck_assert_int_eq(shown_color(window, 6, 0), RED);
    XFreeGC(display, graphics);
}
END_TEST

START_TEST(first_frame_after_a_resize_has_the_new_size)
{
    Window window = open_current_window(True);
    clear_to(RED);
    glXSwapBuffers(display, window);
    XResizeWindow(display, window, 600, 400);
    XEvent event;
    XWindowEvent(display, window, StructureNotifyMask, &event);
    glViewport(0, 0, 600, 400);
    clear_to(BLUE);
    clear_pixel_to(599, 0, GREEN);
    glXSwapBuffers(display, window);
    ck_assert_int_eq(shown_color(window, 599, 399), GREEN);
    ck_assert_int_eq(shown_color(window, 0, 0), BLUE);
}
END_TEST

START_TEST(resizing_in_mid_frame_does_no_harm)
{
    Window window = open_current_window(True);
    for (int size = 1; size < 300; size += 47) {
        glRectf(-1, -1, 1, 1);
        XResizeWindow(display, window, size, 300 - size);
        XSync(display, True);
        glViewport(0, 0, size, 300 - size);
        glRectf(-1, -1, 1, 1);
        glXSwapBuffers(display, window);
        ck_assert_int_eq(shown_color(window, size - 1, 299 - size), WHITE);
    }
}
END_TEST

START_TEST(destroyed_window_raises_no_x_error)
{
    Window window = open_current_window(True);
    clear_to(RED);
    XDestroyWindow(display, window);
    for (int frame = 0; frame < 3; frame++) {
        glXSwapBuffers(display, window);
        clear_to(GREEN);
    }
    ck_assert_int_eq(read_color(1, 1), GREEN);
    expect_error(Success);
}
END_TEST

START_TEST(context_outlives_its_display)
{
    open_current_window(False);
    clear_to(RED);
    XCloseDisplay(display);
    display = NULL;
    ck_assert_ptr_null(glXGetCurrentDisplay());
    glFlush();
    glXWaitX();
    clear_to(GREEN);
    ck_assert_int_eq(read_color(1, 1), GREEN);
    open_display();
    Window window = open_current_window(True);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    ck_assert_int_eq(shown_color(window, 1, 1), BLUE);
}
END_TEST

START_TEST(program_gets_no_events_of_ours)
{
    Window window = open_current_window(True);
    XSelectInput(display, window, NoEventMask);
    for (int frame = 1; frame < 5; frame++) {
        XResizeWindow(display, window, frame, frame);
        clear_to(RED);
        glXSwapBuffers(display, window);
    }
    XSync(display, False);
    ck_assert_int_eq(XPending(display), 0);
}
END_TEST

/* The program waits for nothing. Some viewports leave a border, as a fixed aspect ratio does. */
START_TEST(frame_drawn_straight_after_asking_for_a_size_has_that_size)
{
    Window window = open_current_window(True);
    for (int turn = 0; turn < 20; turn++) {
        int width = turn % 2 ? 50 : 200, height = width / 2, border = turn % 3 * 4;
        XResizeWindow(display, window, width, height);
        if (turn % 5 == 0)
            XFlush(display);
        glViewport(border, 0, width - 2 * border, height);
        clear_to(BLUE);
        clear_pixel_to(width - 1, 0, GREEN);
        glXSwapBuffers(display, window);
        ck_assert_int_eq(shown_color(window, width - 1, height - 1), GREEN);
    }
}
END_TEST

void add_glx_presenting_tests(TCase *tests)
{
    tcase_add_test(tests, swap_shows_the_back_buffer_the_right_way_up);
    tcase_add_test(tests, frames_in_flight_are_not_overwritten);
    tcase_add_test(tests, flush_shows_a_single_buffer);
    tcase_add_test(tests, front_drawing_lands_on_the_last_frame);
    tcase_add_test(tests, x_drawing_survives_after_wait_x);
    tcase_add_test(tests, first_frame_after_a_resize_has_the_new_size);
    tcase_add_test(tests, resizing_in_mid_frame_does_no_harm);
    tcase_add_test(tests, destroyed_window_raises_no_x_error);
    tcase_add_test(tests, context_outlives_its_display);
    tcase_add_test(tests, program_gets_no_events_of_ours);
    tcase_add_test(tests, frame_drawn_straight_after_asking_for_a_size_has_that_size);
}

static unsigned long count_requests(Window window, int viewports, Bool program_sends)
{
    XSync(display, False);
    unsigned long first = XNextRequest(display);
    for (int frame = 0; frame < 30; frame++) {
        if (program_sends)
            XNoOp(display);
        for (int i = 0; i < viewports; i++)
            glViewport(i % 2 * i, 0, 5 + i, program_sends ? 5 : 5 + frame);
        clear_to(RED);
        glXSwapBuffers(display, window);
    }
    return XNextRequest(display) - first;
}

/* Viewports that change with every frame; or the same ones, after a request of the program. */
START_TEST(viewports_cost_no_requests_while_the_size_stays)
{
    Window window = open_current_window(True);
    count_requests(window, 40, _i);
    ck_assert_uint_eq(count_requests(window, 40, _i), count_requests(window, 0, _i));
}
END_TEST

void add_round_trip_tests(TCase *tests)
{
    tcase_add_loop_test(tests, viewports_cost_no_requests_while_the_size_stays, 0, 2);
}

START_TEST(default_visual_shows_eight_bits_as_ten)
{
    int count;
    XVisualInfo wanted = {.visualid = XVisualIDFromVisual(DefaultVisual(display, 0))};
    XVisualInfo *visual = XGetVisualInfo(display, VisualIDMask, &wanted, &count);
    Window window = create_window(visual->visualid);
    ck_assert(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    glColor3ub(255, 85, 170);
    glRecti(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    XImage *image = XGetImage(display, window, 1, 1, 1, 1, AllPlanes, ZPixmap);
    ck_assert_uint_eq(XGetPixel(image, 0, 0), 1023 << 20 | 1023 / 3 << 10 | 1023 / 3 * 2);
    XDestroyImage(image);
    XFree(visual);
}
END_TEST

void add_glx_deep_color_tests(TCase *tests)
{
    tcase_add_test(tests, default_visual_shows_eight_bits_as_ten);
}
