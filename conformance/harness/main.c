/* Hands the chosen tests to Check: a suite for each chapter, a case for each file. */
#include "harness/instruction_sets.h"
#include "harness/opengl.h"
#include "harness/options.h"
#include "harness/test.h"

#include <check.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATH_CAPACITY = 256, TIMEOUT_SECONDS = 120 };

typedef struct {
    const Test *test;
    char chapter[PATH_CAPACITY]; /* `file` points into it */
    const char *file;
    TTest check;
} Entry;

static Entry *entries;
static int entry_count;

static void run_entry(int index)
{
    run_test(entries[index].test);
}

static bool is_chosen(const char *path)
{
    for (int i = 0; i < options.filter_count; i++) {
        if (strstr(path, options.filters[i]))
            return true;
    }
    return options.filter_count == 0;
}

static void choose_entries(void)
{
    size_t total = 1;
    for (const Test *test = first_test(); test; test = test->next)
        total++;
    entries = calloc(total, sizeof *entries);
    for (const Test *test = first_test(); test && entries; test = test->next) {
        Entry *entry = &entries[entry_count];
        test_path(test, entry->chapter, PATH_CAPACITY);
        if (!is_chosen(entry->chapter))
            continue;
        entry->test = test;
        entry->check = (TTest){test->name, run_entry, test->place.file, test->place.line};
        *strrchr(entry->chapter, '/') = '\0';
        char *slash = strchr(entry->chapter, '/');
        *slash = '\0';
        entry->file = slash + 1;
        entry_count++;
    }
}

static SRunner *make_runner(void)
{
    SRunner *runner = srunner_create(NULL);
    Suite *suite = NULL;
    TCase *file = NULL;
    for (int i = 0; i < entry_count; i++) {
        const Entry *entry = &entries[i];
        bool new_chapter = i == 0 || strcmp(entry->chapter, entry[-1].chapter) != 0;
        if (new_chapter) {
            suite = suite_create(entry->chapter);
            srunner_add_suite(runner, suite);
        }
        if (new_chapter || strcmp(entry->file, entry[-1].file) != 0) {
            file = tcase_create(entry->file);
            tcase_set_timeout(file, TIMEOUT_SECONDS * options.effort);
            suite_add_tcase(suite, file);
        }
        tcase_add_loop_test(file, &entry->check, i, i + 1);
    }
    return runner;
}

static bool print_renderer(void)
{
    GLubyte pixel[4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!context || !OSMesaMakeCurrent(context, pixel, GL_UNSIGNED_BYTE, 1, 1)) {
        fputs("conformance: cannot make an OSMesa context current\n", stderr);
        return false;
    }
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    printf("Renderer: %s, OpenGL %s\n", renderer, (const char *)glGetString(GL_VERSION));
    if (is_halfspace())
        print_skipped_instruction_sets();
    fflush(stdout);
    if (options.renderer && !strstr(renderer, options.renderer)) {
        fprintf(stderr, "conformance: the renderer is not %s\n", options.renderer);
        return false;
    }
    return true;
}

/* A child asks, so that no test inherits a library that has already started. */
static bool renderer_is_right(void)
{
    pid_t child = fork();
    if (child == 0)
        _exit(print_renderer() ? 0 : 1);
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static int run_entries(void)
{
    if (options.output && mkdir(options.output, 0777) != 0 && errno != EEXIST) {
        perror(options.output);
        return 2;
    }
    if (!renderer_is_right())
        return 2;
    SRunner *runner = make_runner();
    char results[PATH_MAX];
    if (options.output) {
        snprintf(results, sizeof results, "%s/results.xml", options.output);
        srunner_set_xml(runner, results);
    }
    srunner_run_all(runner, CK_ENV);
    int failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failures > 0;
}

int main(int argc, char **argv)
{
    parse_options(argc, argv);
    choose_entries();
    if (entry_count == 0) {
        fputs("conformance: no test matches\n", stderr);
        return 2;
    }
    if (!options.list)
        return run_entries();
    for (const Entry *entry = entries; entry < entries + entry_count; entry++) {
        printf("%s/%s/%s %s\n", entry->chapter, entry->file, entry->test->name,
               entry->test->section);
    }
    return 0;
}
