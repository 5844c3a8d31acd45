#include "platform/glut/frame.h"

#include <unistd.h>

#include "platform/glut/ending.h"
#include "platform/glut/message.h"
#include "platform/glut/virtual_clock.h"

static unsigned long frame_count;
static bool layout_has_changed, was_last, defers_exit;
static pid_t watched_process;

Window *hs_frame_window(void)
{
    Window *chosen = hs_window_bottom();
    while (chosen && !chosen->is_game_mode)
        chosen = chosen->next;
    for (int id = 0; !chosen && (id = hs_window_next_id(id));) {
        Window *window = hs_window_find(id);
        if (!window->parent && !window->is_hidden && halfspace_front_changes(window->buffers))
            chosen = window;
    }
    if (chosen)
        return chosen;

    /* A top window may be a mere holder, with all the drawing in its subwindows. */
    for (int id = 0; (id = hs_window_next_id(id));) {
        Window *window = hs_window_find(id);
        if (!window->parent && !window->is_hidden)
            return window;
    }
    return hs_window_find(hs_window_next_id(0));
}

/* Appends a window and its descendants in painting order, and returns the new count. */
static int add_layers(HalfspaceLayer *layers, int count, const Window *window, int parent_layer)
{
    int layer = count++;
    layers[layer] =
        (HalfspaceLayer){window->buffers, parent_layer, window->geometry.x, window->geometry.y};
    for (const Window *child = hs_window_bottom(); child; child = child->next) {
        if (child->parent == window->id && !child->is_hidden)
            count = add_layers(layers, count, child, layer);
    }
    return count;
}

static void hand_over_frame(void)
{
    const Window *top = hs_frame_window();
    if (!top)
        return;
    size_t window_count = 0;
    for (Window *window = hs_window_bottom(); window; window = window->next) {
        window->shown_changes = halfspace_front_changes(window->buffers);
        window_count++;
    }
    layout_has_changed = false;
    frame_count++;
    hs_virtual_clock_pass_frame();

    HalfspaceLayer *layers = window_count ? calloc(window_count, sizeof *layers) : NULL;
    if (!layers) {
        hs_glut_warn("frame %lu is lost: out of memory", frame_count);
        return;
    }
    was_last = !halfspace_show_frame(layers, add_layers(layers, 0, top, 0));
    free(layers);
}

static void show_frame(void)
{
    if (was_last)
        return;
    hand_over_frame();
    if (was_last && !defers_exit)
        hs_glut_exit(EXIT_SUCCESS);
}

static bool has_changed(const Window *window)
{
    return halfspace_front_changes(window->buffers) != window->shown_changes;
}

static bool any_window_has_changed(void)
{
    const Window *window = hs_window_bottom();
    while (window && !has_changed(window))
        window = window->next;
    return window;
}

void hs_frame_show_changes(void)
{
    /* With a borrowed context, the window's own has no way to finish what was drawn for it. */
    const Window *current = hs_window_current();
    if (current && current->context != current->buffers)
        glFinish();
    if (any_window_has_changed())
        show_frame();
}

void hs_frame_note_layout_change(void)
{
    layout_has_changed = true;
}

void hs_frame_show_layout_change(void)
{
    const Window *top = layout_has_changed && frame_count ? hs_frame_window() : NULL;
    if (top && !top->is_hidden)
        show_frame();
    layout_has_changed = false;
}

static void show_before_exit(void)
{
    /* Neither a forked child nor a thread without the context speaks for the windows. */
    if (getpid() != watched_process || !halfspace_current_context())
        return;
    defers_exit = true;
    hs_frame_show_changes();
}

void hs_frame_show_at_exit(void)
{
    if (!watched_process)
        atexit(show_before_exit);
    watched_process = getpid();
}

unsigned long hs_frame_count(void)
{
    return frame_count;
}

void hs_frame_defer_exit(bool defers)
{
    defers_exit = defers;
}

bool hs_frame_was_last(void)
{
    return was_last;
}

/* A lone window makes a frame of each swap. Several make one between them: at the end of the main
 * loop's turn, or as soon as one of them is about to replace a picture that no frame has shown. */
void glutSwapBuffers(void)
{
    const Window *window = hs_window_require_current(__func__);
    if (!window)
        return;
    bool is_alone = !hs_window_bottom()->next;
    if (is_alone && was_last)
        hs_glut_exit(EXIT_SUCCESS); /* the program draws on without returning to the main loop */
    if (window->context != window->buffers || !(window->flags & HALFSPACE_DOUBLE_BUFFER))
        glFinish();
    if (window->flags & HALFSPACE_DOUBLE_BUFFER) {
        if (!is_alone && has_changed(window))
            show_frame();
        halfspace_swap_buffers(window->buffers);
    }
    if (is_alone)
        hs_frame_show_changes();
}
