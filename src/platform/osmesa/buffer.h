/* The caller's buffer of an OSMesa context: its formats, and how drawing reaches it. */
#ifndef HS_PLATFORM_OSMESA_BUFFER_H
#define HS_PLATFORM_OSMESA_BUFFER_H

#include "state/window_framebuffer.h"

#include <GL/osmesa.h>

typedef struct {
    GLenum format, type;
    void *memory;
    int width, height;
    int row_length; /* in pixels; less than the width means the width */
    bool y_up;
} CallerBuffer;

/* Sets the colour format of `config`, or returns false for a value that is no OSMesa format. */
bool hs_osmesa_configure(GLenum format, FramebufferConfig *config);

bool hs_osmesa_format_has_type(GLenum format, GLenum type);

/* Sizes the framebuffer, and has it draw straight to the buffer unless that has wider channels than
 * a surface. Drawing must be finished. False when memory runs out. */
bool hs_osmesa_attach(WindowFramebuffer *framebuffer, const CallerBuffer *buffer);

/* Brings the buffer up to date with finished drawing. */
void hs_osmesa_deliver(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer);

/* Reverses the order of the buffer's rows. */
void hs_osmesa_flip(const WindowFramebuffer *framebuffer, const CallerBuffer *buffer);

#endif
