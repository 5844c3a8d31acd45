#include "frame/settle.h"

#include "frame/deferral.h"
#include "surface/notes.h"

void hs_surface_settle_box(Surface *surface, Box box)
{
    hs_store_deferred_values(surface);
    hs_surface_apply_notes(surface, box);
}

void hs_surface_settle(Surface *surface)
{
    hs_surface_settle_box(surface, surface_box(surface));
}
