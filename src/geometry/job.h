/* Runs a job's commands through the geometry stage. */
#ifndef HS_GEOMETRY_JOB_H
#define HS_GEOMETRY_JOB_H

#include "geometry/geometry.h"

void hs_run_job(Geometry *geometry, const Pass *pass, Bins *bins, const Job *job,
                PipelineBuilder *build_pipeline) PER_ISA(hs_run_job);
void hs_run_capture(Geometry *geometry, const Draw *draw, const Capture *capture)
    PER_ISA(hs_run_capture);

#endif
