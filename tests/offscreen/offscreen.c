/* Contexts, memory and threads of GL/halfspace.h. */
#include "offscreen/scene.h"
#include "support/suite.h"

#include <GL/halfspace.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const GLubyte upper[] = {255, 51, 102}, lower[] = {0, 0, 255};
static HalfspaceContext *context;

static void start(unsigned flags)
{
    context = halfspace_create_context(4, 2, flags, NULL);
    ck_assert(halfspace_make_current(context));
}

static void stop(void)
{
    halfspace_destroy_context(context);
    context = NULL;
}

static void expect_halves(HalfspaceContext *drawn)
{
    int height;
    ptrdiff_t stride;
    const unsigned char *top = halfspace_pixels(drawn, NULL, &height, &stride);
    ck_assert_mem_eq(top, upper, 3);
    ck_assert_mem_eq(top + (height - 1) * stride, lower, 3);
}

static void expect_reason(const char *words)
{
    ck_assert_msg(strstr(halfspace_error(), words), "the reason is: %s", halfspace_error());
}

START_TEST(other_memory_of_the_same_size_keeps_the_depth)
{
    GLubyte memory[2][4 * 2 * 4];
    start(HALFSPACE_DEPTH);
    ck_assert(halfspace_set_memory(context, memory[0], 4, 2, 0));
    glClearDepth(0.25);
    glClear(GL_DEPTH_BUFFER_BIT);
    ck_assert(halfspace_set_memory(context, memory[1], 4, 2, 0));
    GLfloat depth;
    glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    ck_assert_float_eq_tol(depth, 0.25F, 1e-6F);
    stop();
}

START_TEST(back_buffer_holds_the_frame_after_a_swap)
{
    start(HALFSPACE_DOUBLE_BUFFER);
    draw_halves();
    halfspace_swap_buffers(context);
    GLubyte color[4];
    glReadPixels(0, 1, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, color);
    ck_assert_mem_eq(color, upper, 3);
    halfspace_swap_buffers(context);
    expect_halves(context);
}

/* The memory of the frame before the last is the back buffer's again. */
START_TEST(reading_or_clearing_after_a_swap_copies_nothing)
{
    start(HALFSPACE_DOUBLE_BUFFER | HALFSPACE_DEPTH);
    draw_halves();
    halfspace_swap_buffers(context);
    const unsigned char *earlier = halfspace_pixels(context, NULL, NULL, NULL);
    glClear(GL_COLOR_BUFFER_BIT);
    halfspace_swap_buffers(context);
    GLubyte color[4];
    glReadPixels(0, 1, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, color);
    ck_assert_mem_eq(color, lower, 3);
    glClear(GL_DEPTH_BUFFER_BIT);
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(-1, -1, 0, 0);
    ck_assert_mem_eq(earlier, upper, 3);
}

START_TEST(single_buffer_has_no_back)
{
    start(0);
    glDrawBuffer(GL_BACK);
    ck_assert_int_eq(glGetError(), GL_INVALID_OPERATION);
    glReadBuffer(GL_BACK_LEFT);
    ck_assert_int_eq(glGetError(), GL_INVALID_OPERATION);
}

START_TEST(each_flag_gives_its_buffer)
{
    static const struct {
        unsigned flag;
        GLenum name;
        GLint value;
    } cases[] = {
        {HALFSPACE_DEPTH, GL_DEPTH_BITS, 24},          {HALFSPACE_STENCIL, GL_STENCIL_BITS, 8},
        {HALFSPACE_DOUBLE_BUFFER, GL_DOUBLEBUFFER, 1}, {HALFSPACE_ALPHA, GL_ALPHA_BITS, 8},
        {HALFSPACE_MULTISAMPLE, GL_SAMPLES, 4},        {HALFSPACE_COLOR_INDEX, GL_INDEX_BITS, 8},
        {HALFSPACE_DEBUG_CONTEXT, GL_DEBUG_OUTPUT, 1}};
    size_t count = sizeof cases / sizeof *cases;
    for (size_t given = 0; given < count; given++) {
        start(cases[given].flag);
        for (size_t asked = 0; asked < count; asked++) {
            GLint value = -1;
            glGetIntegerv(cases[asked].name, &value);
            ck_assert_int_eq(value, asked == given ? cases[asked].value : 0);
        }
        stop();
    }
}

