/* The parts of GLUT for hardware that is not there: window decorations, input devices beside
 * keyboard and mouse, overlay planes and video resizing. Each answers as GLUT does on a machine
 * without that hardware, and callbacks for events that cannot happen are accepted and never called.
 */
#include <GL/freeglut.h>

#include "platform/glut/message.h"
#include "platform/glut/options.h"

/* NOLINTBEGIN(misc-unused-parameters) */
#pragma GCC diagnostic ignored "-Wunused-parameter"

/* clang-format off */
#define NEVER_CALLED(Name, ...)                                                                    \
    void glut##Name##Func(void (*callback)(__VA_ARGS__)) {}                                        \
    void glut##Name##FuncUcall(void (*callback)(__VA_ARGS__, void *), void *data) {}

NEVER_CALLED(MultiEntry, int, int)
NEVER_CALLED(MultiButton, int, int, int, int, int)
NEVER_CALLED(MultiMotion, int, int, int)
NEVER_CALLED(MultiPassive, int, int, int)
NEVER_CALLED(SpaceballMotion, int, int, int)
NEVER_CALLED(SpaceballRotate, int, int, int)
NEVER_CALLED(SpaceballButton, int, int)
NEVER_CALLED(ButtonBox, int, int)
NEVER_CALLED(Dials, int, int)
NEVER_CALLED(TabletMotion, int, int)
NEVER_CALLED(TabletButton, int, int, int, int)
NEVER_CALLED(AppStatus, int)

void glutSetWindowTitle(const char *title) {}
void glutSetIconTitle(const char *title) {}

void glutJoystickFunc(void (*callback)(unsigned int, int, int, int), int interval)
{
    hs_glut_options.joystick_interval = interval;
}
void glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void *), int interval,
                           void *data)
{
    hs_glut_options.joystick_interval = interval;
}
void glutForceJoystickFunc(void) {}
int glutJoystickNotWorking(int joystick) { return 1; }
int glutJoystickGetNumAxes(int joystick) { return 0; }
int glutJoystickGetNumButtons(int joystick) { return 0; }
float glutJoystickGetDeadBand(int joystick, int axis) { return 0; }
float glutJoystickGetSaturation(int joystick, int axis) { return 1; }
void glutJoystickSetDeadBand(int joystick, int axis, float value) {}
void glutJoystickSetSaturation(int joystick, int axis, float value) {}
void glutJoystickGetMinRange(int joystick, float *axes) {}
void glutJoystickGetMaxRange(int joystick, float *axes) {}
void glutJoystickGetCenter(int joystick, float *axes) {}
void glutJoystickSetMinRange(int joystick, float *axes) {}
void glutJoystickSetMaxRange(int joystick, float *axes) {}
void glutJoystickSetCenter(int joystick, float *axes) {}

void glutOverlayDisplayFunc(void (*callback)(void)) {}
void glutOverlayDisplayFuncUcall(void (*callback)(void *), void *data) {}
void glutRemoveOverlay(void) {}
void glutUseLayer(GLenum layer) {}
void glutPostOverlayRedisplay(void) {}
void glutPostWindowOverlayRedisplay(int id) {}
void glutShowOverlay(void) {}
void glutHideOverlay(void) {}

int glutVideoResizeGet(GLenum query) { return 0; }
void glutSetupVideoResizing(void) {}
void glutStopVideoResizing(void) {}
void glutVideoResize(int x, int y, int width, int height) {}
void glutVideoPan(int x, int y, int width, int height) {}

/* These name the inputs of a shader, which OpenGL 1.5 cannot have. */
void glutSetVertexAttribCoord3(GLint attribute) {}
void glutSetVertexAttribNormal(GLint attribute) {}
void glutSetVertexAttribTexCoord2(GLint attribute) {}
/* clang-format on */
/* NOLINTEND(misc-unused-parameters) */

void glutEstablishOverlay(void)
{
    hs_glut_warn("glutEstablishOverlay: there are no overlay planes");
}
