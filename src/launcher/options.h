/* The command line of halfspace-run. */
#ifndef HS_LAUNCHER_OPTIONS_H
#define HS_LAUNCHER_OPTIONS_H

#include "platform/inspect/variables.h"

#include <stdbool.h>

typedef struct {
    int first_frame, last_frame; /* from 1; a last frame of 0 means none */
    const char *png, *golden, *difference;
    int width, height; /* 0 for the program's own */
    const char *keys;  /* with escapes replaced */
    const char *mouse;
    PictureView view;
    int pixel_x, pixel_y; /* -1 for none */
    bool raw, stats, headless, menus;
    char **command;
} Options;

/* Ends the process after --help, --version or a mistake. */
Options parse_options(int count, char **arguments);

static inline bool wants_pictures(const Options *options)
{
    return options->png || options->golden || options->raw;
}

/* Only the headless GLUT can serve these. Its frames are the proof that the program has it. */
static inline bool wants_mouse(const Options *options)
{
    return options->mouse || options->menus;
}

static inline bool wants_frames(const Options *options)
{
    return wants_pictures(options) || options->last_frame || options->stats ||
           options->view != PICTURE_COLOR || options->pixel_x >= 0 || wants_mouse(options);
}

#endif
