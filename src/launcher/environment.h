/* The variables that lead a program, and its children, to Halfspace's libraries. */
#ifndef HS_LAUNCHER_ENVIRONMENT_H
#define HS_LAUNCHER_ENVIRONMENT_H

#include <stdbool.h>

/* Sets them in this process; or says why not. */
bool lead_to_halfspace(bool with_headless_glut);

/* "" for a variable that is not set. */
const char *value_of(const char *variable);

/* Takes a value from format_text. */
bool set_and_free(const char *variable, char *value);

#endif
