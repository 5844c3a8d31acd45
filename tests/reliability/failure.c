/* Running out of memory and of threads. */
#include "allocator.h"
#include "cases.h"

#include <limits.h>
#include <stdlib.h>

static bool was_reported;

static void GLAPIENTRY note_message(GLenum source, GLenum type, GLuint id, GLenum severity,
                                    GLsizei length, const GLchar *message, const void *user)
{
    (void)source, (void)type, (void)severity, (void)length, (void)message, (void)user;
    was_reported |= id == GL_OUT_OF_MEMORY;
}

/* Check allocates too, so nothing is asserted until this returns. */
static HalfspaceContext *draw_while_refusing(long first, long count, uint64_t *hash)
{
    allocator.requests = allocator.refusals = 0;
    allocator.first_refused = first;
    allocator.end_of_refused = first + count;
    HalfspaceContext *context = halfspace_create_context(SCENE_SIZE, SCENE_SIZE, SCENE_FLAGS, NULL);
    was_reported = !context || !halfspace_make_current(context);
    if (!was_reported) {
        glEnable(GL_DEBUG_OUTPUT);
        glDebugMessageCallback(note_message, NULL);
        draw_scene();
        glFinish();
        *hash = picture_hash();
    }
    allocator.end_of_refused = 0;
    return context;
}

static void expect_working(HalfspaceContext *context)
{
    ck_assert(halfspace_make_current(context));
    glGetError();
    use_window_coordinates(SCENE_SIZE, SCENE_SIZE);
    /* The scene's glPushAttrib may be what failed. */
    static const GLenum left_on[] = {GL_BLEND, GL_DEPTH_TEST, GL_FOG};
    for (int i = 0; i < COUNT(left_on); i++)
        glDisable(left_on[i]);
    set_color(GREEN);
    glRecti(0, 0, 9, 9);
    ck_assert_uint_eq(color_at(4, 4) & ~GREEN, 0);
    ck_assert_uint_gt(color_at(4, 4), GREEN / 2);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
}

/* One request alone, or every one from there on; with one thread, or three. */
START_TEST(each_allocation_may_fail)
{
    setenv("HALFSPACE_THREADS", _i / 2 ? "3" : "1", 1);
    uint64_t expected = scene_hash();
    /* A thread keeps the memory for its reasons until it ends. */
    ck_assert_ptr_null(halfspace_create_context(-1, 1, 0, NULL));
    long before = allocator.live_bytes, request = 0;
    do {
        uint64_t hash = 0;
        HalfspaceContext *context = draw_while_refusing(request, _i % 2 ? INT_MAX : 1, &hash);
        ck_assert_msg(was_reported || hash == expected, "request %ld failed unseen", request);
        if (context)
            expect_working(context);
        halfspace_destroy_context(context);
        ck_assert_msg(allocator.live_bytes <= before, "request %ld leaks %ld bytes", request,
                      allocator.live_bytes - before);
        request++;
    } while (allocator.refusals);
    ck_assert_int_gt(request, 30);
}
END_TEST

START_TEST(caller_draws_alone_when_no_thread_starts)
{
    setenv("HALFSPACE_THREADS", "3", 1);
    allocator.refuses_threads = true;
    uint64_t hash = scene_hash();
    ck_assert_int_gt(allocator.refusals, 0);
    allocator.refuses_threads = false;
    ck_assert_uint_eq(hash, scene_hash());
}
END_TEST

static void expect_zeros(const GLubyte *bytes, int size)
{
    int junk = 0;
    for (int i = 0; i < size; i++)
        junk |= bytes[i];
    ck_assert_int_eq(junk, 0);
}

START_TEST(new_storage_shows_no_stale_memory)
{
    enum { SIDE = 16 };
    GLubyte bytes[SIDE * SIDE * 3];
    HalfspaceContext *context = open_context(SIDE, SIDE, 0);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    expect_zeros(bytes, sizeof bytes);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof bytes, NULL, GL_STATIC_DRAW);
    expect_zeros(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), sizeof bytes);
    static const GLint formats[] = {GL_RGB, GL_ALPHA, GL_COMPRESSED_RGB_S3TC_DXT1_EXT};
    for (int i = 0; i < COUNT(formats); i++) {
        glTexImage2D(GL_TEXTURE_2D, i, formats[i], SIDE, SIDE, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        glGetTexImage(GL_TEXTURE_2D, i, GL_RGB, GL_UNSIGNED_BYTE, bytes);
        expect_zeros(bytes, sizeof bytes);
    }
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    expect_zeros(bytes, sizeof bytes);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    halfspace_destroy_context(context);
}
END_TEST

TCase *failure_case(void)
{
    TCase *tests = tcase_create("failure");
    tcase_add_loop_test(tests, each_allocation_may_fail, 0, 4);
    tcase_add_test(tests, caller_draws_alone_when_no_thread_starts);
    tcase_add_test(tests, new_storage_shows_no_stale_memory);
    return tests;
}
