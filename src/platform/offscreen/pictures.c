/* The ways in which GL/halfspace.h hands out what was drawn: as memory, files and frames. */
#include "platform/offscreen/offscreen.h"

#include "platform/inspect/inspect.h"
#include "platform/inspect/request.h"
#include "platform/picture/png_writer.h"

#include <stdlib.h>

static bool finish(const char *function, HalfspaceContext *context)
{
    if (!hs_offscreen_is_usable(function, context))
        return false;
    hs_memory_context_finish(&context->base);
    return true;
}

static Layer front_layer(HalfspaceContext *context)
{
    return whole_layer(context->base.framebuffer, SIDE_FRONT, context->palette);
}

const unsigned char *halfspace_pixels(HalfspaceContext *context, int *width, int *height,
                                      ptrdiff_t *stride)
{
    if (!finish(__func__, context))
        return NULL;
    const Surface *front = context->base.framebuffer->colors[SIDE_FRONT];
    if (width)
        *width = front->width;
    if (height)
        *height = front->height;
    if (stride)
        *stride = -front->row_stride;
    return surface_address(front, 0, front->height - 1, 0);
}

int halfspace_save_png(HalfspaceContext *context, const char *path)
{
    if (!path)
        return hs_offscreen_fail(__func__, "the path is NULL");
    if (!finish(__func__, context))
        return false;
    Layer layer = front_layer(context);
    Picture picture = {0};
    int channels = context->flags & HALFSPACE_ALPHA ? PICTURE_RGBA : PICTURE_RGB;
    const char *reason = "out of memory";
    if (hs_picture_reshape(&picture, layer.right, layer.bottom, channels)) {
        hs_paint_layer(&picture, &layer, PICTURE_COLOR);
        reason = hs_png_write(&picture, path, COMPRESS_WELL);
        hs_picture_free(&picture);
    }
    /* A long path is cut, so that the reason is not. */
    return !reason || hs_offscreen_fail(__func__, "cannot write %.220s: %s", path, reason);
}

int halfspace_set_palette(HalfspaceContext *context, int index, unsigned char red,
                          unsigned char green, unsigned char blue)
{
    if (!hs_offscreen_is_usable(__func__, context))
        return false;
    if (index < 0 || index >= PALETTE_SIZE)
        return hs_offscreen_fail(__func__, "the index is %d, but must be from 0 to %d", index,
                                 PALETTE_SIZE - 1);
    context->palette[index] = red | green << 8 | blue << 16 | 0xff000000U;
    return true;
}

unsigned long halfspace_front_changes(HalfspaceContext *context)
{
    return finish(__func__, context) ? context->front_changes : 0;
}

HalfspaceActivity halfspace_activity(HalfspaceContext *context)
{
    if (!hs_offscreen_is_usable(__func__, context))
        return (HalfspaceActivity){0};
    Activity activity = hs_context_activity(context->base.gl);
    return (HalfspaceActivity){activity.draws, activity.passes, activity.offscreen};
}

static int clamp_edge(int64_t edge, int least, int most)
{
    return edge < least ? least : edge > most ? most : (int)edge;
}

static void place_in_parent(Layer *layer, const Layer *parent, int x, int y)
{
    layer->x = parent->x + x;
    layer->y = parent->y + y;
    layer->left = clamp_edge(layer->x, parent->left, parent->right);
    layer->top = clamp_edge(layer->y, parent->top, parent->bottom);
    layer->right = clamp_edge(layer->x + layer->framebuffer->width, parent->left, parent->right);
    layer->bottom = clamp_edge(layer->y + layer->framebuffer->height, parent->top, parent->bottom);
}

static bool place_layers(const char *function, Layer *placed, const HalfspaceLayer *layers,
                         int count)
{
    for (int i = 0; i < count; i++) {
        const HalfspaceLayer *layer = &layers[i];
        if (!finish(function, layer->context))
            return false;
        placed[i] = front_layer(layer->context);
        if (i == 0)
            continue;
        if (layer->parent < 0 || layer->parent >= i)
            return hs_offscreen_fail(function, "the parent of layer %d is no earlier layer", i);
        place_in_parent(&placed[i], &placed[layer->parent], layer->x, layer->y);
    }
    return true;
}

int halfspace_show_frame(const HalfspaceLayer *layers, int count)
{
    if (!hs_inspect_request())
        return true;
    if (!layers || count < 1)
        return hs_offscreen_fail(__func__, "there are no layers");
    Layer *placed = malloc((size_t)count * sizeof *placed);
    if (!placed)
        return hs_offscreen_fail(__func__, "out of memory");
    bool goes_on =
        place_layers(__func__, placed, layers, count) && hs_inspect_layers(placed, count);
    free(placed);
    return goes_on;
}

int halfspace_show_still(void)
{
    return hs_inspect_still();
}
