/* Finds and redirects the dynamic symbols of a loaded object. */
#ifndef HS_AUDIT_SYMBOLS_H
#define HS_AUDIT_SYMBOLS_H

#include <link.h>

/* The address of what the object defines under a name and an STT_ type, or NULL. */
void *find_symbol(const struct link_map *object, const char *name, unsigned type);

/* Makes every later binding to a function of the object reach `wrapper`, and returns the function.
 * The object must start with its ELF header and hold its symbols in its first segment.
 *
 * This changes the symbol table in memory. la_symbind would do as much, but where a module has it
 * glibc 2.36 calls the program's calloc before the C library or a sanitizer is ready for that. */
void *wrap_function(const struct link_map *object, const char *name, void *wrapper);

#endif
