#include "geometry/process.h"

#include "geometry/capture.h"
#include "geometry/cull.h"
#include "geometry/expand.h"
#include "geometry/find_pipeline.h"
#include "geometry/setup.h"
#include "geometry/shade.h"
#include "geometry/transform.h"

static uint32_t varyings_for(Geometry *geometry, PrimitiveKind kind)
{
    const Pipeline *pipeline = hs_find_pipeline(geometry, kind);
    return pipeline ? pipeline->traits.vertex_varyings : 0;
}

/* The vertices may call for another pipeline than this finds, but not for other varyings. */
static uint32_t wanted_varyings(Geometry *geometry)
{
    if (geometry->capture)
        return geometry->capture->varyings;
    uint32_t wanted = varyings_for(geometry, geometry->chunk.kind);
    if (draws_outlines(geometry))
        wanted |= varyings_for(geometry, PRIMITIVE_LINE) | varyings_for(geometry, PRIMITIVE_POINT);
    return wanted;
}

void hs_process_chunk(Geometry *geometry)
{
    Chunk *chunk = &geometry->chunk;
    if (!geometry->capture)
        geometry->bins->statistics.primitives_submitted += (uint64_t)chunk->element_count;
    if (!hs_transform_chunk(geometry))
        return;
    hs_cull_chunk(geometry);
    if (chunk->element_count == 0)
        return;
    geometry->projective_units = 0;
    hs_shade_chunk(geometry, wanted_varyings(geometry));

    if (geometry->capture)
        hs_capture_chunk(geometry);
    else if (chunk->any_outcode || draws_outlines(geometry))
        hs_expand_chunk(geometry);
    else
        hs_set_up(geometry, chunk->kind, chunk->elements, NULL, chunk->element_count);
}
