/* The names that functions of GLX 1.3 had in the extensions before it, which old programs call
 * without asking. */
#ifndef HS_PLATFORM_GLX_OLD_NAMES_H
#define HS_PLATFORM_GLX_OLD_NAMES_H

#include "platform/window/export.h"

/* NULL for any other name. */
AnyFunction hs_glx_old_function(const char *name);

/* The same, as a stub for GLVND: from then on, the functions call their successors through it. */
AnyFunction hs_glx_old_function_for_glvnd(const char *name);

#endif
