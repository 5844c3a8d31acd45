#include "random_scene/paths.h"

#include "harness/instruction_sets.h"
#include "harness/options.h"

#include <check.h>
#include <inttypes.h>
#include <stdio.h>

enum { MOST_PASSES = 9 };

typedef struct {
    const char *instruction_set, *threads, *fast_paths;
} Setting;

typedef struct {
    SceneKind kind;
    int seed;
    int passes; /* draws no more than these */
} Scene;

typedef struct {
    Picture *color, *depth_stencil;
    GLuint samples_passed;
    Shape last_shape;
} Outcome;

static const Setting plainest = {"portable", "1", "0"};

static void draw_pass(SceneKind kind, Outcome *outcome)
{
    bool is_counted = random_chance(8);
    if (is_counted)
        glBeginQuery(GL_SAMPLES_PASSED, 1);
    outcome->last_shape = kind.draw_pass();
    if (is_counted) {
        GLuint count = 0;
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(1, GL_QUERY_RESULT, &count);
        outcome->samples_passed += count;
    }
}

/* The last pass's state stays in force. */
static Outcome draw_scene(Scene scene, Setting setting)
{
    setenv("HALFSPACE_ISA", setting.instruction_set, 1);
    setenv("HALFSPACE_THREADS", setting.threads, 1);
    setenv("HALFSPACE_FAST_PATHS", setting.fast_paths, 1);
    random_seed(scene.seed);
    wildness = scene.kind.wildness;
    use_random_target(scene.kind.largest);
    /* Were the setting ignored, one set of kernels would be compared with itself. */
    if (is_halfspace())
        EXPECT(strstr((const char *)glGetString(GL_RENDERER), setting.instruction_set) != NULL);
    make_random_textures();
    clear_randomly();
    Outcome outcome = {0};
    int passes = random_int(1, MOST_PASSES);
    for (int pass = 0; pass < passes && pass < scene.passes; pass++) {
        if (pass > 0)
            glPopAttrib();
        if (random_chance(10))
            glFinish();
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        draw_pass(scene.kind, &outcome);
    }
    outcome.color = read_picture();
    outcome.depth_stencil = read_depth_stencil_picture();
    EXPECT_NO_ERROR();
    return outcome;
}

static size_t picture_size(const Picture *picture)
{
    return 4 * (size_t)picture->width * (size_t)picture->height;
}

static bool are_same(const Outcome *a, const Outcome *b)
{
    size_t size = picture_size(a->color);
    return a->samples_passed == b->samples_passed &&
           memcmp(a->color->bytes, b->color->bytes, size) == 0 &&
           memcmp(a->depth_stencil->bytes, b->depth_stencil->bytes, size) == 0;
}

static void expect_same(Scene scene, Setting setting, const Outcome *actual,
                        const Outcome *expected)
{
    static const char *const shapes[SHAPE_COUNT] = {"scatter", "grid",    "sprites", "layers",
                                                    "solids",  "bitmaps", "images",  "clear"};
    char state[700];
    describe_state(state, sizeof state);
    bool is_color =
        memcmp(actual->color->bytes, expected->color->bytes, picture_size(actual->color)) != 0;
    note("%s of seed %d after %d passes, the last of %s; %s, %s threads, fast paths %s; %s",
         is_color ? "colour" : "depth and stencil", scene.seed, scene.passes,
         shapes[actual->last_shape], setting.instruction_set, setting.threads, setting.fast_paths,
         state);
    EXPECT_PICTURES_EQUAL(actual->color, expected->color);
    EXPECT_PICTURES_EQUAL(actual->depth_stencil, expected->depth_stencil);
    EXPECT_EQ(actual->samples_passed, expected->samples_passed);
}

/* Fails at the first pass that differs. */
static void find_first_difference(Scene scene, Setting setting)
{
    for (scene.passes = 1; scene.passes <= MOST_PASSES; scene.passes++) {
        Outcome expected = draw_scene(scene, plainest);
        Outcome actual = draw_scene(scene, setting);
        expect_same(scene, setting, &actual, &expected);
    }
    note("seed %d, and not when drawn again", scene.seed);
}

/* FNV-1a. */
#define FIRST_HASH 0xcbf29ce484222325U

static uint64_t hash_picture(uint64_t hash, const Picture *picture)
{
    for (size_t i = 0; i < picture_size(picture); i++)
        hash = (hash ^ picture->bytes[i]) * 0x100000001b3U;
    return hash;
}

/* Each instruction set draws with the fast paths, and they take turns to draw without. */
static void compare_settings(Scene scene, const Outcome *expected)
{
    static const char *const threads[] = {"1", "2", "3", "8"};
    const char *sets[4];
    int count = list_instruction_sets(sets);
    ck_assert_int_gt(count, 0);
    for (int i = is_halfspace() ? 0 : count; i <= count; i++) {
        Setting setting = {sets[i < count ? i : scene.seed % count],
                           threads[(scene.seed / count + i) % COUNT(threads)],
                           i < count ? "1" : "0"};
        Outcome actual = draw_scene(scene, setting);
        if (!are_same(&actual, expected)) {
            find_first_difference(scene, setting);
            expect_same(scene, setting, &actual, expected);
        }
    }
}

uint64_t hash_of_scenes(int count, SceneKind kind)
{
    uint64_t hash = FIRST_HASH;
    for (int seed = 1; seed <= count; seed++) {
        Outcome outcome = draw_scene((Scene){kind, seed, MOST_PASSES}, (Setting){"", "2", "1"});
        hash = hash_picture(hash_picture(hash, outcome.color), outcome.depth_stencil);
        hash += outcome.samples_passed;
        free_all_pictures();
    }
    return hash;
}

void expect_same_on_every_path(int count, SceneKind kind)
{
    uint64_t hash = FIRST_HASH;
    int drawn = 0;
    FOR_EACH_SEED(seed, count)
    {
        Scene scene = {kind, seed, MOST_PASSES};
        Outcome expected = draw_scene(scene, plainest);
        compare_settings(scene, &expected);
        hash = hash_picture(hash_picture(hash, expected.color), expected.depth_stencil);
        drawn += memcmp(expected.color->bytes, expected.color->bytes + 4,
                        picture_size(expected.color) - 4) != 0;
        free_all_pictures();
    }
    /* Pictures of one colour would agree for no good reason. */
    EXPECT(2 * drawn >= count * options.effort);
    if (options.print_hashes) {
        printf("hash %016" PRIx64 " %s\n", hash, current_test()->name);
        fflush(stdout);
    }
}
