/* Skips primitives that one which fills the whole tile hides. */
#include "fragment/depth_stencil.h"
#include "raster/tile.h"

#include <math.h>

/* Each step of a plane's evaluation is monotonic, so its extremes in a box are at the corners. They
 * are rounded outwards. */
INLINE int32_t extreme_depth(const Tile *tile, const Primitive *primitive, bool farthest)
{
    DepthSource source = depth_source(primitive, located_sample(primitive->pipeline, tile->sample));
    Box box = box_in_tile(tile, primitive);
    float x = (float)(tile->x + ((source.plane.per_x > 0) == farthest ? box.x1 - 1 : box.x0)) -
              primitive->anchor_x;
    float y = (float)(tile->y + ((source.plane.per_y > 0) == farthest ? box.y1 - 1 : box.y0)) -
              primitive->anchor_y;
    /* Where the plane is not finite, neither is that so. */
    if (!(fabsf(source.plane.at_anchor) + fabsf(source.plane.per_x) + fabsf(source.plane.per_y) <
          0x1p100f))
        return farthest ? DEPTH_MAX : 0;
    float depth = source.plane.at_anchor + source.plane.per_y * y + source.plane.per_x * x;
    return (int32_t)(depth < source.least  ? source.least
                     : depth > source.most ? source.most
                                           : depth) +
           farthest;
}

/* Whether skipping its primitives could be seen in anything but colour and depth. */
static bool leaves_other_traces(const Pipeline *pipeline)
{
    return !pipeline || pipeline->writes_stencil || pipeline->query ||
           pipeline->key.kind == PRIMITIVE_DEPTH_IMAGE;
}

int hs_count_hidden(const Tile *tile, const char *const *entries, int count)
{
    int32_t nearest = tile->least_depth;
    bool depth_changed = false;
    int hidden = 0;
    for (int i = 0; i < count && !entry_has(entries[i], ENTRY_SPECKS); i++) {
        const Primitive *primitive = entry_record(entries[i]);
        const Pipeline *pipeline = primitive->pipeline;
        if (leaves_other_traces(pipeline))
            break;
        if (entry_has(entries[i], ENTRY_FILLS_TILE) && (pipeline->writes_depth || !depth_changed) &&
            (!pipeline->tests_depth || extreme_depth(tile, primitive, true) < nearest))
            hidden = i;
        if (pipeline->writes_depth) {
            nearest = smaller(nearest, extreme_depth(tile, primitive, false));
            depth_changed = true;
        }
    }
    return hidden;
}

void hs_note_depths(Tile *tile, const Primitive *primitive)
{
    tile->least_depth = smaller(tile->least_depth, extreme_depth(tile, primitive, false));
    tile->depth_bound = smaller(tile->depth_bound, extreme_depth(tile, primitive, true));
}

bool hs_is_beyond_bound(const Tile *tile, const Primitive *primitive)
{
    return extreme_depth(tile, primitive, false) > tile->depth_bound;
}

bool hs_is_in_front(const Tile *tile, const Primitive *primitive)
{
    return extreme_depth(tile, primitive, true) < tile->least_depth;
}
