#include "platform/glx/drawable.h"

#include "platform/drawable/current.h"
#include "platform/x11/visual.h"

static bool is_plain_window(const GlDrawable *drawable)
{
    return drawable->handle.name == drawable->native;
}

/* A GLX window ends with its X window. */
static bool has_lost_its_window(Server *server, const GlDrawable *drawable)
{
    Geometry geometry;
    return drawable->kind == DRAWABLE_WINDOW &&
           !hs_geometry_query(&geometry, server, drawable->native);
}

/* Nothing tells us when an X window is destroyed, so each new one has us look for such. */
static void forget_destroyed_windows(Server *server)
{
    GlDrawable *drawable = hs_handle_next(HANDLE_DRAWABLE, server, NULL);
    for (; drawable; drawable = hs_handle_next(HANDLE_DRAWABLE, server, drawable))
        if (has_lost_its_window(server, drawable))
            hs_handle_remove(drawable);
}

static GlDrawable *adopt_window(const GlxCall *call, XID window, const Config *preferred)
{
    Server *server = call->server;
    Geometry geometry;
    if (!server || !hs_geometry_query(&geometry, server, window) || !geometry.visual)
        return hs_glx_fail(call, ERROR_BAD_DRAWABLE, window, "no such drawable");
    const Config *config =
        hs_visual_config(server->display, &server->screens[geometry.screen], geometry.visual);
    if (preferred && hs_drawable_suits(preferred, &geometry))
        config = preferred;
    if (!config)
        return hs_glx_fail(call, BadMatch, window, "the window's visual does not support OpenGL");
    forget_destroyed_windows(server);
    HELD GlDrawable *drawable = hs_drawable_create_native(
        server, config, config->framebuffer.double_buffered, server, &geometry);
    if (!drawable)
        return hs_glx_fail(call, BadAlloc, window, "out of memory");
    drawable->handle.name = window;
    return hs_handle_add(drawable);
}

typedef struct {
    const Server *server;
    XID name;
} DrawableName;

/* The name of a GLX drawable holds on every connection to its X server. */
static bool is_named(const void *object, uintptr_t key)
{
    const GlDrawable *drawable = object;
    const DrawableName *wanted = (const DrawableName *)key;
    const Server *maker = drawable->handle.owner;
    if (drawable->handle.name != wanted->name || !wanted->server)
        return false;
    return maker == wanted->server ||
           (!is_plain_window(drawable) && maker->handle.kind == HANDLE_SERVER &&
            strcmp(DisplayString(maker->display), DisplayString(wanted->server->display)) == 0);
}

static GlDrawable *find_named(const GlxCall *call, XID name)
{
    DrawableName wanted = {call->server, name};
    return hs_handle_search(HANDLE_DRAWABLE, ANY_OWNER, is_named, (uintptr_t)&wanted);
}

GlDrawable *hs_glx_drawable(const GlxCall *call, GLXDrawable name, const Config *preferred)
{
    /* A drawable that was destroyed while current goes on working until it is released. */
    const GlContext *context = hs_current(API_GLX);
    if (context && context->display == call->server && context->draw->handle.name == name)
        return hs_handle_retain(context->draw);
    GlDrawable *drawable = find_named(call, name);
    if (!drawable)
        drawable = hs_drawable_find_native(call->server, name);
    return drawable ? drawable : adopt_window(call, name, preferred);
}

/* Takes over the reference. */
static XID publish(const GlxCall *call, GlDrawable *created)
{
    HELD GlDrawable *drawable = created;
    if (!drawable)
        return (XID)hs_glx_fail(call, BadAlloc, 0, "out of memory, or larger than 16384 x 16384");
    drawable->handle.name = hs_x11.xcb_generate_id(call->server->connection);
    return hs_handle_publish(drawable);
}

