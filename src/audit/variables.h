/* What halfspace-run tells the audit module, through the environment. */
#ifndef HS_AUDIT_VARIABLES_H
#define HS_AUDIT_VARIABLES_H

/* The files that stand in for every OpenGL library and for GLUT. Unset or empty: none does. */
#define VARIABLE_LIBRARY "HALFSPACE_LIBRARY"
#define VARIABLE_GLUT_LIBRARY "HALFSPACE_GLUT_LIBRARY"

#endif
