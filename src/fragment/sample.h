/* The stages that sample a texture, and the choice among them. */
#ifndef HS_FRAGMENT_SAMPLE_H
#define HS_FRAGMENT_SAMPLE_H

#include "fragment/stage.h"

void hs_add_sampler(Chain *chain, const TextureUnit *unit) PER_ISA(hs_add_sampler);

#endif
