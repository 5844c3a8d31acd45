/* The functions of cover.h for a tile of several samples. */
#ifndef HS_RASTER_COVER_SAMPLES_H
#define HS_RASTER_COVER_SAMPLES_H

#include "raster/tile.h"

CoverFunction *const *hs_choose_sample_covers(EarlyTests early) PER_ISA(hs_choose_sample_covers);

#endif
