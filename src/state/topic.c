#include "state/topic.h"

#include "system/lock.h"

extern const Topic hs_debug_topic;
extern const Topic hs_implementation_topic;
extern const Topic hs_attribute_stack_topic;
extern const Topic hs_matrix_topic;
extern const Topic hs_viewport_topic;
extern const Topic hs_lighting_topic;
extern const Topic hs_fog_topic;
extern const Topic hs_point_line_topic;
extern const Topic hs_polygon_topic;
extern const Topic hs_fragment_tests_topic;
extern const Topic hs_color_topic;
extern const Topic hs_hint_topic;
extern const Topic hs_current_topic;
extern const Topic hs_array_topic;
extern const Topic hs_buffer_topic;
extern const Topic hs_raster_position_topic;
extern const Topic hs_render_mode_topic;
extern const Topic hs_evaluator_topic;
extern const Topic hs_query_topic;
extern const Topic hs_list_topic;
extern const Topic hs_framebuffer_topic;
extern const Topic hs_pixel_store_topic;
extern const Topic hs_pixel_modes_topic;
extern const Topic hs_pixel_map_topic;
extern const Topic hs_color_table_topic;
extern const Topic hs_filter_topic;
extern const Topic hs_histogram_topic;
extern const Topic hs_minmax_topic;
extern const Topic hs_texture_topic;

/* Topics are created and restored in this order, and freed in reverse. */
const Topic *const hs_topics[] = {
    &hs_debug_topic,
    &hs_implementation_topic,
    &hs_attribute_stack_topic,
    &hs_matrix_topic,
    &hs_viewport_topic,
    &hs_lighting_topic,
    &hs_fog_topic,
    &hs_point_line_topic,
    &hs_polygon_topic,
    &hs_fragment_tests_topic,
    &hs_color_topic,
    &hs_hint_topic,
    &hs_current_topic,
    &hs_array_topic,
    &hs_buffer_topic,
    &hs_raster_position_topic,
    &hs_render_mode_topic,
    &hs_evaluator_topic,
    &hs_query_topic,
    &hs_list_topic,
    &hs_framebuffer_topic,
    &hs_pixel_store_topic,
    &hs_pixel_modes_topic,
    &hs_pixel_map_topic,
    &hs_color_table_topic,
    &hs_filter_topic,
    &hs_histogram_topic,
    &hs_minmax_topic,
    &hs_texture_topic,
    NULL,
};

/* Open addressing, with several times more slots than rows. Both kinds of row start with a name. */
enum { INDEX_BITS = 11, INDEX_SIZE = 1 << INDEX_BITS };
typedef const GLenum *RowIndex[INDEX_SIZE];

static RowIndex values, capabilities;

static const GLenum **find_slot(RowIndex index, GLenum name)
{
    uint32_t slot = name * 0x9e3779b1U >> (32 - INDEX_BITS);
    while (index[slot] && *index[slot] != name)
        slot = (slot + 1) % INDEX_SIZE;
    return &index[slot];
}

static void fill_indexes(void)
{
    for (const Topic *const *topic = hs_topics; *topic; topic++) {
        for (const ValueRow *row = (*topic)->values; row && row->name; row++)
            *find_slot(values, row->name) = &row->name;
        for (const CapabilityRow *row = (*topic)->capabilities; row && row->name; row++)
            *find_slot(capabilities, row->name) = &row->name;
    }
}

void hs_index_topics(void)
{
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, fill_indexes);
}

const ValueRow *hs_find_value(GLenum name)
{
    return (const ValueRow *)*find_slot(values, name);
}

const CapabilityRow *hs_find_capability(GLenum name)
{
    return (const CapabilityRow *)*find_slot(capabilities, name);
}
