/* The kernels: the geometry, raster and fragment stages, compiled for one instruction set. */
#ifndef HS_KERNELS_KERNELS_H
#define HS_KERNELS_KERNELS_H

#include "record/bins.h"
#include "record/capture.h"

/* One thread's scratch memory: zeroed at first, and aligned to SCRATCH_ALIGNMENT. */
typedef struct Geometry Geometry;
typedef struct Tile Tile;

enum { SCRATCH_ALIGNMENT = 64 };

typedef struct {
    const char *name;
    size_t geometry_size, tile_size;
    void (*run_job)(Geometry *geometry, const Pass *pass, Bins *bins, const Job *job);
    void (*run_capture)(Geometry *geometry, const Draw *draw, const Capture *capture);
    void (*draw_tile)(Tile *tile, const Pass *pass, int index, Statistics *statistics);
} Kernels;

/* Those that HALFSPACE_ISA names, or else the widest that the processor runs. */
const Kernels *hs_choose_kernels(void);

#endif
