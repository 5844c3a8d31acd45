/* Keeps a child process on Halfspace when its parent starts it with a cleared environment, by
 * standing between the parent and the C library's functions that start programs. */
#ifndef HS_AUDIT_CHILDREN_H
#define HS_AUDIT_CHILDREN_H

#include <link.h>
#include <stdint.h>

void children_prepare(const struct link_map *program, const struct link_map *c_library);

/* What to call in place of the C library's function at `address`: as a rule, that one. */
uintptr_t children_wrap(const char *name, uintptr_t address);

#endif
