/* The per-fragment tests, for when they cannot run before shading. */
#include "fragment/depth_stencil.h"
#include "fragment/stages.h"

/* Set-up applies the scissor box, except while a pixel is probed. */
void hs_stage_scissor(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    Box box = pipeline->scissor;
    for (int i = 0; i < batch->count; i++) {
        Ints x = lane_x() + (int)batch->left[i];
        Ints y = lane_y() + (int)batch->bottom[i];
        batch_keep(batch, i,
                   not_negative(range_test(x, box.x0, box.x1) | range_test(y, box.y0, box.y1)));
    }
}

_Static_assert(BATCH_PATCHES <= 64, "a word has a bit for each patch");

/* Returns a bit for each patch that still has fragments. */
INLINE uint64_t test_alphas(Batch *batch, const Pipeline *pipeline, const Pixels *colors,
                            GLenum func)
{
    Ints reference = to_channel(splat(255 * pipeline->key.fragment->alpha_reference));
    uint64_t live = 0;
    for (int i = batch->count - 1; i >= 0; i--) {
        batch_keep(batch, i, compare(func, shift_right(colors[i], 24), reference));
        live += live + (batch->masks[i] != 0);
    }
    return live;
}

INLINE uint64_t test_alphas_of(Batch *batch, const Pipeline *pipeline, const Pixels *colors)
{
    GLenum func = pipeline->key.fragment->alpha_func;
    return func == GL_GREATER ? test_alphas(batch, pipeline, colors, GL_GREATER)
                              : test_alphas(batch, pipeline, colors, func);
}

void hs_stage_alpha_test(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    test_alphas_of(batch, pipeline, batch->color);
}

void hs_stage_drop_clear_texels(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    Pixels *texels = batch->texels[unit->index];
    uint64_t live = test_alphas_of(batch, pipeline, texels);
    if (__builtin_popcountll(live) == batch->count)
        return;
    const Primitive *const *primitives = batch->primitives;
    size_t kept = 0;
    for (; live; live &= live - 1, kept++) {
        size_t i = (size_t)__builtin_ctzll(live);
        batch->kept_primitives[kept] = primitives[i];
        batch->patches[kept] = batch->patches[i];
        batch->masks[kept] = batch->masks[i];
        batch->x[kept] = batch->x[i];
        batch->y[kept] = batch->y[i];
        batch->w[kept] = batch->w[i];
        texels[kept] = texels[i];
    }
    batch->primitives = batch->kept_primitives;
    batch->count = (int)kept;
    batch->has_one_primitive &= kept > 0;
}

/* For a pipeline that has only GL_LESS or GL_LEQUAL to test. */
INLINE void test_depth_again(Batch *batch, PatchRange range, Ints *depths, Ints slack)
{
    const DepthSource source = depth_source(range.primitive, -1);
    for (int i = range.first; i < range.end; i++) {
        Ints depth = depth_from_plane(&source, plane_at(&source.plane, batch->x[i], batch->y[i]));
        Ints *stored = &depths[batch->patches[i]];
        Mask passed = mask_from_bits(batch->masks[i]) & less_ints(depth, *stored + slack);
        store_where(stored, passed, depth);
        batch->masks[i] = mask_bits(passed);
    }
}

void hs_stage_depth_stencil(Batch *batch, const Pipeline *pipeline, const TextureUnit *unit)
{
    (void)unit;
    if (pipeline->early == EARLY_DEPTH && !pipeline->query && !pipeline->multisample) {
        Ints *depths = batch->buffers->depth, slack = splat_int(pipeline->depth_slack);
        FOR_EACH_RANGE(batch, test_depth_again, depths, slack);
        return;
    }
    for (int i = 0; i < batch->count; i++) {
        DepthStencil tests = depth_stencil_of(pipeline, batch->primitives[i]);
        batch_keep(batch, i,
                   test_depth_stencil(&tests, batch->buffers, batch->patches[i],
                                      batch_depth(batch, pipeline, i),
                                      mask_from_bits(batch->masks[i])));
        batch->samples_passed += (uint64_t)count_bits(batch->masks[i]);
    }
}
