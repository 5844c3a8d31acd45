/* What glutGetModifiers answers during the callback of a key or the mouse. */
#ifndef HS_PLATFORM_GLUT_MODIFIERS_H
#define HS_PLATFORM_GLUT_MODIFIERS_H

void hs_modifiers_hold(int modifiers);

#endif
