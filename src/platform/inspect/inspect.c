#include "platform/inspect/inspect.h"

#include "platform/inspect/connection.h"
#include "platform/inspect/host_output.h"
#include "platform/inspect/recorder.h"
#include "system/clock.h"
#include "system/lock.h"
#include "system/thread.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static Mutex frame_lock = MUTEX_INITIALIZER;

/* Guarded by frame_lock. */
static Connection connection = {.descriptor = -1};
static bool has_ended, is_cut_off;
static Picture picture;

static _Atomic int64_t frames_done;
static _Atomic uint64_t frame_start;
static atomic_bool has_swapped;
static atomic_bool is_disowned; /* halfspace-run watches another process */

static const Request *active_request(void)
{
    const Request *request = hs_inspect_request();
    return request && !is_disowned ? request : NULL;
}

/* Readies this thread's context for the coming frame. */
static void observe_current_context(const Request *request)
{
    Context *ctx = hs_context_current();
    Recorder *recorder = request ? hs_recorder_of_thread(request) : NULL;
    if (!ctx)
        return;
    Renderer *renderer = hs_context_renderer(ctx);
    hs_renderer_observe(renderer, NULL);
    if (recorder) {
        recorder->observer.skip_drawing = frames_done + 1 < request->first_frame;
        hs_renderer_observe(renderer, &recorder->observer);
    }
}

void hs_inspect_bind(Context *ctx, WindowFramebuffer *draw, WindowFramebuffer *read)
{
    Context *previous = hs_context_current();
    hs_context_bind(ctx, draw, read);
    if (!hs_inspect_request())
        return;
    if (previous)
        hs_renderer_observe(hs_context_renderer(previous), NULL);
    if (!frame_start)
        frame_start = hs_clock_now();
    observe_current_context(active_request());
}

static void disown(void)
{
    is_disowned = true;
    hs_connection_close(&connection);
}

/* The program's exit handlers would run in the middle of a call, perhaps under its locks. */
static _Noreturn void end_program(int status)
{
    hs_flush_runtimes(status);
    fcloseall(); /* unlike fflush(NULL), it does not wait for a thread that reads stdin */
    _exit(status);
}

/* A process that finds nobody to send its frames to still counts them, so that it ends. */
static void ensure_connection(const Request *request)
{
    if (is_cut_off || is_disowned || hs_connection_is_open(&connection))
        return;
    Greeting greeting = hs_connection_open(&connection, request);
    if (frames_done > 0 && greeting != GREETING_AGAIN) {
        fprintf(stderr, "halfspace: the connection to halfspace-run is lost\n");
        end_program(EXIT_FAILURE);
    }
    if (frames_done > 0)
        return;
    is_cut_off = greeting == GREETING_NONE;
    if (is_cut_off)
        fprintf(stderr, "halfspace: the frames are lost: halfspace-run cannot be reached at %s\n",
                request->socket);
    if ((!is_cut_off && greeting != GREETING_FIRST) || !hs_watch_forks(NULL, NULL, disown))
        disown();
}

static bool paint_picture(const Layer *layers, int count, PictureView view)
{
    bool is_painted = hs_picture_reshape(&picture, layers->right, layers->bottom, PICTURE_RGB);
    for (int i = 0; is_painted && i < count; i++)
        is_painted = hs_paint_layer(&picture, &layers[i], view);
    return is_painted;
}

static bool send_frame(const Request *request, const Layer *layers, int count, MessageKind kind)
{
    FrameMessage frame = {
        .number = frames_done, .kind = kind, .nanoseconds = hs_clock_now() - frame_start};
    Recorder *recorder = hs_recorder_of_thread(request);
    if (recorder) {
        frame.statistics = recorder->observer.statistics;
        frame.fragments = recorder->fragment_count;
        hs_recorder_reset(recorder);
    }
    bool has_picture = request->pictures && frame.number >= request->first_frame &&
                       paint_picture(layers, count, request->view);
    if (has_picture) {
        frame.width = picture.width;
        frame.height = picture.height;
    }
    return hs_connection_send(&connection, &frame, sizeof frame) &&
           (!recorder ||
            hs_connection_send(&connection, recorder->fragments,
                               fragment_message_count(&frame) * sizeof(FragmentMessage))) &&
           (!has_picture || hs_connection_send(&connection, picture.bytes, picture_size(&picture)));
}

/* Lets a window show the view too. A front buffer is left alone: drawing goes on from it. */
static void show_view(const Layer *layer, PictureView view)
{
    Surface *surface = layer->framebuffer->colors[layer->side];
    if (view != PICTURE_COLOR && layer->side == SIDE_BACK && surface->format != SURFACE_BYTE &&
        paint_picture(layer, 1, view))
        hs_paint_surface(surface, &picture);
}

/* Returns whether more frames are wanted. */
static bool make_frame(const Layer *layers, int count, MessageKind kind)
{
    const Request *request = active_request();
    if (!request || layers->right == 0 || layers->bottom == 0)
        return true;
    /* The statistics are complete only when the renderer is idle. */
    observe_current_context(NULL);
    hs_mutex_lock(&frame_lock);
    if (!has_ended)
        ensure_connection(request);
    if (!has_ended && !is_disowned) {
        has_ended = ++frames_done == request->last_frame;
        if (!is_cut_off && !send_frame(request, layers, count, kind))
            has_ended = true;
        show_view(layers, request->view);
    }
    bool goes_on = !has_ended;
    hs_mutex_unlock(&frame_lock);
    observe_current_context(active_request());
    frame_start = hs_clock_now();
    return goes_on;
}

bool hs_inspect_layers(const Layer *layers, int count)
{
    return make_frame(layers, count, MESSAGE_TOOLKIT_FRAME);
}

bool hs_inspect_still(void)
{
    const Request *request = active_request();
    if (!request || frames_done == 0)
        return false;
    FrameMessage message = {.number = frames_done, .kind = MESSAGE_STILL};
    hs_mutex_lock(&frame_lock);
    ensure_connection(request);
    bool is_sent = !is_cut_off && hs_connection_send(&connection, &message, sizeof message);
    hs_mutex_unlock(&frame_lock);
    return is_sent;
}

void hs_inspect_side(WindowFramebuffer *framebuffer, BufferSide side, const PackedColor *palette)
{
    if (!active_request() || !framebuffer->colors[side])
        return;
    if (side == SIDE_BACK)
        has_swapped = true;
    else if (has_swapped)
        return;
    Layer layer = whole_layer(framebuffer, side, palette);
    if (!make_frame(&layer, 1, MESSAGE_FRAME))
        end_program(EXIT_SUCCESS);
}

void hs_inspect_swap(WindowFramebuffer *framebuffer)
{
    hs_inspect_side(framebuffer, SIDE_BACK, NULL);
}

void hs_inspect_front(WindowFramebuffer *framebuffer)
{
    hs_inspect_side(framebuffer, SIDE_FRONT, NULL);
}
