/* Makes room for the thread-local storage of the libraries that a program starts with.
 *
 * Without an audit module, glibc sizes static TLS once it has seen them all. With one it does so
 * first, and a program that links jemalloc or ThreadSanitizer no longer fits. Such a program is
 * started again with a larger reserve, before any of its code has run. */
#ifndef HS_AUDIT_STATIC_TLS_H
#define HS_AUDIT_STATIC_TLS_H

#include "audit/elf_file.h"

void static_tls_count(const ElfFile *library);

/* Returns if what has been counted fits, or if the program cannot be started again. */
void static_tls_make_room(const char *program, char *const *arguments, char *const *environment);

#endif
