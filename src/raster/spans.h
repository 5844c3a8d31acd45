/* Lists the patches of a tile that a wide primitive touches, a span in each row.
 *
 * With two flat lists, covering it has two loops whose ends are hard to foresee, not several a row.
 */
#ifndef HS_RASTER_SPANS_H
#define HS_RASTER_SPANS_H

#include "raster/tile.h"

/* Fills the grid's lists and edges. It cuts `patches` to the rows that the primitive touches, and
 * returns whether partial patches must be cut to its box or its pattern. */
bool hs_find_spans(Tile *tile, const Primitive *primitive, Box *patches) PER_ISA(hs_find_spans);

/* Fills the grid's depths. `at_anchor` is what each row's starts from. */
void hs_lay_out_depths(Tile *tile, const Primitive *primitive, Box patches, float at_anchor)
    PER_ISA(hs_lay_out_depths);

#endif
