/* The number of threads follows the affinity mask and the cgroup's quota. */
#include "system/processors.h"
#include "support/suite.h"

#include <limits.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    const char *membership;
    int processors;
} Case;

/* The folder "cgroups" has both hierarchies, laid out as the kernel's documentation describes. */
static const Case cases[] = {
    {"unified", 3},         /* 2.5 of an ancestor, rounded up, under its own "max" */
    {"split", 4},           /* the "cpu" controller's, not that of "cpuset" */
    {"unlimited", INT_MAX}, /* -1 and "max" */
    {"missing", INT_MAX},
};

START_TEST(tightest_quota_counts)
{
    char membership[PATH_MAX];
    ck_assert_int_gt(
        snprintf(membership, sizeof membership, "%s/%s.txt", CGROUPS, cases[_i].membership), 0);
    ck_assert_int_eq(hs_cgroup_processors(membership, CGROUPS), cases[_i].processors);
}

/* Both the lines before the one that counts, and the name of its group, are long. */
START_TEST(membership_may_be_of_any_length)
{
    char path[] = "membership-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    ck_assert_ptr_nonnull(file);
    for (int line = 0; line < 100; line++)
        ck_assert_int_gt(fprintf(file, "%d:memory:/%0200d\n", line + 1, 0), 0);
    ck_assert_int_gt(fprintf(file, "0::/pod"), 0);
    for (int level = 0; level < 30; level++)
        ck_assert_int_gt(fprintf(file, "/%0200d", level), 0);
    ck_assert_int_eq(fclose(file), 0);
    int processors = hs_cgroup_processors(path, CGROUPS);
    unlink(path);
    ck_assert_int_eq(processors, 3);
}

START_TEST(affinity_to_one_processor_gives_one)
{
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    ck_assert_int_eq(sched_setaffinity(0, sizeof one, &one), 0);
    ck_assert_int_eq(hs_processor_count(), 1);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("processors");
    TCase *tests = tcase_create("processors");
    tcase_add_loop_test(tests, tightest_quota_counts, 0, sizeof cases / sizeof *cases);
    tcase_add_test(tests, membership_may_be_of_any_length);
    tcase_add_test(tests, affinity_to_one_processor_gives_one);
    suite_add_tcase(suite, tests);
    return suite;
}
