/* Vertices are written straight into chunks of the renderer's memory. When the vertex store closes
 * in the middle of a primitive, the part that is complete is submitted, and the vertices that the
 * rest depends on are carried over until it opens again. So no chunk is needed after its epoch. */
#include "state/vertex/vertex_store.h"

#include "base/float_mode.h"
#include "state/context.h"
#include "state/vertex/runs.h"
#include "state/vertex/submit.h"

#include <stdlib.h>
#include <string.h>

enum {
    CHUNK_LENGTH = 6144, /* in Float4s: 3072 vertices with one attribute */
    MAX_CARRIED_VERTICES = 1 << 28,
};

/* How an unfinished primitive is cut in two. */
typedef struct {
    uint32_t drawn; /* the vertices, from its first, that are submitted now */
    uint32_t kept;  /* the last ones, which are carried */
    bool keeps_first;
} Split;

static uint32_t vertices_in_arrays(const VertexInput *input)
{
    return (uint32_t)(input->cursor - input->store.base) / input->vertex_length;
}

static Float4 *vertex_at(const VertexInput *input, uint32_t index)
{
    return input->store.base + (size_t)index * input->vertex_length;
}

/* A cut would restart the stipple, add an edge, or change what feedback reports. */
static bool must_stay_whole(const Context *ctx)
{
    const VertexStore *store = &ctx->vertex.store;
    const RasterState *raster = store->state.raster;
    bool is_fed_back = ctx->vertex.render_mode.mode == GL_FEEDBACK;
    if (store->mode == GL_LINE_STRIP || store->mode == GL_LINE_LOOP)
        return raster->line_stipple || is_fed_back;
    if (store->mode == GL_POLYGON)
        return !fills_polygons(raster) || raster->polygon_smooth || is_fed_back;
    return false;
}

static Split split_primitive(const Context *ctx, uint32_t count)
{
    GLenum mode = ctx->vertex.store.mode;
    uint32_t size = independent_size(mode);
    if (size)
        return (Split){count - count % size, count % size, false};
    if (count < 4 || must_stay_whole(ctx))
        return (Split){0, count, false};
    /* An even number of vertices, so that the rest of a strip keeps its winding. */
    if (mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP)
        return (Split){count - count % 2, 2 + count % 2, false};
    return (Split){count, 1, mode != GL_LINE_STRIP};
}

static void add_run(VertexStore *store, uint32_t count)
{
    Run run = {store->mode, store->first, count};
    if (store->is_split_loop && count)
        run = (Run){GL_LINE_STRIP, store->first + 1, count - 1};
    store->run_count = append_run(store->runs, store->run_count, run);
}

static bool reserve_carried(CarriedVertices *carried, size_t length)
{
    if (length <= carried->capacity)
        return true;
    free(carried->values);
    carried->values = malloc(length * sizeof(Float4));
    carried->capacity = carried->values ? length : 0;
    return carried->values;
}

static bool carry(VertexInput *input, Split split)
{
    VertexStore *store = &input->store;
    CarriedVertices *carried = &store->carried;
    size_t length = input->vertex_length, kept_length = split.kept * length;
    uint32_t count = split.kept + split.keeps_first;
    if (count == 0)
        return true;
    if (count > MAX_CARRIED_VERTICES || !reserve_carried(carried, count * length))
        return false;
    if (split.keeps_first)
        memcpy(carried->values, vertex_at(input, store->first), length * sizeof(Float4));
    memcpy(carried->values + split.keeps_first * length, input->cursor - kept_length,
           kept_length * sizeof(Float4));
    carried->count = count;
    carried->layout = store->layout;
    return true;
}

static bool suspend_primitive(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    VertexStore *store = &input->store;
    uint32_t end = vertices_in_arrays(input);
    Split split = split_primitive(ctx, end - store->first);
    bool opens_loop = store->mode == GL_LINE_LOOP && split.drawn && !store->is_split_loop;
    if (opens_loop)
        store->runs[store->run_count++] = (Run){GL_LINE_STRIP, store->first, split.drawn};
    else
        add_run(store, split.drawn);
    store->is_split_loop |= opens_loop;
    store->is_dropped = !carry(input, split);
    store->first = end;
    input->limit = NULL;
    return !store->is_dropped;
}

static bool submit_runs(Context *ctx)
{
    VertexStore *store = &ctx->vertex.store;
    uint32_t count = store->run_count;
    if (count == 0)
        return true;
    store->run_count = 0;
    Run *runs = hs_renderer_allocate(ctx->renderer, count * sizeof *runs);
    if (!runs)
        return false;
    for (uint32_t i = 0; i < count; i++)
        runs[i] = store->runs[i];
    Draw draw = {.state = store->state,
                 .arrays = store->arrays,
                 .current = &hs_initial_attributes,
                 .last_vertex = store->first - 1,
                 .runs = runs,
                 .run_count = count};
    hs_submit(ctx, &draw);
    return true;
}

