/* One instruction set's kernels. */
#include "fragment/pipeline.h"
#include "geometry/job.h"
#include "kernels/kernels.h"
#include "raster/draw_tile.h"

static void run_job(Geometry *geometry, const Pass *pass, Bins *bins, const Job *job)
{
    hs_run_job(geometry, pass, bins, job, hs_build_pipeline);
}

extern const Kernels hs_kernels PER_ISA(hs_kernels);

const Kernels hs_kernels = {ISA,     sizeof(Geometry), 2 * sizeof(Tile),
                            run_job, hs_run_capture,   hs_draw_tile};
