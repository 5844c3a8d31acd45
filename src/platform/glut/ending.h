/* Ends the process, which GLUT does where other libraries would return. */
#ifndef HS_PLATFORM_GLUT_ENDING_H
#define HS_PLATFORM_GLUT_ENDING_H

_Noreturn void hs_glut_exit(int status);

#endif
