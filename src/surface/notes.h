/* Writes the notes of a surface's tiles, and reads pixels through them. */
#ifndef HS_SURFACE_NOTES_H
#define HS_SURFACE_NOTES_H

#include "surface/surface.h"

/* The tiles that a box of pixels covers whole, as far as the surface reaches. */
Box hs_surface_tiles_within(const Surface *surface, Box box);

/* Clears those tiles of a depth or stencil surface without touching their pixels. */
void hs_surface_note_clear(Surface *surface, Box tiles, uint32_t value);

/* Makes the memory of a box of pixels hold what the notes say. */
void hs_surface_apply_notes(Surface *surface, Box box);

/* The means of the samples of `count` colours from (x, y), in the surface's format. */
void hs_surface_resolve(const Surface *surface, int x, int y, int count, void *colors);

#endif
