#include "platform/osmesa/osmesa_context.h"

void hs_osmesa_deliver_depth(OSMesaContext context)
{
    if (!context->depth_is_exposed)
        return;
    Surface *depth = context->base.framebuffer->depth;
    hs_surface_settle(depth);
    GLushort *to = context->short_depth;
    for (int y = 0; to && y < depth->height; y++) {
        const uint32_t *from = (const uint32_t *)surface_address(depth, 0, y, 0);
        for (int x = 0; x < depth->width; x++)
            *to++ = (GLushort)(from[x] >> 8);
    }
}
