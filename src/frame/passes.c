#include "frame/passes.h"

#include <string.h>

bool hs_begin_pass(Renderer *renderer)
{
    if (!renderer->pass.bins && !hs_deferrals_begin_pass(&renderer->deferrals, &renderer->pass))
        renderer->ran_out_of_memory = true;
    return renderer->pass.bins != NULL;
}

void hs_send_gathered(Renderer *renderer)
{
    if (renderer->gathering.command_count)
        hs_schedule_add(renderer->schedule, renderer->gathering,
                        renderer->weight >= renderer->job_weight);
    renderer->gathering = (Job){0};
    renderer->weight = 0;
}

static void draw_pass(Renderer *renderer, FlushCause cause)
{
    Pass *pass = &renderer->pass;
    hs_send_gathered(renderer);
    hs_schedule_finish_jobs(renderer->schedule);
    hs_bin_set_close(pass->bins);
    if (cause == FLUSH_MEMORY || hs_deferrals_plan(&renderer->deferrals, pass))
        hs_schedule_draw_tiles(renderer->schedule);
    renderer->ran_out_of_memory |= !hs_schedule_report(renderer->schedule, renderer->statistics);
    renderer->statistics->flushes[cause]++;
}

static bool starts_with_clear(const Pass *pass)
{
    for (int kind = 0; kind < BUFFER_KINDS; kind++)
        if (!box_is_empty(pass->clears[kind].box))
            return true;
    return false;
}

void hs_end_pass(Renderer *renderer, bool draws, FlushCause cause)
{
    Pass *pass = &renderer->pass;
    if (draws && (pass->bins || starts_with_clear(pass)) && hs_begin_pass(renderer))
        draw_pass(renderer, cause);
    if (pass->bins) {
        renderer->gathering = (Job){0};
        renderer->weight = 0;
        hs_schedule_finish_jobs(renderer->schedule);
        hs_deferrals_end_pass(&renderer->deferrals, pass);
        hs_schedule_set_bin_bytes(renderer->schedule, 0);
    }
    memset(pass->clears, 0, sizeof pass->clears);
}
