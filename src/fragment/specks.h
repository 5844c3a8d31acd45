/* Specks: the finished fragments of tiny, solid primitives.
 *
 * A primitive of a few pixels would fill few lanes of its patches, and its record would outweigh
 * its pixels. So set-up shades those itself, a full vector at a time, and tiles only test depth. */
#ifndef HS_FRAGMENT_SPECKS_H
#define HS_FRAGMENT_SPECKS_H

#include "fragment/pipeline.h"

/* A place is x + (y << 16). These are its bits that say which tile it is in. */
enum { PLACE_TILE_BITS = ~((TILE_SIZE - 1) * 0x10001), NO_PLACE = -1 };

typedef struct {
    int32_t places[LANES];
    int32_t depths[LANES];
    PackedColor colors[LANES];
} Specks;

enum { SPECK_LIST_LENGTH = 64 };

/* What a tile's bin holds. */
typedef struct {
    const Pipeline *pipeline;
    const Specks *vectors;
    uint64_t in_tile; /* a bit for each of them that has a speck in the tile */
} SpeckList;

#endif
