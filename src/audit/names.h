/* Which file stands in for a library that a program asks for. */
#ifndef HS_AUDIT_NAMES_H
#define HS_AUDIT_NAMES_H

/* Halfspace's file for a name or path of OpenGL or GLUT; any other comes back unchanged. */
const char *replacement_for(const char *path);

#endif
