#include "platform/x11/image.h"

#include "base/settings.h"

#include <X11/extensions/shmproto.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/* Rows start on a cache line, so that no two threads' tiles share one. */
enum { ROW_ALIGNMENT = 64, REQUEST_BYTES = 256 * 1024 - 64 };

static xcb_extension_t shm_extension = {SHMNAME, 0};

/* X keeps rows from the top down, so a surface's stride is negative. */
static uint8_t *top_row(const Surface *surface)
{
    return surface_address(surface, 0, surface->height - 1, 0);
}

static size_t mapped_size(ptrdiff_t stride, int height)
{
    return (size_t)stride * (size_t)height + SURFACE_PADDING;
}

static void unmap_surface(Shared *shared)
{
    Surface *surface = (Surface *)shared;
    munmap(top_row(surface), mapped_size(-surface->row_stride, surface->height));
    free(surface);
}

/* A descriptor, unlike a System V segment, also reaches a server outside our container. */
static uint32_t attach(xcb_connection_t *connection, int descriptor)
{
    xShmAttachFdReq request = {.shmseg = hs_x11.xcb_generate_id(connection), .readOnly = true};
    unsigned sent = hs_server_send(connection, &shm_extension, X_ShmAttachFd, &request,
                                   sz_xShmAttachFdReq, descriptor);
    return hs_server_succeeded(connection, sent) ? request.shmseg : 0;
}

static void *map_shared(Image *image, Server *server, size_t size)
{
    xcb_connection_t *connection = server->connection;
    if (!connection || !server->shares_memory || !hs_server_has(connection, &shm_extension))
        return MAP_FAILED;
    /* Growing a file past the limit would raise SIGXFSZ in the program. */
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < size)
        return MAP_FAILED;
    int descriptor = memfd_create("halfspace", MFD_CLOEXEC);
    if (descriptor < 0)
        return MAP_FAILED;
    void *memory = MAP_FAILED;
    if (ftruncate(descriptor, (off_t)size) == 0)
        memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
    if (memory == MAP_FAILED) {
        close(descriptor);
        return MAP_FAILED;
    }
    image->segment = attach(connection, descriptor);
    server->shares_memory = image->segment != 0;
    return memory;
}

static bool map_image(Image *image, Server *server, SurfaceFormat format, int width, int height)
{
    ptrdiff_t stride = (width * surface_pixel_size(format) + ROW_ALIGNMENT - 1) & -ROW_ALIGNMENT;
    size_t size = mapped_size(stride, height);
    *image = (Image){.mapped = hs_surface_wrap(format, width, height, NULL, -stride)};
    if (!image->mapped)
        return false;
    uint8_t *memory = map_shared(image, server, size);
    if (memory == MAP_FAILED)
        memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return false;
    if (!image->segment)
        hs_debug_print("the X server shares no memory with us: frames are sent with PutImage");
    image->mapped->pixels = memory + stride * (height - 1);
    image->mapped->shared.destroy = unmap_surface;
    return true;
}

bool hs_image_create(Image *image, Server *server, SurfaceFormat format, int depth, int width,
                     int height)
{
    if (map_image(image, server, format, width, height))
        image->surface =
            depth == 30 ? hs_surface_create(format, width, height, 1, 1) : image->mapped;
    if (image->surface)
        return true;
    hs_image_destroy(image, server);
    return false;
}

void hs_image_destroy(Image *image, Server *server)
{
    xcb_connection_t *connection = server->connection;
    if (connection && image->fence)
        hs_x11.xcb_discard_reply(connection, image->fence);
    if (connection && image->segment) {
        xShmDetachReq request = {.shmseg = image->segment};
        hs_x11.xcb_discard_reply(connection, hs_server_send(connection, &shm_extension, X_ShmDetach,
                                                            &request, sz_xShmDetachReq, -1));
    }
    if (image->surface != image->mapped)
        hs_surface_release(image->surface);
    hs_surface_release(image->mapped);
    *image = (Image){0};
}

static size_t protocol_row_size(const Surface *surface)
{
    return ((size_t)surface->width * (size_t)surface_pixel_size(surface->format) + 3) / 4 * 4;
}

/* Three channels of eight bits become ten each, in the same order. */
static uint32_t widen_pixel(uint32_t pixel)
{
    uint32_t spread = (pixel & 0xff) | (pixel & 0xff00) << 2 | (pixel & 0xff0000) << 4;
    return 0xc0000000 | spread << 2 | (spread >> 6 & 0x300c03);
}

static uint32_t narrow_pixel(uint32_t pixel)
{
    return (pixel >> 2 & 0xff) | (pixel >> 4 & 0xff00) | (pixel >> 6 & 0xff0000);
}

