/* EGL's platforms, displays, devices and configurations. */
#include "egl_fixture.h"
#include "support/debug_output.h"

#include <stdlib.h>
#include <string.h>

static void expect_pbuffer_to_work(void)
{
    bind_new_context(create_egl_pbuffer(4, 4));
    clear_to(GREEN);
    ck_assert_int_eq(read_color(3, 3), GREEN);
}

START_TEST(every_platform_draws_to_a_pbuffer)
{
    EGLDeviceEXT device;
    EGLint count;
    ck_assert(eglQueryDevicesEXT(1, &device, &count));
    EGLenum platforms[] = {EGL_PLATFORM_X11_KHR, EGL_PLATFORM_X11_KHR,
                           EGL_PLATFORM_SURFACELESS_MESA, EGL_PLATFORM_DEVICE_EXT};
    void *natives[] = {display, EGL_DEFAULT_DISPLAY, EGL_DEFAULT_DISPLAY, device};
    for (int i = 0; i < 4; i++) {
        open_egl(platforms[i], natives[i]);
        ck_assert_ptr_eq(eglGetPlatformDisplayEXT(platforms[i], natives[i], NULL), egl);
        expect_pbuffer_to_work();
        EGLAttrib value;
        ck_assert(eglQueryDisplayAttribEXT(egl, EGL_DEVICE_EXT, &value));
        ck_assert_ptr_eq((void *)value, device);
    }
}
END_TEST

START_TEST(default_display_needs_no_x_server)
{
    unsetenv("DISPLAY");
    open_egl(EGL_PLATFORM_SURFACELESS_MESA, NULL);
    ck_assert_ptr_eq(eglGetDisplay(EGL_DEFAULT_DISPLAY), egl);
    EGLDisplay x11 = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL);
    expect_refusal(eglInitialize(x11, NULL, NULL), EGL_NOT_INITIALIZED);
}
END_TEST

START_TEST(bad_displays_and_devices_are_errors)
{
    EGLint count;
    EGLAttrib value, second_screen[] = {EGL_PLATFORM_X11_SCREEN_KHR, 1, EGL_NONE};
    EGLDeviceEXT device;
    expect_refusal(eglGetPlatformDisplay(EGL_PLATFORM_GBM_KHR, NULL, NULL), EGL_BAD_PARAMETER);
    expect_refusal(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, second_screen),
                   EGL_BAD_ATTRIBUTE);
    expect_refusal(eglInitialize(&count, NULL, NULL), EGL_BAD_DISPLAY);
    expect_refusal(eglGetConfigs(eglGetDisplay(display), NULL, 0, &count), EGL_NOT_INITIALIZED);
    expect_refusal(eglQueryDevicesEXT(0, &device, &count), EGL_BAD_PARAMETER);
    expect_refusal(eglQueryDeviceStringEXT(&count, EGL_EXTENSIONS), EGL_BAD_DEVICE_EXT);
    ck_assert(eglQueryDevicesEXT(1, &device, &count));
    expect_refusal(eglQueryDeviceAttribEXT(device, EGL_WIDTH, &value), EGL_BAD_ATTRIBUTE);
    ck_assert_int_eq(eglGetError(), EGL_SUCCESS);
}
END_TEST

