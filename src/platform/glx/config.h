/* From GLX's visuals and fbconfigs to configurations. Each gives NULL for what is not valid. */
#ifndef HS_PLATFORM_GLX_CONFIG_H
#define HS_PLATFORM_GLX_CONFIG_H

#include "platform/glx/error.h"

#include <GL/glx.h>

/* Raises GLXBadFBConfig. */
const Config *hs_glx_config(const GlxCall *call, GLXFBConfig name);

/* Raises BadValue. */
const Config *hs_glx_visual_config(const GlxCall *call, const XVisualInfo *visual);

/* NULL, with no error, for a visual that has none. */
GLXFBConfig hs_glx_config_of_visual(Display *display, const XVisualInfo *visual);

#endif
