#include "state/list/block_builder.h"

#include "base/float_mode.h"
#include "state/list/vertex_block.h"
#include "state/vertex/runs.h"

#include <math.h>

enum {
    AMPLE_VERTICES = 8192, /* a block ends at the next glEnd, so that its bounds stay useful */
    MAX_VERTICES = 1 << 30,
    LEAST_BOUNDED_VERTICES = 48,
    LEAST_WELDED_VERTICES = 128,
};

typedef struct {
    BlockPlan whole_pairs, so_far;
    KnownValues values;
    uint32_t known_at_first; /* at the block's first vertex */
    uint32_t changed;        /* since the last vertex */
    bool is_inside;
} Planner;

static bool plan_vertex(Planner *planner)
{
    BlockPlan *plan = &planner->so_far;
    /* The position's place among the current values holds a colour that is never drawn. */
    uint32_t starting = planner->changed & ~plan->varying & ~attribute_bit(ATTRIBUTE_POSITION);
    planner->changed = 0;
    if (!planner->is_inside || plan->vertex_count == MAX_VERTICES)
        return false;
    if (plan->vertex_count == 0) {
        planner->known_at_first = planner->values.known;
    } else {
        /* Earlier vertices inherit it from outside the list, so no array can hold it. */
        if (starting & ~planner->known_at_first)
            return false;
        /* A change of state between blocks spares earlier pairs a material for each vertex. */
        if ((starting & MATERIAL_ATTRIBUTES) && planner->whole_pairs.vertex_count)
            return false;
        plan->varying |= starting;
    }
    plan->vertex_count++;
    return true;
}

/* False if the block cannot go on with this call. */
static bool plan_call(Planner *planner, const VertexCall *call, CallKind opening)
{
    planner->so_far.call_count++;
    switch (call->kind) {
    case CALL_ATTRIBUTES:
        planner->changed |= learn_values(&planner->values, call);
        return true;
    case CALL_VERTEX:
        return plan_vertex(planner);
    case CALL_BEGIN:
    case CALL_DRAW:
        if (planner->is_inside || call->kind != opening)
            return false;
        planner->is_inside = true;
        return true;
    default:
        /* An empty first pair is left to be stored call by call. */
        if (!planner->is_inside || planner->so_far.vertex_count == 0)
            return false;
        planner->is_inside = false;
        planner->so_far.pair_count++;
        planner->whole_pairs = planner->so_far;
        return planner->so_far.vertex_count < AMPLE_VERTICES;
    }
}

bool hs_plan_block(BlockPlan *plan, const VertexCall *calls, size_t count,
                   const KnownValues *values)
{
    if (calls[0].kind != CALL_BEGIN && calls[0].kind != CALL_DRAW)
        return false;
    Planner planner = {.values = *values};
    for (size_t i = 0; i < count; i++)
        if (!plan_call(&planner, &calls[i], calls[0].kind))
            break;
    *plan = planner.whole_pairs;
    return plan->pair_count != 0;
}

/* Widens an array until it holds every component of `value` that differs from the default. */
static void fit_array(VertexArray *array, Float4 value)
{
    static const Float4 defaults = {0, 0, 0, 1};
    typedef uint32_t Bits __attribute__((vector_size(16)));
    Bits difference = (Bits)value ^ (Bits)defaults;
    for (uint8_t size = 4; size > array->size; size--)
        if (difference[size - 1])
            array->size = size;
}

/* Sets the size of each array, and returns their sum. */
static uint32_t size_arrays(VertexArrays *arrays, const VertexCall *calls, size_t count,
                            const KnownValues *values)
{
    uint32_t varying = arrays->present & ~attribute_bit(ATTRIBUTE_POSITION), length = 0;
    arrays->arrays[ATTRIBUTE_POSITION].size = 2;
    for (uint32_t remaining = varying; remaining;) {
        int attribute = take_attribute(&remaining);
        arrays->arrays[attribute].size = 1;
        fit_array(&arrays->arrays[attribute], values->values[attribute]);
    }
    for (const VertexCall *call = calls; call < calls + count; call++) {
        uint32_t set = call->kind == CALL_ATTRIBUTES ? call->operand & varying : 0;
        if (call->kind == CALL_VERTEX)
            set = attribute_bit(ATTRIBUTE_POSITION);
        while (set)
            fit_array(&arrays->arrays[take_attribute(&set)], float4_load(call->value));
    }
    for (uint32_t remaining = arrays->present; remaining;)
        length += arrays->arrays[take_attribute(&remaining)].size;
    return length;
}

