#include "fragment/anisotropic.h"

#include "fragment/levels.h"

INLINE unsigned lanes_with_tap(const Batch *batch, int i, int tap)
{
    return mask_bits(less_ints(splat_int(tap), batch->taps[i]));
}

INLINE Color add_in_lanes(Color sum, unsigned lanes, Color color)
{
    Words kept = (Words)ints_where(mask_from_bits(lanes), -1);
    return color_add(sum, (Color){color.red_blue & kept, color.green_alpha & kept});
}

INLINE Pixels mean_of(Color sum, Floats share)
{
    Ints red_blue = (Ints)sum.red_blue, green_alpha = (Ints)sum.green_alpha;
    return pixels_from_floats(
        (Floats4){{to_floats(red_blue & 0xffff) * share, to_floats(green_alpha & 0xffff) * share,
                   to_floats(red_blue >> 16) * share, to_floats(green_alpha >> 16) * share}});
}

INLINE void sample_taps(Batch *batch, const TextureUnit *unit, bool plain)
{
    for (int i = 0; i < batch->count; i++) {
        Floats share = share_of_tap(batch, i);
        Color sum = {0};
        for (int tap = 0; batch->masks[i] & lanes_with_tap(batch, i, tap); tap++) {
            Pixels texels =
                sample_levels(batch, i, unit, place_of_tap(batch, i, tap, share), plain);
            sum = add_in_lanes(sum, lanes_with_tap(batch, i, tap), unpack(texels));
        }
        batch->texels[unit->index][i] = mean_of(sum, share);
    }
}

INLINE void add_fetches(const Batch *batch, const TextureUnit *unit, const Fetch *end, Color *sums,
                        bool repeats)
{
    for (const Fetch *fetch = batch->fetches; fetch < end;) {
        const Fetch *first = fetch;
        Color color = finish_levels(&fetch, batch, unit, repeats);
        sums[first->patch] = add_in_lanes(sums[first->patch], first->lanes, color);
    }
}

/* As sample_taps, for a plain texture whose filters are both linear within a level. */
INLINE void sample_linear_taps(Batch *batch, const TextureUnit *unit, bool repeats)
{
    _Alignas(64) int32_t keys[BATCH_PATCHES][LANES];
    Floats shares[BATCH_PATCHES];
    Color sums[BATCH_PATCHES];
    int count = batch->count;
    find_linear_keys(batch, unit, keys);
    for (int i = 0; i < count; i++) {
        shares[i] = share_of_tap(batch, i);
        sums[i] = (Color){0};
    }
    LevelPair pair = level_pair(unit->sampler, 0);
    Fetch *fetch = batch->fetches;
    for (int i = 0; i < count; i++) {
        for (unsigned left = batch->masks[i]; left;) {
            unsigned lanes = take_lanes_of_one_key(&pair, unit, keys[i], left);
            left &= ~lanes;
            for (int tap = 0; lanes; lanes &= lanes_with_tap(batch, i, ++tap)) {
                if (fetch > batch->fetches + BATCH_FETCHES - 2) {
                    add_fetches(batch, unit, fetch, sums, repeats);
                    fetch = batch->fetches;
                }
                fetch = plan_levels(fetch, batch, i, lanes, unit, &pair,
                                    place_of_tap(batch, i, tap, shares[i]), repeats);
            }
        }
    }
    add_fetches(batch, unit, fetch, sums, repeats);
    for (int i = 0; i < count; i++)
        batch->texels[unit->index][i] = mean_of(sums[i], shares[i]);
}

void hs_sample_taps(Batch *batch, const TextureUnit *unit, bool is_general)
{
    if (is_general)
        sample_taps(batch, unit, false);
    else if (!is_linear(unit->sampler->min_filter) || !is_linear(unit->sampler->mag_filter))
        sample_taps(batch, unit, true);
    else if (unit->repeats_power_of_two)
        sample_linear_taps(batch, unit, true);
    else
        sample_linear_taps(batch, unit, false);
}