void hs_flush_vertices(Context *ctx)
{
    if (!ctx->vertices_waiting)
        return;
    ctx->vertices_waiting = false;
    bool is_carried = !ctx->inside_begin_end || suspend_primitive(ctx);
    if (!submit_runs(ctx) || !is_carried)
        hs_out_of_memory(ctx, "glEnd");
}

void hs_vertex_store_end_primitive(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    VertexStore *store = &input->store;
    if (store->is_split_loop) {
        memcpy(input->cursor, vertex_at(input, store->first),
               input->vertex_length * sizeof(Float4));
        input->cursor += input->vertex_length;
    }
    uint32_t end = vertices_in_arrays(input);
    add_run(store, end - store->first);
    store->first = end;
}

static void use_layout(VertexInput *input, uint32_t layout)
{
    input->store.layout = layout;
    input->store.arrays = NULL;
    input->vertex_length = 1;
    while (layout)
        input->sources[input->vertex_length++ - 1] = (uint8_t)take_attribute(&layout);
}

/* A primitive that must stay whole doubles its room each time, so it is copied few times. */
static bool make_room(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    VertexStore *store = &input->store;
    uint64_t epoch = *ctx->draw.renderer_epoch;
    size_t length = (2 * (size_t)store->carried.count + LEAST_ROOM) * input->vertex_length;
    if (store->epoch == epoch && (size_t)(store->chunk_end - input->cursor) >= length)
        return true;
    if (length < CHUNK_LENGTH)
        length = CHUNK_LENGTH;
    Float4 *chunk = hs_renderer_allocate(ctx->renderer, length * sizeof *chunk);
    if (!chunk)
        return false;
    input->cursor = chunk;
    store->chunk_end = chunk + length;
    store->epoch = epoch;
    store->arrays = NULL;
    return true;
}

static VertexArray chunk_array(const VertexInput *input, uint32_t slot, int attribute)
{
    uint8_t size = 4;
    if (attribute == ATTRIBUTE_NORMAL)
        size = 3;
    else if (attribute == ATTRIBUTE_FOG || attribute == ATTRIBUTE_EDGE_FLAG)
        size = 1;
    return (VertexArray){input->cursor + slot, input->vertex_length * sizeof(Float4), GL_FLOAT,
                         size, false};
}

static bool start_arrays(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    VertexStore *store = &input->store;
    VertexArrays *arrays = hs_renderer_allocate(ctx->renderer, sizeof *arrays);
    if (!arrays)
        return false;
    arrays->present = store->layout | attribute_bit(ATTRIBUTE_POSITION);
    uint32_t remaining = arrays->present;
    for (uint32_t slot = 0; remaining; slot++) {
        int attribute = take_attribute(&remaining);
        arrays->arrays[attribute] = chunk_array(input, slot, attribute);
    }
    store->arrays = arrays;
    store->base = input->cursor;
    store->limit = store->chunk_end - (2 * input->vertex_length - 1);
    store->first = 0;
    return true;
}

/* An attribute that the carried vertices lack takes its current value. */
static void restore_carried(VertexInput *input)
{
    CarriedVertices *carried = &input->store.carried;
    const Float4 *from = carried->values;
    for (uint32_t i = 0; i < carried->count; i++) {
        *input->cursor++ = *from++;
        uint32_t remaining = carried->layout | input->store.layout;
        while (remaining) {
            int attribute = take_attribute(&remaining);
            uint32_t bit = attribute_bit(attribute);
            Float4 value = carried->layout & bit ? *from++ : input->current[attribute];
            if (input->store.layout & bit)
                *input->cursor++ = value;
        }
    }
    carried->count = 0;
    if (carried->capacity > CHUNK_LENGTH)
        hs_vertex_store_free(&input->store);
}

bool hs_vertex_store_open(Context *ctx)
{
    VertexInput *input = &ctx->vertex;
    VertexStore *store = &input->store;
    FloatMode host = float_mode_enter();
    const DrawState *state = hs_draw_state(ctx);
    float_mode_leave(host);
    if (!state)
        return false;
    store->state = *state;
    uint32_t layout = hs_attributes_used(ctx, state) | (state->lighting ? store->materials : 0);
    if (layout != store->layout)
        use_layout(input, layout);
    if (!make_room(ctx) || (!store->arrays && !start_arrays(ctx))) {
        hs_out_of_memory(ctx, "glBegin");
        return false;
    }
    if (store->carried.count)
        restore_carried(input);
    ctx->vertices_waiting = true;
    return true;
}

void hs_vertex_store_free(VertexStore *store)
{
    free(store->carried.values);
    store->carried = (CarriedVertices){0};
}
