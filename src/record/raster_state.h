/* The immutable state block that turns projected primitives into fragments. */
#ifndef HS_RECORD_RASTER_STATE_H
#define HS_RECORD_RASTER_STATE_H

#include "base/box.h"

#include <GL/gl.h>
#include <stdbool.h>
#include <stdint.h>

enum { SUBPIXEL_BITS = 8, MAX_POINT_SIZE = 255, MAX_LINE_WIDTH = 255 };

/* Values are as the program set them: the renderer rounds and clamps. */
typedef struct {
    int viewport[4]; /* x, y, width, height */
    float depth_near, depth_far;
    bool depth_clamp;
    bool flat_shading;
    bool first_provokes; /* with flat shading only: EXT_provoking_vertex's first convention */
    bool multisample;    /* GL_MULTISAMPLE is enabled and the target has samples */

    bool front_is_clockwise, cull_front, cull_back;
    bool polygon_smooth;
    bool offset_point, offset_line, offset_fill;
    GLenum polygon_modes[2]; /* front, back */
    float offset_factor, offset_units;
    const uint32_t *polygon_stipple; /* NULL when off; else bit x % 32 of row y % 32 */

    float line_width;
    bool line_smooth, line_stipple;
    uint16_t stipple_pattern;
    int stipple_factor;

    float point_size, point_size_min, point_size_max, point_fade_threshold;
    float point_attenuation[3];
    bool point_smooth, point_sprite;
    bool sprite_origin_lower_left;
    uint8_t coord_replace; /* a bit for each texture unit */
} RasterState;

#endif
