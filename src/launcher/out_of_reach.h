/* Tells of a program that Halfspace cannot get into, and of what it uses instead. */
#ifndef HS_LAUNCHER_OUT_OF_REACH_H
#define HS_LAUNCHER_OUT_OF_REACH_H

/* `name` is as for execvp. What happens after the start is for the audit module to tell. */
void warn_if_out_of_reach(const char *name);

#endif
