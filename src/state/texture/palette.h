/* What the colour table commands do to a texture's palette, or to the context's shared one
 * (EXT_paletted_texture and EXT_shared_texture_palette). */
#ifndef HS_STATE_TEXTURE_PALETTE_H
#define HS_STATE_TEXTURE_PALETTE_H

#include "state/pixel/client_image.h"

/* Proxies included. The functions below take only such targets. */
bool hs_is_palette_target(GLenum target);

/* glColorTable, glColorSubTable and glGetColorTable. */
void hs_define_palette(Context *ctx, GLenum target, GLenum format_name, const ClientImage *image);
void hs_change_palette(Context *ctx, GLenum target, int start, const ClientImage *image);
void hs_get_palette(Context *ctx, GLenum target, GLenum format, GLenum type, void *pixels);

/* glGetColorTableParameter. Returns how many values it wrote: 0 after raising an error. */
int hs_query_palette(Context *ctx, GLenum target, GLenum name, float *values);

#endif
