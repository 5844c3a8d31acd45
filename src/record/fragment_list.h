/* A fragment list: the finished fragments of small, solid primitives.
 *
 * A primitive of a few pixels would fill few lanes of its patches, and its record would outweigh
 * its pixels. So set-up shades those itself, a full vector at a time, and tiles only test depth. */
#ifndef HS_RECORD_FRAGMENT_LIST_H
#define HS_RECORD_FRAGMENT_LIST_H

#include "record/pipeline.h"
#include "simd/vector.h"

/* A place is x + (y << 16). These are its bits that say which tile it is in. */
enum { PLACE_TILE_BITS = ~((TILE_SIZE - 1) * 0x10001), NO_PLACE = -1 };

typedef struct {
    int32_t places[LANES];
    int32_t depths[LANES];
    int32_t colors[LANES];
} FragmentVector;

enum { FRAGMENT_LIST_LENGTH = 64 };

/* What a tile's bin holds. */
typedef struct {
    const Pipeline *pipeline;
    const FragmentVector *vectors;
    uint64_t in_tile; /* a bit for each of them that has a fragment in the tile */
} FragmentList;

#endif
