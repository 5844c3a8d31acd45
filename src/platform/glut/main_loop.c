/* The main loop: the order of callbacks in one turn, how time passes, and when the program ends. */
#include "platform/glut/ending.h"
#include "platform/glut/final_report.h"
#include "platform/glut/frame.h"
#include "platform/glut/game_mode.h"
#include "platform/glut/input.h"
#include "platform/glut/menu.h"
#include "platform/glut/message.h"
#include "platform/glut/patience.h"
#include "platform/glut/virtual_clock.h"
#include "platform/glut/window_creation.h"
#include "platform/glut/window_events.h"

static Callback idle;
static bool is_leaving;

void glutIdleFunc(void (*callback)(void))
{
    idle = PLAIN_CALLBACK(callback);
}

void glutIdleFuncUcall(void (*callback)(void *), void *data)
{
    idle = DATA_CALLBACK(callback, data);
}

static void handle_events(void)
{
    hs_input_deliver();
    hs_windows_update();
    hs_timers_run();
    hs_windows_update();
    hs_windows_display();
    hs_frame_show_changes();
    if (!hs_windows_have_work())
        hs_frame_show_layout_change();
}

static void call_idle(void)
{
    if (!hs_window_current())
        hs_window_select(hs_window_find(hs_window_next_id(0)));
    hs_call(idle);
    hs_frame_show_changes();
}

static bool can_list_menus(void)
{
    return hs_frame_count() && hs_input_next() == NEVER && hs_final_report_is_the_goal();
}

static bool goes_on(void)
{
    return !is_leaving && !hs_frame_was_last() && hs_window_bottom() && !can_list_menus();
}

/* Lets time pass as the program would have waited. Returns false if it would wait for ever. */
static bool wait_for_work(Time start_of_turn)
{
    if (idle.function || hs_windows_have_work() || hs_timers_next() <= hs_virtual_clock_now()) {
        hs_virtual_clock_advance_to(start_of_turn + MILLISECOND);
        return true;
    }
    Time next = hs_timers_next() < hs_input_next() ? hs_timers_next() : hs_input_next();
    if (next == NEVER)
        return false;
    hs_virtual_clock_advance_to(next);
    return true;
}

/* Returns whether another turn follows. If not, it may leave a failure in `status`. */
static bool run_turn(int *status)
{
    Time start = hs_virtual_clock_now();
    hs_frame_defer_exit(hs_glut_options.action_on_close != GLUT_ACTION_EXIT);
    handle_events();
    if (goes_on() && idle.function)
        call_idle();
    if (!goes_on())
        return false;
    if (!wait_for_work(start)) {
        halfspace_show_still();
        return false;
    }
    if (!hs_patience_has_run_out())
        return true;
    *status = hs_patience_give_up();
    return false;
}

void glutMainLoop(void)
{
    if (!hs_window_bottom())
        hs_glut_warn("glutMainLoop: there is no window");
    is_leaving = false;
    int status = EXIT_SUCCESS;
    while (run_turn(&status))
        continue;

    /* As if the user had closed the windows. */
    bool exits = hs_glut_options.action_on_close == GLUT_ACTION_EXIT;
    glutExit();
    hs_frame_defer_exit(false);
    if (exits)
        hs_glut_exit(status);
}

void glutMainLoopEvent(void)
{
    Time start = hs_virtual_clock_now();
    handle_events();
    hs_virtual_clock_advance_to(start + MILLISECOND);
    if (!can_list_menus() && !hs_patience_has_run_out())
        return;
    int status = can_list_menus() ? EXIT_SUCCESS : hs_patience_give_up();
    glutExit();
    hs_glut_exit(status);
}

void glutLeaveMainLoop(void)
{
    is_leaving = true;
}

void glutExit(void)
{
    hs_final_report();
    hs_window_destroy_all();
    hs_menu_destroy_all();
    hs_game_mode_reset();
    hs_virtual_clock_reset();
    hs_glut_reset_options();
    idle = PLAIN_CALLBACK(NULL);
    hs_patience_reset();
}
