/* What the program, its command line and halfspace-run have asked of GLUT as a whole. */
#ifndef HS_PLATFORM_GLUT_OPTIONS_H
#define HS_PLATFORM_GLUT_OPTIONS_H

#include <GL/freeglut.h>
#include <stdbool.h>

enum { LARGEST_WINDOW = 16384 };

typedef struct {
    int width, height;
} Size;

/* What glutInitDisplayString has chosen. It holds until the next glutInitDisplayMode. */
typedef struct {
    bool is_set;
    bool is_unmet;  /* no window is all that it asks for, and `flags` come nearest */
    unsigned flags; /* of halfspace_create_context */
    int earlier_mode;
} DisplayString;

/* Nearly all are ints, so that one table serves glutGet and glutSetOption. */
typedef struct {
    int is_initialized;
    int x, y, width, height, display_mode, starts_iconic; /* of the next top window */
    int major_version, minor_version, context_flags, context_profile;
    int rendering_context, direct_rendering, aux_buffers, samples;
    int action_on_close, reports_errors, key_repeat;
    int shows_normals, draws_join_dots, skips_stale_motion, allows_negative_position;
    int joystick_interval;
    DisplayString display_string;
} Options;

extern Options hs_glut_options;

void hs_glut_reset_options(void);

/* The option that glutGet knows by this name, or NULL. */
int *hs_glut_find_option(GLenum name);

/* The nearest size that a window can have. */
Size hs_glut_clamp_size(Size size);

/* The size of the imagined screen. */
Size hs_glut_screen_size(void);

/* The size that a top window gets when it asks for `wanted`: halfspace-run --size overrules it. */
Size hs_glut_top_window_size(Size wanted);

/* Reads "WxH", each from 1 to LARGEST_WINDOW, and returns what follows it, or NULL. */
const char *hs_glut_parse_size(const char *text, Size *size);

#endif
