/* What the implementation says of itself (OpenGL 1.5, section 6.1.11). */
#include "state/commands.h"
#include "state/context.h"
#include "state/extensions.h"

#include <stdio.h>

static const char *find_string(const Context *ctx, GLenum name)
{
    switch (name) {
    case GL_VENDOR:
        return "Halfspace";
    case GL_RENDERER:
        return ctx->renderer_name;
    case GL_VERSION:
        return "1.5 Halfspace " HALFSPACE_RELEASE;
    case GL_EXTENSIONS:
        return hs_extensions_of_gl_1_5;
    default:
        return NULL;
    }
}

const GLubyte *hs_get_string(Context *ctx, GLenum name)
{
    const char *string = find_string(ctx, name);
    check_enum(ctx, string, "glGetString: name", name, "a string of OpenGL 1.5");
    return (const GLubyte *)string;
}

static bool name_renderer(Context *ctx)
{
    int threads = hs_renderer_thread_count(ctx->renderer);
    snprintf(ctx->renderer_name, sizeof ctx->renderer_name, "Halfspace (%s, %d thread%s)",
             hs_renderer_instruction_set(ctx->renderer), threads, threads == 1 ? "" : "s");
    return true;
}

const Topic hs_implementation_topic = {.init = name_renderer};
