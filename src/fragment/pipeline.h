/* Builds pipelines. */
#ifndef HS_FRAGMENT_PIPELINE_H
#define HS_FRAGMENT_PIPELINE_H

#include "record/pipeline.h"
#include "simd/vector.h"

PipelineBuilder hs_build_pipeline PER_ISA(hs_build_pipeline);

#endif
