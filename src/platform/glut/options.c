#include "platform/glut/options.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "platform/glut/message.h"
#include "platform/inspect/variables.h"

#define DEFAULT_OPTIONS                                                                            \
    {                                                                                              \
        .x = -1, .y = -1, .width = 300, .height = 300, .display_mode = GLUT_RGBA | GLUT_DEPTH,     \
        .major_version = 1, .direct_rendering = GLUT_TRY_DIRECT_CONTEXT, .aux_buffers = 1,         \
        .samples = 4, .key_repeat = GLUT_KEY_REPEAT_ON,                                            \
    }

Options hs_glut_options = DEFAULT_OPTIONS;

void hs_glut_reset_options(void)
{
    hs_glut_options = (Options)DEFAULT_OPTIONS;
}

int *hs_glut_find_option(GLenum name)
{
    static const struct {
        GLenum name;
        int *value;
    } options[] = {
        {GLUT_INIT_WINDOW_X, &hs_glut_options.x},
        {GLUT_INIT_WINDOW_Y, &hs_glut_options.y},
        {GLUT_INIT_WINDOW_WIDTH, &hs_glut_options.width},
        {GLUT_INIT_WINDOW_HEIGHT, &hs_glut_options.height},
        {GLUT_INIT_DISPLAY_MODE, &hs_glut_options.display_mode},
        {GLUT_INIT_MAJOR_VERSION, &hs_glut_options.major_version},
        {GLUT_INIT_MINOR_VERSION, &hs_glut_options.minor_version},
        {GLUT_INIT_FLAGS, &hs_glut_options.context_flags},
        {GLUT_INIT_PROFILE, &hs_glut_options.context_profile},
        {GLUT_RENDERING_CONTEXT, &hs_glut_options.rendering_context},
        {GLUT_DIRECT_RENDERING, &hs_glut_options.direct_rendering},
        {GLUT_AUX, &hs_glut_options.aux_buffers},
        {GLUT_MULTISAMPLE, &hs_glut_options.samples},
        {GLUT_ACTION_ON_WINDOW_CLOSE, &hs_glut_options.action_on_close},
        {GLUT_GEOMETRY_VISUALIZE_NORMALS, &hs_glut_options.shows_normals},
        {GLUT_STROKE_FONT_DRAW_JOIN_DOTS, &hs_glut_options.draws_join_dots},
        {GLUT_SKIP_STALE_MOTION_EVENTS, &hs_glut_options.skips_stale_motion},
        {GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, &hs_glut_options.allows_negative_position},
    };
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        if (options[i].name == name)
            return options[i].value;
    }
    return NULL;
}

/* Reads digits that make a number from `least` to `most`, and returns what follows, or NULL. */
static const char *parse_number(const char *text, int least, int most, int *number)
{
    if (!isdigit((unsigned char)*text))
        return NULL;
    char *end;
    long value = strtol(text, &end, 10);
    if (value < least || value > most)
        return NULL;
    *number = (int)value;
    return end;
}

const char *hs_glut_parse_size(const char *text, Size *size)
{
    Size parsed;
    text = parse_number(text, 1, LARGEST_WINDOW, &parsed.width);
    if (!text || tolower((unsigned char)*text) != 'x')
        return NULL;
    text = parse_number(text + 1, 1, LARGEST_WINDOW, &parsed.height);
    if (text)
        *size = parsed;
    return text;
}

static int clamp_length(int length)
{
    return length < 1 ? 1 : length > LARGEST_WINDOW ? LARGEST_WINDOW : length;
}

Size hs_glut_clamp_size(Size size)
{
    return (Size){clamp_length(size.width), clamp_length(size.height)};
}

Size hs_glut_top_window_size(Size wanted)
{
    static bool has_warned;
    const char *text = getenv(VARIABLE_SIZE);
    if (!text || !*text)
        return wanted;
    Size forced;
    const char *rest = hs_glut_parse_size(text, &forced);
    if (rest && !*rest)
        return forced;
    if (!has_warned) {
        has_warned = true;
        hs_glut_warn("%s=%s is ignored: it must be WxH, each from 1 to %d", VARIABLE_SIZE, text,
                     LARGEST_WINDOW);
    }
    return wanted;
}

