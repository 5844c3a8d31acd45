#include "platform/inspect/depth_ranks.h"

#include <stdlib.h>

enum { WORD_BITS = 64, WORDS = (DEPTH_MAX + 1) / WORD_BITS };

struct DepthRanks {
    uint64_t in_use[WORDS]; /* a bit for each value */
    uint32_t before[WORDS]; /* the bits that are set in earlier words */
};

static uint64_t bit_of(uint32_t depth)
{
    return UINT64_C(1) << depth % WORD_BITS;
}

DepthRanks *hs_rank_depths(const Surface *surface)
{
    DepthRanks *ranks = calloc(1, sizeof *ranks);
    if (!ranks)
        return NULL;
    for (int y = 0; y < surface->height; y++) {
        for (int x = 0; x < surface->width; x++)
            ranks->in_use[(*(const uint32_t *)surface_address(surface, x, y, 0) & DEPTH_MAX) /
                          WORD_BITS] |=
                bit_of(*(const uint32_t *)surface_address(surface, x, y, 0));
    }
    for (int word = 1; word < WORDS; word++)
        ranks->before[word] =
            ranks->before[word - 1] + (uint32_t)__builtin_popcountll(ranks->in_use[word - 1]);
    return ranks;
}

uint32_t hs_depth_rank(const DepthRanks *ranks, uint32_t depth)
{
    uint32_t word = (depth & DEPTH_MAX) / WORD_BITS;
    return ranks->before[word] +
           (uint32_t)__builtin_popcountll(ranks->in_use[word] & (bit_of(depth) - 1));
}
