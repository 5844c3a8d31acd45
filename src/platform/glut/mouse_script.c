#include "platform/glut/mouse_script.h"

#include <GL/freeglut.h>
#include <ctype.h>
#include <string.h>

#define BLANKS " \t\r"
#define SEPARATORS ";\n"

enum { FARTHEST = 32767, MOST_FRAMES = 1000000 };

static bool is_at_end(const char *at)
{
    at += strspn(at, BLANKS);
    return !*at || strchr(SEPARATORS, *at);
}

/* Each of the next functions moves `*at` past what it reads, or returns false and leaves it. */
static bool read_word(const char **at, const char *word)
{
    const char *start = *at + strspn(*at, BLANKS);
    size_t length = strlen(word);
    if (strncmp(start, word, length) != 0 ||
        (isalpha((unsigned char)word[length - 1]) && isalnum((unsigned char)start[length])))
        return false;
    *at = start + length;
    return true;
}

static bool read_number(const char **at, int least, int most, int *number)
{
    const char *start = *at + strspn(*at, BLANKS);
    char *end;
    long value = strtol(start, &end, 10);
    if (!isdigit((unsigned char)start[*start == '-']) || value < least || value > most)
        return false;
    *number = (int)value;
    *at = end;
    return true;
}

static bool read_point(const char **at, Point *point)
{
    const char *rest = *at;
    if (!read_number(&rest, -FARTHEST, FARTHEST, &point->x) || !read_word(&rest, ",") ||
        !read_number(&rest, -FARTHEST, FARTHEST, &point->y))
        return false;
    *at = rest;
    return true;
}

static bool read_prefix(const char **at, MouseStep *step)
{
    static const struct {
        const char *word;
        int modifier, button;
    } prefixes[] = {
        {"shift+", GLUT_ACTIVE_SHIFT, ANY_BUTTON}, {"ctrl+", GLUT_ACTIVE_CTRL, ANY_BUTTON},
        {"alt+", GLUT_ACTIVE_ALT, ANY_BUTTON},     {"left+", 0, GLUT_LEFT_BUTTON},
        {"middle+", 0, GLUT_MIDDLE_BUTTON},        {"right+", 0, GLUT_RIGHT_BUTTON},
    };
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        bool is_button = prefixes[i].button != ANY_BUTTON;
        if ((is_button && step->button != ANY_BUTTON) || !read_word(at, prefixes[i].word))
            continue;
        step->modifiers |= prefixes[i].modifier;
        step->button = is_button ? prefixes[i].button : step->button;
        return true;
    }
    return false;
}

/* The rest of the step. A backslash lets a semicolon or a backslash in. */
static bool read_label(const char **at, MouseStep *step)
{
    const char *from = *at + strspn(*at, BLANKS);
    size_t length = 0;
    for (; !is_at_end(from); from++) {
        if (length == LONGEST_LABEL - 1)
            return false;
        from += from[0] == '\\' && (from[1] == ';' || from[1] == '\\');
        step->label[length++] = *from;
    }
    *at = from;
    return length > 0;
}

static bool read_arguments(const char **at, MouseStep *step)
{
    if (step->action == MOUSE_MENU)
        return read_label(at, step);
    if (step->action == MOUSE_WHEEL) {
        step->direction = read_word(at, "up") ? 1 : read_word(at, "down") ? -1 : 0;
        if (!step->direction)
            return false;
    }
    step->has_point = step->action != MOUSE_WAIT && read_point(at, &step->point);
    if (step->action == MOUSE_DRAG && !(step->has_point && read_point(at, &step->end)))
        return false;
    if (step->action == MOUSE_DRAG || step->action == MOUSE_WAIT)
        read_number(at, 1, MOST_FRAMES, &step->frames);
    return step->has_point || step->action != MOUSE_MOVE;
}

static int step_length(const char *text)
{
    const char *at = text;
    while (!is_at_end(at))
        at += 1 + (at[0] == '\\' && (at[1] == ';' || at[1] == '\\'));
    return (int)(at - text);
}

const char *hs_mouse_script_skip(const char *script)
{
    script += strspn(script, BLANKS SEPARATORS);
    return *script ? script : NULL;
}

const char *hs_mouse_script_read(const char *text, MouseStep *step)
{
    static const struct {
        const char *word, *complaint;
        bool takes_button;
    } actions[MOUSE_ACTIONS] = {
        [MOUSE_MOVE] = {"move", "expected move X,Y", false},
        [MOUSE_DOWN] = {"down", "expected down [X,Y]", true},
        [MOUSE_UP] = {"up", "expected up [X,Y]", true},
        [MOUSE_CLICK] = {"click", "expected click [X,Y], or the likes of right+click X,Y", true},
        [MOUSE_DRAG] = {"drag", "expected drag X,Y X,Y [FRAMES]", true},
        [MOUSE_WHEEL] = {"wheel", "expected wheel up [X,Y] or wheel down [X,Y]", false},
        [MOUSE_MENU] = {"menu", "expected menu LABEL, or menu SUBMENU/LABEL", true},
        [MOUSE_WAIT] = {"wait", "expected wait [FRAMES], with at least 1", false},
    };
    *step =
        (MouseStep){.text = text, .length = step_length(text), .button = ANY_BUTTON, .frames = 1};
    while (read_prefix(&text, step))
        continue;
    while (step->action < MOUSE_ACTIONS && !read_word(&text, actions[step->action].word))
        step->action++;
    if (step->action == MOUSE_ACTIONS)
        return "expected move, down, up, click, drag, wheel, menu or wait, perhaps after shift+, "
               "ctrl+, alt+ and one of left+, middle+ and right+";
    if (step->button != ANY_BUTTON && !actions[step->action].takes_button)
        return "a button goes with down, up, click, drag or menu";
    if (step->button == ANY_BUTTON && step->action != MOUSE_MENU)
        step->button = GLUT_LEFT_BUTTON;
    return read_arguments(&text, step) && is_at_end(text) ? NULL : actions[step->action].complaint;
}

static const char *follow_buttons(const MouseStep *step, unsigned *held)
{
    bool presses =
        step->action == MOUSE_DOWN || step->action == MOUSE_CLICK || step->action == MOUSE_DRAG;
    if (!presses && step->action != MOUSE_UP)
        return NULL;
    unsigned bit = 1U << step->button;
    if (presses == !!(*held & bit))
        return presses ? "the button is down already" : "the button is not down";
    if (step->action == MOUSE_DOWN || step->action == MOUSE_UP)
        *held ^= bit;
    return NULL;
}

const char *hs_mouse_script_check(const char *script, MouseStep *step)
{
    unsigned held = 0;
    for (; (script = hs_mouse_script_skip(script)); script += step->length) {
        const char *mistake = hs_mouse_script_read(script, step);
        if (mistake || (mistake = follow_buttons(step, &held)))
            return mistake;
    }
    return NULL;
}
