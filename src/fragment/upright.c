#include "fragment/upright.h"

#include "fragment/filter.h"

/* Pixels outside the primitive repeat those at its border, so as not to spread a patch's texels. */
INLINE void find_taps(AxisTaps *taps, const Plane *plane, Axis axis, bool linear, int first,
                      int end, int from_anchor, bool is_rows, int stride)
{
    for (int start = first & -PATCH_WIDTH; start < end; start += LANES) {
        Floats position =
            to_floats(clamp_ints(lane_numbers() + start, first, end - 1) + from_anchor);
        Taps found = wrap_coordinate(
            plane->at_anchor + (is_rows ? plane->per_y : plane->per_x) * position, axis, linear);
        store_ints(&taps->low[start], found.low * stride);
        store_ints(&taps->high[start], found.high * stride);
        store_ints(&taps->shares[start], (Ints)filter_share(found.weight));
    }
}

void hs_place_upright(Upright *upright, const Primitive *primitive, Box box, int x, int y)
{
    const TextureUnit *unit = primitive->pipeline->stages->unit;
    const Surface *level = unit->sampler->levels[0];
    const Plane *planes = varying_planes(primitive, coordinates_of(unit));
    bool linear = is_linear(unit->sampler->mag_filter),
         normalized = unit->sampler->target != GL_TEXTURE_RECTANGLE_ARB;
    upright->primitive = primitive;
    find_taps(&upright->columns, &planes[0], (Axis){unit->wrap[0], level->width, 0, normalized},
              linear, box.x0, box.x1, x - (int)primitive->anchor_x, false, 1);
    find_taps(&upright->rows, &planes[1], (Axis){unit->wrap[1], level->height, 0, normalized},
              linear, box.y0, box.y1, y - (int)primitive->anchor_y, true, level->width);
}

INLINE Color sample_upright(const Upright *upright, const uint32_t *texels, int patch, bool linear)
{
    const AxisTaps *columns = &upright->columns, *rows = &upright->rows;
    ptrdiff_t x = patch_x(patch), y = patch_y(patch);
    if (!linear)
        return unpack(gather_grid(texels, &columns->low[x], &rows->low[y]));
    Pixels square[4];
    gather_grid_squares(texels, &columns->low[x], &columns->high[x], &rows->low[y], &rows->high[y],
                        square);
    return filter_square(square, (Words)repeat_columns(&columns->shares[x]),
                         (Words)spread_rows(&rows->shares[y]));
}

/* Replacing is modulating by white, in the channels that the texture has. */
INLINE Color find_tint(const Primitive *primitive)
{
    const TextureUnit *unit = primitive->pipeline->stages->unit;
    Channels channels = unit->sampler->channels;
    uint32_t color = primitive->words[primitive->pipeline->layout.flat_color];
    if (unit->state->mode == GL_REPLACE)
        color |= channels == CHANNELS_RGB || channels == CHANNELS_LUMINANCE ? RGB_BITS : UINT32_MAX;
    return unpack(splat_pixel(color));
}

INLINE void shade_upright(Batch *batch, const Upright *upright, const uint32_t *entries, int count,
                          bool linear, bool blends_over)
{
    const uint32_t *texels =
        (const uint32_t *)upright->primitive->pipeline->stages->unit->sampler->levels[0]->pixels;
    Color tint = find_tint(upright->primitive);
    Pixels *pixels = batch->planes->color[0];
    for (int i = 0; i < count; i++) {
        int patch = entry_patch(entries[i]);
        Color color = color_multiply(sample_upright(upright, texels, patch, linear), tint);
        if (blends_over) {
            Color alpha = color_of(shift_right((Ints)color.green_alpha, 16));
            store_where(&pixels[patch], mask_from_bits((uint16_t)entries[i]),
                        pack(color_mix(unpack(pixels[patch]), color, alpha)));
        } else {
            batch->color[i] = pack(color);
            batch->patches[i] = (uint32_t)patch;
            batch->masks[i] = (uint16_t)entries[i];
        }
    }
}

void hs_shade_upright(Batch *batch, const Upright *upright, const uint32_t *entries, int count)
{
    const Pipeline *pipeline = upright->primitive->pipeline;
    const Stage *rest = &pipeline->stages[pipeline->traits.upright_stages];
    bool linear = is_linear(pipeline->stages->unit->sampler->mag_filter);
    if (rest->promises & STAGE_BLENDS_OVER) {
        if (linear)
            shade_upright(batch, upright, entries, count, true, true);
        else
            shade_upright(batch, upright, entries, count, false, true);
        return;
    }
    for (int first = 0; first < count; first += BATCH_PATCHES) {
        batch->count = smaller(count - first, BATCH_PATCHES);
        if (linear)
            shade_upright(batch, upright, entries + first, batch->count, true, false);
        else
            shade_upright(batch, upright, entries + first, batch->count, false, false);
        for (const Stage *stage = rest; stage < pipeline->stages + pipeline->stage_count; stage++)
            stage->run(batch, stage);
    }
}
