/* Preloaded into the conformance suite, it sets a byte of the file CALL_LOG for each GL function
 * that is called. The file is mapped, so the processes that the suite forks write to it too. */
#include "call_log.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_WRAPPERS = 4096 };

static OSMESAproc real_functions[MOST_WRAPPERS];
static volatile char *was_called;

__attribute__((constructor)) static void open_log(void)
{
    size_t count = 0;
    for (; wrappers[count].name && count < MOST_WRAPPERS; count++)
        real_functions[count] = (OSMESAproc)dlsym(RTLD_NEXT, wrappers[count].name);
    const char *path = getenv("CALL_LOG");
    int file = path ? open(path, O_RDWR) : -1;
    was_called = mmap(NULL, count, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (was_called == MAP_FAILED || wrappers[count].name)
        abort();
    close(file);
}

OSMESAproc note_call(int row)
{
    was_called[row] = 1;
    return real_functions[row];
}

OSMESAproc OSMesaGetProcAddress(const char *funcName)
{
    for (const Wrapper *wrapper = wrappers; wrapper->name; wrapper++)
        if (strcmp(wrapper->name, funcName) == 0)
            return wrapper->function;
    return ((__typeof__(&OSMesaGetProcAddress))dlsym(RTLD_NEXT, "OSMesaGetProcAddress"))(funcName);
}
