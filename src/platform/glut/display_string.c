/* glutInitDisplayString: finds the buffers that meet a list of criteria such as "depth>=16". */
#include <string.h>

#include "platform/glut/display_mode.h"
#include "platform/glut/message.h"
#include "platform/glut/options.h"

#define BLANKS " \t"
#define SIGNS "=!<>~"

/* A comparator is the set of outcomes that it accepts. */
enum { LESS = 1, EQUAL = 2, MORE = 4, AT_LEAST = EQUAL | MORE, AT_MOST = LESS | EQUAL };

typedef enum {
    MEASURE_BY_FLAG,
    MEASURE_RGBA,   /* each of the four channels, where a value is given */
    MEASURE_BUFFER, /* the bits of a pixel */
    MEASURE_FORMAT, /* GLUT_WINDOW_FORMAT_ID */
    MEASURE_PLACE,  /* among the sets of buffers that meet the other criteria, from 1 */
    MEASURE_NOTHING,
} Measure;

typedef struct {
    const char *name;
    int mode;              /* the display mode that it asks for */
    int comparator, value; /* where the string gives none */
    Measure measure;
    unsigned flag; /* which decides between the next two */
    int with, without;
} Capability;

#define INDEX HALFSPACE_COLOR_INDEX

static const Capability capabilities[] = {
    {"acc", GLUT_ACCUM, AT_LEAST, 1, MEASURE_BY_FLAG, HALFSPACE_ACCUM, 16, 0},
    {"acca", GLUT_ACCUM, AT_LEAST, 1, MEASURE_BY_FLAG, HALFSPACE_ACCUM, 16, 0},
    {"alpha", GLUT_ALPHA, AT_LEAST, 1, MEASURE_BY_FLAG, HALFSPACE_ALPHA, 8, 0},
    {"aux", GLUT_AUX, AT_LEAST, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"auxbufs", 0, AT_LEAST, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"blue", 0, AT_LEAST, 1, MEASURE_BY_FLAG, INDEX, 0, 8},
    {"borderless", GLUT_BORDERLESS, EQUAL, 1, MEASURE_NOTHING, 0, 0, 0},
    {"buffer", 0, AT_LEAST, 1, MEASURE_BUFFER, 0, 0, 0},
    {"conformant", 0, EQUAL, 1, MEASURE_BY_FLAG, 0, 1, 1},
    {"depth", GLUT_DEPTH, AT_LEAST, 12, MEASURE_BY_FLAG, HALFSPACE_DEPTH, 24, 0},
    {"double", GLUT_DOUBLE, EQUAL, 1, MEASURE_BY_FLAG, HALFSPACE_DOUBLE_BUFFER, 1, 0},
    {"green", 0, AT_LEAST, 1, MEASURE_BY_FLAG, INDEX, 0, 8},
    {"index", GLUT_INDEX, AT_LEAST, 1, MEASURE_BY_FLAG, INDEX, 8, 0},
    {"luminance", GLUT_LUMINANCE, AT_LEAST, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"num", 0, EQUAL, 1, MEASURE_PLACE, 0, 0, 0},
    {"red", 0, AT_LEAST, 1, MEASURE_BY_FLAG, INDEX, 0, 8},
    {"rgb", 0, AT_LEAST, 1, MEASURE_BY_FLAG, INDEX, 0, 8},
    {"rgba", 0, AT_LEAST, 1, MEASURE_RGBA, INDEX, 0, 8},
    {"samples", GLUT_MULTISAMPLE, AT_MOST, 4, MEASURE_BY_FLAG, HALFSPACE_MULTISAMPLE, 4, 0},
    {"single", 0, EQUAL, 1, MEASURE_BY_FLAG, HALFSPACE_DOUBLE_BUFFER, 0, 1},
    {"slow", 0, AT_LEAST, 0, MEASURE_BY_FLAG, 0, 0, 0},
    {"stencil", GLUT_STENCIL, AT_LEAST, 1, MEASURE_BY_FLAG, HALFSPACE_STENCIL, 8, 0},
    {"stereo", GLUT_STEREO, EQUAL, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"win32pfd", 0, AT_LEAST, 0, MEASURE_NOTHING, 0, 0, 0},
    {"xdirectcolor", 0, EQUAL, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"xgrayscale", 0, EQUAL, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"xpseudocolor", 0, EQUAL, 1, MEASURE_BY_FLAG, INDEX, 1, 0},
    {"xstaticcolor", 0, EQUAL, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"xstaticgray", 0, EQUAL, 1, MEASURE_BY_FLAG, 0, 0, 0},
    {"xtruecolor", 0, EQUAL, 1, MEASURE_BY_FLAG, INDEX, 0, 1},
    {"xvisual", 0, AT_LEAST, 0, MEASURE_FORMAT, 0, 0, 0},
};

typedef struct {
    const char *text;
    int length;
    const Capability *capability; /* NULL where the text is no criterion */
    int comparator;
    long value;
    bool has_value;
} Criterion;

static bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && strncmp(text, word, length) == 0;
}

