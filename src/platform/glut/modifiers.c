#include "platform/glut/modifiers.h"

#include <GL/freeglut.h>

static int held;

void hs_modifiers_hold(int modifiers)
{
    held = modifiers;
}

int glutGetModifiers(void)
{
    return held;
}
