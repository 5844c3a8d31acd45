#include "launcher/program.h"

#include "launcher/complain.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LIBRARY_FOLDER "/lib/halfspace"

/* The folder above the one that holds this program, so that the tree may be moved. */
static char *find_prefix(void)
{
    char *path = realpath("/proc/self/exe", NULL);
    if (!path) {
        complain("cannot find its own file through /proc/self/exe: %s", strerror(errno));
        return NULL;
    }
    for (int level = 0; level < 2; level++) {
        char *slash = strrchr(path, '/');
        if (slash)
            *slash = '\0';
    }
    return path;
}

/* Without these checks the program would run on the system's OpenGL, and nobody would know. */
static bool holds_library(const char *prefix)
{
    if (strpbrk(prefix, ":;"))
        return complain("the loader cannot search %s: its name holds ':' or ';'", prefix);
    char *library = format_text("%s" LIBRARY_FOLDER "/libGL.so.1", prefix);
    bool is_there = access(library, R_OK) == 0 ||
                    complain("cannot read Halfspace's library %s: %s", library, strerror(errno));
    free(library);
    return is_there;
}

static const char *value_of(const char *variable)
{
    const char *value = getenv(variable);
    return value ? value : "";
}

static bool set_and_free(const char *variable, char *value)
{
    bool is_done =
        setenv(variable, value, 1) == 0 || complain("cannot set %s: %s", variable, strerror(errno));
    free(value);
    return is_done;
}

static bool search_first(const char *prefix, const char *folder)
{
    const char *variable = "LD_LIBRARY_PATH";
    const char *rest = value_of(variable);
    return set_and_free(variable, format_text("%s%s%s%s", prefix, folder, *rest ? ":" : "", rest));
}

static bool is_headless(const Options *options)
{
    return options->headless || options->last_frame || wants_pictures(options) || options->width ||
           options->keys || !*value_of("DISPLAY");
}

static bool set_library_path(const Options *options)
{
    char *prefix = find_prefix();
    bool is_done = prefix && holds_library(prefix) && search_first(prefix, LIBRARY_FOLDER) &&
                   (!is_headless(options) || search_first(prefix, LIBRARY_FOLDER "/headless"));
    free(prefix);
    return is_done;
}

static bool set_glut_variables(const Options *options)
{
    return (!options->keys || set_and_free(VARIABLE_KEYS, format_text("%s", options->keys))) &&
           (!options->mouse || set_and_free(VARIABLE_MOUSE, format_text("%s", options->mouse))) &&
           (!options->menus || set_and_free(VARIABLE_MENUS, format_text("1"))) &&
           (!options->width ||
            set_and_free(VARIABLE_SIZE, format_text("%dx%d", options->width, options->height)));
}

static bool set_frame_variables(const Options *options, const char *socket)
{
    const struct {
        const char *variable;
        int value;
    } numbers[] = {
        {VARIABLE_FIRST_FRAME, options->first_frame}, {VARIABLE_LAST_FRAME, options->last_frame},
        {VARIABLE_PICTURES, wants_pictures(options)}, {VARIABLE_STATS, options->stats},
        {VARIABLE_VIEW, (int)options->view},          {VARIABLE_PIXEL_X, options->pixel_x},
        {VARIABLE_PIXEL_Y, options->pixel_y}};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        if (!set_and_free(numbers[i].variable, format_text("%d", numbers[i].value)))
            return false;
    }
    return set_and_free(VARIABLE_SOCKET, format_text("%s", socket));
}

int become_program(const Options *options, const char *socket)
{
    if (!set_library_path(options) || !set_glut_variables(options) ||
        (socket && !set_frame_variables(options, socket)))
        return EXIT_CANNOT_RUN;
    const char *name = options->command[0];
    execvp(name, options->command);
    if (errno != ENOENT) {
        complain("cannot run %s: %s", name, strerror(errno));
        return EXIT_CANNOT_RUN;
    }
    if (!strchr(name, '/') && access(name, X_OK) == 0)
        complain("program not found: %s (for the one in this folder, write ./%s)", name, name);
    else
        complain("program not found: %s", name);
    return EXIT_NOT_FOUND;
}
