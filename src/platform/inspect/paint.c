#include "platform/inspect/paint.h"

#include "image/color_rows.h"
#include "platform/inspect/depth_ranks.h"
#include "state/framebuffer/surface_rows.h"

#include <stdlib.h>

enum { RUN_LENGTH = 256, DARKEST_DEPTH = 48 };

#define OPAQUE 0xff000000U

typedef struct {
    const Layer *layer;
    PictureView view;
    Surface *surface; /* the buffer that the view shows, or NULL */
    DepthRanks *ranks;
} Painter;

static PackedColor rgb(uint32_t red, uint32_t green, uint32_t blue)
{
    return red | green << 8 | blue << 16 | OPAQUE;
}

static SurfaceFormat format_of(const Picture *picture)
{
    return picture->channels == PICTURE_RGBA ? SURFACE_RGBA8 : SURFACE_RGB8;
}

static PackedColor depth_color(const DepthRanks *ranks, uint32_t depth)
{
    if (depth == DEPTH_MAX)
        return OPAQUE;
    uint64_t rank = hs_depth_rank(ranks, depth), last = hs_depth_rank(ranks, DEPTH_MAX) - 1;
    uint32_t grey = 255 - (last ? (uint32_t)(rank * (255 - DARKEST_DEPTH) / last) : 0);
    return rgb(grey, grey, grey);
}

/* Small counts must be told apart at a glance, which levels of grey would not allow. */
static PackedColor count_color(uint32_t count)
{
    static const uint8_t colors[][3] = {{0, 0, 0},   {0, 0, 255},   {0, 255, 255},
                                        {0, 255, 0}, {255, 255, 0}, {255, 128, 0},
                                        {255, 0, 0}, {255, 0, 255}, {255, 255, 255}};
    uint32_t last = sizeof colors / sizeof *colors - 1;
    const uint8_t *color = colors[count < last ? count : last];
    return rgb(color[0], color[1], color[2]);
}

static PackedColor shown_color(const Painter *painter, uint32_t value)
{
    if (painter->view == PICTURE_DEPTH)
        return depth_color(painter->ranks, value);
    uint32_t low_byte = value & 0xff;
    if (painter->view == PICTURE_STENCIL || painter->view == PICTURE_OVERDRAW)
        return count_color(low_byte);
    if (painter->view == PICTURE_COLOR && painter->layer->palette)
        return painter->layer->palette[low_byte];
    return rgb(low_byte, low_byte, low_byte);
}

static void paint_run(const Painter *painter, Picture *picture, int x, int y, int count)
{
    const Surface *surface = painter->surface;
    PackedColor colors[RUN_LENGTH] = {0};
    if (surface) {
        PixelSpan span = {(int)(x - painter->layer->x),
                          surface->height - 1 - (int)(y - painter->layer->y), 0, count};
        hs_read_span((Attachment){painter->surface, 0}, span, colors);
        if (!holds_colors(surface->format) || painter->view == PICTURE_OVERDRAW) {
            for (int i = 0; i < count; i++)
                colors[i] = shown_color(painter, colors[i]);
        }
    }
    hs_store_colors(format_of(picture), picture_pixel(picture, x, y), colors, count);
}

bool hs_paint_layer(Picture *picture, const Layer *layer, PictureView view)
{
    const WindowFramebuffer *framebuffer = layer->framebuffer;
    Surface *surface = view == PICTURE_DEPTH     ? framebuffer->depth
                       : view == PICTURE_STENCIL ? framebuffer->stencil
                                                 : framebuffer->colors[layer->side];
    Painter painter = {.layer = layer, .view = view, .surface = surface};
    if (surface)
        hs_surface_settle(surface);
    if (surface && view == PICTURE_DEPTH) {
        painter.ranks = hs_rank_depths(surface);
        if (!painter.ranks)
            return false;
    }
    for (int y = layer->top; y < layer->bottom; y++) {
        for (int x = layer->left; x < layer->right; x += RUN_LENGTH) {
            int rest = layer->right - x;
            paint_run(&painter, picture, x, y, rest < RUN_LENGTH ? rest : RUN_LENGTH);
        }
    }
    free(painter.ranks);
    return true;
}

void hs_paint_surface(Surface *surface, const Picture *picture)
{
    for (int y = 0; y < picture->height; y++)
        hs_convert_colors(surface->format, surface_address(surface, 0, surface->height - 1 - y, 0),
                          format_of(picture), picture_pixel(picture, 0, y), picture->width);
}
