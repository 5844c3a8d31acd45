#include "fragment/deferred_sampler.h"

#include "fragment/deferred_tiles.h"
#include "fragment/filter.h"

/* One texel of each fragment of a batch. */
typedef struct {
    Ints x[BATCH_PATCHES], y[BATCH_PATCHES];
    _Alignas(64) uint32_t tiles[BATCH_PATCHES][LANES];
    uint32_t unknown[BATCH_PATCHES]; /* a bit for each lane that must be read */
} Texels;

typedef struct {
    const DepthSlab *slabs;
    const uint32_t *tiles;
} SlabSource;

INLINE Float4 load_slab(const void *source, int lane)
{
    const SlabSource *from = source;
    return load_four(&from->slabs[from->tiles[lane]]);
}

/* Where a reference is on the same side of the slab as of the clear value, that value can stand in
 * for the texel. */
static void find_stand_ins(const Batch *batch, const DeferredDepths *depths, Texels *texels)
{
    const Ints clear = clear_depths(depths);
    const DepthSlab *slabs = depths->slabs;
    for (int i = 0, count = batch->count; i < count; i++) {
        Ints reference = depth_reference(batch->r[i]);
        Floats4 slab = load_lanes(load_slab, &(SlabSource){slabs, texels->tiles[i]});
        Floats middle = slab.c[0] + slab.c[1] * to_floats(texels->x[i] & (TILE_SIZE - 1)) +
                        slab.c[2] * to_floats(texels->y[i] & (TILE_SIZE - 1));
        Floats side = (to_floats(reference) - middle) * slab.c[3];
        texels->unknown[i] &= ~mask_bits((less(splat(1), side) & less_ints(clear, reference)) |
                                         (less(side, splat(-1)) & less_ints(reference, clear)));
    }
}

INLINE Ints telling_extreme(const Sampler *sampler, Floats r)
{
    unsigned writes = sampler->deferred->pass.bins->writes;
    if (!sampler->compare_func || writes == BINS_WRITE_DEPTH)
        return splat_int(ALL_TELL);
    /* One less allows for the rounding of depths. */
    return (writes == BINS_LOWER_DEPTH ? -depth_reference(r) : depth_reference(r)) - 1;
}

static void read_texels(Batch *batch, const Sampler *sampler, Texels *texels, Ints *values)
{
    DeferredDepths *depths = sampler->deferred;
    const Ints columns = splat_int(depths->pass.tile_columns), clear = clear_depths(depths);
    int count = batch->count;
    uint64_t unknown = 0;
    for (int i = 0; i < count; i++) {
        store_ints(texels->tiles[i], multiply_small(texels->y[i] >> TILE_BITS, columns) +
                                         (texels->x[i] >> TILE_BITS));
        texels->unknown[i] = batch->masks[i];
        values[i] = clear;
    }
    if (sampler->compare_func)
        find_stand_ins(batch, depths, texels);
    for (int i = count - 1; i >= 0; i--)
        unknown += unknown + (texels->unknown[i] != 0);
    for (; unknown; unknown &= unknown - 1) {
        int i = lowest_of_64(unknown);
        values[i] =
            hs_read_deferred_depths(batch, depths, texels->x[i], texels->y[i],
                                    telling_extreme(sampler, batch->r[i]), texels->unknown[i]);
    }
}

/* `wrap` is the mode of both axes, or 0 for any. */
INLINE void sample_depths(Batch *batch, const TextureUnit *given, GLenum wrap, bool linear)
{
    const TextureUnit unit = *given;
    const Sampler *sampler = unit.sampler;
    const Surface level = {.width = sampler->levels[0]->width,
                           .height = sampler->levels[0]->height};
    int count = batch->count, corners = linear ? 4 : 1;
    Ints depths[4][BATCH_PATCHES];
    Texels texels;
    Taps taps[2];
    for (int corner = 0; corner < corners; corner++) {
        for (int i = 0; i < count; i++) {
            find_plain_taps(&unit, &level, (TexCoords){batch->s[i], batch->t[i], {0}}, wrap, linear,
                            taps);
            texels.x[i] = corner & 1 ? taps[0].high : taps[0].low;
            texels.y[i] = corner & 2 ? taps[1].high : taps[1].low;
        }
        read_texels(batch, sampler, &texels, depths[corner]);
    }
    for (int i = 0; i < count; i++) {
        Pixels square[4];
        UNROLLED
        for (int corner = 0; corner < corners; corner++)
            square[corner] = depths[corner][i];
        find_plain_taps(&unit, &level, (TexCoords){batch->s[i], batch->t[i], {0}}, wrap, linear,
                        taps);
        resolve_texels(&unit, taps, mask_from_bits(0), batch->r[i], square, corners);
        if (linear)
            square[0] = pack(
                filter_square(square, filter_share(taps[0].weight), filter_share(taps[1].weight)));
        batch->texels[unit.index][i] = expand_channels(square[0], sampler->channels);
    }
}

void hs_stage_deferred_depths(Batch *batch, const Stage *stage)
{
    const TextureUnit *unit = stage->unit;
    if (is_linear(unit->sampler->mag_filter))
        sample_depths(batch, unit, 0, true);
    else if (unit->wrap[0] == GL_CLAMP_TO_EDGE && unit->wrap[1] == GL_CLAMP_TO_EDGE)
        sample_depths(batch, unit, GL_CLAMP_TO_EDGE, false);
    else
        sample_depths(batch, unit, 0, false);
}
