/* Makes one large chunk of indexed triangles that use most vertices of some range.
 *
 * A slot is then an index less the lowest, so no vertex is looked up or transformed twice. */
#ifndef HS_GEOMETRY_INDEX_RANGE_H
#define HS_GEOMETRY_INDEX_RANGE_H

#include "geometry/geometry.h"

typedef struct {
    uint32_t triangles; /* from the first one; 0 where a range would not pay */
    uint32_t lowest, highest;
} IndexRange;

/* For GL_TRIANGLES with indices of two or four bytes. */
IndexRange hs_find_index_range(const Geometry *geometry, const Run *run, uint32_t first,
                               uint32_t end) PER_ISA(hs_find_index_range);

/* The chunk must be empty, and is left so. */
void hs_process_index_range(Geometry *geometry, const Run *run, uint32_t first, IndexRange range)
    PER_ISA(hs_process_index_range);

#endif
