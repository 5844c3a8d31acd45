#include "harness/instruction_sets.h"

#include <stdio.h>

/* A processor that runs one of these runs those before it. */
static const char *const all_sets[] = {
    "portable",
#if defined(__x86_64__)
    "sse2",
    "avx2",
    "avx512",
#elif defined(__aarch64__)
    "neon",
#endif
};

enum { SET_COUNT = sizeof all_sets / sizeof *all_sets };

static int count_usable_sets(void)
{
#if defined(__x86_64__) && !defined(HS_EMULATED_AVX512)
    if (!__builtin_cpu_supports("avx2"))
        return SET_COUNT - 2;
    if (!__builtin_cpu_supports("avx512bw"))
        return SET_COUNT - 1;
#endif
    return SET_COUNT;
}

int list_instruction_sets(const char *names[4])
{
    int count = count_usable_sets();
    for (int i = 0; i < count; i++)
        names[i] = all_sets[i];
    return count;
}

void print_skipped_instruction_sets(void)
{
    for (int i = count_usable_sets(); i < SET_COUNT; i++)
        printf("Skipped: the %s kernels, which this processor cannot run\n", all_sets[i]);
}
