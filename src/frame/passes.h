/* Begins and ends a renderer's passes. */
#ifndef HS_FRAME_PASSES_H
#define HS_FRAME_PASSES_H

#include "frame/recorder.h"

/* Call it before a pass's first job. False when memory runs out. */
bool hs_begin_pass(Renderer *renderer);

/* Hands the gathered commands to the schedule. */
void hs_send_gathered(Renderer *renderer);

/* Carries out the commands so far, or drops them. Their records live on. */
void hs_end_pass(Renderer *renderer, bool draws, FlushCause cause);

#endif
