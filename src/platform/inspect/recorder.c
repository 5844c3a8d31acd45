#include "platform/inspect/recorder.h"

#include "system/thread_local.h"

#include <stdio.h>
#include <stdlib.h>

static Recorder *_Atomic all_recorders; /* keeps them reachable for leak checkers */
static ThreadSlot thread_recorder;

static void record_fragment(void *user, const ProbedFragment *fragment)
{
    Recorder *recorder = user;
    uint64_t index = recorder->fragment_count++;
    if (index >= MAX_FRAGMENT_MESSAGES)
        return;
    FragmentMessage *message = &recorder->fragments[index];
    message->draw = fragment->draw;
    snprintf(message->primitive, sizeof message->primitive, "%s", fragment->primitive);
    message->color = fragment->color;
    message->result = fragment->result;
    message->depth = fragment->depth;
    message->fate = fragment->fate;
}

static View renderer_view(PictureView view)
{
    if (view == PICTURE_OVERDRAW)
        return VIEW_OVERDRAW;
    return view == PICTURE_WIREFRAME ? VIEW_WIREFRAME : VIEW_COLOR;
}

static Recorder *create_recorder(const Request *request)
{
    bool probes = request->pixel_x >= 0;
    View view = renderer_view(request->view);
    if (!probes && !request->stats && view == VIEW_COLOR && request->first_frame == 1)
        return NULL;
    size_t messages = probes ? MAX_FRAGMENT_MESSAGES : 0;
    Recorder *recorder = calloc(1, sizeof *recorder + messages * sizeof *recorder->fragments);
    if (!recorder)
        return NULL;
    recorder->observer = (Observer){.view = view,
                                    .probe = probes ? record_fragment : NULL,
                                    .user = recorder,
                                    .probe_x = request->pixel_x,
                                    .probe_y = request->pixel_y};
    recorder->next = atomic_exchange(&all_recorders, recorder);
    return recorder;
}

Recorder *hs_recorder_of_thread(const Request *request)
{
    if (!hs_slot_get(&thread_recorder))
        hs_slot_set(&thread_recorder, create_recorder(request));
    return hs_slot_get(&thread_recorder);
}

void hs_recorder_reset(Recorder *recorder)
{
    recorder->observer.statistics = (Statistics){0};
    recorder->fragment_count = 0;
}
