#include "platform/glut/window_creation.h"

#include "platform/glut/display_mode.h"
#include "platform/glut/final_report.h"
#include "platform/glut/frame.h"
#include "platform/glut/message.h"

static int last_id;

static bool borrows_current_context(unsigned flags)
{
    const Window *current = hs_window_current();
    return hs_glut_options.rendering_context == GLUT_USE_CURRENT_CONTEXT && current &&
           !((current->flags ^ flags) & HALFSPACE_COLOR_INDEX);
}

static void init_window(Window *window, int parent, Geometry geometry)
{
    window->id = ++last_id;
    window->parent = parent;
    window->context =
        borrows_current_context(window->flags) ? hs_window_current()->context : window->buffers;
    window->geometry = window->wanted = geometry;
    window->cursor = GLUT_CURSOR_INHERIT;
    window->is_pending[ON_INIT_CONTEXT] = true;
    window->is_pending[ON_POSITION] = true;
    window->is_pending[ON_RESHAPE] = true;
    window->is_displayed_unseen = true;
    for (int cell = 0; cell < COLORMAP_SIZE; cell++) {
        for (int component = 0; component < 3; component++)
            window->colormap[cell][component] = (float)cell / (COLORMAP_SIZE - 1);
    }
}

int hs_window_create(const char *function, int parent, Geometry geometry)
{
    const char *obstacle = hs_display_mode_obstacle();
    Window *window = obstacle ? NULL : calloc(1, sizeof *window);
    if (!window) {
        hs_glut_fail("%s: %s", function, obstacle ? obstacle : "out of memory");
        return 0;
    }
    if (hs_glut_options.display_string.is_unmet)
        hs_glut_warn("%s: no window is all that the display string asks for; this is the nearest",
                     function);
    window->flags = hs_display_mode_flags();
    window->buffers =
        halfspace_create_context(geometry.size.width, geometry.size.height, window->flags, NULL);
    if (!window->buffers) {
        free(window);
        hs_glut_fail("%s: %s", function, halfspace_error());
        return 0;
    }
    init_window(window, parent, geometry);
    hs_window_restack(window, true);
    hs_window_select(window);
    hs_final_report_at_exit();
    hs_frame_show_at_exit();
    return window->id;
}

static void destroy_context_if_unused(HalfspaceContext *context)
{
    for (const Window *window = hs_window_bottom(); window; window = window->next) {
        if (window->context == context || window->buffers == context)
            return;
    }
    halfspace_destroy_context(context);
}

static void free_window(Window *window)
{
    hs_window_unlink(window);
    if (hs_window_current() == window)
        hs_window_select(NULL);
    if (window->context != window->buffers)
        destroy_context_if_unused(window->context);
    destroy_context_if_unused(window->buffers);
    free(window);
}

/* Only this call frees a window that it has marked, so the pointer outlives the callbacks. */
static void close_window(Window *window)
{
    if (window->is_closing)
        return;
    window->is_closing = true;
    for (int id = window->id; (id = hs_window_next_id(id));) {
        Window *child = hs_window_find(id);
        if (child->parent == window->id)
            close_window(child);
    }
    hs_call(hs_window_enter(window->id, ON_CLOSE));
    free_window(window);
}

void hs_window_destroy_all(void)
{
    hs_frame_show_changes();
    for (int id = 0, newest = last_id; (id = hs_window_next_id(id)) && id <= newest;)
        close_window(hs_window_find(id));
    if (!hs_window_bottom())
        last_id = 0;
}

int glutCreateWindow(const char *title)
{
    (void)title;
    const Options *options = &hs_glut_options;
    Geometry geometry = {.size = {options->width, options->height}};
    if (options->width < 1 || options->height < 1)
        geometry.size = (Size){300, 300};
    geometry.size = hs_glut_top_window_size(hs_glut_clamp_size(geometry.size));
    if (options->allows_negative_position || (options->x >= 0 && options->y >= 0)) {
        geometry.x = options->x;
        geometry.y = options->y;
    }
    int id = hs_window_create(__func__, 0, geometry);
    if (id && options->starts_iconic)
        hs_window_iconify(hs_window_current());
    return id;
}

int glutCreateSubWindow(int parent, int x, int y, int width, int height)
{
    const Window *owner = hs_window_require(__func__, parent);
    if (!owner || owner->is_closing)
        return 0;
    Geometry geometry = {x, y, hs_glut_clamp_size((Size){width, height})};
    return hs_window_create(__func__, parent, geometry);
}

void glutDestroyWindow(int id)
{
    Window *window = hs_window_require(__func__, id);
    if (!window)
        return;
    int previous = glutGetWindow();
    if (!window->parent)
        hs_frame_show_changes();
    close_window(window);
    hs_window_select(hs_window_find(previous));
    hs_frame_note_layout_change();
}
