#include "state/context.h"

#include <stdlib.h>

static void free_context(Context *ctx)
{
    const Topic *const *topic = hs_topics;
    while (*topic)
        topic++;
    while (topic != hs_topics)
        if ((*--topic)->free)
            (*topic)->free(ctx);
    hs_renderer_destroy(ctx->renderer);
    if (ctx->share)
        hs_share_group_leave(ctx->share);
    free(ctx);
}

static bool init_topics(Context *ctx)
{
    hs_index_topics();
    for (const Topic *const *topic = hs_topics; *topic; topic++)
        if ((*topic)->init && !(*topic)->init(ctx))
            return false;
    return true;
}

Context *hs_context_create(const ContextConfig *config, Context *share)
{
    Context *ctx = calloc(1, sizeof *ctx);
    if (!ctx)
        return NULL;
    ctx->config = *config;
    ctx->renderer = hs_renderer_create();
    if (!ctx->renderer) {
        free(ctx);
        return NULL;
    }
    ctx->draw.renderer_epoch = hs_renderer_epoch(ctx->renderer);
    ctx->share = share ? hs_share_group_join(share->share) : hs_share_group_create();
    if (!ctx->share || !init_topics(ctx)) {
        free_context(ctx);
        return NULL;
    }
    return ctx;
}

void hs_context_destroy(Context *ctx)
{
    if (!ctx)
        return;
    if (ctx == hs_thread_context)
        hs_context_bind(NULL, NULL, NULL);
    free_context(ctx);
}

static void adopt_first_window(Context *ctx, const WindowFramebuffer *window)
{
    const int box[4] = {0, 0, window->width, window->height};
    set_bytes(ctx, DIRTY_RASTER, ctx->viewport.box, box, sizeof box);
    set_bytes(ctx, DIRTY_SCISSOR, ctx->scissor, box, sizeof box);
    ctx->has_had_window = true;
}

void hs_context_bind(Context *ctx, WindowFramebuffer *draw, WindowFramebuffer *read)
{
    Context *previous = hs_thread_context;
    if (previous)
        hs_context_finish(previous);
    if (previous && previous != ctx)
        hs_framebuffer_bind_windows(previous, NULL, NULL);
    hs_thread_context = ctx;
    if (!ctx)
        return;
    hs_framebuffer_bind_windows(ctx, draw, read);
    if (draw && !ctx->has_had_window)
        adopt_first_window(ctx, draw);
}

Context *hs_context_current(void)
{
    return hs_thread_context;
}

Renderer *hs_context_renderer(Context *ctx)
{
    return ctx->renderer;
}

Activity hs_context_activity(const Context *ctx)
{
    return ctx->activity;
}

void hs_finish_rendering(Context *ctx, FlushCause cause)
{
    flush_vertices(ctx);
    hs_renderer_finish(ctx->renderer, cause);
    if (hs_renderer_take_out_of_memory(ctx->renderer))
        hs_out_of_memory(ctx, "drawing");
}
