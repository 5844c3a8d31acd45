/* Covers a wide primitive. Patches that lie wholly inside it skip the edge tests. */
#ifndef HS_RASTER_COVER_WIDE_H
#define HS_RASTER_COVER_WIDE_H

#include "raster/emit.h"

INLINE Floats depth_in_grid(const Grid *grid, size_t patch)
{
    return grid->row_depths[patch / PATCH_COLUMNS] + grid->column_depths[patch % PATCH_COLUMNS];
}

INLINE void emit_partial_patches(Emitter *emitter, const Grid *grid, bool boxed,
                                 const uint16_t *pattern)
{
    const Ints least[3] = {grid->least_edges[0], grid->least_edges[1], grid->least_edges[2]};
    for (const uint16_t *next = grid->partial, *end = grid->partial_end; next < end; next++) {
        size_t patch = *next, row = patch / PATCH_COLUMNS, column = patch % PATCH_COLUMNS;
        Mask live = mask_from_bits(ALL_LANES);
        UNROLLED
        for (int e = 0; e < 3; e++)
            live &= less_ints(least[e], in_register(splat_int(grid->row_edges[e][row])) +
                                            splat_int(grid->column_edges[e][column]));
        if (boxed)
            live &= mask_from_bits(grid->in_rows[row] & grid->in_columns[column] &
                                   (pattern ? pattern[patch] : ALL_LANES));
        emit(emitter, patch, depth_in_grid(grid, patch), live);
    }
}

/* The grid must be laid out. */
INLINE void cover_wide(const Tile *tile, Emitter *emitter, bool boxed, const uint16_t *pattern)
{
    const Grid *grid = &tile->grid;
    for (const uint16_t *next = grid->full, *end = grid->full_end; next < end; next++)
        emit(emitter, *next, depth_in_grid(grid, *next), mask_from_bits(ALL_LANES));
    if (boxed)
        emit_partial_patches(emitter, grid, true, pattern);
    else
        emit_partial_patches(emitter, grid, false, NULL);
}

#endif
