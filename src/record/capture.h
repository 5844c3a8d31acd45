/* What the geometry stage hands back for feedback, selection and the raster position. */
#ifndef HS_RECORD_CAPTURE_H
#define HS_RECORD_CAPTURE_H

#include "record/varying.h"

typedef struct {
    float window[4]; /* x, y, depth from 0 to 1, and the clip coordinate w */
    VaryingValues varyings;
} CapturedVertex;

/* Receives each primitive that survives clipping and culling, after polygon mode and flat shading:
 * a point (count 1), a line (2) or a polygon. `resets_stipple` is for lines. */
typedef void CaptureFunction(void *user, const CapturedVertex *vertices, int count,
                             bool resets_stipple);

typedef struct {
    CaptureFunction *receive;
    void *user;
    uint32_t varyings; /* a bit for each that is wanted, and none for a back colour */
} Capture;

#endif
