/* Tests and writes those of a list's fragments that lie in the tile. */
#ifndef HS_RASTER_LIST_WRITER_H
#define HS_RASTER_LIST_WRITER_H

#include "raster/tile.h"
#include "record/fragment_list.h"

void hs_write_fragment_list(Tile *tile, const FragmentList *list) PER_ISA(hs_write_fragment_list);

#endif
