/* What the library takes from its process in threads and in addresses. */
#include "scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

enum { LARGE = 1536, KILOBYTE = 1024 };

/* glibc takes this out of every thread's stack, and it is more than the pool's threads ask for. */
_Thread_local volatile char hosts_thread_locals[512 * KILOBYTE];

static long process_status(const char *name)
{
    FILE *file = fopen("/proc/self/status", "r");
    ck_assert_ptr_nonnull(file);
    long value = -1;
    for (char line[256]; fgets(line, sizeof line, file);)
        if (strncmp(line, name, strlen(name)) == 0)
            value = strtol(line + strlen(name), NULL, 10);
    ck_assert_int_eq(fclose(file), 0);
    return value;
}

/* Enough vertices and tiles for every thread. */
static HalfspaceContext *draw_on_all_threads(int size, unsigned flags)
{
    HalfspaceContext *context = open_context(size, size, flags);
    draw_mesh();
    set_color(GREEN);
    glRecti(0, 0, size, size);
    ck_assert_uint_eq(color_at(size - 1, size - 1), GREEN);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    return context;
}

START_TEST(forty_contexts_share_eight_threads)
{
    setenv("HALFSPACE_THREADS", "8", 1);
    long before = process_status("VmSize:");
    for (int i = 0; i < 40; i++)
        draw_on_all_threads(512, 0);
    ck_assert_int_eq(process_status("Threads:"), 8);
    /* A megabyte of each context's share is its picture. */
    ck_assert_int_lt(process_status("VmSize:") - before, 40 * 8 * KILOBYTE);
}
END_TEST

START_TEST(sixty_four_threads_leave_the_host_room_under_a_limit_of_600_megabytes)
{
    struct rlimit limit = {600000L * KILOBYTE, 600000L * KILOBYTE};
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &limit), 0);
    setenv("HALFSPACE_THREADS", "64", 1);
    draw_on_all_threads(LARGE, SCENE_FLAGS);
    for (int frame = 0; frame < 10; frame++)
        draw_scene();
    glFinish();
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    ck_assert_int_eq(process_status("Threads:"), 64);
    ck_assert_int_lt(process_status("VmSize:"), 300 * KILOBYTE);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("footprint");
    TCase *tests = tcase_create("footprint");
    tcase_add_test(tests, forty_contexts_share_eight_threads);
    tcase_add_test(tests, sixty_four_threads_leave_the_host_room_under_a_limit_of_600_megabytes);
    suite_add_tcase(suite, tests);
    return suite;
}
