/* A colour buffer that the X server can show: in memory shared with it where that is possible. */
#ifndef HS_PLATFORM_X11_IMAGE_H
#define HS_PLATFORM_X11_IMAGE_H

#include "platform/x11/server.h"
#include "surface/surface.h"

typedef struct {
    Surface *surface; /* what is drawn to */
    /* What the server reads. At a depth of 30, it has ten bits for each of the surface's eight. At
     * any other, it is the surface. */
    Surface *mapped;
    uint32_t segment; /* MIT-SHM's name for the memory, or 0 */
    unsigned fence;   /* a request whose reply says that the server has read the memory, or 0 */
} Image;

/* Where images go. */
typedef struct {
    uint32_t drawable, graphics;
    int depth;
} ImageTarget;

bool hs_image_create(Image *image, Server *server, SurfaceFormat format, int depth, int width,
                     int height);

/* The memory stays until the last reference to the surface goes. A zeroed image is ignored. */
void hs_image_destroy(Image *image, Server *server);

/* Starts showing the image. It must not be drawn to before hs_image_wait. */
void hs_image_put(Image *image, Server *server, const ImageTarget *target);

void hs_image_wait(Image *image, Server *server);

/* Reads the target's colours into the image, which keeps its alpha where the target has none. */
void hs_image_get(Image *image, Server *server, const ImageTarget *target);

/* Shows any colour surface of a visual's format, by copying it into requests. */
void hs_image_put_surface(const Surface *surface, Server *server, const ImageTarget *target);

#endif
