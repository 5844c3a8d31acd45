#include "platform/glut/display_mode.h"

#include "platform/glut/message.h"
#include "platform/glut/options.h"

/* GLUT_AUX1 has the value of GLUT_SRGB, a wish that programs expect to be passed over. */
enum { AUX_MODES = GLUT_AUX2 | GLUT_AUX3 | GLUT_AUX4 };

const char *hs_display_mode_obstacle(void)
{
    /* Up to 2.1, freeglut takes whatever version there is, and programs then look at GL_VERSION. */
    if (hs_glut_options.major_version > 2)
        return "the program asks for OpenGL 3 or later, and Halfspace is OpenGL 1.5";
    if (hs_glut_options.display_mode & GLUT_STEREO)
        return "there are no stereo buffers";
    if (hs_glut_options.display_mode & AUX_MODES)
        return "there are no auxiliary buffers";
    return NULL;
}

unsigned hs_display_mode_buffers(int mode)
{
    static const struct {
        int mode;
        unsigned flag;
    } buffers[] = {
        {GLUT_INDEX, HALFSPACE_COLOR_INDEX},
        {GLUT_DOUBLE, HALFSPACE_DOUBLE_BUFFER},
        {GLUT_ACCUM, HALFSPACE_ACCUM},
        {GLUT_ALPHA, HALFSPACE_ALPHA},
        {GLUT_DEPTH, HALFSPACE_DEPTH},
        {GLUT_STENCIL, HALFSPACE_STENCIL},
        {GLUT_MULTISAMPLE, HALFSPACE_MULTISAMPLE},
    };
    unsigned flags = 0;
    for (size_t i = 0; i < sizeof buffers / sizeof *buffers; i++) {
        if (mode & buffers[i].mode)
            flags |= buffers[i].flag;
    }
    if (flags & HALFSPACE_STENCIL) /* hardware packs the two, and programs count on it */
        flags |= HALFSPACE_DEPTH;
    if (flags & HALFSPACE_COLOR_INDEX)
        flags &= ~RGBA_ONLY_BUFFERS;
    return flags;
}

unsigned hs_display_mode_flags(void)
{
    const DisplayString *string = &hs_glut_options.display_string;
    unsigned flags =
        string->is_set ? string->flags : hs_display_mode_buffers(hs_glut_options.display_mode);
    flags |= HALFSPACE_LAYER;
    if (hs_glut_options.context_flags & GLUT_DEBUG)
        flags |= HALFSPACE_DEBUG_CONTEXT;
    return flags;
}

int *glutGetModeValues(GLenum query, int *count)
{
    if (!count)
        return NULL;
    *count = 0;
    if (query != GLUT_MULTISAMPLE) {
        if (query != GLUT_AUX)
            hs_glut_warn("glutGetModeValues: 0x%04X is not GLUT_AUX or GLUT_MULTISAMPLE", query);
        return NULL;
    }
    int *samples = malloc(sizeof *samples);
    if (samples) {
        *samples = WINDOW_SAMPLES;
        *count = 1;
    }
    return samples;
}
