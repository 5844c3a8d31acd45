/* What GLX says of itself. None of it comes from the server's GLX. */
#include "platform/x11/server.h"

#include <GL/glx.h>

Bool glXQueryExtension(Display *dpy, int *errorb, int *event)
{
    const Server *server = hs_server_of(dpy);
    if (!server && dpy != &hs_absent_display)
        return False;
    if (errorb)
        *errorb = server ? server->glx_first_error : 0;
    if (event)
        *event = server ? server->glx_first_event : 0;
    return True;
}

Bool glXQueryVersion(Display *dpy, int *maj, int *min)
{
    if (maj)
        *maj = 1;
    if (min)
        *min = 4;
    return dpy == &hs_absent_display || hs_server_of(dpy);
}

const char *glXGetClientString(Display *dpy, int name)
{
    (void)dpy;
    switch (name) {
    case GLX_VENDOR:
        return "Halfspace";
    case GLX_VERSION:
        return "1.4";
    case GLX_EXTENSIONS:
        return "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address "
               "GLX_ARB_multisample GLX_EXT_swap_control GLX_EXT_visual_info "
               "GLX_EXT_visual_rating GLX_MESA_swap_control GLX_SGI_swap_control ";
    default:
        return NULL;
    }
}

const char *glXQueryServerString(Display *dpy, int screen, int name)
{
    bool has_screen = dpy && screen >= 0 && screen < ScreenCount(dpy);
    /* The other extensions concern visuals and new contexts, which need a server. */
    if (has_screen && dpy == &hs_absent_display && name == GLX_EXTENSIONS)
        return "GLX_ARB_get_proc_address GLX_EXT_swap_control GLX_MESA_swap_control "
               "GLX_SGI_swap_control ";
    return has_screen ? glXGetClientString(dpy, name) : NULL;
}

const char *glXQueryExtensionsString(Display *dpy, int screen)
{
    return glXQueryServerString(dpy, screen, GLX_EXTENSIONS);
}
