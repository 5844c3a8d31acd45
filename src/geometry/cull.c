#include "geometry/cull.h"

#include "geometry/triangle.h"

/* A bit for each element of a vector. */
typedef struct {
    unsigned kept, cut, back;
} Verdict;

static Verdict judge_outcodes(const Chunk *chunk, const Element *elements)
{
    int32_t some[LANES], every[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        uint32_t a = chunk->outcodes[elements[lane][0]], b = chunk->outcodes[elements[lane][1]];
        uint32_t c = chunk->outcodes[elements[lane][2]];
        some[lane] = (int32_t)(a | b | c);
        every[lane] = (int32_t)(a & b & c);
    }
    unsigned kept = mask_bits(equal_ints(load_ints(every), splat_int(0)));
    return (Verdict){kept, kept & mask_bits(less_ints(splat_int(0), load_ints(some))), 0};
}

/* Whether triangles miss a point, in subpixels. It is exact where they lie within two pixels of it.
 */
INLINE Mask misses_point(const Corner corners[3], Ints x, Ints y, Mask clockwise)
{
    Floats dx[3], dy[3];
    UNROLLED
    for (int i = 0; i < 3; i++) {
        dx[i] = to_floats(corners[i].x - x);
        dy[i] = to_floats(corners[i].y - y);
    }
    Floats a = dx[0] * dy[1] - dx[1] * dy[0], b = dx[1] * dy[2] - dx[2] * dy[1],
           c = dx[2] * dy[0] - dx[0] * dy[2];
    Floats worst = select_floats(clockwise, -maximum(maximum(a, b), c), minimum(minimum(a, b), c));
    return less(worst, splat(0));
}

/* For triangles under a pixel across, which can reach each sample in one pixel alone. */
INLINE Mask misses_samples(const Corner corners[3], Boxes extent, Mask clockwise)
{
    Mask misses = mask_from_bits(ALL_LANES);
    UNROLLED
    for (int sample = 0; sample < MULTISAMPLE_COUNT; sample++) {
        Ints x =
            extent.x0 + ((HALF_PIXEL + sample_offset(sample, 0) - extent.x0) & (SUBPIXELS - 1));
        Ints y =
            extent.y0 + ((HALF_PIXEL + sample_offset(sample, 1) - extent.y0) & (SUBPIXELS - 1));
        misses &= misses_point(corners, x, y, clockwise);
    }
    return misses;
}

/* In strips, quads and most meshes, a vector of triangles has its corners in neighbouring slots. */
INLINE bool pick_positions(const Chunk *chunk, const Element *elements, const Ints slots[3],
                           Corner corners[3])
{
    const uint16_t *last = (const uint16_t *)&elements[LANES - 1];
    int first = larger(larger(last[0], last[1]), larger(last[2], 2 * LANES - 1)) - (2 * LANES - 1);
    Ints picks[3];
    UNROLLED
    for (int i = 0; i < 3; i++)
        picks[i] = wrapping_add(slots[i], splat_int(-first));
    if (!all(equal_ints((picks[0] | picks[1] | picks[2]) & (0x10000 - 2 * LANES), splat_int(0))))
        return false;
    UNROLLED
    for (int i = 0; i < 3; i++)
        corners[i] = (Corner){.x = pick_from_two(&chunk->window_xy[0][first], picks[i]),
                              .y = pick_from_two(&chunk->window_xy[1][first], picks[i])};
    return true;
}

INLINE void load_positions(const Chunk *chunk, const Element *elements, Corner corners[3])
{
    Ints slots[3];
    split_pairs(elements, &slots[0], &slots[2]);
    slots[1] = shift_right(slots[0], 16);
    if (LANES > 4 && is_small(chunk) && pick_positions(chunk, elements, slots, corners))
        return;
    UNROLLED
    for (int i = 0; i < 3; i++) {
        _Alignas(64) int32_t words[LANES];
        store_ints(words, (slots[i] & 0xffff) * (int)(sizeof *chunk->window / 4));
        gather_pairs((const uint32_t *)chunk->window, words, &corners[i].x, &corners[i].y);
    }
}

