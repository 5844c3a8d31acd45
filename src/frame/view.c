#include "frame/view.h"

#include <string.h>

typedef struct {
    RasterState raster;
    FragmentState fragment;
} ViewBlocks;

static bool show_state(Arena *arena, View view, DrawState *state)
{
    ViewBlocks *blocks = arena_allocate(arena, sizeof *blocks);
    if (!blocks)
        return false;
    blocks->raster = *state->raster;
    blocks->raster.point_smooth = blocks->raster.line_smooth = blocks->raster.polygon_smooth =
        false;
    if (view == VIEW_WIREFRAME)
        blocks->raster.polygon_modes[0] = blocks->raster.polygon_modes[1] = GL_LINE;
    blocks->fragment = (FragmentState){
        .coverage_value = 1,
        .alpha_func = GL_ALWAYS,
        .blend = true,
        .blend_equations = {GL_FUNC_ADD, GL_FUNC_ADD},
        .blend_sources = {GL_ONE, GL_ONE},
        .blend_destinations = {GL_ONE, GL_ONE},
        .write_mask = UINT32_MAX,
        .samples_passed = state->fragment->samples_passed,
    };
    state->raster = &blocks->raster;
    state->fragment = &blocks->fragment;
    state->lighting = NULL;
    state->texturing = NULL;
    return true;
}

static void show_color(View view, float color[4])
{
    color[0] = color[1] = color[2] = view == VIEW_OVERDRAW ? 1.0f / 255 : 1;
    color[3] = 1;
}

bool hs_view_draw(Arena *arena, View view, Draw *draw)
{
    VertexArrays *arrays = arena_allocate(arena, sizeof *arrays);
    CurrentAttributes *current = arena_allocate(arena, sizeof *current);
    if (!arrays || !current)
        return false;
    arrays->present = draw->arrays->present & (1 << ATTRIBUTE_POSITION | 1 << ATTRIBUTE_EDGE_FLAG);
    for (int attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++)
        if (arrays->present >> attribute & 1)
            arrays->arrays[attribute] = draw->arrays->arrays[attribute];
    memset(current, 0, sizeof *current);
    current->values[ATTRIBUTE_EDGE_FLAG][0] = 1;
    show_color(view, current->values[ATTRIBUTE_COLOR]);
    draw->arrays = arrays;
    draw->current = current;
    return show_state(arena, view, &draw->state);
}

bool hs_view_rectangle(Arena *arena, View view, PixelRectangle *rectangle)
{
    RasterAttributes *attributes = arena_allocate(arena, sizeof *attributes);
    if (!attributes)
        return false;
    *attributes = (RasterAttributes){0};
    show_color(view, attributes->varyings.of[VARYING_COLOR]);
    rectangle->attributes = attributes;
    /* An image counts as a solid rectangle, and has no outline. */
    if (view == VIEW_WIREFRAME && !rectangle->bits)
        rectangle->width = 0;
    rectangle->colors = NULL;
    rectangle->depths = NULL;
    return show_state(arena, view, &rectangle->state);
}
