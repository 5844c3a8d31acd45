#include "platform/glut/keys.h"

#include <string.h>

#include "platform/glut/modifiers.h"
#include "platform/glut/window.h"
#include "platform/inspect/variables.h"

enum { ESCAPE = 27 };

typedef struct {
    int code;
    bool is_special;
    int modifiers;
} Key;

static size_t bytes_typed;
static bool key_is_down;
static Key key_down;

static const char *untyped_text(void)
{
    const char *text = getenv(VARIABLE_KEYS);
    return text ? text + strnlen(text, bytes_typed) : "";
}

/* Special keys are written as a terminal sends them. Returns the bytes used, or 0. */
static size_t read_special_key(const char *text, Key *key)
{
    static const struct {
        const char *after_escape;
        int code;
    } sequences[] = {
        {"[A", GLUT_KEY_UP},      {"[B", GLUT_KEY_DOWN},     {"[C", GLUT_KEY_RIGHT},
        {"[D", GLUT_KEY_LEFT},    {"[H", GLUT_KEY_HOME},     {"[F", GLUT_KEY_END},
        {"[2~", GLUT_KEY_INSERT}, {"[5~", GLUT_KEY_PAGE_UP}, {"[6~", GLUT_KEY_PAGE_DOWN},
        {"OP", GLUT_KEY_F1},      {"OQ", GLUT_KEY_F2},       {"OR", GLUT_KEY_F3},
        {"OS", GLUT_KEY_F4},      {"[15~", GLUT_KEY_F5},     {"[17~", GLUT_KEY_F6},
        {"[18~", GLUT_KEY_F7},    {"[19~", GLUT_KEY_F8},     {"[20~", GLUT_KEY_F9},
        {"[21~", GLUT_KEY_F10},   {"[23~", GLUT_KEY_F11},    {"[24~", GLUT_KEY_F12},
    };
    for (size_t i = 0; *text == ESCAPE && i < sizeof sequences / sizeof *sequences; i++) {
        size_t length = strlen(sequences[i].after_escape);
        if (strncmp(text + 1, sequences[i].after_escape, length) == 0) {
            *key = (Key){.code = sequences[i].code, .is_special = true};
            return 1 + length;
        }
    }
    return 0;
}

/* What a US keyboard holds down to make a character. */
static int modifiers_of(int code)
{
    if (code < ' ')
        return strchr("\b\t\r\033", code) ? 0 : GLUT_ACTIVE_CTRL;
    bool is_shifted = (code >= 'A' && code <= 'Z') || strchr("~!@#$%^&*()_+{}|:\"<>?", code);
    return is_shifted ? GLUT_ACTIVE_SHIFT : 0;
}

/* Returns the bytes used. GLUT's characters are Latin-1, and its Enter key is a carriage return. */
static size_t read_key(const char *text, Key *key)
{
    size_t length = read_special_key(text, key);
    if (length)
        return length;
    int first = (unsigned char)text[0], second = (unsigned char)text[1];
    if ((first == 0xC2 || first == 0xC3) && (second & 0xC0) == 0x80) {
        *key = (Key){.code = (first & 3) << 6 | (second & 0x3F)};
        return 2;
    }
    int code = first == '\n' ? '\r' : first;
    *key = (Key){.code = code, .modifiers = modifiers_of(code)};
    return 1;
}

/* The oldest viewable window that listens has the keyboard. */
static const Window *find_listener(WindowEvent event)
{
    for (int id = 0; (id = hs_window_next_id(id));) {
        const Window *window = hs_window_find(id);
        if (window->callbacks[event].function && hs_window_is_viewable(window))
            return window;
    }
    return NULL;
}

static void send_key(Key key, WindowEvent event)
{
    const Window *window = find_listener(event);
    if (!window)
        return;
    Callback callback = hs_window_enter(window->id, event);
    hs_modifiers_hold(key.modifiers);
    if (key.is_special)
        hs_call_with_triple(callback, key.code, window->pointer_x, window->pointer_y);
    else
        hs_call_with_key(callback, (unsigned char)key.code, window->pointer_x, window->pointer_y);
    hs_modifiers_hold(0);
}

bool hs_keys_remain(void)
{
    return key_is_down || *untyped_text();
}

void hs_keys_type(void)
{
    if (key_is_down) {
        key_is_down = false;
        send_key(key_down, key_down.is_special ? ON_SPECIAL_UP : ON_KEY_UP);
    }
    const char *text = untyped_text();
    if (*text) {
        bytes_typed += read_key(text, &key_down);
        key_is_down = true;
        send_key(key_down, key_down.is_special ? ON_SPECIAL_DOWN : ON_KEY_DOWN);
    }
}
