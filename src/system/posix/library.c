#include "system/library.h"

#include <dlfcn.h>

static int isolating_flags(void)
{
#ifdef RTLD_DEEPBIND
    /* Sanitizers end a process that asks for deep binding. */
    if (!dlsym(RTLD_DEFAULT, "__sanitizer_print_stack_trace"))
        return RTLD_NOW | RTLD_DEEPBIND;
#endif
    return RTLD_NOW;
}

Library *hs_library_open(const char *name, LibraryBinding binding)
{
    return dlopen(name, RTLD_LOCAL | (binding == LIBRARY_ISOLATED ? isolating_flags() : RTLD_LAZY));
}

const char *hs_library_error(void)
{
    return dlerror();
}

void *hs_library_symbol(Library *library, const char *name)
{
    return dlsym(library ? library : RTLD_DEFAULT, name);
}