static bool read_comparison(Criterion *criterion, const char *text)
{
    static const struct {
        const char *sign;
        int comparator;
    } signs[] = {{"=", EQUAL},    {"!=", LESS | MORE}, {"<", LESS},    {">", MORE},
                 {"<=", AT_MOST}, {">=", AT_LEAST},    {"~", AT_LEAST}};
    size_t length = strspn(text, SIGNS);
    char *end;
    criterion->value = strtol(text + length, &end, 0);
    criterion->has_value = true;
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++) {
        criterion->comparator = signs[i].comparator;
        if (is_word(text, length, signs[i].sign))
            return end > text + length && end == criterion->text + criterion->length;
    }
    return false;
}

/* Moves `*text` past a criterion. Returns false at the end. */
static bool read_criterion(const char **text, Criterion *criterion)
{
    const char *start = *text + strspn(*text, BLANKS);
    size_t name_length = strcspn(start, BLANKS SIGNS), length = strcspn(start, BLANKS);
    *text = start + length;
    *criterion = (Criterion){.text = start, .length = (int)length};
    for (size_t i = 0; i < sizeof capabilities / sizeof *capabilities; i++) {
        if (!is_word(start, name_length, capabilities[i].name))
            continue;
        criterion->comparator = capabilities[i].comparator;
        criterion->value = capabilities[i].value;
        if (length == name_length || read_comparison(criterion, start + name_length))
            criterion->capability = &capabilities[i];
    }
    return length > 0;
}

static bool accepts(const Criterion *criterion, long value)
{
    int outcome = value < criterion->value ? LESS : value > criterion->value ? MORE : EQUAL;
    return criterion->comparator & outcome;
}

/* `place` is 0 while it is not known. */
static bool is_met(const Criterion *criterion, unsigned flags, int place)
{
    const Capability *capability = criterion->capability;
    int value = flags & capability->flag ? capability->with : capability->without;
    int alpha = flags & HALFSPACE_ALPHA ? 8 : 0;
    switch (capability->measure) {
    case MEASURE_BY_FLAG:
        return accepts(criterion, value);
    case MEASURE_RGBA: /* programs write a bare "rgba" for GLUT_RGBA, which has no alpha */
        return accepts(criterion, value) && (!criterion->has_value || accepts(criterion, alpha));
    case MEASURE_BUFFER:
        return accepts(criterion, flags & INDEX ? 8 : 24 + alpha);
    case MEASURE_FORMAT:
        return accepts(criterion, flags | HALFSPACE_LAYER);
    case MEASURE_PLACE:
        return place == 0 || accepts(criterion, place);
    default:
        return true;
    }
}

static bool are_met(const char *text, unsigned flags, int place)
{
    for (Criterion criterion; read_criterion(&text, &criterion);) {
        if (criterion.capability && !is_met(&criterion, flags, place))
            return false;
    }
    return true;
}

/* Each buffer comes in one size, so naming one asks for it, unless 0 is what is preferred. */
static bool asks_for_none(const Criterion *criterion)
{
    if (criterion->capability->mode == GLUT_STEREO) /* which no window has */
        return accepts(criterion, 0);
    bool prefers_less =
        !(criterion->comparator & MORE) || memchr(criterion->text, '~', criterion->length);
    return prefers_less && criterion->value <= (criterion->comparator == LESS ? 1 : 0);
}

static int named_mode(const char *text)
{
    int mode = 0;
    for (Criterion criterion; read_criterion(&text, &criterion);) {
        if (!criterion.capability)
            hs_glut_warn("glutInitDisplayString: %.*s is not a capability with a comparison",
                         criterion.length, criterion.text);
        else if (!asks_for_none(&criterion))
            mode |= criterion.capability->mode;
    }
    return mode;
}

/* Tries every set of buffers, starting with those that the string names. */
static bool choose_buffers(const char *text, unsigned *flags)
{
    _Static_assert((HALFSPACE_DEPTH | HALFSPACE_STENCIL | HALFSPACE_DOUBLE_BUFFER |
                    RGBA_ONLY_BUFFERS) == INDEX - 1,
                   "the flags of buffers are the lowest bits");
    int place = 0;
    for (unsigned change = 0; change < 2 * INDEX; change++) {
        unsigned candidate = *flags ^ change;
        bool exists = !(candidate & INDEX && candidate & RGBA_ONLY_BUFFERS);
        /* The other colour mode is had only by asking for it. */
        if (change == INDEX && place > 0)
            break;
        if (exists && are_met(text, candidate, 0) && are_met(text, candidate, ++place)) {
            *flags = candidate;
            return true;
        }
    }
    return false;
}

void glutInitDisplayString(const char *text)
{
    DisplayString *string = &hs_glut_options.display_string;
    int earlier_mode = string->is_set ? string->earlier_mode : hs_glut_options.display_mode;
    if (!text) {
        glutInitDisplayMode((unsigned)earlier_mode);
        return;
    }
    hs_glut_options.display_mode = named_mode(text);
    unsigned flags = hs_display_mode_buffers(hs_glut_options.display_mode);
    bool is_unmet = !choose_buffers(text, &flags);
    *string = (DisplayString){true, is_unmet, flags, earlier_mode};
}
