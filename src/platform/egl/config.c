#include "platform/egl/config.h"

#include "platform/drawable/drawable.h"

#include <stdio.h>

#define ANY DONT_CARE

/* EGL 1.5, tables 3.1 and 3.4. */
static const ConfigAttribute attributes[] = {
    ATTRIBUTE(EGL_CONFIG_ID, MATCH_EXACT, ANY, CONFIG_ID, 0),
    ATTRIBUTE(EGL_BUFFER_SIZE, MATCH_AT_LEAST, 0, CONFIG_COLOR_BITS, 0),
    ATTRIBUTE(EGL_RED_SIZE, MATCH_AT_LEAST, 0, CONFIG_RED, 0),
    ATTRIBUTE(EGL_GREEN_SIZE, MATCH_AT_LEAST, 0, CONFIG_GREEN, 0),
    ATTRIBUTE(EGL_BLUE_SIZE, MATCH_AT_LEAST, 0, CONFIG_BLUE, 0),
    ATTRIBUTE(EGL_ALPHA_SIZE, MATCH_AT_LEAST, 0, CONFIG_ALPHA, 0),
    ATTRIBUTE(EGL_DEPTH_SIZE, MATCH_AT_LEAST, 0, CONFIG_DEPTH, 0),
    ATTRIBUTE(EGL_STENCIL_SIZE, MATCH_AT_LEAST, 0, CONFIG_STENCIL, 0),
    ATTRIBUTE(EGL_SAMPLE_BUFFERS, MATCH_AT_LEAST, 0, CONFIG_SAMPLE_BUFFERS, 0),
    ATTRIBUTE(EGL_SAMPLES, MATCH_AT_LEAST, 0, CONFIG_SAMPLES, 0),
    ATTRIBUTE(EGL_SURFACE_TYPE, MATCH_MASK, EGL_WINDOW_BIT, CONFIG_SURFACE_TYPES, 0),
    ATTRIBUTE(EGL_NATIVE_RENDERABLE, MATCH_EXACT, ANY, CONFIG_IS_NATIVE, 0),
    ATTRIBUTE(EGL_NATIVE_VISUAL_ID, MATCH_ANY, ANY, CONFIG_VISUAL, 0),
    ATTRIBUTE(EGL_NATIVE_VISUAL_TYPE, MATCH_EXACT, ANY, CONFIG_VISUAL_CLASS, 0),
    ATTRIBUTE(EGL_RENDERABLE_TYPE, MATCH_MASK, EGL_OPENGL_BIT, CONFIG_CONSTANT, EGL_OPENGL_BIT),
    ATTRIBUTE(EGL_CONFORMANT, MATCH_MASK, 0, CONFIG_CONSTANT, EGL_OPENGL_BIT),
    ATTRIBUTE(EGL_LUMINANCE_SIZE, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, 0),
    ATTRIBUTE(EGL_ALPHA_MASK_SIZE, MATCH_AT_LEAST, 0, CONFIG_CONSTANT, 0),
    ATTRIBUTE(EGL_BIND_TO_TEXTURE_RGB, MATCH_EXACT, ANY, CONFIG_CONSTANT, EGL_FALSE),
    ATTRIBUTE(EGL_BIND_TO_TEXTURE_RGBA, MATCH_EXACT, ANY, CONFIG_CONSTANT, EGL_FALSE),
    ATTRIBUTE(EGL_COLOR_BUFFER_TYPE, MATCH_EXACT, EGL_RGB_BUFFER, CONFIG_CONSTANT, EGL_RGB_BUFFER),
    ATTRIBUTE(EGL_CONFIG_CAVEAT, MATCH_EXACT, ANY, CONFIG_CONSTANT, EGL_NONE),
    ATTRIBUTE(EGL_LEVEL, MATCH_EXACT, 0, CONFIG_CONSTANT, 0),
    ATTRIBUTE(EGL_MAX_PBUFFER_WIDTH, MATCH_ANY, ANY, CONFIG_CONSTANT, MAX_SURFACE_SIZE),
    ATTRIBUTE(EGL_MAX_PBUFFER_HEIGHT, MATCH_ANY, ANY, CONFIG_CONSTANT, MAX_SURFACE_SIZE),
    ATTRIBUTE(EGL_MAX_PBUFFER_PIXELS, MATCH_ANY, ANY, CONFIG_CONSTANT,
              (MAX_SURFACE_SIZE * MAX_SURFACE_SIZE)),
    ATTRIBUTE(EGL_MAX_SWAP_INTERVAL, MATCH_EXACT, ANY, CONFIG_CONSTANT, MAX_SWAP_INTERVAL),
    ATTRIBUTE(EGL_MIN_SWAP_INTERVAL, MATCH_EXACT, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(EGL_TRANSPARENT_TYPE, MATCH_EXACT, EGL_NONE, CONFIG_CONSTANT, EGL_NONE),
    ATTRIBUTE(EGL_TRANSPARENT_RED_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(EGL_TRANSPARENT_GREEN_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    ATTRIBUTE(EGL_TRANSPARENT_BLUE_VALUE, MATCH_ANY, ANY, CONFIG_CONSTANT, 0),
    {0},
};

const Config *hs_egl_config(EglDisplay *display, EGLConfig name)
{
    const Config *config = display ? hs_config_find(&display->configs, name) : NULL;
    return config || !display ? config : hs_egl_fail(EGL_BAD_CONFIG, "no such configuration");
}

EGLBoolean hs_egl_answer(EGLint *place, EGLint value)
{
    if (!place)
        return egl_refuse(EGL_BAD_PARAMETER, "the place for the answer is a null pointer");
    *place = value;
    return EGL_TRUE;
}

static EGLBoolean give_configs(Config *const *found, int found_count, EGLConfig *configs,
                               EGLint capacity, EGLint *count)
{
    if (!hs_egl_answer(count, configs ? max(0, min(found_count, capacity)) : found_count))
        return EGL_FALSE;
    for (int i = 0; configs && i < found_count && i < capacity; i++)
        configs[i] = found[i];
    return EGL_TRUE;
}

EGLBoolean eglGetConfigs(EGLDisplay name, EGLConfig *configs, EGLint capacity, EGLint *count)
{
    EglDisplay *display = hs_egl_display(name);
    if (!display)
        return EGL_FALSE;
    Config *all[MAX_CONFIGS];
    int total = display->configs.count;
    for (int i = 0; i < total; i++)
        all[i] = &display->configs.configs[i];
    return give_configs(all, total, configs, capacity, count);
}

static bool want(const EglDisplay *display, ConfigRequest *request, EGLint name, EGLint value)
{
    if (name == EGL_MATCH_NATIVE_PIXMAP) {
        Geometry pixmap;
        if (value == EGL_NONE)
            return true;
        return display->server && hs_geometry_query(&pixmap, display->server, (XID)value) &&
               hs_config_want(request, EGL_NATIVE_RENDERABLE, EGL_TRUE) &&
               hs_config_want(request, EGL_BUFFER_SIZE, pixmap.depth);
    }
    /* Desktop programs ask for OpenGL ES configurations, which is EGL's default, and then bind
     * OpenGL. One that does want OpenGL ES is turned away by eglBindAPI or eglCreateContext. */
    if (name == EGL_RENDERABLE_TYPE && value != DONT_CARE)
        value &= ~(EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT);
    return value >= DONT_CARE && hs_config_want(request, name, value);
}

EGLBoolean eglChooseConfig(EGLDisplay name, const EGLint *list, EGLConfig *configs, EGLint capacity,
                           EGLint *count)
{
    EglDisplay *display = hs_egl_display(name);
    if (!display)
        return EGL_FALSE;
    ConfigRequest request = hs_config_default_request(attributes);
    for (const EGLint *pair = list; pair && *pair != EGL_NONE; pair += 2) {
        if (want(display, &request, pair[0], pair[1]))
            continue;
        char reason[80];
        snprintf(reason, sizeof reason, "the attribute 0x%X, or its value %d, is not valid",
                 (unsigned)pair[0], pair[1]);
        return egl_refuse(EGL_BAD_ATTRIBUTE, reason);
    }
    Config *chosen[MAX_CONFIGS];
    int chosen_count = hs_config_choose(__func__, &display->configs, &request, chosen);
    return give_configs(chosen, chosen_count, configs, capacity, count);
}

EGLBoolean eglGetConfigAttrib(EGLDisplay display, EGLConfig name, EGLint attribute, EGLint *value)
{
    const Config *config = hs_egl_config(hs_egl_display(display), name);
    int found;
    if (config && !hs_config_get(config, attributes, attribute, &found))
        return egl_refuse(EGL_BAD_ATTRIBUTE, "a configuration has no such attribute");
    return config && hs_egl_answer(value, found);
}
