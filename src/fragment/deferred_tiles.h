/* Reads the texels of a depth texture whose pass is deferred: see record/deferred_depths.h. */
#ifndef HS_FRAGMENT_DEFERRED_TILES_H
#define HS_FRAGMENT_DEFERRED_TILES_H

#include "fragment/batch.h"
#include "record/deferred_depths.h"

enum { ALL_TELL = -2 * DEPTH_MAX };

/* The lanes that are not `live` get the clear value.
 *
 * For a comparison, any depth on the same side of the reference will do. Only a primitive whose
 * extreme is at least `telling` can change that side. Else `telling` is ALL_TELL in every lane. */
Ints hs_read_deferred_depths(Batch *batch, DeferredDepths *depths, Ints x, Ints y, Ints telling,
                             unsigned live) PER_ISA(hs_read_deferred_depths);

INLINE Ints clear_depths(const DeferredDepths *depths)
{
    return splat_pixel(depths->pass.clears[BUFFER_DEPTH].value);
}

#endif
