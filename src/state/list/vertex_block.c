#include "state/list/vertex_block.h"

#include "state/list/mesh.h"
#include "state/vertex/immediate.h"
#include "state/vertex/small_draw.h"
#include "state/vertex/submit.h"

static Float4 absolute(Float4 value)
{
    typedef uint32_t Bits __attribute__((vector_size(16)));
    return (Float4)((Bits)value & 0x7fffffffU);
}

static Float4 transform(const Matrix *matrix, Float4 point)
{
    const float *m = matrix->m;
    return float4_load(m) * point[0] + float4_load(m + 4) * point[1] +
           float4_load(m + 8) * point[2] + float4_load(m + 12) * point[3];
}

/* A bound on each term that `transform` adds up, for a point no further out than `reach`. */
static Float4 transform_reach(const Matrix *matrix, Float4 reach)
{
    Float4 sum = {0};
    for (int column = 0; column < 4; column++)
        sum += absolute(float4_load(matrix->m + 4 * column)) * reach[column];
    return sum;
}

/* The sides of the view volume, as multiples of w, moved out by the reach of wide primitives. */
static Float4 view_volume(const VertexBlock *block, const RasterState *raster)
{
    float pixels = block->has_only_polygons && fills_polygons(raster) ? 2 : MAX_POINT_SIZE;
    return (Float4){1 + 2 * pixels / (float)raster->viewport[2],
                    1 + 2 * pixels / (float)raster->viewport[3], 1, 0};
}

/* Whether the box is wholly beyond one side, by far more than rounding could move a vertex. Any
 * NaN makes the answer no. */
static bool is_off_screen(const VertexBlock *block, const DrawState *state)
{
    const float rounding = 1e-5f;
    Float4 center = transform(state->projection, transform(state->modelview, block->center));
    Float4 distance = absolute(center);
    if (distance[0] <= center[3] && distance[1] <= center[3] && distance[2] <= center[3])
        return false;
    Float4 sides = view_volume(block, state->raster);
    Float4 reach = transform_reach(state->modelview, absolute(block->center) + block->extent);
    reach = transform_reach(state->projection, reach);
    Float4 slack = (reach + sides * reach[3]) * rounding;
    Float4 above = center - sides * center[3] - slack, below = -center - sides * center[3] - slack;
    for (int axis = 0; axis < 3; axis++) {
        Float4 edge = float4_load(state->modelview->m + 4 * axis) * block->extent[axis];
        edge = transform(state->projection, edge);
        above -= absolute(edge - sides * edge[3]);
        below -= absolute(edge + sides * edge[3]);
    }
    for (int axis = 0; axis < (state->raster->depth_clamp ? 2 : 3); axis++)
        if (above[axis] > 0 || below[axis] > 0)
            return true;
    return false;
}

/* Materials that lighting does not read, or takes from the colour, must not reach the renderer. */
static const VertexArrays *arrays_for_state(Context *ctx, const VertexArrays *given,
                                            const DrawState *state)
{
    uint32_t ignored = MATERIAL_ATTRIBUTES;
    if (state->lighting)
        ignored = (uint32_t)state->lighting->color_material << ATTRIBUTE_MATERIAL;
    if (!(given->present & ignored))
        return given;
    VertexArrays *arrays = hs_renderer_allocate(ctx->renderer, sizeof *arrays);
    if (arrays) {
        *arrays = *given;
        arrays->present &= ~ignored;
    }
    return arrays;
}

static void store_block(Context *ctx, const VertexBlock *block)
{
    for (const Run *run = block->runs; run < block->runs + block->run_count; run++) {
        ArrayRange range = {.mode = run->mode, .first = run->first, .count = run->count};
        if (!hs_vertex_store_reserve(ctx))
            return;
        hs_vertex_store_add_range(ctx, block->arrays.arrays, block->arrays.present, &range,
                                  UINT32_MAX);
    }
}

/* The block's welded mesh, if it has one that draws the same in this state. A list that is compiled
 * anew for each frame never gets one. */
