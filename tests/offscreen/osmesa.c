/* The formats, settings and habits of OSMesa programs. */
#include "offscreen/scene.h"
#include "support/debug_output.h"
#include "support/suite.h"

#include <GL/osmesa.h>
#include <pthread.h>
#include <stdint.h>
#include <string.h>

enum { WIDTH = 3, HEIGHT = 2, FILLER = 7 };

static OSMesaContext context;
static GLubyte memory[512];

static void start(GLenum format, GLenum type)
{
    memset(memory, FILLER, sizeof memory);
    context = OSMesaCreateContext(format, NULL);
    ck_assert(OSMesaMakeCurrent(context, memory, type, WIDTH, HEIGHT));
}

static void stop(void)
{
    OSMesaDestroyContext(context);
    context = NULL;
}

static const struct {
    GLenum format;
    int channels;
    GLubyte upper[4];
} layouts[] = {{OSMESA_RGBA, 4, {255, 51, 102, 153}},
               {OSMESA_BGRA, 4, {102, 51, 255, 153}},
               {OSMESA_ARGB, 4, {153, 255, 51, 102}},
               {OSMESA_RGB, 3, {255, 51, 102}},
               {OSMESA_BGR, 3, {102, 51, 255}}};

START_TEST(every_format_and_type_has_its_layout)
{
    static const GLenum types[] = {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_FLOAT};
    int channels = layouts[_i / 3].channels, size = 1 << _i % 3;
    start(layouts[_i / 3].format, types[_i % 3]);
    draw_halves();
    glFlush();
    const GLubyte *end = memory + WIDTH * HEIGHT * channels * size;
    for (int channel = 0; channel < channels; channel++) {
        GLubyte byte = layouts[_i / 3].upper[channel];
        GLushort word = byte * 257;
        GLfloat real = (GLfloat)byte / 255;
        const void *expected[] = {&byte, &word, &real};
        ck_assert_mem_eq(end - (channels - channel) * size, expected[_i % 3], size);
    }
    ck_assert_int_eq(*end, FILLER);
}

START_TEST(packed_pixels_have_red_in_the_high_bits)
{
    start(OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5);
    glClearColor(1, 1.0F / 3, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    ck_assert_mem_eq(memory, &(GLushort){31 << 11 | 21 << 5}, 2);
    ck_assert(!OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
}

START_TEST(color_indices_are_bytes)
{
    start(OSMESA_COLOR_INDEX, GL_UNSIGNED_BYTE);
    glIndexi(200);
    glRectf(-1, 0, 1, 1);
    glFinish();
    ck_assert_mem_eq(memory, ((GLubyte[]){FILLER, FILLER, FILLER, 200, 200, 200, FILLER}), 7);
    ck_assert(!OSMesaMakeCurrent(context, memory, GL_FLOAT, WIDTH, HEIGHT));
}

START_TEST(rows_follow_the_length_and_the_order)
{
    start(OSMESA_RGB, GL_UNSIGNED_BYTE);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 4);
    if (_i)
        draw_halves();
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    if (!_i)
        draw_halves();
    glFinish();
    ck_assert_mem_eq(memory + 6, ((GLubyte[]){255, 51, 102, FILLER, FILLER, FILLER, 0, 0, 255}), 9);
}

START_TEST(settings_can_be_read_back)
{
    start(OSMESA_BGR, GL_FLOAT);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 5);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
    ck_assert_int_eq(glGetError(), GL_INVALID_VALUE);
    OSMesaPixelStore(OSMESA_WIDTH, 1);
    ck_assert_int_eq(glGetError(), GL_INVALID_ENUM);
    const GLint settings[][2] = {{OSMESA_WIDTH, WIDTH},       {OSMESA_HEIGHT, HEIGHT},
                                 {OSMESA_FORMAT, OSMESA_BGR}, {OSMESA_TYPE, GL_FLOAT},
                                 {OSMESA_ROW_LENGTH, 5},      {OSMESA_Y_UP, 1},
                                 {OSMESA_MAX_WIDTH, 16384},   {OSMESA_PROFILE, -1}};
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
        GLint value = -1;
        OSMesaGetIntegerv(settings[i][0], &value);
        ck_assert_int_eq(value, settings[i][1]);
    }
    ck_assert_int_eq(glGetError(), GL_INVALID_ENUM);
    GLint width, height, format;
    void *buffer;
    ck_assert(OSMesaGetColorBuffer(context, &width, &height, &format, &buffer));
    ck_assert(width == WIDTH && height == HEIGHT && format == OSMESA_BGR && buffer == memory);
}

