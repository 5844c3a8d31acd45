/* Follows the observer's pixel through the stages, one at a time. */
#include "fragment/depth_stencil.h"
#include "fragment/stages.h"
#include "raster/tile.h"

/* What it means if this stage, about to run, drops the fragment. */
static FragmentFate fate_at(const Tile *tile, StageFunction *stage, int lane)
{
    const Batch *batch = &tile->batch;
    if (stage == hs_stage_scissor)
        return FRAGMENT_FAILED_SCISSOR;
    if (stage == hs_stage_alpha_test)
        return FRAGMENT_FAILED_ALPHA;
    if (stage != hs_stage_depth_stencil)
        return FRAGMENT_FAILED_COVERAGE;
    DepthStencil tests = depth_stencil_of(tile->pipeline, batch->primitives[0]);
    bool allowed =
        !tests.tests_stencil ||
        mask_bits(stencil_passes(&tests.face, tile->buffers.stencil[batch->patches[0]])) >> lane &
            1;
    return allowed ? FRAGMENT_FAILED_DEPTH : FRAGMENT_FAILED_STENCIL;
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
        .depth = (uint32_t)batch_depth(batch, pipeline, 0)[lane],
    };
    for (const Stage *stage = pipeline->stages; stage < pipeline->stages + pipeline->stage_count;
         stage++) {
        FragmentFate fate = fate_at(tile, stage->run, lane);
        stage->run(batch, pipeline, stage->unit);
        if (fragment.fate == FRAGMENT_WRITTEN && !(batch->masks[0] >> lane & 1))
            fragment.fate = fate;
    }
    fragment.color = (PackedColor)batch->color[0][lane];
    fragment.result = (PackedColor)expand_channels(tile->buffers.color[batch->patches[0]],
                                                   pipeline->channels)[lane];
    tile->pass->probe->probe(tile->pass->probe->user, &fragment);
}

/* A probed pass shades after every primitive, so the queue holds this one's spots alone. */
void hs_probe_queue(Tile *tile)
{
    const Pass *pass = tile->pass;
    Queue *queue = &tile->queue;
    int64_t x = (int64_t)pass->probe->probe_x - tile->x,
            y = (int64_t)pass->target.height - 1 - pass->probe->probe_y - tile->y;
    if (x < 0 || x >= TILE_SIZE || y < 0 || y >= TILE_SIZE || tile->sample > 0 ||
        tile->color_pass != COLOR_LAST)
        return;
    int patch = (int)(y / PATCH_HEIGHT * PATCH_COLUMNS + x / PATCH_WIDTH),
        lane = (int)(y % PATCH_HEIGHT * PATCH_WIDTH + x % PATCH_WIDTH);
    for (int i = 0; i < queue->count; i++) {
        if (spot_patch(queue->spots[i]) != patch || !(queue->spots[i] >> lane & 1))
            continue;
        load_buffer(tile, &tile->color, true);
        hs_fill_batch(tile, tile->pipeline, i, 1);
        probe_batch(tile, lane);
        queue->spots[i] = queue->spots[--queue->count];
        break;
    }
    shade_queue(tile);
}
