#include "platform/glx/config.h"

#include "base/settings.h"
#include "platform/x11/visual.h"

#define ANY DONT_CARE

/* GLX 1.4, tables 3.1 and 3.4. */
static const ConfigAttribute attributes[] = {
    ATTRIBUTE(GLX_FBCONFIG_ID, MATCH_EXACT, ANY, CONFIG_ID, 0),
    ATTRIBUTE(GLX_BUFFER_SIZE, MATCH_AT_LEAST, 0, CONFIG_COLOR_BITS, 0),
    ATTRIBUTE(GLX_DOUBLEBUFFER, MATCH_EXACT, ANY, CONFIG_DOUBLE_BUFFERED, 0),
    ATTRIBUTE(GLX_RED_SIZE, MATCH_AT_LEAST, 0, CONFIG_RED, 0),
    ATTRIBUTE(GLX_GREEN_SIZE, MATCH_AT_LEAST, 0, CONFIG_GREEN, 0),
    ATTRIBUTE(GLX_BLUE_SIZE, MATCH_AT_LEAST, 0, CONFIG_BLUE, 0),
    ATTRIBUTE(GLX_ALPHA_SIZE, MATCH_AT_LEAST, 0, CONFIG_ALPHA, 0),
    ATTRIBUTE(GLX_DEPTH_SIZE, MATCH_AT_LEAST, 0, CONFIG_DEPTH, 0),
    ATTRIBUTE(GLX_STENCIL_SIZE, MATCH_AT_LEAST, 0, CONFIG_STENCIL, 0),
    ATTRIBUTE(GLX_SAMPLE_BUFFERS, MATCH_AT_LEAST, 0, CONFIG_SAMPLE_BUFFERS, 0),
    ATTRIBUTE(GLX_SAMPLES, MATCH_AT_LEAST, 0, CONFIG_SAMPLES, 0),
    ATTRIBUTE(GLX_VISUAL_ID, MATCH_ANY, ANY, CONFIG_VISUAL, 0),
    ATTRIBUTE(GLX_LEVEL, MATCH_EXACT, 0, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_STEREO, MATCH_EXACT, False, CONFIG_CONSTANT, False),
    ATTRIBUTE(GLX_AUX_BUFFERS, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_ACCUM_RED_SIZE, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, ACCUM_BITS),
    ATTRIBUTE(GLX_ACCUM_GREEN_SIZE, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, ACCUM_BITS),
    ATTRIBUTE(GLX_ACCUM_BLUE_SIZE, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, ACCUM_BITS),
    ATTRIBUTE(GLX_ACCUM_ALPHA_SIZE, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, ACCUM_BITS),
    ATTRIBUTE(GLX_RENDER_TYPE, MATCH_MASK, GLX_RGBA_BIT, CONFIG_CONSTANT, GLX_RGBA_BIT),
    ATTRIBUTE(GLX_DRAWABLE_TYPE, MATCH_MASK, GLX_WINDOW_BIT, CONFIG_CONSTANT,
              GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT),
    ATTRIBUTE(GLX_X_RENDERABLE, MATCH_EXACT, ANY, CONFIG_CONSTANT, True),
    ATTRIBUTE(GLX_X_VISUAL_TYPE, MATCH_EXACT, ANY, CONFIG_CONSTANT, GLX_TRUE_COLOR),
    ATTRIBUTE(GLX_CONFIG_CAVEAT, MATCH_EXACT, ANY, CONFIG_CONSTANT, GLX_NONE),
    ATTRIBUTE(GLX_TRANSPARENT_TYPE, MATCH_EXACT, GLX_NONE, CONFIG_CONSTANT, GLX_NONE),
    ATTRIBUTE(GLX_TRANSPARENT_INDEX_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_TRANSPARENT_RED_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_TRANSPARENT_GREEN_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_TRANSPARENT_BLUE_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_TRANSPARENT_ALPHA_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(GLX_MAX_PBUFFER_WIDTH, MATCH_ANY, ANY, CONFIG_CONSTANT, MAX_SURFACE_SIZE),
    ATTRIBUTE(GLX_MAX_PBUFFER_HEIGHT, MATCH_ANY, ANY, CONFIG_CONSTANT, MAX_SURFACE_SIZE),
    ATTRIBUTE(GLX_MAX_PBUFFER_PIXELS, MATCH_ANY, ANY, CONFIG_CONSTANT,
              (MAX_SURFACE_SIZE * MAX_SURFACE_SIZE)),
    ATTRIBUTE(GLX_SCREEN, MATCH_ANY, ANY, CONFIG_SCREEN, 0),
    ATTRIBUTE(GLX_USE_GL, MATCH_ANY, ANY, CONFIG_CONSTANT, True),
    ATTRIBUTE(GLX_RGBA, MATCH_EXACT, ANY, CONFIG_CONSTANT, True),
    {0},
};

static ConfigList *list_of(Display *display, int screen)
{
    Server *server = hs_server_of(display);
    return server && screen >= 0 && screen < ScreenCount(display) ? &server->screens[screen] : NULL;
}

static Config *find_config(Server *server, GLXFBConfig name)
{
    Config *config = NULL;
    for (int screen = 0; server && !config && screen < ScreenCount(server->display); screen++)
        config = hs_config_find(&server->screens[screen], name);
    return config;
}

const Config *hs_glx_config(const GlxCall *call, GLXFBConfig name)
{
    const Config *config = find_config(call->server, name);
    return config ? config : hs_glx_fail(call, ERROR_BAD_FBCONFIG, 0, "no such GLXFBConfig");
}

/* A server without GLX has one TrueColor visual, which must then stand for every configuration. So
 * a visual means the configuration that it was handed out for, or failing that the latest. */
static const Config *config_of_visual(Display *display, const XVisualInfo *visual)
{
    ConfigList *list = visual ? list_of(display, visual->screen) : NULL;
    if (!list)
        return NULL;
    const Config *config = list->last_given;
    for (int i = 0; i < list->count; i++)
        if (list->visuals_given[i] == visual)
            config = &list->configs[i];
    if (config && (VisualID)config->values[CONFIG_VISUAL] == visual->visualid)
        return config;
    return hs_visual_config(display, list, visual->visualid);
}

const Config *hs_glx_visual_config(const GlxCall *call, const XVisualInfo *visual)
{
    const Config *config = call->server ? config_of_visual(call->server->display, visual) : NULL;
    return config ? config
                  : hs_glx_fail(call, BadValue, visual ? visual->visualid : 0,
                                "the visual must be TrueColor, of depth 16, 24, 30 or 32");
}

static XVisualInfo *give_visual(Display *display, Config *config)
{
    int screen = config->values[CONFIG_SCREEN], count;
    XVisualInfo wanted = {.visualid = (VisualID)config->values[CONFIG_VISUAL], .screen = screen};
    XVisualInfo *visual =
        hs_x11.XGetVisualInfo(display, VisualIDMask | VisualScreenMask, &wanted, &count);
    ConfigList *list = list_of(display, screen);
    for (int i = 0; i < list->count; i++)
        if (&list->configs[i] == config || list->visuals_given[i] == visual)
            list->visuals_given[i] = &list->configs[i] == config ? visual : NULL;
    list->last_given = config;
    return visual;
}

XVisualInfo *glXGetVisualFromFBConfig(Display *dpy, GLXFBConfig config)
{
    Config *found = find_config(hs_server_of(dpy), config);
    return found ? give_visual(dpy, found) : NULL;
}

GLXFBConfig hs_glx_config_of_visual(Display *display, const XVisualInfo *visual)
{
    return (GLXFBConfig)config_of_visual(display, visual);
}

/* Programs pass attributes of extensions unasked. Wanting none of such a thing is no obstacle. */
static bool want(ConfigRequest *request, int name, int value)
{
    if (hs_config_want(request, name, value) || value == 0 || value == DONT_CARE)
        return true;
    hs_debug_print("no configuration has the GLX attribute 0x%X", (unsigned)name);
    return false;
}

XVisualInfo *glXChooseVisual(Display *dpy, int screen, int *attribList)
{
    ConfigList *list = list_of(dpy, screen);
    if (!list || !attribList)
        return NULL;
    ConfigRequest request = hs_config_default_request(attributes);
    hs_config_want(&request, GLX_RGBA, False);
    hs_config_want(&request, GLX_DOUBLEBUFFER, False);
    for (const int *next = attribList; *next != None;) {
        int name = *next++;
        bool is_flag = name == GLX_USE_GL || name == GLX_RGBA || name == GLX_DOUBLEBUFFER ||
                       name == GLX_STEREO;
        int value = is_flag ? True : *next++;
        /* The buffer size is that of a colour index. */
        if (name != GLX_BUFFER_SIZE && !want(&request, name, value))
            return NULL;
    }
    Config *chosen[MAX_CONFIGS];
    return hs_config_choose(__func__, list, &request, chosen) ? give_visual(dpy, chosen[0]) : NULL;
}

int glXGetConfig(Display *dpy, XVisualInfo *visual, int attrib, int *value)
{
    if (!visual || !value)
        return visual ? GLX_BAD_VALUE : GLX_BAD_VISUAL;
    if (!list_of(dpy, visual->screen))
        return GLX_BAD_SCREEN;
    const Config *config = config_of_visual(dpy, visual);
    if (!config) {
        *value = 0;
        return attrib == GLX_USE_GL ? Success : GLX_BAD_VISUAL;
    }
    if (!hs_config_get(config, attributes, attrib, value))
        return GLX_BAD_ATTRIBUTE;
    if (attrib == GLX_VISUAL_ID)
        *value = (int)visual->visualid;
    return Success;
}

int glXGetFBConfigAttrib(Display *dpy, GLXFBConfig config, int attribute, int *value)
{
    const Config *found = hs_glx_config(GLX_CALL(dpy, REQUEST_GET_FBCONFIGS), config);
    if (!found || !value)
        return found ? GLX_BAD_VALUE : GLX_BAD_VISUAL;
    return hs_config_get(found, attributes, attribute, value) ? Success : GLX_BAD_ATTRIBUTE;
}

/* The program frees the result with XFree, which is free. */
static GLXFBConfig *give_configs(Config *const *configs, int count, int *given)
{
    GLXFBConfig *names = count ? calloc((size_t)count, sizeof(GLXFBConfig)) : NULL;
    for (int i = 0; names && i < count; i++)
        names[i] = (GLXFBConfig)configs[i];
    if (given)
        *given = names ? count : 0;
    return names;
}

GLXFBConfig *glXGetFBConfigs(Display *dpy, int screen, int *nelements)
{
    ConfigList *list = list_of(dpy, screen);
    Config *all[MAX_CONFIGS];
    int count = list ? list->count : 0;
    for (int i = 0; i < count; i++)
        all[i] = &list->configs[i];
    return give_configs(all, count, nelements);
}

GLXFBConfig *glXChooseFBConfig(Display *dpy, int screen, const int *attrib_list, int *nelements)
{
    ConfigList *list = list_of(dpy, screen);
    ConfigRequest request = hs_config_default_request(attributes);
    bool is_valid = list != NULL;
    for (const int *pair = attrib_list; is_valid && pair && *pair != None; pair += 2)
        is_valid = want(&request, pair[0], pair[1]);
    Config *chosen[MAX_CONFIGS];
    return give_configs(chosen, is_valid ? hs_config_choose(__func__, list, &request, chosen) : 0,
                        nelements);
}