static const Mesh *find_mesh(const Context *ctx, const VertexBlock *block, const DrawState *state)
{
    enum { CALLS_BEFORE_WELDING = 3 };
    ListProduct *product = block->mesh;
    if (!product || !hs_renderer_has_fast_paths(ctx->renderer) || !fills_polygons(state->raster) ||
        state->raster->first_provokes || ctx->vertex.render_mode.mode != GL_RENDER)
        return NULL;
    if (atomic_load(&product->calls) <= CALLS_BEFORE_WELDING &&
        atomic_fetch_add(&product->calls, 1) == CALLS_BEFORE_WELDING)
        atomic_store(&product->memory, hs_weld_mesh(&block->arrays, block->vertex_count,
                                                    block->runs, block->run_count));
    const Mesh *mesh = atomic_load(&product->memory);
    return mesh && (mesh->keeps_provoking || !shows_flat_colors(state)) ? mesh : NULL;
}

static void draw_block(Context *ctx, const VertexBlock *block)
{
    if (joins_vertex_store(ctx, block->vertex_count) &&
        !(block->arrays.present & MATERIAL_ATTRIBUTES)) {
        store_block(ctx, block);
        return;
    }
    const DrawState *state = hs_draw_state(ctx);
    if (!state || block->run_count == 0 || (block->has_bounds && is_off_screen(block, state)))
        return;
    uint32_t inherited = hs_attributes_used(ctx, state) & ~block->arrays.present;
    const Mesh *mesh = find_mesh(ctx, block, state);
    Draw draw = {.state = *state,
                 .arrays = arrays_for_state(ctx, mesh ? &mesh->arrays : &block->arrays, state),
                 .current = hs_current_block(ctx, inherited),
                 .last_vertex = block->vertex_count - 1,
                 .runs = block->runs,
                 .run_count = block->run_count};
    if (mesh) {
        draw.indices = mesh->indices;
        draw.index_size = sizeof *mesh->indices;
        draw.last_vertex = mesh->vertex_count - 1;
        draw.runs = &mesh->triangles;
        draw.run_count = 1;
    }
    if (draw.arrays && draw.current &&
        hs_renderer_hold(ctx->renderer, &block->list->shared, block->list->size))
        hs_submit(ctx, &draw);
    else
        hs_out_of_memory(ctx, "glCallList");
}

static void replay_vertices(Context *ctx, const VertexBlock *block, uint32_t first, uint32_t end)
{
    for (uint32_t index = first; index < end; index++) {
        Float4 position = {0};
        for (uint32_t remaining = block->arrays.present; remaining;) {
            int attribute = take_attribute(&remaining);
            Float4 value = read_element(&block->arrays.arrays[attribute], index);
            if (attribute == ATTRIBUTE_POSITION)
                position = value;
            else if (attribute < ATTRIBUTE_MATERIAL)
                ctx->vertex.current[attribute] = value;
            else
                hs_execute_material(ctx, attribute_bit(attribute), value);
        }
        hs_execute_vertex(ctx, position);
    }
}

/* The block's first glBegin has failed. Its vertices join the open primitive, its glEnd closes
 * that, and the other pairs follow. */
static void replay_into_open_primitive(Context *ctx, const VertexBlock *block)
{
    uint32_t done = block->first_pair_count;
    replay_vertices(ctx, block, 0, done);
    hs_execute_end(ctx);
    for (const Run *run = block->runs; run < block->runs + block->run_count; run++) {
        uint32_t end = run->first + run->count;
        if (end > done && hs_execute_begin(ctx, run->mode)) {
            replay_vertices(ctx, block, run->first > done ? run->first : done, end);
            hs_execute_end(ctx);
        }
    }
}

void hs_replay_block(Context *ctx, const void *arguments)
{
    const VertexBlock *block = arguments;
    if (!ctx->inside_begin_end) {
        draw_block(ctx, block);
        return;
    }
    hs_outside_begin_end(ctx, "glBegin in a display list");
    if (!block->is_from_draws)
        replay_into_open_primitive(ctx, block);
}
