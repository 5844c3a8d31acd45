#include "launcher/options.h"

#include "launcher/complain.h"
#include "platform/glut/mouse_script.h"
#include "surface/surface.h"

#include <ctype.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: halfspace-run [OPTION]... PROGRAM [ARGUMENT]...\n"
    "Run an OpenGL program on Halfspace. Frames count from 1.\n"
    "\n"
    "  --frames N         end the program after N frames\n"
    "  --frames A-B       the same after frame B, and draw no frame before A\n"
    "  --png FILE         save the last frame; with %d or %04d in FILE, every frame\n"
    "  --raw              write every frame to standard output, as rgb24\n"
    "  --expect FILE      fail unless the last frame equals this PNG; takes %d too\n"
    "  --difference FILE  where --expect saves the picture of a mismatch\n"
    "  A FILE of - is standard output, or for --expect standard input.\n"
    "\n"
    "  --stats            print the times, counts and flushes of each frame\n"
    "  --view NAME        show depth, stencil, overdraw or wireframe for the colour\n"
    "  --pixel X,Y        list the fragments at this pixel, from the top left\n"
    "\n"
    "For GLUT programs:\n"
    "  --headless         open no window, even where there is a display\n"
    "  --size WxH         resize the window\n"
    "  --keys TEXT        type one key a frame; knows \\n \\r \\t \\e \\\\ \\xHH\n"
    "  --mouse STEPS      play one step a frame, with ; between them:\n"
    "                       move X,Y   down [X,Y]   up [X,Y]   click [X,Y]\n"
    "                       drag X,Y X,Y [FRAMES]   wheel up|down [X,Y]\n"
    "                       menu [SUBMENU/]LABEL    wait [FRAMES]\n"
    "                     each after any of shift+ ctrl+ alt+ middle+ right+\n"
    "  --menus            list the entries of the program's menus\n"
    "\n"
    "  --help, --version\n"
    "\n"
    "Example: halfspace-run --frames 30 --png out.png ./gears\n";

/* getopt_long returns a short option's own letter too, so these lie beyond all letters. */
enum {
    OPTION_FRAMES = UCHAR_MAX + 1,
    OPTION_PNG,
    OPTION_RAW,
    OPTION_EXPECT,
    OPTION_DIFFERENCE,
    OPTION_STATS,
    OPTION_VIEW,
    OPTION_PIXEL,
    OPTION_HEADLESS,
    OPTION_SIZE,
    OPTION_KEYS,
    OPTION_MOUSE,
    OPTION_MENUS,
    OPTION_VERSION,
};

static const struct option long_options[] = {
    {"frames", required_argument, NULL, OPTION_FRAMES},
    {"png", required_argument, NULL, OPTION_PNG},
    {"raw", no_argument, NULL, OPTION_RAW},
    {"expect", required_argument, NULL, OPTION_EXPECT},
    {"difference", required_argument, NULL, OPTION_DIFFERENCE},
    {"stats", no_argument, NULL, OPTION_STATS},
    {"view", required_argument, NULL, OPTION_VIEW},
    {"pixel", required_argument, NULL, OPTION_PIXEL},
    {"headless", no_argument, NULL, OPTION_HEADLESS},
    {"size", required_argument, NULL, OPTION_SIZE},
    {"keys", required_argument, NULL, OPTION_KEYS},
    {"mouse", required_argument, NULL, OPTION_MOUSE},
    {"menus", no_argument, NULL, OPTION_MENUS},
    {"version", no_argument, NULL, OPTION_VERSION},
    {"help", no_argument, NULL, 'h'},
    {0},
};

/* Returns what follows the number, or NULL if there is none from `least` to `most`. */
static const char *read_number(const char *text, int least, int most, int *number)
{
    char *end;
    long long value = strtoll(text, &end, 10);
    *number = (int)value;
    return isdigit((unsigned char)*text) && value >= least && value <= most ? end : NULL;
}

static bool read_pair(const char *text, char separator, int least, int most, int *first,
                      int *second)
{
    const char *rest = read_number(text, least, most, first);
    if (!rest || tolower((unsigned char)*rest) != separator)
        return false;
    rest = read_number(rest + 1, least, most, second);
    return rest && !*rest;
}

static bool parse_frames(Options *options, const char *text)
{
    options->first_frame = 1;
    const char *rest = read_number(text, 1, INT_MAX, &options->last_frame);
    if (rest && !*rest)
        return true;
    return (read_pair(text, '-', 1, INT_MAX, &options->first_frame, &options->last_frame) &&
            options->first_frame <= options->last_frame) ||
           complain("--frames %s: expected a count such as 30, or a range such as 100-199; "
                    "frames count from 1",
                    text);
}