START_TEST(failed_creation_says_why)
{
    ck_assert_ptr_null(halfspace_create_context(0, 5, 0, NULL));
    expect_reason("halfspace_create_context: the size is 0x5");
    ck_assert_ptr_null(halfspace_create_context(5, 16385, 0, NULL));
    expect_reason("from 1 to 16384");
    ck_assert_ptr_null(halfspace_create_context(5, 5, 0x8000, NULL));
    expect_reason("unknown flags 0x8000");
    ck_assert_ptr_null(
        halfspace_create_context(5, 5, HALFSPACE_COLOR_INDEX | HALFSPACE_BGRA, NULL));
    expect_reason("excludes");
}

START_TEST(failed_calls_change_nothing)
{
    start(0);
    draw_halves();
    GLubyte memory[64];
    ck_assert(!halfspace_resize(context, -1, 1));
    ck_assert(!halfspace_resize(NULL, 1, 1));
    expect_reason("the context is NULL");
    ck_assert(!halfspace_set_memory(context, NULL, 4, 2, 0));
    ck_assert(!halfspace_set_memory(context, memory, 4, 2, -15));
    expect_reason("the stride is -15, but a row has 16 bytes");
    ck_assert(!halfspace_set_memory(context, memory, 4, 2, PTRDIFF_MIN));
    ck_assert(!halfspace_set_palette(context, 256, 0, 0, 0));
    ck_assert(!halfspace_function("glNothing"));
    expect_reason("glNothing");
    ck_assert(halfspace_function("glClear"));
    expect_halves(context);
}

START_TEST(callers_memory_follows_the_stride)
{
    enum { STRIDE = 20 };
    start(HALFSPACE_BGRA | HALFSPACE_ALPHA | (_i & 2 ? HALFSPACE_DOUBLE_BUFFER : 0));
    bool is_upward = _i & 1;
    GLubyte rows[2][STRIDE];
    memset(rows, 7, sizeof rows);
    ck_assert(halfspace_set_memory(context, rows[is_upward], 4, 2, is_upward ? -STRIDE : STRIDE));
    draw_halves();
    halfspace_swap_buffers(context);
    ck_assert_mem_eq(&rows[is_upward][12], ((GLubyte[]){102, 51, 255, 153, 7, 7, 7, 7}), 8);
    ck_assert_mem_eq(&rows[!is_upward][12], ((GLubyte[]){255, 0, 0, 255, 7, 7, 7, 7}), 8);
    ck_assert_ptr_eq(halfspace_pixels(context, NULL, NULL, NULL), rows[is_upward]);
}

START_TEST(memory_that_was_given_up_is_not_touched)
{
    static const GLubyte untouched[32];
    GLubyte memory[32] = {0};
    start(0);
    ck_assert(halfspace_set_memory(context, memory, 4, 2, 0));
    draw_halves();
    ck_assert(halfspace_resize(context, 4, 2));
    draw_halves();
    expect_halves(context);
    ck_assert(halfspace_set_memory(context, memory, 4, 2, 0));
    draw_halves();
    stop();
    ck_assert_mem_eq(memory, untouched, sizeof memory);
    ck_assert_ptr_null(halfspace_current_context());
}

START_TEST(back_buffer_shows_only_after_a_swap)
{
    start(HALFSPACE_DOUBLE_BUFFER | (_i & 1 ? HALFSPACE_MULTISAMPLE : 0));
    draw_halves();
    ck_assert_int_eq(*halfspace_pixels(context, NULL, NULL, NULL), 0);
    draw_halves();
    if (_i & 2)
        halfspace_make_current(NULL);
    halfspace_swap_buffers(context);
    expect_halves(context);
    ck_assert_uint_eq(halfspace_front_changes(context), 1);
}

