#include "raster/probe.h"

#include "fragment/depth_stencil.h"
#include "fragment/tests.h"
#include "raster/queue.h"

/* What it means if this stage, about to run, drops the fragment. */
static FragmentFate fate_at(const Batch *batch, const Stage *stage, int lane)
{
    DepthStencil tests = depth_stencil_of(batch->pipeline, batch->primitives[0]);
    Ints stencil = batch->planes->stencil[0][batch->patches[0]];
    bool fails_stencil = stage->drops == FRAGMENT_FAILED_DEPTH && tests.tests_stencil &&
                         !(mask_bits(stencil_passes(&tests.stencil, stencil)) >> lane & 1);
    return fails_stencil ? FRAGMENT_FAILED_STENCIL : (FragmentFate)stage->drops;
}

static void probe_batch(Tile *tile, int lane)
{
    static const char *const names[PRIMITIVE_KINDS] = {"point",  "line",  "triangle",
                                                       "bitmap", "image", "image"};
    const Pipeline *pipeline = tile->pipeline;
    Batch *batch = &tile->batch;
    ProbedFragment fragment = {
        .draw = pipeline->draw_number,
        .primitive = names[pipeline->key.kind],
        .depth = (uint32_t)hs_fragment_depths(batch, 0, 0)[lane],
    };
    for (const Stage *stage = pipeline->stages; stage < pipeline->stages + pipeline->stage_count;
         stage++) {
        FragmentFate fate = fate_at(batch, stage, lane);
        stage->run(batch, stage);
        if (fragment.fate == FRAGMENT_WRITTEN && !(*batch_masks(batch, 0) >> lane & 1))
            fragment.fate = fate;
    }
    fragment.color = (uint32_t)batch->color[0][lane];
    fragment.result =
        (uint32_t)expand_channels(tile->planes.color[0][batch->patches[0]], batch->channels)[lane];
    tile->pass->probe->probe(tile->pass->probe->user, &fragment);
}

/* A probed pass shades after every primitive, so the queue holds this one's entries alone. */
void hs_probe_queue(Tile *tile)
{
    const Pass *pass = tile->pass;
    Queue *queue = &tile->queue;
    int64_t x = (int64_t)pass->probe->probe_x - tile->x,
            y = (int64_t)pass->target.height - 1 - pass->probe->probe_y - tile->y;
    bool is_here = x >= 0 && x < TILE_SIZE && y >= 0 && y < TILE_SIZE;
    int patch = (int)(y / PATCH_HEIGHT * PATCH_COLUMNS + x / PATCH_WIDTH),
        lane = (int)(y % PATCH_HEIGHT * PATCH_WIDTH + x % PATCH_WIDTH);
    for (int i = 0; is_here && i < queue->count; i++) {
        SampleMasks masks = tile->batch.samples > 1 ? queue->samples[i] : queue->entries[i];
        if (entry_patch(queue->entries[i]) != patch || !(masks >> lane & 1))
            continue;
        load_colors(tile);
        hs_fill_batch(tile, tile->pipeline, i, 1);
        tile->batch.skips_late_tests = false;
        probe_batch(tile, lane);
        queue->count--;
        queue->entries[i] = queue->entries[queue->count];
        queue->samples[i] = queue->samples[queue->count];
        break;
    }
    if (is_here)
        shade_queue(tile);
}
