/* Upright primitives: those of one colour whose one texture is upright on the screen.
 *
 * There s depends on x alone and t on y alone. So texel columns and rows are found once for the
 * tile, not for each fragment, and texels are read from rows rather than gathered. */
#ifndef HS_FRAGMENT_UPRIGHT_H
#define HS_FRAGMENT_UPRIGHT_H

#include "fragment/stage.h"

/* For each column, or row, of the tile. */
typedef struct {
    _Alignas(64) int32_t low[TILE_SIZE + LANES];
    _Alignas(64) int32_t high[TILE_SIZE + LANES];
    _Alignas(64) int32_t shares[TILE_SIZE + LANES];
} AxisTaps;

typedef struct {
    AxisTaps columns, rows; /* a row is given as the index of its first texel */
    const Primitive *primitive;
} Upright;

/* `box` is the primitive's part of the tile at (x, y), in the tile's coordinates. */
void hs_place_upright(Upright *upright, const Primitive *primitive, Box box, int x, int y)
    PER_ISA(hs_place_upright);

/* Runs the whole pipeline on some entries of the queue. */
void hs_shade_upright(Batch *batch, const Upright *upright, const uint32_t *entries, int count)
    PER_ISA(hs_shade_upright);

#endif
