/* Covers a wide primitive. Patches that lie wholly inside it skip the edge tests. */
#ifndef HS_RASTER_COVER_WIDE_H
#define HS_RASTER_COVER_WIDE_H

#include "raster/edges.h"
#include "raster/emit.h"

INLINE DepthTerms depth_in_grid(const Grid *grid, size_t patch)
{
    return (DepthTerms){grid->row_depths[patch / PATCH_COLUMNS],
                        grid->column_depths[patch % PATCH_COLUMNS]};
}

INLINE void emit_partial_patches(Emitter *emitter, const Grid *grid, bool boxed,
                                 const uint16_t *pattern)
{
    EdgeLimits limits;
    find_edge_limits(&limits, grid, grid->least_edges, emitter->is.samples);
    for (const uint16_t *next = grid->partial, *end = grid->partial_end; next < end; next++) {
        size_t patch = *next, row = patch / PATCH_COLUMNS, column = patch % PATCH_COLUMNS;
        Ints values[3];
        UNROLLED
        for (int e = 0; e < 3; e++)
            values[e] = in_register(splat_int(grid->row_edges[e][row])) +
                        splat_int(grid->column_edges[e][column]);
        Mask live = mask_from_bits(boxed ? grid->in_rows[row] & grid->in_columns[column] &
                                               (pattern ? pattern[patch] : ALL_LANES)
                                         : ALL_LANES);
        emit(emitter, patch, depth_in_grid(grid, patch),
             inside_edges(&limits, values, live, emitter->is.samples));
    }
}

/* The grid must be laid out. */
INLINE void cover_wide(const Tile *tile, Emitter *emitter, bool boxed, const uint16_t *pattern)
{
    const Grid *grid = &tile->grid;
    for (const uint16_t *next = grid->full, *end = grid->full_end; next < end; next++)
        emit(emitter, *next, depth_in_grid(grid, *next),
             on_every_sample(mask_from_bits(ALL_LANES)));
    if (!has_loop_for_unboxed(emitter))
        emit_partial_patches(emitter, grid, boxed, pattern);
    else if (boxed)
        emit_partial_patches(emitter, grid, true, pattern);
    else
        emit_partial_patches(emitter, grid, false, NULL);
}

#endif
