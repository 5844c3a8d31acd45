/* Converts rows of colours between PackedColor and the colour formats of surfaces. */
#ifndef HS_IMAGE_COLOR_ROWS_H
#define HS_IMAGE_COLOR_ROWS_H

#include "image/image_layout.h"
#include "surface/surface.h"

/* `format` is a colour format, or SURFACE_BYTE for an index in the low byte. Rows need no
 * alignment, and no byte outside them is touched. A missing alpha reads as 255. */
void hs_load_colors(SurfaceFormat format, const void *row, PackedColor *colors, int count);
void hs_store_colors(SurfaceFormat format, void *row, const PackedColor *colors, int count);

/* From one such format to another; a plain copy if they are the same. */
void hs_convert_colors(SurfaceFormat to_format, void *to, SurfaceFormat from_format,
                       const void *from, int count);

/* Whether an image's rows are in one of the colour formats of surfaces, and in which. */
bool hs_layout_surface_format(const ImageLayout *layout, SurfaceFormat *format);

/* Keeps the components that `channels` has (table 3.15) and expands them again, in place. */
void hs_restrict_channels(Channels channels, PackedColor *colors, int count);

#endif