START_TEST(egl_describes_itself)
{
    ck_assert_ptr_nonnull(
        strstr(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_MESA_platform_surfaceless"));
    expect_refusal(eglQueryString(EGL_NO_DISPLAY, EGL_VENDOR), EGL_BAD_DISPLAY);
    open_egl(EGL_PLATFORM_X11_KHR, display);
    ck_assert_str_eq(eglQueryString(egl, EGL_VENDOR), "Halfspace");
    ck_assert_str_eq(eglQueryString(egl, EGL_CLIENT_APIS), "OpenGL");
    expect_refusal(eglQueryString(egl, EGL_WIDTH), EGL_BAD_PARAMETER);
    ck_assert(eglGetProcAddress("eglWaitGL") == (void (*)(void))eglWaitGL);
    ck_assert(eglGetProcAddress("glEnd") == glEnd);
    ck_assert(!eglGetProcAddress("eglNothing"));
}
END_TEST

static EGLint count_configs(EGLint name, EGLint value)
{
    EGLint count = -1;
    ck_assert(eglChooseConfig(egl, (EGLint[]){name, value, EGL_NONE}, NULL, 0, &count));
    return count;
}

START_TEST(configs_are_chosen_by_the_rules)
{
    open_egl(EGL_PLATFORM_X11_KHR, display);
    EGLint all, value;
    ck_assert(eglGetConfigs(egl, NULL, 0, &all));
    ck_assert_int_eq(count_configs(EGL_SAMPLES, 2), all / 2);
    ck_assert_int_eq(count_configs(EGL_CONFIG_ID, 2), 1);
    ck_assert_int_eq(count_configs(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT), all);
    ck_assert_int_eq(count_configs(EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT), 0);
    ck_assert_int_eq(count_configs(EGL_MATCH_NATIVE_PIXMAP, (EGLint)create_pixmap(24)), all);
    expect_refusal(eglChooseConfig(egl, (EGLint[]){EGL_WIDTH, 1, EGL_NONE}, NULL, 0, &value),
                   EGL_BAD_ATTRIBUTE);
    expect_refusal(eglChooseConfig(egl, NULL, NULL, 0, NULL), EGL_BAD_PARAMETER);
    expect_refusal(eglGetConfigAttrib(egl, &value, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
    expect_refusal(eglGetConfigAttrib(egl, config, EGL_WIDTH, &value), EGL_BAD_ATTRIBUTE);
    open_egl(EGL_PLATFORM_SURFACELESS_MESA, NULL);
    ck_assert_int_eq(count_configs(EGL_SURFACE_TYPE, EGL_WINDOW_BIT), 0);
}
END_TEST

START_TEST(terminating_ends_names_but_not_the_current_context)
{
    open_egl(EGL_PLATFORM_X11_KHR, display);
    EGLSurface surface = create_egl_pbuffer(4, 4);
    bind_new_context(surface);
    ck_assert(eglTerminate(egl));
    clear_to(RED);
    ck_assert_int_eq(read_color(0, 0), RED);
    ck_assert(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    open_egl(EGL_PLATFORM_X11_KHR, display);
    expect_refusal(eglDestroySurface(egl, surface), EGL_BAD_SURFACE);
    expect_pbuffer_to_work();
}
END_TEST

START_TEST(device_may_be_given_as_a_native_display)
{
    EGLDeviceEXT device;
    EGLint count;
    ck_assert(eglQueryDevicesEXT(1, &device, &count));
    ck_assert(eglInitialize(eglGetDisplay(device), NULL, NULL));
    open_egl(EGL_PLATFORM_DEVICE_EXT, device);
    ck_assert_ptr_eq(eglGetDisplay(device), egl);
}
END_TEST

START_TEST(other_pointers_are_no_native_displays)
{
    char junk[512], *zeros = calloc(1, 8);
    memset(junk, 0x5a, sizeof junk);
    void *natives[] = {junk, zeros, (void *)1, (void *)-1};
    for (int i = 0; i < 4; i++) {
        ck_assert_ptr_null(eglGetDisplay(natives[i]));
        expect_refusal(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, natives[i], NULL),
                       EGL_BAD_PARAMETER);
    }
    free(zeros);
}
END_TEST

START_TEST(depth_may_have_32_bits_and_more_is_explained)
{
    FILE *output = capture_debug_output();
    open_egl(_i ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA, NULL);
    EGLint count, wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_DEPTH_SIZE, 32, EGL_NONE};
    ck_assert(eglChooseConfig(egl, wishes, &config, 1, &count));
    ck_assert_int_eq(count, 1);
    expect_pbuffer_to_work();
    ck_assert_int_eq(count_configs(EGL_DEPTH_SIZE, 33), 0);
    expect_debug_output(output,
                        "eglChooseConfig: no configuration has EGL_DEPTH_SIZE of at least 33");
}
END_TEST

void add_egl_display_tests(TCase *tests)
{
    tcase_add_test(tests, every_platform_draws_to_a_pbuffer);
    tcase_add_test(tests, default_display_needs_no_x_server);
    tcase_add_test(tests, bad_displays_and_devices_are_errors);
    tcase_add_test(tests, egl_describes_itself);
    tcase_add_test(tests, configs_are_chosen_by_the_rules);
    tcase_add_test(tests, terminating_ends_names_but_not_the_current_context);
    tcase_add_test(tests, device_may_be_given_as_a_native_display);
    tcase_add_test(tests, other_pointers_are_no_native_displays);
    tcase_add_loop_test(tests, depth_may_have_32_bits_and_more_is_explained, 0, 2);
}
