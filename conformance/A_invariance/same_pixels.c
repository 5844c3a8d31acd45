/* Every instruction set, thread count and fast path gives the same colour, depth and stencil. */
#include "random_scene/paths.h"

static Shape draw_any_pass(void)
{
    set_random_vertex_state();
    set_random_raster_state();
    set_random_texturing();
    set_random_fragment_state();
    Shape shape = (Shape)random_int(0, random_chance(60) ? SHAPE_SOLIDS : SHAPE_COUNT - 1);
    draw_random_shape(shape);
    return shape;
}

TEST(common_states_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(80, (SceneKind){0, 140, draw_any_pass});
}

TEST(states_near_the_common_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(60, (SceneKind){20, 140, draw_any_pass});
}

TEST(wild_states_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(50, (SceneKind){100, 100, draw_any_pass});
}

TEST(many_tiles_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(12, (SceneKind){5, 520, draw_any_pass});
}
