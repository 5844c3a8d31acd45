/* Finds the samples of a tile that a primitive covers, and runs the early tests on them. */
#ifndef HS_RASTER_COVER_H
#define HS_RASTER_COVER_H

#include "raster/tile.h"

/* A function for each Sink. */
CoverFunction *const *hs_choose_covers(EarlyTests early, int samples) PER_ISA(hs_choose_covers);

#endif
