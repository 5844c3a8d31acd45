/* EGL's windows, pixmaps and pbuffers. */
#include "egl_fixture.h"

static Window open_egl_window(void)
{
    open_egl(EGL_PLATFORM_X11_KHR, display);
    EGLint visual;
    ck_assert(eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &visual));
    return create_window(visual);
}

static EGLint surface_value(EGLSurface surface, EGLint attribute)
{
    EGLint value = 12345;
    ck_assert(eglQuerySurface(egl, surface, attribute, &value));
    return value;
}

START_TEST(window_surface_swaps_and_follows_its_window)
{
    Window window = open_egl_window();
    EGLSurface surface = eglCreatePlatformWindowSurface(egl, config, &window, NULL);
    bind_new_context(surface);
    ck_assert(eglSwapInterval(egl, 0));
    XResizeWindow(display, window, 90, 80);
    ck_assert(eglWaitNative(EGL_CORE_NATIVE_ENGINE));
    ck_assert_int_eq(surface_value(surface, EGL_WIDTH), 90);
    clear_to(RED);
    ck_assert(eglSwapBuffers(egl, surface));
    ck_assert_int_eq(shown_color(window, 89, 79), RED);
    expect_refusal(eglCreateWindowSurface(egl, config, window, NULL), EGL_BAD_ALLOC);
}
END_TEST

START_TEST(frame_has_the_size_just_asked_for_and_can_be_read_after_the_swap)
{
    Window window = open_egl_window();
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    bind_new_context(surface);
    for (int size = 40; size < 100; size += 10) {
        XResizeWindow(display, window, size, size);
        glViewport(0, 0, size, size);
        clear_to(RED);
        ck_assert(eglSwapBuffers(egl, surface));
        ck_assert_int_eq(shown_color(window, size - 1, size - 1), RED);
        ck_assert_int_eq(read_color(size - 1, size - 1), RED);
    }
}
END_TEST

START_TEST(single_buffered_window_shows_without_a_swap)
{
    Window window = open_egl_window();
    EGLint attributes[] = {EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER, EGL_NONE};
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, attributes);
    bind_new_context(surface);
    ck_assert_int_eq(surface_value(surface, EGL_RENDER_BUFFER), EGL_SINGLE_BUFFER);
    clear_to(BLUE);
    ck_assert(eglWaitGL());
    ck_assert_int_eq(shown_color(window, 0, 0), BLUE);
}
END_TEST

START_TEST(egl_follows_a_display_that_is_opened_again)
{
    for (int round = 0; round < 4; round++) {
        Window window = open_egl_window();
        EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
        bind_new_context(surface);
        clear_to(RED);
        ck_assert(eglSwapBuffers(egl, surface));
        ck_assert_int_eq(shown_color(window, 0, 0), RED);
        close_display();
        open_display();
    }
}
END_TEST

START_TEST(pixmap_is_drawn_to_and_copied_to)
{
    open_egl(EGL_PLATFORM_X11_KHR, display);
    Pixmap drawn = create_pixmap(24), copy = create_pixmap(24);
    EGLSurface surface = eglCreatePixmapSurface(egl, config, drawn, NULL);
    bind_new_context(surface);
    clear_to(GREEN);
    clear_pixel_to(0, 0, RED);
    ck_assert(eglCopyBuffers(egl, surface, copy));
    ck_assert_int_eq(shown_color(drawn, 0, 0), GREEN);
    ck_assert_int_eq(shown_color(copy, 0, HEIGHT - 1), RED);
    expect_refusal(eglCopyBuffers(egl, surface, create_pixmap(1)), EGL_BAD_MATCH);
    expect_refusal(eglCopyBuffers(egl, surface, None), EGL_BAD_NATIVE_PIXMAP);
}
END_TEST

START_TEST(pbuffer_keeps_its_pixels_over_a_swap)
{
    open_egl(EGL_PLATFORM_SURFACELESS_MESA, NULL);
    EGLSurface surface = create_egl_pbuffer(5, 6);
    bind_new_context(surface);
    glDrawBuffer(GL_BACK);
    clear_to(GREEN);
    ck_assert(eglSwapBuffers(egl, surface));
    ck_assert_int_eq(read_color(4, 5), GREEN);
    static const EGLint values[][2] = {{EGL_HEIGHT, 6},
                                       {EGL_RENDER_BUFFER, EGL_BACK_BUFFER},
                                       {EGL_LARGEST_PBUFFER, EGL_FALSE},
                                       {EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE},
                                       {EGL_MIPMAP_LEVEL, 0},
                                       {EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR},
                                       {EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN},
                                       {EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT}};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        ck_assert_int_eq(surface_value(surface, values[i][0]), values[i][1]);
}
END_TEST

START_TEST(bad_surfaces_are_errors)
{
    Window window = open_egl_window();
    EGLint value, srgb[] = {EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
    EGLAttrib sized[] = {EGL_WIDTH, 1, EGL_NONE};
    expect_refusal(eglCreateWindowSurface(egl, config, None, NULL), EGL_BAD_NATIVE_WINDOW);
    expect_refusal(eglCreatePlatformPixmapSurface(egl, config, &window, NULL),
                   EGL_BAD_NATIVE_PIXMAP);
    expect_refusal(eglCreateWindowSurface(egl, NULL, window, NULL), EGL_BAD_CONFIG);
    expect_refusal(eglCreateWindowSurface(egl, config, window, srgb), EGL_BAD_MATCH);
    expect_refusal(eglCreatePlatformWindowSurface(egl, config, &window, sized), EGL_BAD_ATTRIBUTE);
    expect_refusal(create_egl_pbuffer(-1, 1), EGL_BAD_PARAMETER);
    expect_refusal(create_egl_pbuffer(20000, 1), EGL_BAD_ALLOC);
    expect_refusal(eglCreatePbufferFromClientBuffer(egl, EGL_OPENVG_IMAGE, NULL, config, NULL),
                   EGL_BAD_PARAMETER);
    EGLSurface surface = create_egl_pbuffer(1, 1);
    expect_refusal(eglSwapBuffers(egl, surface), EGL_BAD_SURFACE);
    expect_refusal(eglQuerySurface(egl, surface, EGL_RED_SIZE, &value), EGL_BAD_ATTRIBUTE);
    expect_refusal(eglSurfaceAttrib(egl, surface, EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED),
                   EGL_BAD_MATCH);
    expect_refusal(eglReleaseTexImage(egl, surface, EGL_BACK_BUFFER), EGL_BAD_SURFACE);
    ck_assert(eglDestroySurface(egl, surface));
    expect_refusal(eglQuerySurface(egl, surface, EGL_WIDTH, &value), EGL_BAD_SURFACE);
}
END_TEST

void add_egl_surface_tests(TCase *tests)
{
    tcase_add_test(tests, window_surface_swaps_and_follows_its_window);
    tcase_add_test(tests, single_buffered_window_shows_without_a_swap);
    tcase_add_test(tests, egl_follows_a_display_that_is_opened_again);
    tcase_add_test(tests, pixmap_is_drawn_to_and_copied_to);
    tcase_add_test(tests, pbuffer_keeps_its_pixels_over_a_swap);
    tcase_add_test(tests, bad_surfaces_are_errors);
    tcase_add_test(tests, frame_has_the_size_just_asked_for_and_can_be_read_after_the_swap);
}
