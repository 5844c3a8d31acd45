#include "fragment/tests.h"

#include "fragment/depth_stencil.h"
#include "fragment/image.h"

static void stage_scissor(Batch *batch, const Stage *stage)
{
    (void)stage;
    Box box = batch->pipeline->scissor;
    for (int i = 0; i < batch->count; i++) {
        Ints x = lane_x() + (int)batch->left[i];
        Ints y = lane_y() + (int)batch->bottom[i];
        batch_keep(batch, i,
                   not_negative(range_test(x, box.x0, box.x1) | range_test(y, box.y0, box.y1)));
    }
}

/* Set-up applies the scissor box, except while a pixel is probed. */
void hs_add_scissor_test(Chain *chain)
{
    if (chain->pass->probe)
        add_stage(chain, (Stage){.run = stage_scissor,
                                 .reads = FRAGMENT_POSITION,
                                 .drops = FRAGMENT_FAILED_SCISSOR});
}

/* `stage->constant` is the reference. Returns a bit for each patch that still has fragments. */
INLINE uint64_t test_alphas(Batch *batch, const Stage *stage, const Pixels *colors)
{
    const Comparison comparison = comparison_of(batch->pipeline->key.fragment->alpha_func);
    const Ints reference = splat_pixel(stage->constant);
    uint64_t live = 0;
    for (int i = batch->count - 1; i >= 0; i--) {
        batch_keep(batch, i, compare(comparison, shift_right(colors[i], 24), reference));
        live += live + (batch->masks[i] != 0);
    }
    return live;
}

static void stage_alpha_test(Batch *batch, const Stage *stage)
{
    test_alphas(batch, stage, batch->color);
}

/* Drops what the alpha test is sure to, and closes the gaps that whole patches leave. It runs when
 * the batch has only positions and these texels. */
static void stage_drop_clear_texels(Batch *batch, const Stage *stage)
{
    Pixels *texels = batch->texels[stage->unit->index];
    uint64_t live = test_alphas(batch, stage, texels);
    if (__builtin_popcountll(live) == batch->count)
        return;
    const Primitive *const *primitives = batch->primitives;
    size_t kept = 0;
    for (; live; live &= live - 1, kept++) {
        size_t i = (size_t)__builtin_ctzll(live);
        batch->kept_primitives[kept] = primitives[i];
        batch->patches[kept] = batch->patches[i];
        batch->masks[kept] = batch->masks[i];
        batch->left[kept] = batch->left[i];
        batch->bottom[kept] = batch->bottom[i];
        batch->x[kept] = batch->x[i];
        batch->y[kept] = batch->y[i];
        batch->w[kept] = batch->w[i];
        texels[kept] = texels[i];
        for (int sample = 0; batch->samples > 1 && sample < MULTISAMPLE_COUNT; sample++)
            batch->sample_masks[sample][kept] = batch->sample_masks[sample][i];
    }
    batch->primitives = batch->kept_primitives;
    batch->count = (int)kept;
    batch->has_one_primitive &= kept > 0;
}

/* The stage right after the one sampler, if it and all after it leave alpha no greater than the
 * texel's; or else 0. */
static int find_alpha_bound(const Chain *chain)
{
    int first = 2;
    bool is_bounded = chain->unit_count == 1 &&
                      chain->stages[first - 1].writes == FRAGMENT_TEXELS &&
                      chain->stages[first].reads & FRAGMENT_TEXELS &&
                      chain->stages[first].promises & STAGE_LOWERS_ALPHA &&
                      colors_promise(chain, first, STAGE_KEEPS_ALPHA | STAGE_LOWERS_ALPHA);
    return is_bounded ? first : 0;
}

static void test_texels_first(Chain *chain, Stage test)
{
    int place = find_alpha_bound(chain);
    if (!place)
        return;
    test.run = stage_drop_clear_texels;
    test.unit = chain->units;
    test.reads = FRAGMENT_TEXELS;
    test.promises = STAGE_IN_UPRIGHT; /* the test proper follows in any case */
    add_stage(chain, test);
    memmove(&chain->stages[place + 1], &chain->stages[place],
            (size_t)(chain->count - 1 - place) * sizeof test);
    chain->stages[place] = test;
}

