/* Follows the first sample of the observer's pixel through the stages, one at a time. */
#ifndef HS_RASTER_PROBE_H
#define HS_RASTER_PROBE_H

#include "raster/tile.h"

/* Shades the queue, and reports the probed fragment if it is there. */
void hs_probe_queue(Tile *tile) PER_ISA(hs_probe_queue);

#endif
