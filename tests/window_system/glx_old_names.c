/* Functions of extensions that we export but do not advertise: they work, or they say that they
 * failed. */
#include "fixture.h"

#include <GL/glxext.h>

START_TEST(sgix_configs_are_those_of_glx)
{
    int count = 0, value = -1;
    GLXFBConfigSGIX *configs =
        glXChooseFBConfigSGIX(display, 0, (int[]){GLX_DEPTH_SIZE, 1, None}, &count);
    ck_assert_int_gt(count, 0);
    ck_assert_int_eq(glXGetFBConfigAttribSGIX(display, configs[0], GLX_DEPTH_SIZE, &value),
                     Success);
    ck_assert_int_eq(value, 24);
    ck_assert_int_eq(glXGetFBConfigAttribSGIX(display, configs[0], 0x7654, &value),
                     GLX_BAD_ATTRIBUTE);
    XVisualInfo *visual = glXGetVisualFromFBConfigSGIX(display, configs[0]);
    ck_assert_ptr_eq(glXGetFBConfigFromVisualSGIX(display, visual), configs[0]);
    ck_assert(glXGetProcAddress((const GLubyte *)"glXChooseFBConfigSGIX"));
    XFree(visual);
    XFree(configs);
}
END_TEST

START_TEST(old_names_make_bind_and_query_drawables_and_contexts)
{
    GLXFBConfig config = choose_config(False);
    GLXContext context = glXCreateContextWithConfigSGIX(display, config, GLX_RGBA_TYPE, NULL, True);
    GLXPbuffer pbuffer = glXCreateGLXPbufferSGIX(display, config, 7, 5, NULL);
    Pixmap pixmap = create_pixmap(24);
    GLXPixmap drawable = glXCreateGLXPixmapWithConfigSGIX(display, config, pixmap);
    ck_assert(glXMakeCurrentReadSGI(display, drawable, pbuffer, context));
    ck_assert_uint_eq(glXGetCurrentReadDrawableSGI(), pbuffer);
    ck_assert_ptr_eq(glXGetCurrentDisplayEXT(), display);
    clear_to(GREEN);
    glFinish();
    ck_assert_int_eq(shown_color(pixmap, 1, 1), GREEN);

    unsigned height = 0;
    glXQueryGLXPbufferSGIX(display, pbuffer, GLX_HEIGHT_SGIX, &height);
    ck_assert_uint_eq(height, 5);
    unsigned long mask = 0;
    glXSelectEventSGIX(display, pbuffer, GLX_BUFFER_CLOBBER_MASK_SGIX);
    glXGetSelectedEventSGIX(display, pbuffer, &mask);
    ck_assert_uint_eq(mask, GLX_BUFFER_CLOBBER_MASK_SGIX);
    int visual = 0;
    ck_assert_int_eq(glXQueryContextInfoEXT(display, context, GLX_VISUAL_ID_EXT, &visual), Success);
    ck_assert_int_eq(visual, config_value(config, GLX_VISUAL_ID));

    glXMakeCurrent(display, None, NULL);
    glXDestroyGLXPbufferSGIX(display, pbuffer);
    glXQueryGLXPbufferSGIX(display, pbuffer, GLX_HEIGHT_SGIX, &height);
    expect_error(BAD_DRAWABLE);
    glXFreeContextEXT(display, context);
    ck_assert(!glXIsDirect(display, context));
    expect_error(BAD_CONTEXT);
}
END_TEST

START_TEST(functions_that_we_lack_do_not_report_success)
{
    open_current_window(True);
    unsigned frames;
    int x, y, width, height, count = 9;
    int64_t time, screens, swaps;
    ck_assert_int_ne(glXGetVideoSyncSGI(&frames), Success);
    ck_assert_int_ne(glXWaitVideoSyncSGI(2, 0, &frames), Success);
    ck_assert_int_ne(glXQueryChannelRectSGIX(display, 0, 0, &x, &y, &width, &height), Success);
    ck_assert(!glXGetSyncValuesOML(display, glXGetCurrentDrawable(), &time, &screens, &swaps));
    ck_assert_int_eq(glXSwapBuffersMscOML(display, glXGetCurrentDrawable(), 0, 0, 0), -1);
    ck_assert_ptr_null(glXEnumerateVideoDevicesNV(display, 0, &count));
    ck_assert_int_eq(count, 0);
}
END_TEST

void add_glx_old_name_tests(TCase *tests)
{
    tcase_add_test(tests, sgix_configs_are_those_of_glx);
    tcase_add_test(tests, old_names_make_bind_and_query_drawables_and_contexts);
}

void add_glx_absent_function_tests(TCase *tests)
{
    tcase_add_test(tests, functions_that_we_lack_do_not_report_success);
}
