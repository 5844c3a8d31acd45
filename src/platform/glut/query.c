/* glutGet, its counterpart glutSetOption, and the other questions that a program may ask. */
#include <string.h>

#include "platform/glut/display_mode.h"
#include "platform/glut/menu.h"
#include "platform/glut/message.h"
#include "platform/glut/waiting.h"
#include "platform/glut/window.h"
#include "system/library.h"

enum { FREEGLUT_RELEASE = 30400 }; /* 3.4.0, whose interface this is */

static int child_count(const Window *parent)
{
    int count = 0;
    for (const Window *window = hs_window_bottom(); window; window = window->next)
        count += window->parent == parent->id;
    return count;
}

/* These queries depend only on one flag of the window's context. */
static bool get_format(const Window *window, GLenum query, int *value)
{
    static const struct {
        GLenum query;
        unsigned flag;
        int with, without;
    } rows[] = {
        {GLUT_WINDOW_RGBA, HALFSPACE_COLOR_INDEX, 0, 1},
        {GLUT_WINDOW_COLORMAP_SIZE, HALFSPACE_COLOR_INDEX, COLORMAP_SIZE, 0},
        {GLUT_WINDOW_RED_SIZE, HALFSPACE_COLOR_INDEX, 0, 8},
        {GLUT_WINDOW_GREEN_SIZE, HALFSPACE_COLOR_INDEX, 0, 8},
        {GLUT_WINDOW_BLUE_SIZE, HALFSPACE_COLOR_INDEX, 0, 8},
        {GLUT_WINDOW_ALPHA_SIZE, HALFSPACE_ALPHA, 8, 0},
        {GLUT_WINDOW_DEPTH_SIZE, HALFSPACE_DEPTH, 24, 0},
        {GLUT_WINDOW_STENCIL_SIZE, HALFSPACE_STENCIL, 8, 0},
        {GLUT_WINDOW_ACCUM_RED_SIZE, HALFSPACE_ACCUM, 16, 0},
        {GLUT_WINDOW_ACCUM_GREEN_SIZE, HALFSPACE_ACCUM, 16, 0},
        {GLUT_WINDOW_ACCUM_BLUE_SIZE, HALFSPACE_ACCUM, 16, 0},
        {GLUT_WINDOW_ACCUM_ALPHA_SIZE, HALFSPACE_ACCUM, 16, 0},
        {GLUT_WINDOW_DOUBLEBUFFER, HALFSPACE_DOUBLE_BUFFER, 1, 0},
        {GLUT_WINDOW_NUM_SAMPLES, HALFSPACE_MULTISAMPLE, WINDOW_SAMPLES, 0},
    };
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        if (rows[i].query == query) {
            *value = window->flags & rows[i].flag ? rows[i].with : rows[i].without;
            return true;
        }
    }
    return false;
}

static bool get_of_window(const Window *window, GLenum query, int *value)
{
    int color_bits = window->flags & HALFSPACE_ALPHA ? 32 : 24;
    const struct {
        GLenum query;
        int value;
    } rows[] = {
        {GLUT_WINDOW_X, window->geometry.x},
        {GLUT_WINDOW_Y, window->geometry.y},
        {GLUT_WINDOW_WIDTH, window->geometry.size.width},
        {GLUT_WINDOW_HEIGHT, window->geometry.size.height},
        {GLUT_WINDOW_BUFFER_SIZE, window->flags & HALFSPACE_COLOR_INDEX ? 8 : color_bits},
        {GLUT_WINDOW_PARENT, window->parent},
        {GLUT_WINDOW_NUM_CHILDREN, child_count(window)},
        {GLUT_WINDOW_CURSOR, window->cursor},
        {GLUT_WINDOW_FORMAT_ID, (int)window->flags},
        {GLUT_FULL_SCREEN, window->is_full_screen},
        {GLUT_WINDOW_STEREO, 0},
        {GLUT_WINDOW_SRGB, 0},
        {GLUT_WINDOW_BORDER_WIDTH, 0},
        {GLUT_WINDOW_BORDER_HEIGHT, 0},
    };
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        if (rows[i].query == query) {
            *value = rows[i].value;
            return true;
        }
    }
    return get_format(window, query, value);
}

