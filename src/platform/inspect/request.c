#include "platform/inspect/request.h"

#include "base/settings.h"
#include "surface/surface.h"
#include "system/lock.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static Request request;

static void read_variables(void)
{
    const char *socket = getenv(VARIABLE_SOCKET);
    if (!socket)
        return;
    snprintf(request.socket, sizeof request.socket, "%s", socket);
    const char *password = getenv(VARIABLE_PASSWORD);
    snprintf(request.password, sizeof request.password, "%s", password ? password : "");
    request.first_frame = hs_setting_number(VARIABLE_FIRST_FRAME, 1, INT_MAX, 1);
    request.last_frame = hs_setting_number(VARIABLE_LAST_FRAME, 0, INT_MAX, 0);
    request.pictures = hs_setting_flag(VARIABLE_PICTURES, false);
    request.stats = hs_setting_flag(VARIABLE_STATS, false);
    request.view = hs_setting_number(VARIABLE_VIEW, 0, PICTURE_VIEWS - 1, PICTURE_COLOR);
    request.pixel_x = hs_setting_number(VARIABLE_PIXEL_X, -1, MAX_SURFACE_SIZE - 1, -1);
    request.pixel_y = hs_setting_number(VARIABLE_PIXEL_Y, -1, MAX_SURFACE_SIZE - 1, -1);
}

const Request *hs_inspect_request(void)
{
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, read_variables);
    return request.socket[0] ? &request : NULL;
}
