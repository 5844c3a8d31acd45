/* libGLX_halfspace: the library as a GLX vendor of GLVND (interface 1.0, glvnd/libglxabi.h). */
#include "platform/window/vendor.h"

#include "platform/glx/old_names.h"
#include "platform/x11/server.h"

#include <GL/glx.h>

typedef struct Vendor Vendor;

typedef struct {
    Vendor *(*vendor_of_screen)(Display *, int);
    Vendor *(*current_vendor)(void);
    AnyFunction (*fetch_function)(Vendor *, int index);
    AnyFunction unused[9];
    Vendor *(*vendor_of_drawable)(Display *, GLXDrawable);
} Dispatcher;

/* Optional members follow, which GLVND has zeroed. */
typedef struct {
    Bool (*supports_screen)(Display *, int);
    AnyFunction (*find_function)(const GLubyte *);
    AnyFunction (*find_stub)(const char *);
    void (*set_stub_index)(const char *, int);
} Callbacks;

enum { SET_EXT, SET_MESA, SET_SGI, GET_MESA, STUB_COUNT };

static const Dispatcher *dispatcher;
static int indices[STUB_COUNT];

static AnyFunction fetch(Vendor *vendor, int stub)
{
    return vendor ? dispatcher->fetch_function(vendor, indices[stub]) : NULL;
}

static void set_interval_ext(Display *display, GLXDrawable drawable, int interval)
{
    AnyFunction function = fetch(dispatcher->vendor_of_drawable(display, drawable), SET_EXT);
    if (function)
        ((PFNGLXSWAPINTERVALEXTPROC)function)(display, drawable, interval);
}

static int set_interval_mesa(unsigned interval)
{
    AnyFunction function = fetch(dispatcher->current_vendor(), SET_MESA);
    return function ? ((PFNGLXSWAPINTERVALMESAPROC)function)(interval) : GLX_BAD_CONTEXT;
}

static int set_interval_sgi(int interval)
{
    AnyFunction function = fetch(dispatcher->current_vendor(), SET_SGI);
    return function ? ((PFNGLXSWAPINTERVALSGIPROC)function)(interval) : GLX_BAD_CONTEXT;
}

static int get_interval_mesa(void)
{
    AnyFunction function = fetch(dispatcher->current_vendor(), GET_MESA);
    return function ? ((PFNGLXGETSWAPINTERVALMESAPROC)function)() : 0;
}

static const NamedFunction stubs[STUB_COUNT + 1] = {
    [SET_EXT] = {"glXSwapIntervalEXT", (AnyFunction)set_interval_ext},
    [SET_MESA] = {"glXSwapIntervalMESA", (AnyFunction)set_interval_mesa},
    [SET_SGI] = {"glXSwapIntervalSGI", (AnyFunction)set_interval_sgi},
    [GET_MESA] = {"glXGetSwapIntervalMESA", (AnyFunction)get_interval_mesa},
};

static AnyFunction stub_named(const char *name)
{
    AnyFunction stub = find_stub(stubs, name);
    return stub ? stub : hs_glx_old_function_for_glvnd(name);
}

static void set_index(const char *name, int index)
{
    set_stub_index(stubs, indices, name, index);
}

static Bool supports_screen(Display *display, int screen)
{
    const Server *server = hs_server_of(display);
    return server && server->screens[screen].count > 0;
}

EXPORT Bool __glx_Main(uint32_t version, const Dispatcher *exports, Vendor *vendor,
                       Callbacks *callbacks)
{
    (void)vendor;
    if (!has_major_version(version, 1))
        return False;
    dispatcher = exports;
    *callbacks = (Callbacks){supports_screen, glXGetProcAddress, stub_named, set_index};
    return True;
}
