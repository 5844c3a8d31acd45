/* What EGL says of itself and of its one device. */
#include "platform/egl/display.h"

const char *eglQueryString(EGLDisplay display, EGLint name)
{
    hs_egl_succeed();
    if (!display && name == EGL_EXTENSIONS)
        return "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration "
               "EGL_EXT_device_query EGL_EXT_platform_base "
               "EGL_KHR_client_get_all_proc_addresses " EGL_PLATFORM_EXTENSIONS;
    if ((display || name != EGL_VERSION) && !hs_egl_display(display))
        return NULL;
    switch (name) {
    case EGL_VENDOR:
        return "Halfspace";
    case EGL_VERSION:
        return "1.5 Halfspace";
    case EGL_CLIENT_APIS:
        return "OpenGL";
    case EGL_EXTENSIONS:
        return "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context "
               "EGL_KHR_surfaceless_context EGL_MESA_configless_context";
    default:
        return hs_egl_fail(EGL_BAD_PARAMETER, "there is no such string");
    }
}

EGLBoolean eglQueryDevicesEXT(EGLint capacity, EGLDeviceEXT *devices, EGLint *count)
{
    if (!count || (devices && capacity <= 0))
        return egl_refuse(EGL_BAD_PARAMETER, "there is no room for the answer");
    if (devices)
        devices[0] = &hs_egl_device;
    *count = 1;
    return hs_egl_succeed();
}

static bool is_device(EGLDeviceEXT device)
{
    return device == &hs_egl_device ? hs_egl_succeed()
                                    : egl_refuse(EGL_BAD_DEVICE_EXT, "no such device");
}

const char *eglQueryDeviceStringEXT(EGLDeviceEXT device, EGLint name)
{
    if (!is_device(device))
        return NULL;
    return name == EGL_EXTENSIONS ? "EGL_MESA_device_software"
                                  : hs_egl_fail(EGL_BAD_PARAMETER, "there is no such string");
}

EGLBoolean eglQueryDeviceAttribEXT(EGLDeviceEXT device, EGLint attribute, EGLAttrib *value)
{
    (void)attribute, (void)value;
    return is_device(device) && egl_refuse(EGL_BAD_ATTRIBUTE, "the device has no attributes");
}

EGLBoolean eglQueryDisplayAttribEXT(EGLDisplay display, EGLint attribute, EGLAttrib *value)
{
    if (!hs_egl_display(display))
        return EGL_FALSE;
    if (attribute != EGL_DEVICE_EXT || !value)
        return egl_refuse(value ? EGL_BAD_ATTRIBUTE : EGL_BAD_PARAMETER,
                          "a display's only attribute is its device");
    *value = (EGLAttrib)&hs_egl_device;
    return EGL_TRUE;
}