START_TEST(resizing_keeps_the_viewport)
{
    start(0);
    ck_assert(halfspace_resize(context, 9, 7));
    GLint viewport[4], width, height;
    glGetIntegerv(GL_VIEWPORT, viewport);
    ck_assert(viewport[2] == 4 && viewport[3] == 2);
    glViewport(0, 0, 9, 7);
    draw_halves();
    expect_halves(context);
    halfspace_pixels(context, &width, &height, NULL);
    ck_assert(width == 9 && height == 7);
}

START_TEST(shared_list_outlives_its_maker)
{
    start(0);
    glNewList(1, GL_COMPILE);
    draw_halves();
    glEndList();
    HalfspaceContext *heir = halfspace_create_context(4, 2, 0, context);
    stop();
    context = heir;
    halfspace_make_current(heir);
    glCallList(1);
    expect_halves(heir);
}

START_TEST(context_draws_to_the_buffers_of_another)
{
    start(0);
    HalfspaceContext *other = halfspace_create_context(4, 2, 0, NULL);
    HalfspaceContext *indexed = halfspace_create_context(4, 2, HALFSPACE_COLOR_INDEX, NULL);
    ck_assert(!halfspace_make_current_on(context, indexed));
    expect_reason("colour mode");
    ck_assert(halfspace_make_current_on(context, other));
    draw_halves();
    expect_halves(other);
    ck_assert_int_eq(*halfspace_pixels(context, NULL, NULL, NULL), 0);
    halfspace_destroy_context(other);
    halfspace_destroy_context(indexed);
}

/* Returns the context if the thread could take it, and ends without letting go. */
static void *try_drawing(void *unused)
{
    (void)unused;
    if (!halfspace_make_current(context))
        return NULL;
    draw_halves();
    return context;
}

static void *destroy(void *doomed)
{
    halfspace_destroy_context(doomed);
    return NULL;
}

static void *on_thread(void *(*function)(void *))
{
    pthread_t thread;
    void *result;
    ck_assert_int_eq(pthread_create(&thread, NULL, function, context), 0);
    pthread_join(thread, &result);
    return result;
}

START_TEST(context_is_current_on_one_thread_at_a_time)
{
    start(0);
    ck_assert_ptr_null(on_thread(try_drawing));
    halfspace_make_current(NULL);
    ck_assert_ptr_nonnull(on_thread(try_drawing));
    expect_halves(context);
    ck_assert(halfspace_make_current(context));
}

START_TEST(context_destroyed_elsewhere_lasts_until_let_go)
{
    start(0);
    on_thread(destroy);
    draw_halves();
    expect_halves(context);
    context = NULL;
    ck_assert(halfspace_make_current(NULL));
}

Suite *test_suite(void)
{
    TCase *tests = tcase_create("offscreen");
    tcase_add_checked_fixture(tests, NULL, stop);
    tcase_add_test(tests, each_flag_gives_its_buffer);
    tcase_add_test(tests, failed_creation_says_why);
    tcase_add_test(tests, failed_calls_change_nothing);
    tcase_add_loop_test(tests, callers_memory_follows_the_stride, 0, 4);
    tcase_add_test(tests, memory_that_was_given_up_is_not_touched);
    tcase_add_loop_test(tests, back_buffer_shows_only_after_a_swap, 0, 4);
    tcase_add_test(tests, resizing_keeps_the_viewport);
    tcase_add_test(tests, shared_list_outlives_its_maker);
    tcase_add_test(tests, context_draws_to_the_buffers_of_another);
    tcase_add_test(tests, context_is_current_on_one_thread_at_a_time);
    tcase_add_test(tests, context_destroyed_elsewhere_lasts_until_let_go);
    tcase_add_test(tests, other_memory_of_the_same_size_keeps_the_depth);
    tcase_add_test(tests, reading_or_clearing_after_a_swap_copies_nothing);
    tcase_add_test(tests, single_buffer_has_no_back);
    tcase_add_test(tests, back_buffer_holds_the_frame_after_a_swap);
    Suite *suite = suite_create("offscreen");
    suite_add_tcase(suite, tests);
    return suite;
}
