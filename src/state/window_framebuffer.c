#include "state/window_framebuffer.h"

#include "state/framebuffer/surface_rows.h"

#include <stdlib.h>

/* The buffers that a framebuffer may be given in one step. */
typedef struct {
    Surface *colors[2], *color_samples[2], *depth, *stencil;
} Buffers;

static Buffers buffers_of(const WindowFramebuffer *framebuffer)
{
    return (Buffers){
        {framebuffer->colors[SIDE_FRONT], framebuffer->colors[SIDE_BACK]},
        {framebuffer->color_samples[SIDE_FRONT], framebuffer->color_samples[SIDE_BACK]},
        framebuffer->depth,
        framebuffer->stencil};
}

static void release_buffers(Buffers buffers)
{
    for (int side = SIDE_FRONT; side <= SIDE_BACK; side++) {
        hs_surface_release(buffers.colors[side]);
        hs_surface_release(buffers.color_samples[side]);
    }
    hs_surface_release(buffers.depth);
    hs_surface_release(buffers.stencil);
}

static void destroy_framebuffer(Shared *shared)
{
    WindowFramebuffer *framebuffer = (WindowFramebuffer *)shared;
    if (framebuffer->hooks->destroy)
        framebuffer->hooks->destroy(framebuffer);
    release_buffers(buffers_of(framebuffer));
    free(framebuffer->accum);
    free(framebuffer);
}

WindowFramebuffer *hs_window_framebuffer_create(const FramebufferConfig *config,
                                                const FramebufferHooks *hooks, void *owner)
{
    static const FramebufferHooks no_hooks;
    WindowFramebuffer *framebuffer = calloc(1, sizeof *framebuffer);
    if (!framebuffer)
        return NULL;
    shared_init(&framebuffer->shared, destroy_framebuffer);
    framebuffer->config = *config;
    framebuffer->hooks = hooks ? hooks : &no_hooks;
    framebuffer->owner = owner;
    return framebuffer;
}

/* Fills an empty slot with `old` if that still fits, or else with a new surface. The system hands
 * out its memory zeroed and untouched, so a buffer that is never used is never resident. */
static bool supply(Surface **slot, Surface *old, SurfaceFormat format, int width, int height,
                   int samples)
{
    if (*slot)
        return true;
    if (old && old->width == width && old->height == height) {
        shared_retain(&old->shared);
        *slot = old;
        return true;
    }
    *slot = hs_surface_create(format, width, height, 1, samples);
    return *slot != NULL;
}

static bool supply_side(const WindowFramebuffer *framebuffer, Buffers *buffers, int side, int width,
                        int height)
{
    const FramebufferConfig *config = &framebuffer->config;
    Surface *old = framebuffer->owns_colors[side] ? framebuffer->colors[side] : NULL;
    if (!supply(&buffers->colors[side], old, config->format, width, height, 1))
        return false;
    /* Samples keep eight bits a channel whatever is shown, in an order that resolves quickly. */
    SurfaceFormat format = config->format;
    if (format != SURFACE_BYTE && surface_pixel_size(format) != sizeof(PackedColor))
        format = SURFACE_RGBA8;
    return !config->multisample ||
           supply(&buffers->color_samples[side], framebuffer->color_samples[side], format, width,
                  height, MULTISAMPLE_COUNT);
}

static bool supply_all(const WindowFramebuffer *framebuffer, Buffers *buffers, int width,
                       int height)
{
    const FramebufferConfig *config = &framebuffer->config;
    int samples = config->multisample ? MULTISAMPLE_COUNT : 1;
    return supply_side(framebuffer, buffers, SIDE_FRONT, width, height) &&
           (!config->double_buffered ||
            supply_side(framebuffer, buffers, SIDE_BACK, width, height)) &&
           (!config->depth ||
            supply(&buffers->depth, framebuffer->depth, SURFACE_DEPTH, width, height, samples)) &&
           (!config->stencil ||
            supply(&buffers->stencil, framebuffer->stencil, SURFACE_BYTE, width, height, samples));
}

