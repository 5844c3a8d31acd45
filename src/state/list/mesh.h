/* A vertex block's polygons as indexed triangles, with equal vertices welded into one.
 *
 * Programs give each vertex of a grid four to six times, and the renderer would transform and light
 * each. The triangles have the corners, in the order, that the renderer would have cut. */
#ifndef HS_STATE_LIST_MESH_H
#define HS_STATE_LIST_MESH_H

#include "record/draw.h"

typedef struct {
    VertexArrays arrays;
    uint32_t vertex_count;
    Run triangles;
    const uint16_t *indices;
    bool keeps_provoking; /* each triangle's last corner is the one that a flat colour comes from */
} Mesh;

/* From polygons whose arrays are floats, interleaved with no gaps after the position. One block of
 * the heap, or NULL where welding would not pay or memory runs out. */
Mesh *hs_weld_mesh(const VertexArrays *arrays, uint32_t vertex_count, const Run *runs,
                   uint32_t run_count);

#endif
