/* GLX contexts: making, binding and querying them. */
#include "platform/drawable/current.h"
#include "platform/glx/drawable.h"
#include "platform/glx/headless.h"
#include "platform/window/version.h"

/* Programs use a context with other connections to the same server than the one that made it. */
static GlContext *find_context(const GlxCall *call, GLXContext name)
{
    GlContext *context = call->server ? hs_gl_context_find(API_GLX, ANY_OWNER, name) : NULL;
    return context ? context : hs_glx_fail(call, ERROR_BAD_CONTEXT, 0, "no such GLXContext");
}

static GLXContext create_context(const GlxCall *call, const Config *config, GLXContext share_name,
                                 int render_type, bool debug)
{
    if (!config)
        return NULL;
    if (render_type != GLX_RGBA_TYPE)
        return hs_glx_fail(call, render_type == GLX_COLOR_INDEX_TYPE ? BadMatch : BadValue, 0,
                           "the render type must be GLX_RGBA_TYPE");
    HELD GlContext *share = share_name ? find_context(call, share_name) : NULL;
    if (share_name && !share)
        return NULL;
    HELD GlContext *context = hs_gl_context_create(API_GLX, call->server, config, share, debug);
    return context ? (GLXContext)hs_handle_publish(context)
                   : hs_glx_fail(call, BadAlloc, 0, "out of memory");
}

GLXContext glXCreateContext(Display *dpy, XVisualInfo *vis, GLXContext shareList, Bool direct)
{
    (void)direct;
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_CONTEXT);
    return create_context(call, hs_glx_visual_config(call, vis), shareList, GLX_RGBA_TYPE, false);
}

GLXContext glXCreateNewContext(Display *dpy, GLXFBConfig config, int render_type,
                               GLXContext share_list, Bool direct)
{
    (void)direct;
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_NEW_CONTEXT);
    return create_context(call, hs_glx_config(call, config), share_list, render_type, false);
}

static bool read_attributes(const int *list, VersionRequest *version, int *render_type)
{
    for (const int *pair = list; pair && *pair != None; pair += 2) {
        if (pair[0] == GLX_CONTEXT_MAJOR_VERSION_ARB)
            version->major = pair[1];
        else if (pair[0] == GLX_CONTEXT_MINOR_VERSION_ARB)
            version->minor = pair[1];
        else if (pair[0] == GLX_CONTEXT_PROFILE_MASK_ARB)
            version->profile = pair[1];
        else if (pair[0] == GLX_CONTEXT_FLAGS_ARB)
            version->flags = pair[1];
        else if (pair[0] == GLX_RENDER_TYPE)
            *render_type = pair[1];
        else if (pair[0] != GLX_SCREEN)
            return false;
    }
    return !(version->flags & ~(CONTEXT_DEBUG | CONTEXT_FORWARD_COMPATIBLE));
}

GLXContext glXCreateContextAttribsARB(Display *dpy, GLXFBConfig config, GLXContext share_context,
                                      Bool direct, const int *attrib_list)
{
    static const int errors[] = {[VERSION_UNDEFINED] = BadMatch,
                                 [VERSION_BAD_PROFILE] = ERROR_BAD_PROFILE,
                                 [VERSION_TOO_NEW] = ERROR_BAD_FBCONFIG};
    (void)direct;
    const GlxCall *call = GLX_CALL(dpy, REQUEST_CREATE_CONTEXT_ATTRIBS);
    VersionRequest version = DEFAULT_VERSION_REQUEST;
    int render_type = GLX_RGBA_TYPE;
    if (!read_attributes(attrib_list, &version, &render_type))
        return hs_glx_fail(call, BadValue, 0, "an attribute or a flag is unknown");
    VersionVerdict verdict = hs_judge_version(&version);
    if (verdict != VERSION_SUPPORTED)
        return hs_glx_fail(call, errors[verdict], 0, "the version or profile is not available");
    return create_context(call, hs_glx_config(call, config), share_context, render_type,
                          version.flags & CONTEXT_DEBUG);
}

