/* Samples a depth texture whose pass is deferred: see record/deferred_depths.h. */
#ifndef HS_FRAGMENT_DEFERRED_SAMPLER_H
#define HS_FRAGMENT_DEFERRED_SAMPLER_H

#include "fragment/stage.h"

StageFunction hs_stage_deferred_depths PER_ISA(hs_stage_deferred_depths);

#endif
