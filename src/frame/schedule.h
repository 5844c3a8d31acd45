/* The schedule: shares out geometry jobs as they come, and then tiles, among the thread pool. */
#ifndef HS_FRAME_SCHEDULE_H
#define HS_FRAME_SCHEDULE_H

#include "kernels/kernels.h"

typedef struct Schedule Schedule;

/* `pass` may change only while no job is unfinished. NULL when memory runs out. */
Schedule *hs_schedule_create(const Kernels *kernels, int threads, const Pass *pass);
void hs_schedule_destroy(Schedule *schedule);

/* `is_heavy` says that it is worth waking a thread for. */
void hs_schedule_add(Schedule *schedule, Job job, bool is_heavy);

void hs_schedule_finish_jobs(Schedule *schedule);

/* The memory that the finished jobs' primitives take. */
size_t hs_schedule_bin_bytes(const Schedule *schedule);

/* These need the jobs finished, and the last two need the pass's bins closed. */
void hs_schedule_set_bin_bytes(Schedule *schedule, size_t bytes);
void hs_schedule_draw_tiles(Schedule *schedule);
/* Adds to `statistics`, and returns false if something was lost for lack of memory. */
bool hs_schedule_report(Schedule *schedule, Statistics *statistics);

void hs_schedule_capture(Schedule *schedule, const Draw *draw, const Capture *capture);
void hs_schedule_parallel(Schedule *schedule, int count, void (*work)(void *user, int index),
                          void *user);

#endif
