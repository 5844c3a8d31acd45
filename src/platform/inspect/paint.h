/* Turns the buffers of framebuffers into pictures: their colours, or a view of depth, stencil or
 * overdraw. */
#ifndef HS_PLATFORM_INSPECT_PAINT_H
#define HS_PLATFORM_INSPECT_PAINT_H

#include "platform/inspect/variables.h"
#include "platform/picture/picture.h"
#include "state/window_framebuffer.h"

enum { PALETTE_SIZE = 256 };

/* One side of a framebuffer, placed in a picture. Coordinates count from the picture's top left. */
typedef struct {
    WindowFramebuffer *framebuffer;
    BufferSide side;
    const PackedColor *palette; /* for colour indices; NULL makes them levels of grey */
    int64_t x, y;
    int left, top, right, bottom; /* the part to paint, which lies within framebuffer and picture */
} Layer;

static inline Layer whole_layer(WindowFramebuffer *framebuffer, BufferSide side,
                                const PackedColor *palette)
{
    return (Layer){framebuffer, side, palette, .right = framebuffer->width,
                   .bottom = framebuffer->height};
}

/* Drawing to the framebuffer must be finished. A buffer that the framebuffer lacks comes out black.
 * Only the view of depth needs memory, and fails without it. */
bool hs_paint_layer(Picture *picture, const Layer *layer, PictureView view);

/* Copies a picture over an RGB surface of its size. */
void hs_paint_surface(Surface *surface, const Picture *picture);

#endif
