#include "base/settings.h"
#include "kernels/kernels.h"

#include <stdlib.h>
#include <string.h>

extern const Kernels hs_kernels_avx512, hs_kernels_avx2, hs_kernels_sse2, hs_kernels_neon,
    hs_kernels_portable;

/* Lists the kernels that this processor runs, widest first, and returns how many. */
static int list_kernels(const Kernels *kernels[4])
{
    int count = 0;
#if defined(__x86_64__)
    __builtin_cpu_init();
    bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
#ifdef HS_EMULATED_AVX512
    bool has_avx512 = true;
#else
    bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
#endif
    if (has_avx2 && has_avx512)
        kernels[count++] = &hs_kernels_avx512;
    if (has_avx2)
        kernels[count++] = &hs_kernels_avx2;
    kernels[count++] = &hs_kernels_sse2;
#elif defined(__aarch64__)
    kernels[count++] = &hs_kernels_neon;
#endif
    kernels[count++] = &hs_kernels_portable;
    return count;
}

const Kernels *hs_choose_kernels(void)
{
    const Kernels *kernels[4];
    int count = list_kernels(kernels);
    const char *wanted = getenv("HALFSPACE_ISA");
    if (!wanted || !*wanted)
        return kernels[0];
    for (int i = 0; i < count; i++)
        if (strcmp(wanted, kernels[i]->name) == 0)
            return kernels[i];
    hs_setting_reject(
        "HALFSPACE_ISA",
        "it is not one of avx512, avx2, sse2, neon and portable that this processor runs");
    return kernels[0];
}
