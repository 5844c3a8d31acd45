#include "platform/x11/resize.h"

#include <string.h>

static bool has_proved_false(const ResizeHints *hints, const ResizeHint *hint)
{
    for (unsigned i = 0; i < hints->count && i < REMEMBERED_VIEWPORTS; i++)
        if (memcmp(&hints->false_hints[i], hint, sizeof *hint) == 0)
            return true;
    return false;
}

static bool has_same_size(const ResizeHints *hints, const Geometry *geometry)
{
    return hints->width == geometry->width && hints->height == geometry->height;
}

void hs_resize_check(ResizeHints *hints, Geometry *geometry, Server *server, const int viewport[4])
{
    if (!server->connection || !geometry->visual)
        return;
    if (!has_same_size(hints, geometry))
        *hints = (ResizeHints){.next_request = hints->next_request,
                               .width = geometry->width,
                               .height = geometry->height};
    unsigned long next_request = NextRequest(server->display);
    bool has_new_requests = next_request != hints->next_request;
    hints->next_request = next_request;
    ResizeHint hint = {{viewport[0], viewport[1], viewport[2], viewport[3]},
                       has_new_requests &&
                           LastKnownRequestProcessed(server->display) != next_request - 1};

    /* Xlib does not count what a program sends through XCB. So the first few viewports that could
     * be a whole window are checked in any case. */
    bool could_be_whole =
        viewport[0] == 0 && viewport[1] == 0 && hints->count < REMEMBERED_VIEWPORTS;
    if ((hint.follows_requests || could_be_whole) && !has_proved_false(hints, &hint)) {
        if (geometry->subscription)
            hs_server_sync(server);
        hs_geometry_refresh(geometry, server);
        if (has_same_size(hints, geometry))
            hints->false_hints[hints->count++ % REMEMBERED_VIEWPORTS] = hint;
    } else if (has_new_requests && geometry->subscription) {
        /* The news may have come with a reply to the program. */
        hs_geometry_refresh(geometry, server);
    }
}
