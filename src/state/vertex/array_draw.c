/* The commands that draw from vertex arrays (OpenGL 1.5, section 2.8). */
#include "state/commands.h"
#include "state/list/record.h"
#include "state/list/vertex_calls.h"
#include "state/vertex/array_copy.h"
#include "state/vertex/immediate.h"
#include "state/vertex/runs.h"
#include "state/vertex/small_draw.h"
#include "state/vertex/submit.h"

static bool hold_buffers(Renderer *renderer, const ArraySource *source)
{
    for (int slot = 0; slot < source->pinned_count; slot++) {
        BufferStorage *storage = source->pinned[slot].storage;
        if (!source->pinned[slot].is_streamed &&
            !hs_renderer_hold(renderer, &storage->shared, storage->size))
            return false;
    }
    return true;
}

static bool submit_range(Context *ctx, const DrawState *state, uint32_t used, ArraySource *source,
                         ArrayRange range)
{
    Renderer *renderer = ctx->renderer;
    bool is_deferred = ctx->vertex.render_mode.mode == GL_RENDER;
    bool is_in_place = is_deferred && !hs_copy_transient(renderer, source, &range);
    const CurrentAttributes *current = hs_current_block(ctx, used & ~source->present);
    struct {
        Run run;
        VertexArrays arrays;
    } *record = hs_renderer_allocate(renderer, sizeof *record);
    if (!current || !record || !hold_buffers(renderer, source))
        return false;
    record->run = (Run){range.mode, range.first, range.count};
    record->arrays.present = source->present;
    for (uint32_t remaining = source->present; remaining;) {
        int attribute = take_attribute(&remaining);
        record->arrays.arrays[attribute] = source->arrays[attribute];
    }
    uint32_t end = range.index_size ? source->vertex_limit : range.first + range.count;
    hs_submit(ctx, &(Draw){.state = *state,
                           .arrays = &record->arrays,
                           .current = current,
                           .indices = range.indices,
                           .index_size = range.index_size,
                           .last_vertex = end - 1,
                           .runs = &record->run,
                           .run_count = 1});
    if (is_in_place)
        hs_renderer_consume_vertices(renderer);
    return true;
}

static bool store_range(Context *ctx, ArrayRange range)
{
    if (!hs_vertex_store_reserve(ctx))
        return false;
    ArraySource source;
    hs_arrays_open(&source, ctx, ctx->vertex.store.layout | attribute_bit(ATTRIBUTE_POSITION));
    hs_arrays_resolve(&source, ctx, &range);
    hs_vertex_store_add_range(ctx, source.arrays, source.present, &range, source.vertex_limit - 1);
    hs_arrays_close(&source);
    return true;
}

/* False after raising an error. */
static bool execute_range(Context *ctx, const char *function, ArrayRange range)
{
    if (ctx->inside_begin_end)
        return hs_outside_begin_end(ctx, function);
    if (joins_vertex_store(ctx, range.count))
        return store_range(ctx, range);
    const DrawState *state = hs_draw_state(ctx);
    if (!state)
        return false;
    uint32_t used = hs_attributes_used(ctx, state) | attribute_bit(ATTRIBUTE_POSITION);
    ArraySource source;
    hs_arrays_open(&source, ctx, used);
    hs_arrays_resolve(&source, ctx, &range);
    bool is_drawn = range.count == 0 || submit_range(ctx, state, used, &source, range);
    hs_arrays_close(&source);
    if (!is_drawn)
        hs_out_of_memory(ctx, function);
    return is_drawn;
}

static void record_element(Context *ctx, const ArraySource *source, uint32_t index)
{
    for (uint32_t remaining = source->present & ~attribute_bit(ATTRIBUTE_POSITION); remaining;) {
        int attribute = take_attribute(&remaining);
        hs_record_call(ctx, CALL_ATTRIBUTES, attribute_bit(attribute),
                       read_element(&source->arrays[attribute], index));
    }
    if (source->present & attribute_bit(ATTRIBUTE_POSITION))
        hs_record_call(ctx, CALL_VERTEX, 0,
                       read_element(&source->arrays[ATTRIBUTE_POSITION], index));
}

static void record_range(Context *ctx, ArrayRange range)
{
    ArraySource source;
    hs_arrays_open(&source, ctx, CURRENT_ATTRIBUTES);
    hs_arrays_resolve(&source, ctx, &range);
    hs_record_call(ctx, CALL_DRAW, range.mode, (Float4){0});
    for (uint32_t i = 0; i < range.count && !ctx->list.is_incomplete; i++)
        record_element(ctx, &source, range_vertex(&range, i, source.vertex_limit - 1));
    hs_record_call(ctx, CALL_DRAW_END, 0, (Float4){0});
    hs_arrays_close(&source);
}

/* False after raising an error. */
static bool draw_range(Context *ctx, const char *function, ArrayRange range)
{
    const Buffer *mapped = hs_mapped_array_buffer(ctx);
    const Buffer *elements = ctx->vertex.arrays.bindings[BUFFER_ELEMENT_ARRAY];
    if (range.index_size && elements && elements->is_mapped)
        mapped = elements;
    if (mapped) {
        hs_error(ctx, GL_INVALID_OPERATION, "%s: buffer %u is mapped", function, mapped->name);
        return false;
    }
    if (ctx->list_mode)
        record_range(ctx, range);
    return ctx->list_mode == GL_COMPILE || execute_range(ctx, function, range);
}