static void interleave_arrays(VertexArrays *arrays, const float *vertices, uint32_t length)
{
    for (uint32_t remaining = arrays->present; remaining;) {
        VertexArray *array = &arrays->arrays[take_attribute(&remaining)];
        array->pointer = vertices;
        array->stride = length * sizeof(float);
        array->type = GL_FLOAT;
        vertices += array->size;
    }
}

/* Writes whole Float4s, so three floats to spare must follow the vertices. */
static void write_vertices(float *to, const VertexArrays *arrays, const VertexCall *calls,
                           size_t count, KnownValues values)
{
    for (const VertexCall *call = calls; call < calls + count; call++) {
        if (call->kind == CALL_ATTRIBUTES)
            learn_values(&values, call);
        if (call->kind != CALL_VERTEX)
            continue;
        values.values[ATTRIBUTE_POSITION] = float4_load(call->value);
        for (uint32_t remaining = arrays->present; remaining;) {
            int attribute = take_attribute(&remaining);
            float4_store(to, values.values[attribute]);
            to += arrays->arrays[attribute].size;
        }
    }
}

static void write_runs(VertexBlock *block, Run *runs, const VertexCall *calls, size_t count)
{
    Run run = {0};
    block->has_only_polygons = true;
    for (const VertexCall *call = calls; call < calls + count; call++) {
        if (call->kind == CALL_VERTEX) {
            run.count++;
        } else if (call->kind == calls[0].kind) {
            run = (Run){call->operand, run.first + run.count, 0};
            block->has_only_polygons &= run.mode >= GL_TRIANGLES;
        } else if (call->kind != CALL_ATTRIBUTES) {
            block->run_count = append_run(runs, block->run_count, run);
            if (run.first == 0)
                block->first_pair_count = run.count;
        }
    }
    block->runs = runs;
}

/* Not inlined, so that its arithmetic stays between float_mode_enter and float_mode_leave. */
__attribute__((noinline)) static void find_bounds(VertexBlock *block, const VertexCall *calls,
                                                  size_t count)
{
    Float4 least = {INFINITY, INFINITY, INFINITY, 1}, most = {-INFINITY, -INFINITY, -INFINITY, 1};
    for (const VertexCall *call = calls; call < calls + count; call++) {
        for (int axis = 0; call->kind == CALL_VERTEX && axis < 3; axis++) {
            float value = call->value[axis];
            if (!isfinite(value))
                return;
            least[axis] = value < least[axis] ? value : least[axis];
            most[axis] = value > most[axis] ? value : most[axis];
        }
    }
    block->center = least * 0.5f + most * 0.5f;
    block->extent = most * 0.5f - least * 0.5f;
    block->has_bounds = true;
}

bool hs_append_block(DisplayList *list, const VertexCall *calls, size_t first_vertex,
                     const BlockPlan *plan, const KnownValues *values)
{
    VertexBlock *block = hs_display_list_append(list, hs_replay_block, sizeof *block);
    if (!block)
        return false;
    *block = (VertexBlock){.is_from_draws = calls[0].kind == CALL_DRAW,
                           .list = list,
                           .vertex_count = plan->vertex_count,
                           .arrays.present = plan->varying | attribute_bit(ATTRIBUTE_POSITION)};
    const VertexCall *body = calls + first_vertex;
    size_t body_count = plan->call_count - first_vertex;
    uint32_t length = size_arrays(&block->arrays, body, body_count, values);
    size_t floats = (size_t)plan->vertex_count * length + 3;
    Run *runs = hs_display_list_allocate(list, plan->pair_count * sizeof *runs);
    float *vertices = hs_display_list_allocate(list, floats * sizeof *vertices);
    if (!runs || !vertices)
        return false;
    interleave_arrays(&block->arrays, vertices, length);
    write_vertices(vertices, &block->arrays, body, body_count, *values);
    write_runs(block, runs, calls, plan->call_count);
    if (plan->vertex_count >= LEAST_BOUNDED_VERTICES &&
        block->arrays.arrays[ATTRIBUTE_POSITION].size < 4) {
        FloatMode host = float_mode_enter();
        find_bounds(block, body, body_count);
        float_mode_leave(host);
    }
    if (plan->vertex_count < LEAST_WELDED_VERTICES || !block->has_only_polygons)
        return true;
    block->mesh = hs_display_list_allocate(list, sizeof *block->mesh);
    if (!block->mesh)
        return false;
    *block->mesh = (ListProduct){.next = list->products};
    list->products = block->mesh;
    return true;
}
