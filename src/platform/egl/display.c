#include "platform/egl/display.h"

#include "base/settings.h"
#include "system/lock.h"
#include "system/pages.h"
#include "system/thread_local.h"

char hs_egl_device;

static ThreadSlot last_error; /* holds a number, and NULL for EGL_SUCCESS */
static Mutex lock = MUTEX_INITIALIZER;

void *hs_egl_fail(EGLint error, const char *reason)
{
    hs_debug_print("EGL error %#x: %s", error, reason);
    hs_slot_set(&last_error, error == EGL_SUCCESS ? NULL : (void *)(intptr_t)error);
    return NULL;
}

EGLBoolean hs_egl_succeed(void)
{
    hs_slot_set(&last_error, NULL);
    return EGL_TRUE;
}

EGLint eglGetError(void)
{
    EGLint error = (EGLint)(intptr_t)hs_slot_get(&last_error);
    hs_slot_set(&last_error, NULL);
    return error ? error : EGL_SUCCESS;
}

static EglDisplay *find_display(EGLDisplay name)
{
    HELD EglDisplay *display = hs_handle_find(HANDLE_DISPLAY, NULL, (uintptr_t)name);
    hs_egl_succeed();
    return display ? display : hs_egl_fail(EGL_BAD_DISPLAY, "no such display");
}

EglDisplay *hs_egl_display(EGLDisplay name)
{
    EglDisplay *display = find_display(name);
    if (display && !display->is_initialized)
        return hs_egl_fail(EGL_NOT_INITIALIZED, "the display is not initialized");
    return display;
}

static bool is_same_display(const void *object, uintptr_t key)
{
    const EglDisplay *a = object, *b = (const EglDisplay *)key;
    return a->platform == b->platform && a->native == b->native && a->screen == b->screen;
}

static EGLDisplay get_display(EGLenum platform, void *native, int screen)
{
    EglDisplay *created = calloc(1, sizeof *created);
    if (!created)
        return hs_egl_fail(EGL_BAD_ALLOC, "out of memory");
    hs_handle_init(&created->handle, HANDLE_DISPLAY, NULL, NULL);
    created->platform = platform;
    created->native = native;
    created->screen = screen;
    hs_mutex_lock(&lock);
    EglDisplay *display =
        hs_handle_search(HANDLE_DISPLAY, NULL, is_same_display, (uintptr_t)created);
    if (display)
        free(created);
    else
        display = hs_handle_add(created);
    hs_mutex_unlock(&lock);
    hs_handle_release(display);
    hs_egl_succeed();
    return display;
}

/* Programs pass the displays of Wayland and GBM too, and worse. Xlib's has screens that point back
 * to it. */
static bool is_x_display(void *native)
{
    uintptr_t screens, owner;
    return hs_pages_try_copy(&screens, (uintptr_t)native + offsetof(Display, screens),
                             sizeof screens) &&
           hs_pages_try_copy(&owner, screens + offsetof(Screen, display), sizeof owner) &&
           owner == (uintptr_t)native;
}

EGLDisplay eglGetDisplay(void *native)
{
    if (native == &hs_egl_device)
        return get_display(EGL_PLATFORM_DEVICE_EXT, native, -1);
    if (native && !is_x_display(native))
        return hs_egl_fail(EGL_SUCCESS, "the native display is not an X11 display");
    const char *server = getenv("DISPLAY"), *platform = getenv("EGL_PLATFORM");
    bool is_offscreen = !server || !*server || (platform && strcmp(platform, "surfaceless") == 0);
    return get_display(
        !native && is_offscreen ? EGL_PLATFORM_SURFACELESS_MESA : EGL_PLATFORM_X11_KHR, native, -1);
}

