/* What halfspace-run has asked of this process. */
#ifndef HS_PLATFORM_INSPECT_REQUEST_H
#define HS_PLATFORM_INSPECT_REQUEST_H

#include "platform/inspect/variables.h"

#include <stdbool.h>

typedef struct {
    char socket[32], password[PASSWORD_LENGTH + 1];
    int first_frame, last_frame; /* a last frame of 0 means none */
    bool pictures, stats;
    PictureView view;
    int pixel_x, pixel_y; /* -1 for none */
} Request;

/* NULL where halfspace-run is not watching. */
const Request *hs_inspect_request(void);

#endif
