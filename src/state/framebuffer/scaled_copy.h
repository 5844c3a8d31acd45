/* Copies a rectangle of one surface to a rectangle of another size or direction. */
#ifndef HS_STATE_FRAMEBUFFER_SCALED_COPY_H
#define HS_STATE_FRAMEBUFFER_SCALED_COPY_H

#include "frame/renderer.h"

/* Along x or y: the source's `from[0]` lands on `to[0]`, and `from[1]` on `to[1]`. */
typedef struct {
    int from[2], to[2];
    int source_size; /* of the framebuffer */
} ScaledAxis;

/* Writes the pixels inside `clip` whose centres come from inside the source. Drawing must be
 * finished. `linear` is for colours alone. False when memory runs out. */
bool hs_copy_scaled(Renderer *renderer, Attachment to, Attachment from, const ScaledAxis axes[2],
                    Box clip, bool linear);

#endif
