/* Seeded scenes that range over nearly all state, for properties that need no expected picture.
 *
 * Fast paths serve common states, which uniform choice would seldom reach. So each scene has a
 * wildness, often 0, that scales the chance of every unusual choice. */
#ifndef CONFORMANCE_RANDOM_SCENE_H
#define CONFORMANCE_RANDOM_SCENE_H

#include "conformance.h"

typedef enum {
    SHAPE_SCATTER, /* any primitive, from under a pixel to far larger than the window */
    SHAPE_GRID,    /* an indexed mesh */
    SHAPE_SPRITES, /* rectangles along the axes */
    SHAPE_LAYERS,  /* large polygons over one another, some at equal depths */
    SHAPE_SOLIDS,  /* closed surfaces in perspective, some through the near plane */
    SHAPE_BITMAPS,
    SHAPE_IMAGES,
    SHAPE_CLEAR,
    SHAPE_COUNT
} Shape;

/* From 0 to 100. */
extern int wildness;

/* True with the chance `percent` in the wildest scenes, and never in the tamest. */
static inline bool unusually(int percent)
{
    return random_int(0, 9999) < percent * wildness;
}

/* Returns the condition. */
bool enable_if(bool condition, GLenum capability);

/* Puts a window of random size and format in place of the current one; it may bind a framebuffer
 * object. The size is at most `largest` each way. */
void use_random_target(int largest);

/* Makes the textures that set_random_texturing binds. */
void make_random_textures(void);

/* These change state from its initial values. */
void set_random_vertex_state(void);
void set_random_raster_state(void);
void set_random_texturing(void);
void set_random_fragment_state(void);

/* Changes the matrices and the current attributes, and no other state. */
void draw_random_shape(Shape shape);
void draw_random_bitmaps(void);
void draw_random_images(void);
void clear_randomly(void);

/* Names the state that decides which path draws. */
void describe_state(char *text, size_t capacity);

#endif
