#include "platform/glx/headless.h"

#include "platform/drawable/drawable.h"
#include "platform/offscreen/offscreen.h"
#include "state/context.h"
#include "system/lock.h"

/* A window whose name the program has been given. The reference keeps the name from being reused
 * until the window is found destroyed. */
typedef struct NamedWindow {
    struct NamedWindow *next;
    HalfspaceContext *window;
    int swap_interval;
} NamedWindow;

static Mutex list_lock = MUTEX_INITIALIZER;
static NamedWindow *named_windows;

static NamedWindow *find_and_prune(uintptr_t name)
{
    NamedWindow *found = NULL;
    for (NamedWindow **link = &named_windows; *link;) {
        NamedWindow *named = *link;
        if (named->window->base.is_destroyed) {
            *link = named->next;
            shared_release(&named->window->base.shared);
            free(named);
        } else {
            found = (uintptr_t)named->window == name ? named : found;
            link = &named->next;
        }
    }
    return found;
}

/* Valid until the window is destroyed. NULL for a name that is no window's. */
static NamedWindow *find(uintptr_t name)
{
    hs_mutex_lock(&list_lock);
    NamedWindow *found = find_and_prune(name);
    hs_mutex_unlock(&list_lock);
    return found;
}

static uintptr_t name_of(HalfspaceContext *window)
{
    hs_mutex_lock(&list_lock);
    NamedWindow *added = find_and_prune((uintptr_t)window) ? NULL : malloc(sizeof *added);
    if (added) {
        shared_retain(&window->base.shared);
        *added = (NamedWindow){named_windows, window, 1};
        named_windows = added;
    }
    hs_mutex_unlock(&list_lock);
    return (uintptr_t)window;
}

bool hs_headless_is_current(void)
{
    const HalfspaceContext *context = halfspace_current_context();
    return context && context->flags & HALFSPACE_LAYER;
}

GLXContext hs_headless_context(void)
{
    return hs_headless_is_current() ? (GLXContext)name_of(halfspace_current_context()) : NULL;
}

GLXDrawable hs_headless_drawable(void)
{
    if (!hs_headless_is_current())
        return None;
    return name_of(hs_context_current()->framebuffer.bindings[FRAMEBUFFER_DRAW].window->owner);
}

bool hs_headless_make_current(GLXContext context, GLXDrawable draw, GLXDrawable read)
{
    if (!context && !draw && !read)
        return halfspace_make_current(NULL);
    const NamedWindow *state = find((uintptr_t)context), *buffers = find(draw);
    return state && buffers && read == draw &&
           halfspace_make_current_on(state->window, buffers->window);
}

bool hs_headless_is_direct(GLXContext context)
{
    return find((uintptr_t)context);
}

int hs_headless_query_context(GLXContext context, int attribute, int *value)
{
    const NamedWindow *named = find((uintptr_t)context);
    if (!named || !value)
        return named ? GLX_BAD_VALUE : GLX_BAD_CONTEXT;
    unsigned flags = named->window->flags;
    if (attribute == GLX_FBCONFIG_ID)
        *value = (int)flags; /* GLUT_WINDOW_FORMAT_ID */
    else if (attribute == GLX_SCREEN)
        *value = 0;
    else if (attribute == GLX_RENDER_TYPE)
        *value = flags & HALFSPACE_COLOR_INDEX ? GLX_COLOR_INDEX_TYPE : GLX_RGBA_TYPE;
    else
        return GLX_BAD_ATTRIBUTE;
    return Success;
}

void hs_headless_query_drawable(GLXDrawable drawable, int attribute, unsigned *value)
{
    const NamedWindow *named = find(drawable);
    if (!named || !value)
        return;
    const WindowFramebuffer *framebuffer = named->window->base.framebuffer;
    const int answers[][2] = {
        {GLX_WIDTH, framebuffer->width},
        {GLX_HEIGHT, framebuffer->height},
        {GLX_FBCONFIG_ID, (int)named->window->flags},
        {GLX_SCREEN, 0},
        {GLX_EVENT_MASK, 0},
        {GLX_SWAP_INTERVAL_EXT, named->swap_interval},
        {GLX_MAX_SWAP_INTERVAL_EXT, MAX_SWAP_INTERVAL},
    };
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++) {
        if (answers[i][0] == attribute)
            *value = (unsigned)answers[i][1];
    }
}

/* GLUT finds the change at the end of its turn, and makes a frame of it. */
void hs_headless_swap(GLXDrawable drawable)
{
    const NamedWindow *named = find(drawable);
    if (named)
        halfspace_swap_buffers(named->window);
}

bool hs_headless_set_swap_interval(GLXDrawable drawable, int interval)
{
    NamedWindow *named = interval >= 0 ? find(drawable) : NULL;
    if (named)
        named->swap_interval = min(interval, MAX_SWAP_INTERVAL);
    return named;
}

int hs_headless_swap_interval(GLXDrawable drawable)
{
    const NamedWindow *named = find(drawable);
    return named ? named->swap_interval : 0;
}