static bool check_mode(Context *ctx, const char *function, GLenum mode)
{
    if (!is_primitive_mode(mode))
        hs_listed_error(ctx, GL_INVALID_ENUM, "%s: mode %s is not a primitive", function,
                        hs_enum_name(mode));
    return is_primitive_mode(mode);
}

static bool check_sign(Context *ctx, const char *function, const char *argument, GLint value)
{
    if (value < 0)
        hs_listed_error(ctx, GL_INVALID_VALUE, "%s: %s %d is negative", function, argument, value);
    return value >= 0;
}

static bool check_signs(Context *ctx, const char *function, const char *argument,
                        const GLint *values, GLsizei count)
{
    for (GLsizei i = 0; values && i < count; i++)
        if (!check_sign(ctx, function, argument, values[i]))
            return false;
    return values;
}

static void draw_arrays(Context *ctx, const char *function, GLenum mode, const GLint *firsts,
                        const GLsizei *counts, GLsizei range_count)
{
    if (!check_mode(ctx, function, mode) || !check_sign(ctx, function, "drawcount", range_count) ||
        !check_signs(ctx, function, "count", counts, range_count) ||
        !check_signs(ctx, function, "first", firsts, range_count))
        return;
    for (GLsizei i = 0; i < range_count; i++)
        if (!draw_range(ctx, function,
                        (ArrayRange){.mode = mode, .first = firsts[i], .count = counts[i]}))
            return;
}

static void draw_elements(Context *ctx, const char *function, GLenum mode, const GLsizei *counts,
                          GLenum type, const void *const *indices, GLsizei range_count)
{
    if (!check_mode(ctx, function, mode) || !check_sign(ctx, function, "drawcount", range_count))
        return;
    if (type != GL_UNSIGNED_BYTE && type != GL_UNSIGNED_SHORT && type != GL_UNSIGNED_INT) {
        hs_listed_error(ctx, GL_INVALID_ENUM, "%s: %s is not a type of index", function,
                        hs_enum_name(type));
        return;
    }
    if (!check_signs(ctx, function, "count", counts, range_count) || !indices)
        return;
    ArrayRange range = {.mode = mode, .index_size = hs_component_size(type)};
    for (GLsizei i = 0; i < range_count; i++) {
        range.count = counts[i];
        range.indices = indices[i];
        if (!draw_range(ctx, function, range))
            return;
    }
}

void hs_draw_arrays(Context *ctx, GLenum mode, GLint first, GLsizei count)
{
    draw_arrays(ctx, "glDrawArrays", mode, &first, &count, 1);
}

void hs_multi_draw_arrays(Context *ctx, GLenum mode, const GLint *first, const GLsizei *count,
                          GLsizei drawcount)
{
    draw_arrays(ctx, "glMultiDrawArrays", mode, first, count, drawcount);
}

void hs_draw_elements(Context *ctx, GLenum mode, GLsizei count, GLenum type, const void *indices)
{
    draw_elements(ctx, "glDrawElements", mode, &count, type, &indices, 1);
}

void hs_multi_draw_elements(Context *ctx, GLenum mode, const GLsizei *count, GLenum type,
                            const void *const *indices, GLsizei drawcount)
{
    draw_elements(ctx, "glMultiDrawElements", mode, count, type, indices, drawcount);
}

/* Programs get the range wrong too often for it to be trusted. */
void hs_draw_range_elements(Context *ctx, GLenum mode, GLuint start, GLuint end, GLsizei count,
                            GLenum type, const void *indices)
{
    if (end < start)
        hs_listed_error(ctx, GL_INVALID_VALUE, "glDrawRangeElements: end %u is before start %u",
                        end, start);
    else
        draw_elements(ctx, "glDrawRangeElements", mode, &count, type, &indices, 1);
}

static void execute_element(Context *ctx, const ArraySource *source, uint32_t index)
{
    for (uint32_t remaining = source->present & ~attribute_bit(ATTRIBUTE_POSITION); remaining;) {
        int attribute = take_attribute(&remaining);
        ctx->vertex.current[attribute] = read_element(&source->arrays[attribute], index);
    }
    if (source->present & attribute_bit(ATTRIBUTE_POSITION))
        hs_execute_vertex(ctx, read_element(&source->arrays[ATTRIBUTE_POSITION], index));
}

void hs_array_element(Context *ctx, GLint i)
{
    if (!check_sign(ctx, "glArrayElement", "i", i))
        return;
    ArraySource source;
    hs_arrays_open(&source, ctx, CURRENT_ATTRIBUTES);
    uint32_t index = (uint32_t)i < source.vertex_limit ? (uint32_t)i : source.vertex_limit - 1;
    if (ctx->list_mode)
        record_element(ctx, &source, index);
    if (ctx->list_mode != GL_COMPILE)
        execute_element(ctx, &source, index);
    hs_arrays_close(&source);
}
