/* Depths and stencil values that a frame has not stored are there for whoever wants them. */
#include "frame/renderer.h"
#include "support/suite.h"

enum { SIZE = 150, STENCIL_VALUE = 7, STEADY_FRAMES = 4 };

static Renderer *renderer;
static Target target;

static const RasterState raster = {
    .viewport = {0, 0, SIZE, SIZE}, .depth_far = 1, .polygon_modes = {GL_FILL, GL_FILL}};

static const FragmentState fragment = {
    .alpha_func = GL_ALWAYS,
    .depth_test = true,
    .depth_write = true,
    .depth_func = GL_LESS,
    .stencil_test = true,
    .stencil = {{GL_ALWAYS, GL_KEEP, GL_KEEP, GL_REPLACE, STENCIL_VALUE, 255, 255}},
    .write_mask = UINT32_MAX,
};

static void set_up(void)
{
    renderer = hs_renderer_create();
    target = (Target){
        .colors = {{hs_surface_create(SURFACE_RGBA8, SIZE, SIZE, 1, 1), 0}},
        .depth = {hs_surface_create(SURFACE_DEPTH, SIZE, SIZE, 1, 1), 0},
        .stencil = {hs_surface_create(SURFACE_BYTE, SIZE, SIZE, 1, 1), 0},
        .width = SIZE,
        .height = SIZE,
        .samples = 1,
        .is_window = true,
    };
    hs_renderer_set_target(renderer, &target);
}

static void tear_down(void)
{
    hs_renderer_destroy(renderer);
    hs_surface_release(target.colors[0].surface);
    hs_surface_release(target.depth.surface);
    hs_surface_release(target.stencil.surface);
}

/* Covers the left half of the target, and finishes. */
static void draw_half(Renderer *by, float z, float red)
{
    static const Matrix identity = {{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}};
    static const VertexState vertex;
    static const Run run = {GL_QUADS, 0, 4};
    const float corners[4][3] = {{-1, -1, z}, {0, -1, z}, {0, 1, z}, {-1, 1, z}};
    VertexArrays arrays = {1, {{corners, sizeof *corners, GL_FLOAT, 3, false}}};
    CurrentAttributes current = {.values[ATTRIBUTE_COLOR] = {red, 0, 0, 0}};
    /* A replay must not need it. */
    FragmentState passing = fragment;
    DrawState state = {&identity, &identity,          NULL, NULL, &vertex, &raster, NULL,
                       &passing,  {0, 0, SIZE, SIZE}, false};
    hs_renderer_draw(by, &(Draw){state, &arrays, &current, NULL, 0, 3, &run, 1});
    hs_renderer_finish(by, FLUSH_FINISH);
    *(volatile uint16_t *)&passing.depth_func = GL_NEVER;
}

static void clear(bool depth, bool stencil)
{
    hs_renderer_clear(
        renderer,
        &(Clear){{0, 0, SIZE, SIZE}, 0, UINT32_MAX, DEPTH_MAX, depth, 0, stencil ? 255 : 0});
}

/* The last frame lies on the near plane. */
static void draw_steady_frames(void)
{
    for (int frame = 1; frame <= STEADY_FRAMES; frame++) {
        clear(true, true);
        draw_half(renderer, frame == STEADY_FRAMES ? -1 : 0.5F, 1);
    }
    ck_assert_ptr_nonnull(atomic_load(&target.depth.surface->deferred));
}

static uint32_t value_at(Attachment attachment, int x)
{
    hs_surface_settle(attachment.surface);
    const uint8_t *address = surface_address(attachment.surface, x, SIZE - 1, 0);
    return attachment.surface->format == SURFACE_BYTE ? *address : *(const uint32_t *)address;
}

static void expect_last_frame(void)
{
    ck_assert_uint_eq(value_at(target.stencil, SIZE / 2 - 1), STENCIL_VALUE);
    ck_assert_uint_eq(value_at(target.stencil, SIZE / 2), 0);
    ck_assert_uint_eq(value_at(target.depth, SIZE / 2 - 1), 0);
    ck_assert_uint_eq(value_at(target.depth, SIZE / 2), DEPTH_MAX);
    ck_assert_uint_eq(value_at(target.colors[0], 0), 255);
}

START_TEST(reader_gets_the_last_frame)
{
    draw_steady_frames();
    expect_last_frame();
}

START_TEST(drawing_on_without_a_clear_is_hidden_by_the_last_frame)
{
    draw_steady_frames();
    draw_half(renderer, 0, 0);
    expect_last_frame();
}

START_TEST(another_renderer_is_hidden_by_the_last_frame)
{
    draw_steady_frames();
    Renderer *other = hs_renderer_create();
    hs_renderer_set_target(other, &target);
    draw_half(other, 0, 0);
    hs_renderer_destroy(other);
    expect_last_frame();
}

START_TEST(surfaces_outlive_their_renderer)
{
    draw_steady_frames();
    hs_renderer_destroy(renderer);
    renderer = NULL;
    expect_last_frame();
}

START_TEST(clearing_depth_alone_keeps_the_stencil)
{
    draw_steady_frames();
    clear(true, false);
    hs_renderer_finish(renderer, FLUSH_FINISH);
    ck_assert_uint_eq(value_at(target.stencil, 0), STENCIL_VALUE);
    ck_assert_uint_eq(value_at(target.depth, 0), DEPTH_MAX);
}

START_TEST(dropped_clear_drops_nothing_else)
{
    draw_steady_frames();
    clear(true, true);
    hs_renderer_abandon(renderer);
    expect_last_frame();
}

START_TEST(program_that_reads_depth_has_it_stored)
{
    draw_steady_frames();
    expect_last_frame();
    clear(true, true);
    draw_half(renderer, -1, 1);
    ck_assert_ptr_null(atomic_load(&target.depth.surface->deferred));
    expect_last_frame();
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("unstored_depth");
    TCase *tests = tcase_create("unstored_depth");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, reader_gets_the_last_frame);
    tcase_add_test(tests, drawing_on_without_a_clear_is_hidden_by_the_last_frame);
    tcase_add_test(tests, another_renderer_is_hidden_by_the_last_frame);
    tcase_add_test(tests, surfaces_outlive_their_renderer);
    tcase_add_test(tests, clearing_depth_alone_keeps_the_stencil);
    tcase_add_test(tests, dropped_clear_drops_nothing_else);
    tcase_add_test(tests, program_that_reads_depth_has_it_stored);
    suite_add_tcase(suite, tests);
    return suite;
}