Size hs_glut_screen_size(void)
{
    return hs_glut_top_window_size((Size){1920, 1080});
}

/* One offset of an X geometry. A minus sign measures from the far side of the screen. */
static const char *parse_offset(const char *text, int room, int *offset)
{
    if (*text != '+' && *text != '-')
        return NULL;
    int distance;
    const char *rest = parse_number(text + 1, 0, SHRT_MAX, &distance);
    if (rest)
        *offset = *text == '-' ? room - distance : distance;
    return rest;
}

/* [WxH][{+-}X{+-}Y] */
static void apply_geometry(const char *geometry)
{
    Options *options = &hs_glut_options;
    Size screen = hs_glut_screen_size();
    Size size = {options->width, options->height};
    int x = options->x, y = options->y;

    const char *rest = geometry + (*geometry == '=');
    if (isdigit((unsigned char)*rest))
        rest = hs_glut_parse_size(rest, &size);
    if (rest && *rest) {
        Size room = hs_glut_clamp_size(size);
        rest = parse_offset(rest, screen.width - room.width, &x);
        rest = rest ? parse_offset(rest, screen.height - room.height, &y) : NULL;
    }
    if (!rest || *rest) {
        hs_glut_warn("glutInit: -geometry %s is not WxH+X+Y", geometry);
        return;
    }
    glutInitWindowSize(size.width, size.height);
    glutInitWindowPosition(x, y);
}

/* Returns how many arguments are GLUT's: none, the option, or the option and its value. */
static int apply_argument(const char *option, const char *value)
{
    if (strcmp(option, "-geometry") == 0 && value) {
        apply_geometry(value);
        return 2;
    }
    if (strcmp(option, "-display") == 0 && value)
        return 2;
    if (strcmp(option, "-direct") == 0)
        hs_glut_options.direct_rendering = GLUT_FORCE_DIRECT_CONTEXT;
    else if (strcmp(option, "-indirect") == 0)
        hs_glut_options.direct_rendering = GLUT_FORCE_INDIRECT_CONTEXT;
    else if (strcmp(option, "-iconic") == 0)
        hs_glut_options.starts_iconic = true;
    else if (strcmp(option, "-gldebug") == 0)
        hs_glut_options.reports_errors = true;
    else if (strcmp(option, "-sync") != 0)
        return 0;
    return 1;
}

void glutInit(int *argc, char **argv)
{
    hs_glut_options.is_initialized = true;
    if (!argc || !argv || *argc < 1)
        return;
    int kept = 1;
    for (int i = 1; i < *argc;) {
        int used = argv[i] ? apply_argument(argv[i], i + 1 < *argc ? argv[i + 1] : NULL) : 0;
        if (used)
            i += used;
        else
            argv[kept++] = argv[i++];
    }
    if (kept < *argc)
        argv[kept] = NULL;
    *argc = kept;
}

void glutInitWindowPosition(int x, int y)
{
    hs_glut_options.x = x;
    hs_glut_options.y = y;
}

void glutInitWindowSize(int width, int height)
{
    hs_glut_options.width = width;
    hs_glut_options.height = height;
}

void glutInitDisplayMode(unsigned int mode)
{
    hs_glut_options.display_mode = (int)mode;
    hs_glut_options.display_string = (DisplayString){0};
}

void glutInitContextVersion(int major, int minor)
{
    hs_glut_options.major_version = major;
    hs_glut_options.minor_version = minor;
}

void glutInitContextFlags(int flags)
{
    hs_glut_options.context_flags = flags;
}

void glutInitContextProfile(int profile)
{
    hs_glut_options.context_profile = profile;
}

void glutSetKeyRepeat(int mode)
{
    if (mode != GLUT_KEY_REPEAT_OFF && mode != GLUT_KEY_REPEAT_ON &&
        mode != GLUT_KEY_REPEAT_DEFAULT) {
        hs_glut_warn("glutSetKeyRepeat: %d is not a repeat mode", mode);
        return;
    }
    hs_glut_options.key_repeat = mode == GLUT_KEY_REPEAT_DEFAULT ? GLUT_KEY_REPEAT_ON : mode;
}
