/* Follows a program into its children, by standing between it and the C library's functions that
 * start them: a cleared environment gets our variables back. */
#ifndef HS_AUDIT_CHILDREN_H
#define HS_AUDIT_CHILDREN_H

#include <link.h>

/* To be called when the C library has been mapped, and nothing is yet bound to it. */
void follow_children(const struct link_map *program, const struct link_map *c_library);

#endif
