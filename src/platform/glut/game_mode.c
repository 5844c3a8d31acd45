#include "platform/glut/game_mode.h"

#include <ctype.h>

#include "platform/glut/message.h"
#include "platform/glut/window_creation.h"

/* Zero stands for what the screen has. */
typedef struct {
    Size size;
    int pixel_depth, refresh_rate;
} ScreenMode;

static ScreenMode mode;
static bool is_impossible;
static int window_id;

static int game_mode_window(void)
{
    return hs_window_find(window_id) ? window_id : 0;
}

void hs_game_mode_reset(void)
{
    mode = (ScreenMode){0};
    is_impossible = false;
    window_id = 0;
}

/* Reads a mark and a number after it, if they are there, and returns what follows. */
static const char *parse_marked_number(const char *text, char mark, int *number)
{
    if (!text || *text != mark || !isdigit((unsigned char)text[1]))
        return text;
    char *end;
    long value = strtol(text + 1, &end, 10);
    *number = value < 1000 ? (int)value : 0;
    return end;
}

/* [WxH][:depth][@rate] */
void glutGameModeString(const char *text)
{
    ScreenMode parsed = {0};
    const char *rest = text;
    if (rest && isdigit((unsigned char)*rest))
        rest = hs_glut_parse_size(rest, &parsed.size);
    rest = parse_marked_number(rest, ':', &parsed.pixel_depth);
    rest = parse_marked_number(rest, '@', &parsed.refresh_rate);
    is_impossible = !rest || *rest;
    if (is_impossible)
        hs_glut_warn("glutGameModeString: \"%s\" is not WxH:depth@rate", text ? text : "");
    else
        mode = parsed;
}

static Size mode_size(void)
{
    return mode.size.width ? hs_glut_top_window_size(mode.size) : hs_glut_screen_size();
}

int glutEnterGameMode(void)
{
    glutLeaveGameMode();
    window_id = hs_window_create(__func__, 0, (Geometry){.size = mode_size()});
    if (window_id)
        hs_window_find(window_id)->is_game_mode = true;
    return window_id;
}

void glutLeaveGameMode(void)
{
    if (game_mode_window())
        glutDestroyWindow(window_id);
    window_id = 0;
}

int glutGameModeGet(GLenum query)
{
    switch (query) {
    case GLUT_GAME_MODE_ACTIVE:
    case GLUT_GAME_MODE_DISPLAY_CHANGED:
        return game_mode_window() != 0;
    case GLUT_GAME_MODE_POSSIBLE:
        return !is_impossible;
    case GLUT_GAME_MODE_WIDTH:
        return mode_size().width;
    case GLUT_GAME_MODE_HEIGHT:
        return mode_size().height;
    case GLUT_GAME_MODE_PIXEL_DEPTH:
        return mode.pixel_depth ? mode.pixel_depth : 32;
    case GLUT_GAME_MODE_REFRESH_RATE:
        return mode.refresh_rate ? mode.refresh_rate : 60;
    default:
        hs_glut_warn("glutGameModeGet: 0x%04X is not a query", query);
        return -1;
    }
}
