#include "raster/spans.h"

#include "raster/edges.h"

#include <math.h>

/* An edge, ready to bound the columns of patches in each row. */
typedef struct {
    int32_t first, per_row;
    int32_t rise, fall;     /* from a patch's first pixel to its best sample, and its worst */
    float columns_per_unit; /* negated */
    float side;             /* far to the right if the edge bounds the left; else far to the left */
} Boundary;

INLINE Boundary lay_out_edge(Tile *tile, const Primitive *primitive, int e, int row)
{
    Grid *grid = &tile->grid;
    int32_t per_x = primitive->edge_per_x[e], per_y = primitive->edge_per_y[e];
    int32_t rise = edge_rise(primitive, e);
    UNROLLED
    for (int column = 0; column < PATCH_COLUMNS; column += LANES)
        store_ints(&grid->column_edges[e][column], (lane_numbers() + column) * PATCH_WIDTH * per_x);
    grid->least_edges[e] = -1 - across_patch(primitive, e);
    /* The small addition gives a level edge a crossing, far outside the tile. */
    float per_column = (float)(per_x * PATCH_WIDTH) + 0x1p-20f;
    return (Boundary){
        .first = edge_value(tile, primitive, e, 0, row * PATCH_HEIGHT),
        .per_row = per_y * PATCH_HEIGHT,
        .rise = rise + grid->most_gain[e],
        .fall = per_x * (PATCH_WIDTH - 1) + per_y * (PATCH_HEIGHT - 1) - rise + grid->least_gain[e],
        .columns_per_unit = -1 / per_column,
        .side = copysignf(2 * PATCH_COLUMNS, per_column),
    };
}

/* The columns from `left` to `right` in each of a vector of rows. */
typedef struct {
    Floats left, right;
} Spans;

/* Keeps the columns where an edge that starts the rows at `values` is not negative. */
INLINE void narrow_spans(Spans *spans, const Boundary *boundary, Ints values)
{
    Floats crossing = (to_floats(values) + 0.5f) * boundary->columns_per_unit;
    spans->left = maximum(spans->left, minimum(crossing, splat(boundary->side)));
    spans->right = minimum(spans->right, maximum(crossing, splat(boundary->side)));
}

/* Three runs of patches in each of a vector of rows: partial, full, and partial again. */
typedef struct {
    _Alignas(64) int32_t firsts[3][GRID_ROWS]; /* in both halves */
    _Alignas(64) uint32_t lengths[3][GRID_ROWS];
    uint64_t touched_rows, full_rows; /* a bit for each */
} Runs;

/* Rounding errors are far under the margin, which makes a doubtful patch a partial one. */
INLINE void store_runs(Runs *runs, int done, Spans touched, Spans full, Ints rows, Box inner)
{
    const float margin = 0x1p-10f;
    Ints ends[4];
    ends[0] = round_to_ints(touched.left + (0.5f - margin));
    ends[3] = maximum_ints(round_to_ints(touched.right + (0.5f + margin)), ends[0]);
    ends[1] =
        minimum_ints(maximum_ints(round_to_ints(full.left + (0.5f + margin)), ends[0]), ends[3]);
    ends[2] =
        minimum_ints(maximum_ints(round_to_ints(full.right + (0.5f - margin)), ends[1]), ends[3]);
    /* A row without full patches has only the first run. */
    Mask has_full =
        not_negative(range_test(rows, inner.y0, inner.y1)) & less_ints(ends[1], ends[2]);
    ends[1] = select_ints(has_full, ends[1], ends[3]);
    ends[2] = select_ints(has_full, ends[2], ends[3]);
    runs->touched_rows |= (uint64_t)mask_bits(less_ints(ends[0], ends[3])) << done;
    runs->full_rows |= (uint64_t)mask_bits(has_full) << done;
    UNROLLED
    for (int i = 0; i < 3; i++) {
        Ints first = rows * PATCH_COLUMNS + ends[i];
        store_ints(&runs->firsts[i][done], first | first << 16);
        store_ints(&runs->lengths[i][done], ends[i + 1] - ends[i]);
    }
}

/* Writes a whole row's worth, whatever the length. */
INLINE uint16_t *list_run(uint16_t *list, const Runs *runs, int i, int done)
{
    typedef uint32_t Pairs __attribute__((vector_size(32)));
    UNROLLED
    for (uint32_t column = 0; column < PATCH_COLUMNS; column += 16) {
        Pairs patches = (Pairs){0, 1, 2, 3, 4, 5, 6, 7} * 0x20002 + 0x10000 + column * 0x10001 +
                        (uint32_t)runs->firsts[i][done];
        memcpy(list + column, &patches, sizeof patches);
    }
    return list + runs->lengths[i][done];
}

INLINE Spans spans_of(Box patches)
{
    return (Spans){splat((float)patches.x0 - 0.5f), splat((float)patches.x1 - 0.5f)};
}