static EGLDisplay get_platform_display(EGLenum platform, void *native, bool has_screen,
                                       EGLAttrib screen, bool has_others)
{
    bool is_x11 = platform == EGL_PLATFORM_X11_KHR;
    if (!is_x11 && !(platform == EGL_PLATFORM_SURFACELESS_MESA && !native) &&
        !(platform == EGL_PLATFORM_DEVICE_EXT && native == &hs_egl_device))
        return hs_egl_fail(EGL_BAD_PARAMETER,
                           "the platform must be X11, surfaceless or our device");
    if (is_x11 && native && !is_x_display(native))
        return hs_egl_fail(EGL_BAD_PARAMETER, "the native display is not an X11 display");
    if (has_others || (has_screen && (!is_x11 || screen < 0 || screen > UINT8_MAX ||
                                      (native && screen >= ScreenCount((Display *)native)))))
        return hs_egl_fail(EGL_BAD_ATTRIBUTE, "the only attribute is an X11 display's screen");
    return get_display(platform, native, has_screen ? (int)screen : -1);
}

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native, const EGLAttrib *list)
{
    bool has_screen = list && list[0] == EGL_PLATFORM_X11_SCREEN_KHR;
    return get_platform_display(platform, native, has_screen, has_screen ? list[1] : 0,
                                list && list[has_screen ? 2 : 0] != EGL_NONE);
}

EGLDisplay eglGetPlatformDisplayEXT(EGLenum platform, void *native, const EGLint *list)
{
    bool has_screen = list && list[0] == EGL_PLATFORM_X11_SCREEN_KHR;
    return get_platform_display(platform, native, has_screen, has_screen ? list[1] : 0,
                                list && list[has_screen ? 2 : 0] != EGL_NONE);
}

/* EGL has no single-buffered configurations: that is a property of surfaces. */
static void take_configs(EglDisplay *display, const ConfigList *source)
{
    bool is_native = display->server != NULL;
    display->configs.count = 0;
    for (int i = 0; i < source->count; i++) {
        if (!source->configs[i].framebuffer.double_buffered)
            continue;
        Config *config = &display->configs.configs[display->configs.count++];
        *config = source->configs[i];
        config->values[CONFIG_ID] = display->configs.count;
        config->values[CONFIG_IS_NATIVE] = is_native;
        config->values[CONFIG_VISUAL_CLASS] = is_native ? TrueColor : EGL_NONE;
        config->values[CONFIG_SURFACE_TYPES] =
            EGL_PBUFFER_BIT | (is_native ? EGL_WINDOW_BIT | EGL_PIXMAP_BIT : 0);
    }
}

static bool open_x11(EglDisplay *display)
{
    if (!display->native && !display->opened && hs_x11_load())
        display->opened = hs_x11.XOpenDisplay(NULL);
    Display *native = display->native ? display->native : display->opened;
    Server *server = hs_server_of(native);
    if (!native || !server || display->screen >= ScreenCount(native))
        return false;
    hs_handle_release(display->server);
    display->server = hs_handle_retain(server);
    take_configs(display,
                 &server->screens[display->screen < 0 ? DefaultScreen(native) : display->screen]);
    return true;
}

static bool open_offscreen(EglDisplay *display)
{
    display->configs.count = 0;
    hs_config_add_variants(&display->configs, SURFACE_RGBA8, 24);
    hs_config_add_variants(&display->configs, SURFACE_RGB565, 16);
    hs_config_add_32_bit_depths(&display->configs);
    ConfigList all = display->configs;
    take_configs(display, &all);
    return true;
}

EGLBoolean eglInitialize(EGLDisplay name, EGLint *major, EGLint *minor)
{
    EglDisplay *display = find_display(name);
    if (!display)
        return EGL_FALSE;
    hs_mutex_lock(&lock);
    /* The program may have closed the X display, and opened another at the same address. */
    bool is_stale = display->server && !display->server->connection;
    if (is_stale)
        hs_handle_remove_all(display);
    bool is_open = (display->is_initialized && !is_stale) ||
                   (display->platform == EGL_PLATFORM_X11_KHR ? open_x11 : open_offscreen)(display);
    display->is_initialized = is_open;
    hs_mutex_unlock(&lock);
    if (!is_open)
        return egl_refuse(EGL_NOT_INITIALIZED, "the X display or screen cannot be opened");
    if (major)
        *major = 1;
    if (minor)
        *minor = 5;
    return EGL_TRUE;
}

EGLBoolean eglTerminate(EGLDisplay name)
{
    EglDisplay *display = find_display(name);
    if (display) {
        display->is_initialized = false;
        hs_handle_remove_all(display);
    }
    return display != NULL;
}
