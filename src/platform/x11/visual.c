#include "platform/x11/visual.h"

/* The layouts that the renderer can draw to: directly, or at a depth of 30 through a copy. */
static const struct {
    int depth, bits_per_pixel;
    unsigned long red_mask, green_mask, blue_mask;
    SurfaceFormat format;
} layouts[] = {
    {24, 32, 0xff0000, 0xff00, 0xff, SURFACE_BGRA8},
    {24, 32, 0xff, 0xff00, 0xff0000, SURFACE_RGBA8},
    {16, 16, 0xf800, 0x07e0, 0x1f, SURFACE_RGB565},
    {30, 32, 0x3ff00000, 0xffc00, 0x3ff, SURFACE_BGRA8},
    {30, 32, 0x3ff, 0xffc00, 0x3ff00000, SURFACE_RGBA8},
    {32, 32, 0xff0000, 0xff00, 0xff, SURFACE_BGRA8},
    {32, 32, 0xff, 0xff00, 0xff0000, SURFACE_RGBA8},
};

static int bits_per_pixel(Display *display, int depth)
{
    for (int i = 0; i < display->nformats; i++)
        if (display->pixmap_format[i].depth == depth)
            return display->pixmap_format[i].bits_per_pixel;
    return 0;
}

static bool format_of(Display *display, int depth, const Visual *visual, SurfaceFormat *format)
{
    if (visual->class != TrueColor || ImageByteOrder(display) != LSBFirst)
        return false;
    for (size_t i = 0; i < sizeof layouts / sizeof *layouts; i++) {
        if (layouts[i].depth == depth && layouts[i].red_mask == visual->red_mask &&
            layouts[i].green_mask == visual->green_mask &&
            layouts[i].blue_mask == visual->blue_mask &&
            layouts[i].bits_per_pixel == bits_per_pixel(display, depth)) {
            *format = layouts[i].format;
            return true;
        }
    }
    return false;
}

static bool has_format(Display *display, int depth, const Visual *visual, SurfaceFormat wanted)
{
    SurfaceFormat format;
    return format_of(display, depth, visual, &format) && format == wanted;
}

/* Adds the configurations for visuals like `first`, which gets the most general one. */
static void list_depth(Display *display, int screen, const Depth *depth, const Visual *first,
                       ConfigList *list)
{
    SurfaceFormat format;
    if (!format_of(display, depth->depth, first, &format))
        return;
    int start = list->count;
    hs_config_add_variants(list, format, depth->depth);
    int next = 0;
    for (int i = start; i < list->count; i++) {
        const Visual *visual = first;
        while (i > start && visual == first && next < depth->nvisuals) {
            const Visual *candidate = &depth->visuals[next++];
            if (has_format(display, depth->depth, candidate, format))
                visual = candidate;
        }
        list->configs[i].values[CONFIG_VISUAL] = (int)visual->visualid;
        list->configs[i].is_secondary = depth->depth != DefaultDepth(display, screen);
    }
}

static const Visual *first_usable(Display *display, int screen, const Depth *depth)
{
    SurfaceFormat format;
    const Visual *usual = DefaultVisual(display, screen);
    if (depth->depth == DefaultDepth(display, screen) &&
        format_of(display, depth->depth, usual, &format))
        return usual;
    for (int i = 0; i < depth->nvisuals; i++)
        if (format_of(display, depth->depth, &depth->visuals[i], &format))
            return &depth->visuals[i];
    return NULL;
}

void hs_visual_list_configs(Display *display, int screen, ConfigList *list)
{
    const Screen *facts = ScreenOfDisplay(display, screen);
    list->screen = screen;
    /* Programs may have stored the ids that this order gives. */
    for (int is_deep = 0; is_deep < 2; is_deep++) {
        for (const Depth *depth = facts->depths; depth < facts->depths + facts->ndepths; depth++) {
            const Visual *first = first_usable(display, screen, depth);
            if (first && (depth->depth == 30) == is_deep)
                list_depth(display, screen, depth, first, list);
        }
    }
    hs_config_add_32_bit_depths(list);
}

static Config *first_config_like(Display *display, ConfigList *list, int depth,
                                 const Visual *visual)
{
    for (Config *config = list->configs; config < list->configs + list->count; config++)
        if (config->visual_depth == depth &&
            has_format(display, depth, visual, config->framebuffer.format))
            return config;
    return NULL;
}

Config *hs_visual_config(Display *display, ConfigList *list, VisualID id)
{
    for (int i = 0; i < list->count; i++)
        if ((VisualID)list->configs[i].values[CONFIG_VISUAL] == id)
            return &list->configs[i];
    const Screen *screen = ScreenOfDisplay(display, list->screen);
    for (const Depth *depth = screen->depths; depth < screen->depths + screen->ndepths; depth++)
        for (int i = 0; i < depth->nvisuals; i++)
            if (depth->visuals[i].visualid == id)
                return first_config_like(display, list, depth->depth, &depth->visuals[i]);
    return NULL;
}
