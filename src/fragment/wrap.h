/* From a texture coordinate to the texels on one axis (OpenGL 1.5, sections 3.8.7 and 3.8.8).
 * Whatever the coordinate, even NaN, the texels lie inside the level. */
#ifndef HS_FRAGMENT_WRAP_H
#define HS_FRAGMENT_WRAP_H

#include "simd/vector.h"

#include <GL/gl.h>

/* Stands for GL_REPEAT where the size is known to be a power of two. */
enum { WRAP_POWER_OF_TWO = 1 };

/* A nearest filter uses `low` alone. */
typedef struct {
    Ints low, high;
    Ints weight;                    /* of `high`, in 256ths */
    Mask low_outside, high_outside; /* where the border colour stands in */
} Taps;

typedef struct {
    GLenum wrap;
    int size; /* without the border */
    int border;
    bool normalized;
} Axis;

INLINE Floats fraction_of(Floats a)
{
    return clamp(a - round_down(a), 0, 1);
}

INLINE Floats fold_coordinate(Floats coord, GLenum wrap)
{
    if (wrap == GL_MIRRORED_REPEAT)
        return 1 - absolute(2 * fraction_of(0.5f * coord) - 1);
    return wrap == GL_REPEAT ? fraction_of(coord) : coord;
}

/* How far a position may lie outside the level. */
INLINE float wrap_margin(GLenum wrap)
{
    return wrap == GL_CLAMP_TO_BORDER ? 128 : 0;
}

/* In 256ths of a texel. */
INLINE Ints texel_position(Floats coord, Axis axis)
{
    float size = 256 * (float)axis.size, margin = wrap_margin(axis.wrap);
    if (axis.wrap == WRAP_POWER_OF_TWO)
        return round_to_ints(coord * size);
    coord = fold_coordinate(coord, axis.wrap);
    return round_to_ints(clamp(coord * (axis.normalized ? size : 256), -margin, size + margin));
}

INLINE Taps wrap_coordinate(Floats coord, Axis axis, bool linear)
{
    if (axis.wrap == GL_REPEAT && (axis.size & (axis.size - 1)) == 0)
        axis.wrap = WRAP_POWER_OF_TWO;
    Ints position = wrapping_add(texel_position(coord, axis), splat_int(linear ? -128 : 0));
    Taps taps = {.low = position >> 8, .high = (position >> 8) + 1, .weight = position & 255};
    int last = axis.size - 1;
    if (axis.wrap == WRAP_POWER_OF_TWO) {
        taps.low &= last;
        taps.high &= last;
    } else if (axis.wrap == GL_REPEAT) {
        taps.low = select_ints(negative(taps.low), splat_int(last), taps.low);
        taps.low = select_ints(negative(last - taps.low), splat_int(0), taps.low);
        taps.high = select_ints(negative(last - taps.high), splat_int(0), taps.high);
    } else {
        bool reaches_border = axis.wrap == GL_CLAMP_TO_BORDER || (axis.wrap == GL_CLAMP && linear);
        int reach = reaches_border ? axis.border : 0;
        if (reaches_border && !axis.border) {
            taps.low_outside = negative(taps.low | (last - taps.low));
            taps.high_outside = negative(taps.high | (last - taps.high));
        }
        taps.low = clamp_ints(taps.low, -reach, last + reach);
        taps.high = clamp_ints(taps.high, -reach, last + reach);
    }
    taps.low += axis.border;
    taps.high += axis.border;
    return taps;
}

#endif
