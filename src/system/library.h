/* Libraries that are loaded only when a program needs them. They are never unloaded. */
#ifndef HS_SYSTEM_LIBRARY_H
#define HS_SYSTEM_LIBRARY_H

typedef struct Library Library;

typedef enum {
    LIBRARY_SHARED,   /* the program uses it too, and may have replaced its functions */
    LIBRARY_ISOLATED, /* it calls its own functions, even where the program has the same names */
} LibraryBinding;

/* NULL on failure, which hs_library_error then explains. */
Library *hs_library_open(const char *name, LibraryBinding binding);
const char *hs_library_error(void);

/* NULL if there is none. With no library, it searches the program and all that it links. */
void *hs_library_symbol(Library *library, const char *name);

#endif