static XID create_native(const GlxCall *call, const Config *config, XID native, DrawableKind kind)
{
    if (!config)
        return None;
    Geometry geometry;
    bool is_window = kind == DRAWABLE_WINDOW;
    if (!hs_geometry_query(&geometry, call->server, native) || is_window != (geometry.visual != 0))
        return (XID)hs_glx_fail(call, is_window ? BadWindow : BadPixmap, native,
                                is_window ? "no such window" : "no such pixmap");
    if (!hs_drawable_suits(config, &geometry))
        return (XID)hs_glx_fail(call, BadMatch, native, "the drawable's depth or screen differs");
    HELD GlDrawable *earlier = is_window ? hs_drawable_find_native(call->server, native) : NULL;
    if (earlier && !is_plain_window(earlier))
        return (XID)hs_glx_fail(call, BadAlloc, native, "the window has a GLXWindow already");
    hs_handle_remove(earlier);
    if (is_window)
        forget_destroyed_windows(call->server);
    return publish(call, hs_drawable_create_native(call->server, config,
                                                   is_window && config->framebuffer.double_buffered,
                                                   call->server, &geometry));
}

GLXWindow glXCreateWindow(Display *dpy, GLXFBConfig config, Window win, const int *attrib_list)
{
    (void)attrib_list;
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_WINDOW);
    return create_native(call, hs_glx_config(call, config), win, DRAWABLE_WINDOW);
}

GLXPixmap glXCreatePixmap(Display *dpy, GLXFBConfig config, Pixmap pixmap, const int *attrib_list)
{
    (void)attrib_list;
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_PIXMAP);
    return create_native(call, hs_glx_config(call, config), pixmap, DRAWABLE_PIXMAP);
}

GLXPixmap glXCreateGLXPixmap(Display *dpy, XVisualInfo *visual, Pixmap pixmap)
{
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_GLX_PIXMAP);
    return create_native(call, hs_glx_visual_config(call, visual), pixmap, DRAWABLE_PIXMAP);
}

GLXPbuffer glXCreatePbuffer(Display *dpy, GLXFBConfig config, const int *attrib_list)
{
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_PBUFFER);
    const Config *found = hs_glx_config(call, config);
    if (!found)
        return None;
    int width = 0, height = 0;
    bool largest = false;
    for (const int *pair = attrib_list; pair && *pair != None; pair += 2) {
        if (pair[0] == GLX_PBUFFER_WIDTH)
            width = pair[1];
        else if (pair[0] == GLX_PBUFFER_HEIGHT)
            height = pair[1];
        else if (pair[0] == GLX_LARGEST_PBUFFER)
            largest = pair[1];
    }
    if (width < 0 || height < 0)
        return (XID)hs_glx_fail(call, BadValue, 0, "the size is negative");
    return publish(call, hs_drawable_create_pbuffer(call->server, found,
                                                    found->framebuffer.double_buffered, width,
                                                    height, largest));
}

static void destroy(const GlxCall *call, XID name, DrawableKind kind, int error)
{
    HELD GlDrawable *drawable = find_named(call, name);
    bool exists = drawable && drawable->kind == kind;
    if (exists)
        hs_handle_remove(drawable);
    if (!exists || has_lost_its_window(call->server, drawable))
        hs_glx_fail(call, error, name, "no such drawable of this kind");
}

void glXDestroyWindow(Display *dpy, GLXWindow win)
{
    destroy(GLX_CALL(dpy, REQUEST_DESTROY_WINDOW), win, DRAWABLE_WINDOW, ERROR_BAD_WINDOW);
}

void glXDestroyPixmap(Display *dpy, GLXPixmap pixmap)
{
    destroy(GLX_CALL(dpy, REQUEST_DESTROY_PIXMAP), pixmap, DRAWABLE_PIXMAP, ERROR_BAD_PIXMAP);
}

void glXDestroyGLXPixmap(Display *dpy, GLXPixmap pixmap)
{
    destroy(GLX_CALL(dpy, REQUEST_DESTROY_GLX_PIXMAP), pixmap, DRAWABLE_PIXMAP, ERROR_BAD_PIXMAP);
}

void glXDestroyPbuffer(Display *dpy, GLXPbuffer pbuf)
{
    destroy(GLX_CALL(dpy, REQUEST_DESTROY_PBUFFER), pbuf, DRAWABLE_PBUFFER, ERROR_BAD_PBUFFER);
}
