/* The variables that lead a process to Halfspace, as they were when it started. */
#ifndef HS_AUDIT_ENVIRONMENT_H
#define HS_AUDIT_ENVIRONMENT_H

#include <stddef.h>

/* Keeps a copy, since programs overwrite their environment to change their title. */
void environment_save(char *const *environment);

/* "NAME=value" for LD_AUDIT and each of Halfspace's variables; NULL ends the list. */
char *const *environment_saved(void);

/* The value of a variable in a list, or NULL. The list may be NULL. */
const char *environment_value(char *const *environment, const char *name);

size_t environment_count(char *const *environment);

#endif