static void adopt_side(WindowFramebuffer *framebuffer, const Buffers *buffers, int side)
{
    /* A back buffer from the platform takes its turn in a chain and has no contents to keep. */
    if (side == SIDE_FRONT && buffers->colors[side] != framebuffer->colors[side])
        framebuffer->sample_states[side] = SAMPLES_OLDER;
    framebuffer->colors[side] = buffers->colors[side];
    framebuffer->color_samples[side] = buffers->color_samples[side];
    bool has_alpha = framebuffer->config.alpha || framebuffer->config.format == SURFACE_BYTE;
    Channels channels = has_alpha ? CHANNELS_RGBA : CHANNELS_RGB;
    if (framebuffer->colors[side])
        framebuffer->colors[side]->channels = channels;
    if (framebuffer->color_samples[side])
        framebuffer->color_samples[side]->channels = channels;
}

bool hs_window_framebuffer_set_buffers(WindowFramebuffer *framebuffer, int width, int height,
                                       Surface *front, Surface *back)
{
    Buffers buffers = {.colors = {front, back}};
    bool size_is_valid =
        width >= 0 && height >= 0 && width <= MAX_SURFACE_SIZE && height <= MAX_SURFACE_SIZE;
    if (!size_is_valid || !supply_all(framebuffer, &buffers, width, height)) {
        release_buffers(buffers);
        return false;
    }
    if (width != framebuffer->width || height != framebuffer->height) {
        free(framebuffer->accum);
        framebuffer->accum = NULL;
    }
    Buffers old = buffers_of(framebuffer);
    adopt_side(framebuffer, &buffers, SIDE_FRONT);
    adopt_side(framebuffer, &buffers, SIDE_BACK);
    framebuffer->owns_colors[SIDE_FRONT] = !front;
    framebuffer->owns_colors[SIDE_BACK] = !back;
    framebuffer->depth = buffers.depth;
    framebuffer->stencil = buffers.stencil;
    framebuffer->width = width;
    framebuffer->height = height;
    framebuffer->back_is_in_front = false;
    framebuffer->generation++;
    release_buffers(old);
    return true;
}

void hs_window_framebuffer_restore_back(WindowFramebuffer *framebuffer, Renderer *renderer)
{
    /* The window system may still be reading the memory, and a new size drops the contents. */
    if (framebuffer->back_is_in_front && !framebuffer->is_updated && framebuffer->hooks->update)
        framebuffer->hooks->update(framebuffer);
    if (!framebuffer->back_is_in_front)
        return;
    hs_copy_box(renderer, (Attachment){framebuffer->colors[SIDE_BACK], 0},
                (Box){0, 0, framebuffer->width, framebuffer->height},
                (Attachment){framebuffer->colors[SIDE_FRONT], 0}, 0, 0);
    framebuffer->back_is_in_front = false;
}

void hs_window_framebuffer_swap(WindowFramebuffer *framebuffer)
{
    if (!framebuffer->colors[SIDE_BACK])
        return;
    Surface *shown = framebuffer->colors[SIDE_BACK];
    bool owns_shown = framebuffer->owns_colors[SIDE_BACK];
    framebuffer->colors[SIDE_BACK] = framebuffer->colors[SIDE_FRONT];
    framebuffer->owns_colors[SIDE_BACK] = framebuffer->owns_colors[SIDE_FRONT];
    framebuffer->colors[SIDE_FRONT] = shown;
    framebuffer->owns_colors[SIDE_FRONT] = owns_shown;
    framebuffer->back_is_in_front = true;

    /* The samples stay where they are, so the front ones cost no memory unless drawn to. */
    framebuffer->sample_states[SIDE_FRONT] = SAMPLES_OLDER;
    framebuffer->is_updated = framebuffer->front_is_fetched = false;
    framebuffer->generation++;
}

void hs_window_framebuffer_release(WindowFramebuffer *framebuffer)
{
    if (framebuffer)
        shared_release(&framebuffer->shared);
}