/* Cuts the box to the rows that have some. */
static void list_patches(Tile *tile, const Primitive *primitive, Box *box, Box inner)
{
    Grid *grid = &tile->grid;
    Box patches = *box;
    Boundary boundaries[3];
    UNROLLED
    for (int e = 0; e < 3; e++)
        boundaries[e] = lay_out_edge(tile, primitive, e, patches.y0);
    Runs runs;
    runs.touched_rows = runs.full_rows = 0;
    int rows = patches.y1 - patches.y0;
    for (int done = 0; done < rows; done += LANES) {
        Spans touched = spans_of(patches), full = spans_of(inner);
        Ints steps = lane_numbers() + done;
        UNROLLED
        for (int e = 0; e < 3; e++) {
            const Boundary *boundary = &boundaries[e];
            Ints values = wrapping_add(wrapping_multiply(steps, splat_int(boundary->per_row)),
                                       splat_int(boundary->first));
            store_ints(&grid->row_edges[e][patches.y0 + done], values);
            narrow_spans(&touched, boundary, wrapping_add(values, splat_int(boundary->rise)));
            narrow_spans(&full, boundary, wrapping_add(values, splat_int(boundary->fall)));
        }
        store_runs(&runs, done, touched, full, steps + patches.y0, inner);
    }
    uint16_t *full = grid->full, *partial = grid->partial;
    uint64_t touched = runs.touched_rows & UINT64_MAX >> (64 - rows);
    int first = lowest_of_64(touched), end = touched ? 64 - __builtin_clzll(touched) : 0;
    if (runs.full_rows) {
        for (int done = first; done < end; done++) {
            partial = list_run(list_run(partial, &runs, 0, done), &runs, 2, done);
            full = list_run(full, &runs, 1, done);
        }
    } else {
        for (int done = first; done < end; done++)
            partial = list_run(partial, &runs, 0, done);
    }
    box->y0 = patches.y0 + first;
    box->y1 = patches.y0 + end;
    grid->full_end = full;
    grid->partial_end = partial;
}

/* For cells of `size` pixels from `cells`: `bits` bits for each of their pixels that is in a range.
 */
INLINE Ints bits_in_range(Ints cells, int size, int bits, int first, int end)
{
    return (1 << clamp_ints(end - cells * size, 0, size) * bits) -
           (1 << clamp_ints(first - cells * size, 0, size) * bits);
}

static void lay_out_box(Grid *grid, Box box)
{
    enum { IN_EVERY_ROW = ALL_LANES / ((1 << PATCH_WIDTH) - 1) };
    UNROLLED
    for (int column = 0; column < PATCH_COLUMNS; column += LANES)
        store_ints(&grid->in_columns[column],
                   bits_in_range(lane_numbers() + column, PATCH_WIDTH, 1, box.x0, box.x1) *
                       IN_EVERY_ROW);
    UNROLLED
    for (int row = 0; row < PATCH_ROWS; row += LANES)
        store_ints(&grid->in_rows[row],
                   bits_in_range(lane_numbers() + row, PATCH_HEIGHT, PATCH_WIDTH, box.y0, box.y1));
}

bool hs_find_spans(Tile *tile, const Primitive *primitive, Box *patches)
{
    Box box = box_in_tile(tile, primitive), inner = *patches;
    bool has_pattern = tile->pipeline->traits.has_pattern;
    bool boxed =
        has_pattern || (primitive->flags & PRIMITIVE_BOXED &&
                        ((box.x0 | box.x1) % PATCH_WIDTH || (box.y0 | box.y1) % PATCH_HEIGHT));
    if (boxed) {
        inner = (Box){(box.x0 + PATCH_WIDTH - 1) / PATCH_WIDTH,
                      (box.y0 + PATCH_HEIGHT - 1) / PATCH_HEIGHT,
                      has_pattern ? 0 : box.x1 / PATCH_WIDTH, box.y1 / PATCH_HEIGHT};
        lay_out_box(&tile->grid, box);
    }
    list_patches(tile, primitive, patches, inner);
    return boxed;
}

void hs_lay_out_depths(Tile *tile, const Primitive *primitive, Box patches, float at_anchor)
{
    Grid *grid = &tile->grid;
    Plane plane = {at_anchor, primitive->depth.per_x, primitive->depth.per_y};
    Floats x = to_floats(lane_x() + tile->x) - primitive->anchor_x;
    Floats y = to_floats(lane_y() + tile->y) - primitive->anchor_y;
    UNROLLED
    for (int column = 0; column < PATCH_COLUMNS; column++)
        grid->column_depths[column] = plane.per_x * (x + (float)(column * PATCH_WIDTH));
    enum { AT_ONCE = 8 };
    for (int first = patches.y0 & -AT_ONCE; first < patches.y1; first += AT_ONCE) {
        Floats bottom = y + (float)(first * PATCH_HEIGHT);
        UNROLLED
        for (int i = 0; i < AT_ONCE; i++)
            grid->row_depths[first + i] =
                plane.at_anchor + plane.per_y * (bottom + (float)(i * PATCH_HEIGHT));
    }
}