void glXDestroyContext(Display *dpy, GLXContext ctx)
{
    HELD GlContext *context =
        ctx ? find_context(GLX_CALL(dpy, REQUEST_DESTROY_CONTEXT), ctx) : NULL;
    hs_handle_remove(context);
}

static bool bind(const GlxCall *call, GlContext *context, GLXDrawable draw_name,
                 GLXDrawable read_name)
{
    HELD GlDrawable *draw = hs_glx_drawable(call, draw_name, &context->config);
    HELD GlDrawable *read = draw ? hs_glx_drawable(call, read_name, &context->config) : NULL;
    if (!read)
        return false;
    if (!hs_configs_are_compatible(&context->config, &draw->config) ||
        !hs_configs_are_compatible(&context->config, &read->config))
        return hs_glx_fail(call, BadMatch, draw_name, "the drawable's depth or screen differs");
    return hs_make_current(context, call->server, draw, read) ||
           hs_glx_fail(call, BadAccess, 0, "the context is current on another thread");
}

static bool make_current(const GlxCall *call, GLXContext name, GLXDrawable draw, GLXDrawable read)
{
    if (!name && !draw && !read)
        return !hs_current(API_GLX) || hs_make_current(NULL, NULL, NULL, NULL);
    if (!name || !draw || !read)
        return hs_glx_fail(call, BadMatch, draw, "a context and drawables go together");
    HELD GlContext *context = find_context(call, name);
    return context && bind(call, context, draw, read);
}

/* Releasing a context must not look at the display, which the program may have closed. */
Bool glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext ctx)
{
    if (dpy == &hs_absent_display && (ctx || !hs_current(API_GLX)))
        return hs_headless_make_current(ctx, drawable, drawable);
    return make_current(GLX_CALL(ctx || drawable ? dpy : NULL, REQUEST_MAKE_CURRENT), ctx, drawable,
                        drawable);
}

Bool glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx)
{
    if (dpy == &hs_absent_display && (ctx || !hs_current(API_GLX)))
        return hs_headless_make_current(ctx, draw, read);
    return make_current(GLX_CALL(ctx || draw || read ? dpy : NULL, REQUEST_MAKE_CONTEXT_CURRENT),
                        ctx, draw, read);
}

void glXCopyContext(Display *dpy, GLXContext src, GLXContext dst, unsigned long mask)
{
    const GlxCall *call = GLX_CALL(dpy, REQUEST_COPY_CONTEXT);
    HELD GlContext *from = find_context(call, src);
    HELD GlContext *to = from ? find_context(call, dst) : NULL;
    if (!to)
        return;
    if (from->config.values[CONFIG_SCREEN] != to->config.values[CONFIG_SCREEN])
        hs_glx_fail(call, BadMatch, 0, "the contexts are on different screens");
    else if (to->is_current)
        hs_glx_fail(call, BadAccess, 0, "the destination is current");
    else
        hs_context_copy(to->gl, from->gl, (unsigned)mask);
}

Bool glXIsDirect(Display *dpy, GLXContext ctx)
{
    if (dpy == &hs_absent_display)
        return hs_headless_is_direct(ctx);
    HELD GlContext *context = find_context(GLX_CALL(dpy, REQUEST_IS_DIRECT), ctx);
    return context != NULL;
}

int glXQueryContext(Display *dpy, GLXContext ctx, int attribute, int *value)
{
    if (dpy == &hs_absent_display)
        return hs_headless_query_context(ctx, attribute, value);
    HELD GlContext *context = find_context(GLX_CALL(dpy, REQUEST_QUERY_CONTEXT), ctx);
    if (!context || !value)
        return context ? GLX_BAD_VALUE : GLX_BAD_CONTEXT;
    if (attribute == GLX_FBCONFIG_ID)
        *value = context->config.values[CONFIG_ID];
    else if (attribute == GLX_VISUAL_ID)
        *value = context->config.values[CONFIG_VISUAL];
    else if (attribute == GLX_SCREEN)
        *value = context->config.values[CONFIG_SCREEN];
    else if (attribute == GLX_RENDER_TYPE)
        *value = GLX_RGBA_TYPE;
    else
        return GLX_BAD_ATTRIBUTE;
    return Success;
}
