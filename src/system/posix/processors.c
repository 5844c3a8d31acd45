#include "system/processors.h"

#include <fcntl.h>
#include <limits.h>
#include <sched.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_PROCESSORS = 1 << 16 };

/* The whole of a file that does not know its size, for the caller to free; or NULL. */
static char *read_text(const char *path)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return NULL;
    char *text = NULL;
    size_t length = 0;
    for (ssize_t count = 1; count > 0; length += (size_t)count) {
        char *longer = realloc(text, length + BUFSIZ);
        count = longer ? read(file, longer + length, BUFSIZ) : -1;
        text = longer ? longer : text;
        if (count == 0)
            text[length] = '\0';
        if (count < 0) {
            free(text);
            text = NULL;
        }
    }
    close(file);
    return text;
}

/* The first two numbers of a file. Those that it lacks are 0. */
static void read_numbers(const char *folder, const char *name, long long numbers[2])
{
    char path[PATH_MAX];
    int length = snprintf(path, sizeof path, "%s/%s", folder, name);
    char *text = length < (int)sizeof path ? read_text(path) : NULL, *rest = text;
    for (int i = 0; i < 2; i++)
        numbers[i] = text ? strtoll(rest, &rest, 10) : 0;
    free(text);
}

/* Version 2 has "QUOTA PERIOD" or "max PERIOD" in one file. Version 1 has two, and -1 for none. */
static int folder_quota(const char *folder, bool unified)
{
    long long numbers[2];
    read_numbers(folder, unified ? "cpu.max" : "cpu.cfs_quota_us", numbers);
    long long quota = numbers[0];
    if (quota <= 0)
        return INT_MAX;
    if (!unified)
        read_numbers(folder, "cpu.cfs_period_us", numbers);
    long long period = numbers[unified];
    return period > 0 && quota / period < INT_MAX ? (int)((quota - 1) / period + 1) : INT_MAX;
}

static int tightest_quota(const char *root, const char *controller, const char *group)
{
    size_t root_length = strlen(root) + strlen(controller), size = root_length + strlen(group) + 1;
    char *folder = malloc(size);
    if (!folder)
        return INT_MAX;
    snprintf(folder, size, "%s%s%s", root, controller, group);
    int least = INT_MAX;
    for (char *end = folder + strlen(folder); end; end = strrchr(folder + root_length, '/')) {
        *end = '\0';
        int quota = folder_quota(folder, !*controller);
        least = quota < least ? quota : least;
    }
    free(folder);
    return least;
}

static bool lists_cpu(char *controllers)
{
    for (const char *name; (name = strsep(&controllers, ","));)
        if (strcmp(name, "cpu") == 0)
            return true;
    return false;
}

int hs_cgroup_processors(const char *membership, const char *root)
{
    char *text = read_text(membership);
    int least = INT_MAX;
    /* Each line is ID:CONTROLLERS:GROUP. Version 2 lists no controllers. */
    for (char *lines = text, *group; (group = strsep(&lines, "\n"));) {
        strsep(&group, ":");
        char *controllers = strsep(&group, ":");
        bool unified = group && !*controllers;
        if (!group || !(unified || lists_cpu(controllers)))
            continue;
        int quota = tightest_quota(root, unified ? "" : "/cpu", group);
        least = quota < least ? quota : least;
    }
    free(text);
    return least;
}

/* The kernel refuses a mask with fewer bits than the machine could have processors. */
static long allowed_processors(void)
{
    cpu_set_t allowed[MOST_PROCESSORS / CPU_SETSIZE];
    return sched_getaffinity(0, sizeof allowed, allowed) == 0 ? CPU_COUNT_S(sizeof allowed, allowed)
                                                              : sysconf(_SC_NPROCESSORS_ONLN);
}

int hs_processor_count(void)
{
    long count = allowed_processors();
    if (count <= 1)
        return 1;
    int quota = hs_cgroup_processors("/proc/self/cgroup", "/sys/fs/cgroup");
    return quota < count ? quota : (int)count;
}