static void encode_row(uint8_t *to, const Surface *surface, int y, int depth)
{
    const uint8_t *from = surface_address(surface, 0, y, 0);
    if (depth != 30) {
        memcpy(to, from, (size_t)surface->width * (size_t)surface_pixel_size(surface->format));
        return;
    }
    for (int x = 0, width = surface->width; x < width; x++)
        ((uint32_t *)to)[x] = widen_pixel(((const uint32_t *)from)[x]);
}

void hs_image_put_surface(const Surface *surface, Server *server, const ImageTarget *target)
{
    xcb_connection_t *connection = server->connection;
    size_t row_size = protocol_row_size(surface);
    uint8_t *band = connection && row_size ? calloc(1, REQUEST_BYTES) : NULL;
    if (!band)
        return;
    int band_height = (int)(REQUEST_BYTES / row_size);
    for (int top = 0; top < surface->height; top += band_height) {
        int rows = min(band_height, surface->height - top);
        for (int y = 0; y < rows; y++)
            encode_row(band + y * row_size, surface, surface->height - 1 - top - y, target->depth);
        xcb_void_cookie_t sent = hs_x11.xcb_put_image_checked(
            connection, ZPixmap, target->drawable, target->graphics, surface->width, rows, 0,
            (int16_t)top, 0, target->depth, rows * row_size, band);
        hs_x11.xcb_discard_reply(connection, sent.sequence);
    }
    hs_x11.xcb_flush(connection);
    free(band);
}

void hs_image_put(Image *image, Server *server, const ImageTarget *target)
{
    const Surface *surface = image->surface;
    xcb_connection_t *connection = server->connection;
    if (!connection || !image->segment) {
        hs_image_put_surface(surface, server, target);
        return;
    }
    if (surface != image->mapped) {
        hs_image_wait(image, server);
        for (int y = 0; y < surface->height; y++)
            encode_row(surface_address(image->mapped, 0, y, 0), surface, y, target->depth);
    }
    xShmPutImageReq request = {
        .drawable = target->drawable,
        .gc = target->graphics,
        .totalWidth = -image->mapped->row_stride / surface_pixel_size(surface->format),
        .totalHeight = surface->height,
        .srcWidth = surface->width,
        .srcHeight = surface->height,
        .depth = target->depth,
        .format = ZPixmap,
        .shmseg = image->segment,
    };
    hs_x11.xcb_discard_reply(connection, hs_server_send(connection, &shm_extension, X_ShmPutImage,
                                                        &request, sz_xShmPutImageReq, -1));
    if (image->fence)
        hs_x11.xcb_discard_reply(connection, image->fence);
    image->fence = hs_x11.xcb_get_input_focus(connection).sequence;
    hs_x11.xcb_flush(connection);
}

void hs_image_wait(Image *image, Server *server)
{
    xcb_connection_t *connection = server->connection;
    if (connection && image->fence)
        free(hs_server_reply(connection, image->fence));
    image->fence = 0;
}

static void decode_row(Surface *surface, uint8_t *to, const uint8_t *from, int depth)
{
    if (depth != 24 && depth != 30) {
        memcpy(to, from, (size_t)surface->width * (size_t)surface_pixel_size(surface->format));
        return;
    }
    uint32_t opaque = surface->channels == CHANNELS_RGB ? 0xff000000 : 0;
    uint32_t *pixels = (uint32_t *)to;
    for (int x = 0; x < surface->width; x++) {
        uint32_t pixel = ((const uint32_t *)from)[x];
        pixels[x] = (depth == 30 ? narrow_pixel(pixel) : pixel & 0xffffff) |
                    (pixels[x] & 0xff000000) | opaque;
    }
}

void hs_image_get(Image *image, Server *server, const ImageTarget *target)
{
    Surface *surface = image->surface;
    xcb_connection_t *connection = server->connection;
    if (!connection)
        return;
    xcb_get_image_cookie_t sent = hs_x11.xcb_get_image(connection, ZPixmap, target->drawable, 0, 0,
                                                       surface->width, surface->height, UINT32_MAX);
    xcb_get_image_reply_t *reply = hs_server_reply(connection, sent.sequence);
    size_t row_size = protocol_row_size(surface);
    if (reply && (size_t)reply->length * 4 >= row_size * (size_t)surface->height)
        for (int y = 0; y < surface->height; y++)
            decode_row(surface, surface_address(surface, 0, surface->height - 1 - y, 0),
                       (const uint8_t *)(reply + 1) + y * row_size, target->depth);
    free(reply);
}
