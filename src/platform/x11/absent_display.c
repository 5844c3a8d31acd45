#include "platform/x11/absent_display.h"

/* Programs pass the display to Xlib, whose macros read its fields. Its functions take it for one
 * whose server has gone: they send nothing, and get no reply. */
static _Alignas(8) char requests[16384];
static xReq no_request;
static void *no_transport[64]; /* Xlib's private record, which it reads before it looks at flags */

static void drop_requests(Display *display)
{
    display->bufptr = display->buffer;
    display->last_req = (char *)&no_request;
}

static XID next_id(Display *display)
{
    return ++display->resource_id;
}

static struct _XLockPtrs locking = {.lock_display = drop_requests, .unlock_display = drop_requests};

static Visual visual = {.visualid = 1,
                        .class = TrueColor,
                        .red_mask = 0xff0000,
                        .green_mask = 0xff00,
                        .blue_mask = 0xff,
                        .bits_per_rgb = 8,
                        .map_entries = 256};
static Depth depth = {.depth = 24, .nvisuals = 1, .visuals = &visual};
static Screen screen = {.display = &hs_absent_display,
                        .root = 1,
                        .width = 1920,
                        .height = 1080,
                        .mwidth = 508,
                        .mheight = 286,
                        .ndepths = 1,
                        .depths = &depth,
                        .root_depth = 24,
                        .root_visual = &visual,
                        .white_pixel = 0xffffff};

Display hs_absent_display = {.fd = -1,
                             .proto_major_version = X_PROTOCOL,
                             .vendor = "Halfspace",
                             .resource_id = 1,
                             .resource_alloc = next_id,
                             .last_req = (char *)&no_request,
                             .buffer = requests,
                             .bufptr = requests,
                             .bufmax = requests + sizeof requests,
                             .max_request_size = sizeof requests / 4,
                             .display_name = "",
                             .nscreens = 1,
                             .screens = &screen,
                             .flags = XlibDisplayIOError,
                             .lock_fns = &locking,
                             .xcb = (void *)no_transport};
