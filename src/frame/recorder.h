/* The inside of a Renderer: renderer.c keeps its epochs, passes.c its passes, and submit.c fills
 * them. */
#ifndef HS_FRAME_RECORDER_H
#define HS_FRAME_RECORDER_H

#include "frame/deferral.h"
#include "frame/schedule.h"

typedef struct Hold {
    struct Hold *next;
    Shared *object;
} Hold;

typedef struct Renderer {
    uint64_t epoch;
    Arena records;
    Hold *holds;
    size_t held_bytes;

    /* Commands that are too light to be a job yet. */
    Job gathering;
    Command *last_command;
    uint64_t weight;
    uint32_t job_weight; /* what a job should weigh, for this target */

    /* A pass that waits while depths are drawn elsewhere, as for a shadow map. It has no bins if
     * there is none. */
    Pass suspended;
    size_t suspended_bytes;

    bool ran_out_of_memory;
    Deferrals deferrals;
    Observer *observer;
    Statistics unobserved, *statistics;
    View view;
    bool discards;

    const Kernels *kernels;
    Schedule *schedule;
    int threads;
    _Alignas(64) Pass pass; /* which every thread reads */
} Renderer;

#endif
