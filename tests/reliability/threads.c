/* Contexts on many threads, on small stacks, and in a host's floating-point mode. */
#include "cases.h"

#include <fenv.h>
#include <pthread.h>
#include <stdlib.h>

enum { THREADS = 4, SHARED_NAME = 1000 };

/* Sanitizers make every stack frame several times larger. */
enum { SMALL_STACK = SANITIZED ? 1 << 20 : 64 * 1024 };

typedef struct {
    HalfspaceContext *context;
    uint64_t expected;
    int wrong_pictures;
} Task;

static void run_on_thread(void *(*work)(void *), void *argument, size_t stack_size)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    /* Some machines allow no stack this small; the default then stays. */
    pthread_attr_setstacksize(&attributes, stack_size);
    ck_assert_int_eq(pthread_create(&thread, &attributes, work, argument), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}

static void define_shared_list(void)
{
    glNewList(SHARED_NAME, GL_COMPILE);
    glRecti(0, 0, 4, 4);
    glEndList();
}

static void define_shared_objects(void)
{
    define_shared_list();
    glBindTexture(GL_TEXTURE_2D, SHARED_NAME);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, "\0\xff\0");
    glBindBuffer(GL_ARRAY_BUFFER, SHARED_NAME);
    glBufferData(GL_ARRAY_BUFFER, 8, FLOATS(9.5f, 9.5f), GL_STATIC_DRAW);
    glFinish();
}

static bool shared_objects_draw(void)
{
    glPushAttrib(GL_TEXTURE_BIT);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindTexture(GL_TEXTURE_2D, SHARED_NAME);
    glEnable(GL_TEXTURE_2D);
    glCallList(SHARED_NAME);
    glBindBuffer(GL_ARRAY_BUFFER, SHARED_NAME);
    glInterleavedArrays(GL_V2F, 0, NULL);
    glDrawArrays(GL_POINTS, 0, 1);
    define_shared_list();
    glPopClientAttrib();
    glPopAttrib();
    return color_at(1, 1) == GREEN && color_at(9, 9) == GREEN;
}

static void *draw_with_shared_objects(void *argument)
{
    Task *task = argument;
    halfspace_make_current(task->context);
    for (int frame = 0; frame < 4; frame++) {
        draw_scene();
        task->wrong_pictures += picture_hash() != task->expected;
        task->wrong_pictures += !shared_objects_draw();
    }
    halfspace_destroy_context(task->context);
    return NULL;
}

/* The second time, the contexts differ in their numbers of threads and in their kernels. */
START_TEST(sharing_contexts_draw_on_many_threads_at_once)
{
    static const char *const counts[THREADS] = {"2", "5", "1", "3"};
    Task tasks[THREADS];
    pthread_t threads[THREADS];
    uint64_t expected = scene_hash();
    HalfspaceContext *first = open_context(1, 1, 0);
    define_shared_objects();
    for (int i = 0; i < THREADS; i++) {
        if (_i)
            setenv("HALFSPACE_THREADS", counts[i], 1);
        if (_i && i == THREADS - 1)
            setenv("HALFSPACE_ISA", "portable", 1);
        tasks[i] = (Task){halfspace_create_context(SCENE_SIZE, SCENE_SIZE, SCENE_FLAGS, first),
                          expected, 0};
    }
    for (int i = 0; i < THREADS; i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, draw_with_shared_objects, &tasks[i]), 0);
    halfspace_destroy_context(first);
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        ck_assert_int_eq(tasks[i].wrong_pictures, 0);
    }
}
END_TEST

static void *draw_and_let_go(void *context)
{
    halfspace_make_current(context);
    draw_scene();
    halfspace_make_current(NULL);
    return NULL;
}

START_TEST(context_passes_from_thread_to_thread)
{
    uint64_t expected = scene_hash();
    HalfspaceContext *context = open_context(SCENE_SIZE, SCENE_SIZE, SCENE_FLAGS);
    for (int turn = 0; turn < 3; turn++) {
        glRecti(0, 0, SCENE_SIZE, SCENE_SIZE);
        ck_assert(halfspace_make_current(NULL));
        run_on_thread(draw_and_let_go, context, 1 << 20);
        ck_assert(halfspace_make_current(context));
        ck_assert_uint_eq(picture_hash(), expected);
    }
    halfspace_destroy_context(context);
}
END_TEST

/* Lists nested to the limit draw at the deepest point of the stack. */
static void *draw_deep_in_lists(void *hash)
{
    HalfspaceContext *context = open_context(SCENE_SIZE, SCENE_SIZE, SCENE_FLAGS);
    glNewList(SHARED_NAME, GL_COMPILE);
    glRasterPos2i(1, 1);
    glRecti(-9, -9, 9, 9);
    glCopyPixels(0, 0, 2, 2, GL_COLOR);
    glCallLists(1, GL_INT, (const GLint[]){SHARED_NAME});
    glEndList();
    glCallList(SHARED_NAME);
    draw_scene();
    *(uint64_t *)hash = picture_hash();
    halfspace_destroy_context(context);
    return NULL;
}

START_TEST(stack_of_64_kilobytes_is_enough)
{
    uint64_t hash = 0;
    run_on_thread(draw_deep_in_lists, &hash, SMALL_STACK);
    ck_assert_uint_eq(hash, scene_hash());
}
END_TEST

START_TEST(rounding_mode_neither_matters_nor_changes)
{
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    fesetround(modes[_i]);
    uint64_t hash = scene_hash();
    /* The C library reads another register than the one that arithmetic obeys. */
    volatile float one = 1, tiny = 1e-20f;
    bool has_mode[] = {one + tiny > 1, -one - tiny < -1, one - tiny < 1 && tiny - one > -1};
    volatile bool is_kept = has_mode[_i];
    fesetround(FE_TONEAREST);
    ck_assert(is_kept);
    ck_assert_uint_eq(hash, scene_hash());
}
END_TEST

START_TEST(host_may_trap_every_floating_point_exception)
{
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
    uint64_t hash = scene_hash();
    fedisableexcept(FE_ALL_EXCEPT);
    ck_assert_uint_eq(hash, scene_hash());
}
END_TEST

TCase *threads_case(void)
{
    TCase *tests = tcase_create("threads");
    tcase_add_loop_test(tests, sharing_contexts_draw_on_many_threads_at_once, 0, 2);
    tcase_add_test(tests, context_passes_from_thread_to_thread);
    tcase_add_test(tests, stack_of_64_kilobytes_is_enough);
    tcase_add_loop_test(tests, rounding_mode_neither_matters_nor_changes, 0, 3);
    tcase_add_test(tests, host_may_trap_every_floating_point_exception);
    return tests;
}
