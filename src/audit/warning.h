/* Lines on standard error that name what a program uses instead of Halfspace. */
#ifndef HS_AUDIT_WARNING_H
#define HS_AUDIT_WARNING_H

#include "audit/system_call.h"
#include "audit/text.h"

/* "halfspace-run: PATH WHY WHAT instead of Halfspace", in one write. */
static inline void warn_of_other_opengl(const char *path, const char *why, const char *what)
{
    char bytes[1024];
    Text line = {.bytes = bytes, .capacity = sizeof bytes};
    const char *parts[] = {"halfspace-run: ", path, " ", why, what, " instead of Halfspace\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        text_append(&line, parts[i]);
    system_call(SYS_write, STDERR_FILENO, (long)bytes, (long)line.length, 0, 0);
}

static inline void warn_of_own_opengl(const char *path)
{
    warn_of_other_opengl(path, "has an OpenGL of its own", ", which is used");
}

#endif