static bool parse_view(Options *options, const char *text)
{
    static const char *const names[PICTURE_VIEWS] = {"color", "depth", "stencil", "overdraw",
                                                     "wireframe"};
    for (PictureView view = 0; view < PICTURE_VIEWS; view++) {
        options->view = view;
        if (strcmp(text, names[view]) == 0)
            return true;
    }
    return complain("--view %s: expected depth, stencil, overdraw, wireframe or color", text);
}

/* The key that an escape stands for, or 0. `text` starts after the backslash, and moves on. */
static char read_escape(const char **text)
{
    static const char letters[] = "nrte\\", keys[] = "\n\r\t\033\\";
    const char *at = *text;
    const char *letter = *at ? strchr(letters, *at) : NULL;
    if (letter) {
        *text += 1;
        return keys[letter - letters];
    }
    if (at[0] != 'x' || !isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]))
        return 0;
    *text += 3;
    return (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
}

/* The keys take the place of their text, which is never shorter. */
static bool parse_keys(Options *options, char *text)
{
    options->keys = text;
    for (const char *from = text; *from; text++) {
        const char *start = from++;
        char key = *start == '\\' ? read_escape(&from) : *start;
        if (!key)
            return complain("--keys: unknown escape at %s; write a backslash as \\\\", start);
        *text = key;
    }
    *text = '\0';
    return true;
}

/* Each --mouse adds its steps to those before. */
static bool parse_mouse(Options *options, const char *text)
{
    static char *script;
    char *earlier = script;
    options->mouse = script =
        format_text("%s%s%s", earlier ? earlier : "", earlier ? "\n" : "", text);
    free(earlier);
    options->headless = true;
    MouseStep step;
    const char *mistake = hs_mouse_script_check(script, &step);
    return !mistake || complain("--mouse \"%.*s\": %s", step.length, step.text, mistake);
}

static bool parse_file(const char **file, const char *option, const char *text)
{
    *file = text;
    return *text || complain("%s: the file name is empty", option);
}

static bool parse_option(Options *options, int option, char *text, const char *word)
{
    switch (option) {
    case OPTION_FRAMES:
        return parse_frames(options, text);
    case OPTION_PNG:
        return parse_file(&options->png, "--png", text);
    case OPTION_EXPECT:
        return parse_file(&options->golden, "--expect", text);
    case OPTION_DIFFERENCE:
        return parse_file(&options->difference, "--difference", text);
    case OPTION_VIEW:
        return parse_view(options, text);
    case OPTION_KEYS:
        return parse_keys(options, text);
    case OPTION_MOUSE:
        return parse_mouse(options, text);
    case OPTION_MENUS:
        return options->menus = options->headless = true;
    case OPTION_PIXEL:
        return read_pair(text, ',', 0, MAX_SURFACE_SIZE - 1, &options->pixel_x,
                         &options->pixel_y) ||
               complain("--pixel %s: expected X,Y, each from 0 to %d", text, MAX_SURFACE_SIZE - 1);
    case OPTION_SIZE:
        return read_pair(text, 'x', 1, MAX_SURFACE_SIZE, &options->width, &options->height) ||
               complain("--size %s: expected WxH, each from 1 to %d", text, MAX_SURFACE_SIZE);
    case OPTION_RAW:
        return options->raw = true;
    case OPTION_STATS:
        return options->stats = true;
    case OPTION_HEADLESS:
        return options->headless = true;
    case OPTION_VERSION:
        puts("halfspace-run " HALFSPACE_VERSION);
        exit(EXIT_SUCCESS);
    case 'h':
        fputs(usage, stdout);
        exit(EXIT_SUCCESS);
    case ':':
        return complain("%s needs a value", word);
    default:
        return complain("unknown option %s", word);
    }
}

static bool parse_all(Options *options, int count, char **arguments)
{
    for (;;) {
        const char *word = arguments[optind];
        int option = getopt_long(count, arguments, "+:h", long_options, NULL);
        if (option == -1)
            break;
        if (!parse_option(options, option, optarg, word))
            return false;
    }
    options->command = arguments + optind;
    if (options->difference && !options->golden)
        return complain("--difference goes with --expect");
    return optind < count || complain("no program to run");
}

Options parse_options(int count, char **arguments)
{
    Options options = {.first_frame = 1, .pixel_x = -1, .pixel_y = -1};
    if (!parse_all(&options, count, arguments)) {
        fputs("Try 'halfspace-run --help'.\n", stderr);
        exit(EXIT_USAGE);
    }
    return options;
}
