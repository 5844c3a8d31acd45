#include "fragment/sprite.h"

#include "fragment/filter.h"
#include "fragment/stages.h"

void hs_prepare_for_sprites(Pipeline *pipeline)
{
    const TextureUnit *unit = pipeline->units;
    if (pipeline->unit_count != 1 || !is_plain(unit) || unit->needs_lod ||
        pipeline->layout.tex_coord_counts[0] != 2 || unit->uses_border_color ||
        unit->sampler->channels == CHANNELS_ALPHA)
        return;
    /* The later stages must not need the fragments' positions. */
    pipeline->draws_sprites =
        (unit->state->mode == GL_MODULATE || unit->state->mode == GL_REPLACE) &&
        pipeline->key.kind <= PRIMITIVE_TRIANGLE && !pipeline->key.fragment->fog_mode &&
        !pipeline->color_sum && !pipeline->smooth && !pipeline->stippled_line &&
        !pipeline->tests_late;
}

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

void hs_place_sprite(Sprite *sprite, const Primitive *primitive, Box box, int x, int y)
{
    const TextureUnit *unit = primitive->pipeline->units;
    const Surface *level = unit->sampler->levels[0];
    const Plane *planes = primitive_planes(primitive, primitive->pipeline->layout.tex_coords[0]);
    bool linear = is_linear(unit->sampler->mag_filter),
         normalized = unit->sampler->target != GL_TEXTURE_RECTANGLE_ARB;
    sprite->primitive = primitive;
    find_taps(&sprite->columns, &planes[0], (Axis){unit->wrap[0], level->width, 0, normalized},
              linear, box.x0, box.x1, x - (int)primitive->anchor_x, false, 1);
    find_taps(&sprite->rows, &planes[1], (Axis){unit->wrap[1], level->height, 0, normalized},
              linear, box.y0, box.y1, y - (int)primitive->anchor_y, true, level->width);
}

INLINE Color sample_sprite(const Sprite *sprite, const uint32_t *texels, int patch, bool linear)
{
    const AxisTaps *columns = &sprite->columns, *rows = &sprite->rows;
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
INLINE Color sprite_tint(const Primitive *primitive)
{
    const TextureUnit *unit = primitive->pipeline->units;
    Channels channels = unit->sampler->channels;
    PackedColor color = primitive->words[primitive->pipeline->layout.flat_color];
    if (unit->state->mode == GL_REPLACE)
        color |= channels == CHANNELS_RGB || channels == CHANNELS_LUMINANCE ? RGB_BITS : UINT32_MAX;
    return unpack(splat_pixel(color));
}

INLINE void shade_sprite(Batch *batch, const Sprite *sprite, const uint32_t *spots, int count,
                         bool linear, bool blends_over)
{
    const uint32_t *texels =
        (const uint32_t *)sprite->primitive->pipeline->units->sampler->levels[0]->pixels;
    Color tint = sprite_tint(sprite->primitive);
    Pixels *pixels = batch->buffers->color;
    for (int i = 0; i < count; i++) {
        int patch = spot_patch(spots[i]);
        Color color = color_multiply(sample_sprite(sprite, texels, patch, linear), tint);
        if (blends_over) {
            Color alpha = color_of(shift_right((Ints)color.green_alpha, 16));
            store_where(&pixels[patch], mask_from_bits((uint16_t)spots[i]),
                        pack(color_mix(unpack(pixels[patch]), color, alpha)));
        } else {
            batch->color[i] = pack(color);
            batch->patches[i] = (uint32_t)patch;
            batch->masks[i] = (uint16_t)spots[i];
        }
    }
}

void hs_shade_sprite(Batch *batch, const Sprite *sprite, const uint32_t *spots, int count)
{
    const Pipeline *pipeline = sprite->primitive->pipeline;
    bool linear = is_linear(pipeline->units->sampler->mag_filter);
    if (pipeline->stages[pipeline->texturing_stages].run == hs_stage_over) {
        if (linear)
            shade_sprite(batch, sprite, spots, count, true, true);
        else
            shade_sprite(batch, sprite, spots, count, false, true);
        return;
    }
    for (int first = 0; first < count; first += BATCH_PATCHES) {
        batch->count = smaller(count - first, BATCH_PATCHES);
        if (linear)
            shade_sprite(batch, sprite, spots + first, batch->count, true, false);
        else
            shade_sprite(batch, sprite, spots + first, batch->count, false, false);
        for (int i = pipeline->texturing_stages; i < pipeline->stage_count; i++)
            pipeline->stages[i].run(batch, pipeline, NULL);
    }
}
