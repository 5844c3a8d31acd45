/* Tells of a program that is about to start where the audit module cannot follow. The launcher and
 * the module both use this, so it needs no C library. */
#ifndef HS_AUDIT_OUT_OF_REACH_H
#define HS_AUDIT_OUT_OF_REACH_H

#include "audit/text.h"

/* Finds the file that execvp would run. `folders` is PATH's value, or NULL. */
bool find_program(Text *path, const char *name, const char *folders);

/* Most children have nothing to do with OpenGL: those that name no library of it are passed over.
 */
void warn_if_out_of_reach(const char *path, bool is_child);

#endif
