/* Tells, before a program starts, that it will use another OpenGL. */
#ifndef HS_LAUNCHER_OTHER_OPENGL_H
#define HS_LAUNCHER_OTHER_OPENGL_H

/* `name` is as for execvp. What happens after the start is for the audit module to tell. */
void warn_if_not_on_halfspace(const char *name);

#endif
