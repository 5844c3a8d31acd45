/* A plug-in with the static library inside it, for loading.c. */
#include <GL/gl.h>
#include <GL/halfspace.h>
#include <stddef.h>

/* Returns the red that it drew. */
int plug_in_draw(int red, int keeps_context)
{
    halfspace_create_context(-1, -1, 0, NULL); /* which leaves this thread a reason */
    HalfspaceContext *context = halfspace_create_context(512, 512, 0, NULL);
    halfspace_make_current(context);
    glColor3ub(red, 0, 0);
    glRecti(-1, -1, 1, 1);
    int drawn = *halfspace_pixels(context, NULL, NULL, NULL);
    glRecti(-1, -1, 1, 1);
    if (!keeps_context)
        halfspace_destroy_context(context);
    return drawn;
}