void hs_add_alpha_test(Chain *chain)
{
    const FragmentState *state = chain->key->fragment;
    GLenum func = state->alpha_func;
    if (func == GL_ALWAYS || chain->key->color_index)
        return;
    int32_t reference = to_channel(splat(255 * state->alpha_reference))[0];
    if (alpha_is_one(chain) && accepts(comparison_of(func), 255, reference))
        return;
    Stage test = {.run = stage_alpha_test,
                  .constant = (uint32_t)reference,
                  .reads = FRAGMENT_COLOR,
                  .drops = FRAGMENT_FAILED_ALPHA};
    if (chain->pass->fast_paths && !chain->pass->probe && (func == GL_GREATER || func == GL_GEQUAL))
        test_texels_first(chain, test);
    add_stage(chain, test);
}

void hs_describe_tests(DepthStencilTests *tests, const FragmentState *state, const Pass *pass)
{
    tests->query = state->samples_passed;
    tests->tests_depth = state->depth_test && pass->target.depth.surface;
    tests->writes_depth = tests->tests_depth && state->depth_write &&
                          !(pass->fast_paths && state->depth_func == GL_EQUAL);
    tests->depth_func = state->depth_func;
    tests->depth = comparison_of(state->depth_func);
    tests->tests_stencil = state->stencil_test && pass->target.stencil.surface;
    for (int side = 0; tests->tests_stencil && side < 2; side++) {
        const StencilFace *face = &state->stencil[side];
        tests->stencil[side] =
            (StencilTest){.face = *face, .comparison = comparison_of(face->func)};
        tests->writes_stencil |= changes_stencil(face);
    }
}

Ints hs_fragment_depths(const Batch *batch, int i, int sample)
{
    if (batch->pipeline->key.kind == PRIMITIVE_DEPTH_IMAGE)
        return image_pixels(batch, i);
    DepthSource source =
        depth_source(batch->primitives[i], located_sample(batch->pipeline, sample));
    return depth_at(&source, batch->x[i], batch->y[i]);
}

static void stage_depth_stencil(Batch *batch, const Stage *stage)
{
    (void)stage;
    for (int sample = 0; sample < batch->samples; sample++) {
        uint32_t *masks = batch_masks(batch, sample);
        Ints *depths = batch->planes->depth[sample], *stencils = batch->planes->stencil[sample];
        for (int i = 0; i < batch->count; i++) {
            DepthStencil tests = depth_stencil_of(batch->pipeline, batch->primitives[i]);
            size_t patch = batch->patches[i];
            masks[i] = mask_bits(test_depth_stencil(&tests, &depths[patch], &stencils[patch],
                                                    hs_fragment_depths(batch, i, sample),
                                                    mask_from_bits(masks[i])));
            batch->samples_passed += (uint64_t)count_bits(masks[i]);
        }
    }
}

INLINE void write_depths(Batch *batch, PatchRange range, Comparison comparison, int sample,
                         Ints *depths, uint32_t *masks)
{
    const DepthSource source = depth_source(range.primitive, sample);
    for (int i = range.first; i < range.end; i++)
        masks[i] = mask_bits(test_depth(comparison, true, &depths[batch->patches[i]],
                                        depth_at(&source, batch->x[i], batch->y[i]),
                                        mask_from_bits(masks[i])));
}

/* For a pipeline that only tests and writes the depths of its planes. */
static void stage_depth(Batch *batch, const Stage *stage)
{
    (void)stage;
    if (batch->skips_late_tests)
        return;
    const Comparison comparison = batch->pipeline->tests.depth;
    for (int sample = 0; sample < batch->samples; sample++) {
        uint32_t *masks = batch_masks(batch, sample);
        Ints *depths = batch->planes->depth[sample];
        if (batch->pipeline->traits.multisample)
            FOR_EACH_RANGE(batch, write_depths, comparison, sample, depths, masks);
        else
            FOR_EACH_RANGE(batch, write_depths, comparison, -1, depths, masks);
    }
}

void hs_add_late_tests(Chain *chain, const DepthStencilTests *tests)
{
    bool is_plain = chain->pass->fast_paths && tests->writes_depth && !tests->tests_stencil &&
                    !tests->query && chain->key->kind != PRIMITIVE_DEPTH_IMAGE;
    add_stage(chain, (Stage){.run = is_plain ? stage_depth : stage_depth_stencil,
                             .reads = FRAGMENT_POSITION | FRAGMENT_DEPTH,
                             .drops = FRAGMENT_FAILED_DEPTH});
}
