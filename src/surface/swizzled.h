/* A swizzled texture: a second copy of a 2D or cube texture's levels, laid out for linear
 * filtering.
 *
 * An entry is two neighbours of a row, byte by byte in turn, less 128. Entries run up each column,
 * so the four texels around any point are one load of 16 bytes. Columns are cut into bands, which
 * overlap by a row, so that neighbours along either axis are near in memory. A margin holds what
 * the wrap modes give outside the level. A level is copied only once it has been sampled enough to
 * pay for that.
 */
#ifndef HS_SURFACE_SWIZZLED_H
#define HS_SURFACE_SWIZZLED_H

#include "surface/surface.h"

enum {
    SWIZZLED_LEVELS = 16,
    MARGINS = 2,
    BAND_BITS = 4,
    BAND_ROWS = 1 << BAND_BITS,
    BAND_ENTRIES = BAND_ROWS + 1
};

typedef struct {
    Shared shared;
    int level_count, faces;
    /* In entries. The table is as long as the widest vector lookup reads. */
    int32_t level_starts[2 * SWIZZLED_LEVELS], face_size;
    uint64_t *_Atomic entries;

    _Atomic uint32_t claimed, ready; /* a bit for each level */
    _Atomic uint32_t samples[SWIZZLED_LEVELS];
} SwizzledTexture;

typedef enum { MARGIN_REPEATS, MARGIN_IS_EDGE, MARGIN_IS_BORDER } Margin;

/* What a swizzled texture is copied from. It must be the same at every use. */
typedef struct {
    const Surface *const *levels; /* [face * level_count + level] */
    Margin margins[2];
    uint32_t border_texel;
} SwizzleSource;

/* With no level copied yet. NULL when memory runs out, or the texture is too large. */
SwizzledTexture *hs_swizzled_create(const Surface *const *levels, int level_count, int faces);

/* Counts samples that some levels were not ready for, and copies those that have had enough. Any
 * thread may call it. */
void hs_swizzled_note_samples(SwizzledTexture *texture, const SwizzleSource *source,
                              uint32_t levels, uint32_t samples);

#endif
