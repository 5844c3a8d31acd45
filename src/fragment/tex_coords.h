/* Texture coordinates and their level of detail (OpenGL 1.5, sections 3.8.6 and 3.8.8).
 *
 * Derivatives come from the planes, not from neighbouring pixels, so they are exact at each pixel
 * and the same for every vector width. */
#ifndef HS_FRAGMENT_TEX_COORDS_H
#define HS_FRAGMENT_TEX_COORDS_H

#include "fragment/stage.h"

void hs_add_tex_coords(Chain *chain, const TextureUnit *unit) PER_ISA(hs_add_tex_coords);

#endif
