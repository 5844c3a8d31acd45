#include "platform/glut/input.h"

#include "platform/glut/frame.h"
#include "platform/glut/keys.h"
#include "platform/glut/mouse.h"

static unsigned long frame_of_last_input;
static Time time_of_last_input;

Time hs_input_next(void)
{
    if (!hs_keys_remain() && !hs_mouse_steps_remain())
        return NEVER;
    /* Input that draws nothing must not hold up the rest. */
    return hs_frame_count() > frame_of_last_input ? hs_virtual_clock_now()
                                                  : time_of_last_input + SECOND;
}

void hs_input_deliver(void)
{
    if (hs_input_next() > hs_virtual_clock_now())
        return;
    frame_of_last_input = hs_frame_count();
    time_of_last_input = hs_virtual_clock_now();
    hs_keys_type();
    hs_mouse_step();
}
