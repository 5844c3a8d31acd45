/* Patches: the pixels of a tile that one vector holds, row by row.
 *
 * A patch is 2 x 2, 4 x 2 or 4 x 4, so it is made of whole quads on every instruction set. */
#ifndef HS_SURFACE_PATCH_H
#define HS_SURFACE_PATCH_H

#include "simd/vector.h"
#include "surface/surface.h"

#include <assert.h>

enum {
    PATCH_WIDTH = GRID_WIDTH,
    PATCH_HEIGHT = GRID_HEIGHT,
    PATCH_COLUMNS = TILE_SIZE / PATCH_WIDTH,
    PATCH_ROWS = TILE_SIZE / PATCH_HEIGHT,
    TILE_PATCHES = PATCH_COLUMNS * PATCH_ROWS,
    /* Spare ones take writes that are meant for nowhere, and keep the planes of several samples off
     * each other's cache sets. */
    PLANE_PATCHES = TILE_PATCHES + 5 * CACHE_LINE / sizeof(Ints),
};
static_assert(PATCH_WIDTH % 2 == 0 && PATCH_HEIGHT % 2 == 0, "a patch is made of whole quads");

/* One sample of each pixel of a tile, indexed by row * PATCH_COLUMNS + column. */
typedef Ints TilePlane[PLANE_PATCHES];

INLINE int patch_x(int patch)
{
    return (int)((unsigned)patch % PATCH_COLUMNS) * PATCH_WIDTH;
}
INLINE int patch_y(int patch)
{
    return (int)((unsigned)patch / PATCH_COLUMNS) * PATCH_HEIGHT;
}

INLINE Ints lane_x(void)
{
    return lane_numbers() & (PATCH_WIDTH - 1);
}
INLINE Ints lane_y(void)
{
    return lane_numbers() >> PATCH_WIDTH / 2;
}

/* Where pixels are among the values of their tile's plane. */
INLINE Ints index_in_plane(Ints x, Ints y)
{
    return (y & (TILE_SIZE - PATCH_HEIGHT)) * TILE_SIZE |
           (x & (TILE_SIZE - PATCH_WIDTH)) * PATCH_HEIGHT | (y & (PATCH_HEIGHT - 1)) * PATCH_WIDTH |
           (x & (PATCH_WIDTH - 1));
}

/* Negative outside first <= position < end. */
INLINE Ints range_test(Ints position, int first, int end)
{
    return (position - first) | (end - 1 - position);
}

/* The patches that hold a box's pixels. */
INLINE Box patches_of(Box box)
{
    return (Box){(int)((unsigned)box.x0 / PATCH_WIDTH), (int)((unsigned)box.y0 / PATCH_HEIGHT),
                 (int)((unsigned)(box.x1 + PATCH_WIDTH - 1) / PATCH_WIDTH),
                 (int)((unsigned)(box.y1 + PATCH_HEIGHT - 1) / PATCH_HEIGHT)};
}

#endif
