/* What the library prints under HALFSPACE_DEBUG=1. */
#ifndef HS_TESTS_SUPPORT_DEBUG_OUTPUT_H
#define HS_TESTS_SUPPORT_DEBUG_OUTPUT_H

#include <check.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* It takes stderr for the rest of the test's process. */
static inline FILE *capture_debug_output(void)
{
    FILE *output = tmpfile();
    ck_assert(output && dup2(fileno(output), STDERR_FILENO) >= 0);
    setenv("HALFSPACE_DEBUG", "1", 1);
    return output;
}

static inline void expect_debug_output(FILE *output, const char *words)
{
    char text[4096] = "";
    ck_assert_int_ge(pread(fileno(output), text, sizeof text - 1, 0), 0);
    ck_assert_msg(strstr(text, words), "\"%s\" is not in: %s", words, text);
}

#endif
