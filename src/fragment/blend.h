/* The last stage: blending or a logic operation, then the write mask (OpenGL 1.5, 4.1.8 to 4.2.2).
 * It writes each sample of each colour buffer. */
#ifndef HS_FRAGMENT_BLEND_H
#define HS_FRAGMENT_BLEND_H

#include "fragment/stage.h"

/* Adds nothing if no colour would be written. */
void hs_add_output(Chain *chain) PER_ISA(hs_add_output);

#endif
