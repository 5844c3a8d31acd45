#include "platform/x11/library.h"

#include "system/library.h"
#include "system/lock.h"

#include <stdio.h>

X11Library hs_x11;
static bool is_loaded;

enum { LIBRARY_COUNT = 3 };

static void *find(Library *const *libraries, const char *name)
{
    for (int i = 0; i < LIBRARY_COUNT; i++) {
        void *function = hs_library_symbol(libraries[i], name);
        if (function)
            return function;
    }
    fprintf(stderr, "Halfspace: the X11 libraries lack %s\n", name);
    is_loaded = false;
    return NULL;
}

static void load(void)
{
    static const char *const names[LIBRARY_COUNT] = {"libX11.so.6", "libxcb.so.1",
                                                     "libX11-xcb.so.1"};
    Library *libraries[LIBRARY_COUNT];
    for (int i = 0; i < LIBRARY_COUNT; i++) {
        libraries[i] = hs_library_open(names[i], LIBRARY_SHARED);
        if (!libraries[i]) {
            fprintf(stderr, "Halfspace: drawing to X11 windows needs %s\n", hs_library_error());
            return;
        }
    }
    is_loaded = true;
#define FIND(name) hs_x11.name = (__typeof__(name) *)find(libraries, #name);
    X11_FUNCTIONS(FIND)
}

bool hs_x11_load(void)
{
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, load);
    return is_loaded;
}