START_TEST(depth_buffer_has_the_bits_asked_for_and_stays_current)
{
    context = OSMesaCreateContextExt(OSMESA_RGBA, _i ? 24 : 16, 0, 0, NULL);
    GLint width, height, size;
    void *depth;
    ck_assert(!OSMesaGetDepthBuffer(context, &width, &height, &size, &depth));
    OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    ck_assert(OSMesaGetDepthBuffer(context, &width, &height, &size, &depth));
    ck_assert(width == WIDTH && height == HEIGHT && size == (_i ? 4 : 2));
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0, 0);
    draw_halves();
    glFinish();
    const uint32_t *wide = depth;
    const uint16_t *narrow = depth;
    ck_assert_uint_eq(_i ? wide[WIDTH - 1] : narrow[WIDTH - 1], _i ? 0xffffff : 0xffff);
    ck_assert_uint_eq(_i ? wide[WIDTH] : narrow[WIDTH], 0);
}

START_TEST(impossible_contexts_are_refused)
{
    static const int refused[][5] = {
        {OSMESA_PROFILE, OSMESA_CORE_PROFILE},
        {OSMESA_CONTEXT_MAJOR_VERSION, 2},
        {OSMESA_CONTEXT_MINOR_VERSION, 6},
        {OSMESA_FORMAT, GL_LUMINANCE},
        {OSMESA_DEPTH_BITS, -1},
        {OSMESA_Y_UP, 1},
        {-1, 1},
    };
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        ck_assert_ptr_null(OSMesaCreateContextAttribs(refused[i], NULL));
    context = OSMesaCreateContextAttribs(
        (int[]){OSMESA_CONTEXT_MINOR_VERSION, 5, OSMESA_STENCIL_BITS, 1, 0}, NULL);
    ck_assert(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 1, 1));
    ck_assert(!OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 0, 1));
    ck_assert(!OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 1, 16385));
    ck_assert(!OSMesaMakeCurrent(context, memory, GL_INT, 1, 1));
    ck_assert(!OSMesaMakeCurrent(NULL, memory, GL_UNSIGNED_BYTE, 1, 1));
    ck_assert_ptr_null(OSMesaGetCurrentContext());
    ck_assert(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 1, 1));
    GLint bits;
    glGetIntegerv(GL_STENCIL_BITS, &bits);
    ck_assert_int_eq(bits, 8);
}

START_TEST(replaced_buffer_is_not_touched)
{
    GLenum type = _i ? GL_FLOAT : GL_UNSIGNED_BYTE;
    start(OSMESA_RGBA, type);
    draw_halves();
    ck_assert(OSMesaMakeCurrent(context, memory + 256, type, WIDTH, HEIGHT));
    draw_halves();
    stop();
    for (size_t i = 0; i < sizeof memory; i++)
        ck_assert_int_eq(memory[i], FILLER);
}

