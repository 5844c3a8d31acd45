/* Looks up the dynamic symbols of a loaded object. */
#ifndef HS_AUDIT_SYMBOLS_H
#define HS_AUDIT_SYMBOLS_H

#include <link.h>

/* The address of what the object defines under a name and an STT_ type, or NULL. */
void *find_symbol(const struct link_map *object, const char *name, unsigned type);

#endif
