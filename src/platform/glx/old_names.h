/* The names that functions of GLX 1.3 had in the extensions before it, which old programs call
 * without asking. */
#ifndef HS_PLATFORM_GLX_OLD_NAMES_H
#define HS_PLATFORM_GLX_OLD_NAMES_H

#include "platform/window/export.h"

/* It ends with a null name. */
extern const NamedFunction hs_glx_old_names[];

#endif