INLINE Verdict judge_triangles(const Geometry *geometry, const Element *elements, Verdict verdict,
                               Box limit)
{
    const RasterState *raster = geometry->state->raster;
    Corner corners[3];
    load_positions(&geometry->chunk, elements, corners);
    Floats area = signed_area(corners[0], corners[1], corners[2]);
    Mask clockwise = less(area, splat(0));
    unsigned back = mask_bits(raster->front_is_clockwise ? less(splat(0), area) : clockwise);
    unsigned visible = (raster->cull_back ? 0 : back) | (raster->cull_front ? 0 : ~back);
    if (!geometry->viewport.has_outlines && visible & verdict.kept) {
        int margin = triangle_margin(raster);
        Boxes extent = extent_of(corners[0], corners[1], corners[2]),
              pixels = pixels_within(extent, splat_int(margin));
        visible &= mask_bits(has_pixels(cut_boxes(pixels, limit)) & less(splat(0), absolute(area)));
        unsigned single =
            visible &
            mask_bits(equal_ints(pixels.x1 - pixels.x0 + pixels.y1 - pixels.y0, splat_int(2)));
        if (!margin && single && geometry->fast_paths)
            visible &=
                ~(single & mask_bits(misses_point(corners, pixels.x0 * SUBPIXELS + HALF_PIXEL,
                                                  pixels.y0 * SUBPIXELS + HALF_PIXEL, clockwise)));
        unsigned tiny =
            raster->multisample && geometry->fast_paths
                ? visible & mask_bits(less_ints(longer_side(extent), splat_int(SUBPIXELS)))
                : 0;
        if (tiny)
            visible &= ~(tiny & mask_bits(misses_samples(corners, extent, clockwise)));
    }
    return (Verdict){verdict.kept & (visible | verdict.cut), verdict.cut, back & ~verdict.cut};
}

void hs_cull_chunk(Geometry *geometry)
{
    Chunk *chunk = &geometry->chunk;
    bool judges_triangles = chunk->kind == PRIMITIVE_TRIANGLE && !geometry->capture;
    chunk->sides = chunk->kind == PRIMITIVE_TRIANGLE ? 3 : 1;
    if (!judges_triangles && !chunk->any_outcode)
        return;

    pad_elements(chunk->elements, chunk->element_count);
    Box limit = triangle_limit(geometry);
    Element *survivor = chunk->elements;
    unsigned fronts = 0, backs = 0, cuts = 0;
    for (int i = 0, count = chunk->element_count; i < count; i += LANES) {
        Element *elements = &chunk->elements[i];
        Verdict verdict =
            chunk->any_outcode ? judge_outcodes(chunk, elements) : (Verdict){ALL_LANES, 0, 0};
        verdict.kept &= first_lanes(count - i);
        if (judges_triangles)
            verdict = judge_triangles(geometry, elements, verdict, limit);
        if (!verdict.kept)
            continue;
        fronts |= verdict.kept & ~verdict.back;
        backs |= verdict.kept & verdict.back;
        cuts |= verdict.kept & verdict.cut;
        for (unsigned left = verdict.kept & (verdict.back | verdict.cut); left; left &= left - 1) {
            int lane = lowest_bit(left);
            ((uint16_t *)&elements[lane])[TAG] |= (uint16_t)((verdict.back >> lane & 1) * TAG_BACK |
                                                             (verdict.cut >> lane & 1) * TAG_CUT);
        }
        keep_pairs(survivor, elements, verdict.kept);
        survivor += count_bits(verdict.kept);
    }
    chunk->element_count = (int)(survivor - chunk->elements);
    if (judges_triangles && !cuts)
        chunk->sides = (fronts != 0) | (backs != 0) << 1;
    if (!cuts)
        chunk->any_outcode = 0;
}
