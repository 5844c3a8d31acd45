#include "launcher/program.h"

#include "launcher/complain.h"
#include "launcher/environment.h"
#include "launcher/other_opengl.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_headless(const Options *options)
{
    return options->headless || options->last_frame || wants_pictures(options) || options->width ||
           options->keys || !*value_of("DISPLAY");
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
    if (!lead_to_halfspace(is_headless(options)) || !set_glut_variables(options) ||
        (socket && !set_frame_variables(options, socket)))
        return EXIT_CANNOT_RUN;
    const char *name = options->command[0];
    warn_if_not_on_halfspace(name);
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