/* The second buffer has the same type, or another. */
START_TEST(another_buffer_of_the_same_size_keeps_depth_stencil_and_accumulation)
{
    context = OSMesaCreateContextExt(OSMESA_RGBA, 32, 8, 16, NULL);
    ck_assert(
        OSMesaMakeCurrent(context, memory, _i % 2 ? GL_FLOAT : GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    glClearDepth(0.25);
    glClearStencil(5);
    glClearAccum(0, 1, 0, 1);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glRectf(-1, 0, 1, 1);
    ck_assert(OSMesaMakeCurrent(context, memory + 256, _i / 2 ? GL_FLOAT : GL_UNSIGNED_BYTE, WIDTH,
                                HEIGHT));
    GLfloat depths[2];
    GLubyte stencil, color[4];
    glReadPixels(0, 0, 1, 2, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    glAccum(GL_RETURN, 1);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, color);
    ck_assert_float_eq_tol(depths[0], 0.25F, 1e-6F);
    ck_assert_float_eq_tol(depths[1], 0.5F, 1e-6F);
    ck_assert_int_eq(stencil, 5);
    ck_assert_mem_eq(color, ((GLubyte[]){0, 255, 0, 255}), 4);
}

START_TEST(the_only_buffer_is_also_the_back_one)
{
    start(OSMESA_RGB, GL_UNSIGNED_BYTE);
    glDrawBuffer(GL_BACK);
    glReadBuffer(GL_BACK_LEFT);
    ck_assert_int_eq(glGetError(), GL_NO_ERROR);
    draw_halves();
    GLubyte color[4];
    glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, color);
    glFinish();
    ck_assert_mem_eq(color, ((GLubyte[]){0, 0, 255}), 3);
    ck_assert_mem_eq(memory, color, 3);
}

START_TEST(debug_output_names_the_attribute_that_is_refused)
{
    FILE *output = capture_debug_output();
    OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, OSMESA_CORE_PROFILE, 0}, NULL);
    expect_debug_output(output, "OSMESA_PROFILE");
    OSMesaCreateContextAttribs((int[]){OSMESA_STENCIL_BITS, -1, 0}, NULL);
    expect_debug_output(output, "OSMESA_STENCIL_BITS");
}

START_TEST(rebinding_and_letting_go_keep_the_drawing)
{
    start(OSMESA_RGB, GL_UNSIGNED_BYTE);
    draw_halves();
    ck_assert(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    ck_assert(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    ck_assert_ptr_null(OSMesaGetCurrentContext());
    ck_assert_mem_eq(memory + 6, ((GLubyte[]){0, 0, 255, 255, 51, 102}), 6);
}

static void *take_and_draw(void *buffer)
{
    OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    draw_halves();
    glFinish();
    return NULL;
}

START_TEST(another_thread_may_take_a_current_context)
{
    start(OSMESA_RGB, GL_UNSIGNED_BYTE);
    draw_halves();
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, take_and_draw, memory + 256), 0);
    pthread_join(thread, NULL);
    ck_assert_ptr_null(OSMesaGetCurrentContext());
    ck_assert_int_eq(memory[2], FILLER);
    ck_assert_int_eq(memory[256 + 2], 255);
    take_and_draw(memory);
    ck_assert_int_eq(memory[2], 255);
}

START_TEST(functions_are_found_by_name)
{
    ck_assert(OSMesaGetProcAddress("OSMesaMakeCurrent") == (OSMESAproc)OSMesaMakeCurrent);
    ck_assert(OSMesaGetProcAddress("glFinish") == glFinish);
    ck_assert(!OSMesaGetProcAddress("OSMesaNothing") && !OSMesaGetProcAddress(NULL));
}

Suite *test_suite(void)
{
    TCase *tests = tcase_create("osmesa");
    tcase_add_checked_fixture(tests, NULL, stop);
    tcase_add_loop_test(tests, every_format_and_type_has_its_layout, 0,
                        3 * sizeof layouts / sizeof *layouts);
    tcase_add_test(tests, packed_pixels_have_red_in_the_high_bits);
    tcase_add_test(tests, color_indices_are_bytes);
    tcase_add_loop_test(tests, rows_follow_the_length_and_the_order, 0, 2);
    tcase_add_test(tests, settings_can_be_read_back);
    tcase_add_loop_test(tests, depth_buffer_has_the_bits_asked_for_and_stays_current, 0, 2);
    tcase_add_test(tests, impossible_contexts_are_refused);
    tcase_add_loop_test(tests, replaced_buffer_is_not_touched, 0, 2);
    tcase_add_test(tests, rebinding_and_letting_go_keep_the_drawing);
    tcase_add_test(tests, another_thread_may_take_a_current_context);
    tcase_add_test(tests, functions_are_found_by_name);
    tcase_add_loop_test(tests, another_buffer_of_the_same_size_keeps_depth_stencil_and_accumulation,
                        0, 4);
    tcase_add_test(tests, the_only_buffer_is_also_the_back_one);
    tcase_add_test(tests, debug_output_names_the_attribute_that_is_refused);
    Suite *suite = suite_create("osmesa");
    suite_add_tcase(suite, tests);
    return suite;
}
