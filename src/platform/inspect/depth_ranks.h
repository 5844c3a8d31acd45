/* Ranks the values that a depth buffer holds. Perspective crowds a scene's depths together, and an
 * overlay may lie far from them all, so ranks make a clearer picture than distances do. */
#ifndef HS_PLATFORM_INSPECT_DEPTH_RANKS_H
#define HS_PLATFORM_INSPECT_DEPTH_RANKS_H

#include "surface/surface.h"

typedef struct DepthRanks DepthRanks;

/* The caller frees it. NULL when memory runs out. */
DepthRanks *hs_rank_depths(const Surface *surface);

/* How many different values in the buffer are less than `depth`. */
uint32_t hs_depth_rank(const DepthRanks *ranks, uint32_t depth);

#endif
