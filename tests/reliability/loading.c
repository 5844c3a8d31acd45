/* A host that loads and unloads the library, and exports names that the library also uses. */
#include "support/suite.h"

#include <GL/halfspace.h>
#include <dlfcn.h>
#include <link.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SIZE = 512 };

#define DECOY(name)                                                                                \
    void name(void)                                                                                \
    {                                                                                              \
        ck_abort_msg("the host's " #name " was called");                                           \
    }

DECOY(hs_error)
DECOY(hs_context_create)
DECOY(hs_renderer_draw)
DECOY(png_create_write_struct)
DECOY(png_create_info_struct)
DECOY(png_write_row)
DECOY(png_write_info)
DECOY(png_image_write_to_stdio)
DECOY(png_malloc)

void glFinish(void)
{
    ck_abort_msg("the host's glFinish was called");
}

static void *library;

#define CALL(name) ((__typeof__(&(name)))dlsym(library, #name))

static HalfspaceContext *load_and_draw(int red)
{
    library = dlopen(LIBRARY, RTLD_NOW | RTLD_LOCAL);
    ck_assert_msg(library, "%s", dlerror());
    HalfspaceContext *context = CALL(halfspace_create_context)(SIZE, SIZE, 0, NULL);
    ck_assert(CALL(halfspace_make_current)(context));
    CALL(glColor3ub)(red, 0, 0);
    for (int i = 0; i < 20; i++)
        CALL(glRecti)(-1, -1, 1, 1);
    ck_assert_int_eq(*CALL(halfspace_pixels)(context, NULL, NULL, NULL), red);
    return context;
}

START_TEST(library_may_be_closed_and_opened_again)
{
    for (int turn = 1; turn <= 6; turn++) {
        HalfspaceContext *context = load_and_draw(turn);
        CALL(glRecti)(-1, -1, 1, 1);
        if (turn % 2)
            CALL(halfspace_destroy_context)(context);
        ck_assert_int_eq(dlclose(library), 0);
    }
}
END_TEST

START_TEST(host_may_have_its_own_png_functions)
{
    char path[] = "picture-XXXXXX", signature[4] = "";
    close(mkstemp(path));
    HalfspaceContext *context = load_and_draw(255);
    ck_assert_msg(CALL(halfspace_save_png)(context, path), "%s", CALL(halfspace_error)());
    FILE *file = fopen(path, "rb");
    unlink(path);
    ck_assert(file && fread(signature, 1, sizeof signature, file) == sizeof signature);
    ck_assert_mem_eq(signature, "\x89PNG", sizeof signature);
    fclose(file);
}
END_TEST

static void *use_plug_in(void *keeps_context)
{
    void *plug_in = dlopen(PLUG_IN, RTLD_NOW | RTLD_LOCAL);
    ck_assert_msg(plug_in, "%s", dlerror());
    int (*draw)(int red, int keeps_context) = (int (*)(int, int))dlsym(plug_in, "plug_in_draw");
    ck_assert_int_eq(draw(77, keeps_context != NULL), 77);
    ck_assert_int_eq(dlclose(plug_in), 0);
    return NULL;
}

START_TEST(threads_end_and_fork_after_a_plug_in_with_the_static_library_is_closed)
{
    for (int turn = 0; turn < 3; turn++) {
        pthread_t thread;
        ck_assert_int_eq(pthread_create(&thread, NULL, use_plug_in, _i ? &thread : NULL), 0);
        pthread_join(thread, NULL);
    }
    pid_t child = fork();
    if (child == 0)
        _exit(0);
    int status = -1;
    waitpid(child, &status, 0);
    ck_assert_int_eq(status, 0);
}
END_TEST

static int measure_thread_locals(struct dl_phdr_info *module, size_t size, void *bytes)
{
    (void)size;
    for (int i = 0; i < module->dlpi_phnum; i++)
        if (module->dlpi_phdr[i].p_type == PT_TLS && strcmp(module->dlpi_name, LIBRARY) == 0)
            *(size_t *)bytes = module->dlpi_phdr[i].p_memsz;
    return 0;
}

START_TEST(thread_local_storage_takes_at_most_16_bytes)
{
    size_t bytes = SIZE_MAX;
    ck_assert_ptr_nonnull(dlopen(LIBRARY, RTLD_NOW | RTLD_LOCAL));
    dl_iterate_phdr(measure_thread_locals, &bytes);
    ck_assert_uint_le(bytes, 16);
}
END_TEST

Suite *test_suite(void)
{
    setenv("HALFSPACE_THREADS", "3", 1);
    Suite *suite = suite_create("loading");
    TCase *tests = tcase_create("loading");
    tcase_add_test(tests, library_may_be_closed_and_opened_again);
    tcase_add_test(tests, host_may_have_its_own_png_functions);
    tcase_add_loop_test(
        tests, threads_end_and_fork_after_a_plug_in_with_the_static_library_is_closed, 0, 2);
    tcase_add_test(tests, thread_local_storage_takes_at_most_16_bytes);
    suite_add_tcase(suite, tests);
    return suite;
}