/* At 96 pixels an inch. */
static int millimetres(int pixels)
{
    return (pixels * 254 + 480) / 960;
}

int glutGet(GLenum query)
{
    switch (query) {
    case GLUT_ELAPSED_TIME:
        return hs_waiting_read_clock();
    case GLUT_INIT_STATE:
        return hs_glut_options.is_initialized;
    case GLUT_VERSION:
        return FREEGLUT_RELEASE;
    case GLUT_SCREEN_WIDTH:
        return hs_glut_screen_size().width;
    case GLUT_SCREEN_HEIGHT:
        return hs_glut_screen_size().height;
    case GLUT_SCREEN_WIDTH_MM:
        return millimetres(hs_glut_screen_size().width);
    case GLUT_SCREEN_HEIGHT_MM:
        return millimetres(hs_glut_screen_size().height);
    case GLUT_DISPLAY_MODE_POSSIBLE:
        return !hs_display_mode_obstacle() && !hs_glut_options.display_string.is_unmet;
    case GLUT_MENU_NUM_ITEMS:
        return hs_menu_item_count();
    default:
        break;
    }
    const int *option = hs_glut_find_option(query);
    if (option)
        return *option;

    static const Window no_window;
    const Window *window = hs_window_current();
    int value;
    if (get_of_window(window ? window : &no_window, query, &value))
        return window ? value : 0;
    hs_glut_warn("glutGet: 0x%04X is not a query", query);
    return -1;
}

void glutSetOption(GLenum option, int value)
{
    int *stored = hs_glut_find_option(option);
    if (option == GLUT_INIT_DISPLAY_MODE)
        glutInitDisplayMode((unsigned)value);
    else if (stored)
        *stored = value;
    else if (option == GLUT_WINDOW_CURSOR)
        glutSetCursor(value);
    else
        hs_glut_warn("glutSetOption: 0x%04X is not an option", option);
}

int glutDeviceGet(GLenum query)
{
    const Window *window = hs_window_current();
    switch (query) {
    case GLUT_HAS_KEYBOARD:
    case GLUT_HAS_MOUSE:
        return 1;
    case GLUT_NUM_MOUSE_BUTTONS:
        return MENU_BUTTONS;
    case GLUT_DEVICE_IGNORE_KEY_REPEAT:
        return window && window->ignores_key_repeat;
    case GLUT_DEVICE_KEY_REPEAT:
        return hs_glut_options.key_repeat;
    case GLUT_JOYSTICK_POLL_RATE:
        return hs_glut_options.joystick_interval;
    default:
        if (query >= GLUT_HAS_KEYBOARD && query <= GLUT_JOYSTICK_POLL_RATE)
            return 0;
        hs_glut_warn("glutDeviceGet: 0x%04X is not a query", query);
        return -1;
    }
}

int glutLayerGet(GLenum query)
{
    const Window *window = hs_window_current();
    switch (query) {
    case GLUT_NORMAL_DAMAGED:
        return window && window->is_damaged;
    case GLUT_LAYER_IN_USE:
        return GLUT_NORMAL;
    case GLUT_OVERLAY_POSSIBLE:
    case GLUT_HAS_OVERLAY:
        return 0;
    case GLUT_TRANSPARENT_INDEX:
    case GLUT_OVERLAY_DAMAGED:
        return -1; /* there is no overlay */
    default:
        hs_glut_warn("glutLayerGet: 0x%04X is not a query", query);
        return -1;
    }
}

int glutExtensionSupported(const char *name)
{
    const char *list = (const char *)glGetString(GL_EXTENSIONS);
    if (!list || !name || !*name)
        return 0;
    while (*list) {
        size_t length = strcspn(list, " ");
        if (length == strlen(name) && strncmp(list, name, length) == 0)
            return 1;
        list += length + (list[length] == ' ');
    }
    return 0;
}

GLUTproc glutGetProcAddress(const char *name)
{
    if (!name)
        return NULL;
    if (strncmp(name, "glut", 4) != 0)
        return halfspace_function(name);

    /* This searches our own library too, even where the program loaded it privately. */
    GLUTproc function;
    void *symbol = hs_library_symbol(NULL, name);
    memcpy(&function, &symbol, sizeof function);
    return function;
}
