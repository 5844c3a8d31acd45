#include "platform/glut/message.h"

#include <GL/freeglut.h>
#include <errno.h>
#include <stdio.h>

#include "platform/glut/callback.h"
#include "platform/glut/ending.h"

typedef void (*Handler)(const char *format, va_list arguments);
typedef void (*HandlerWithData)(const char *format, va_list arguments, void *data);

static Callback warning_handler, error_handler;

__attribute__((format(printf, 2, 0))) static void report(Callback handler, const char *format,
                                                         va_list arguments)
{
    if (!handler.function) {
        fprintf(stderr, "halfspace GLUT (%s): ", program_invocation_short_name);
        vfprintf(stderr, format, arguments);
        fputc('\n', stderr);
    } else if (handler.takes_data) {
        ((HandlerWithData)handler.function)(format, arguments, handler.data);
    } else {
        ((Handler)handler.function)(format, arguments);
    }
}

void hs_glut_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(warning_handler, format, arguments);
    va_end(arguments);
}

void hs_glut_tell_user(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(PLAIN_CALLBACK(NULL), format, arguments);
    va_end(arguments);
}

void hs_glut_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(error_handler, format, arguments);
    va_end(arguments);
    if (!error_handler.function)
        hs_glut_exit(EXIT_FAILURE);
}

void glutInitWarningFunc(Handler callback)
{
    warning_handler = PLAIN_CALLBACK(callback);
}

void glutInitWarningFuncUcall(HandlerWithData callback, void *data)
{
    warning_handler = DATA_CALLBACK(callback, data);
}

void glutInitErrorFunc(Handler callback)
{
    error_handler = PLAIN_CALLBACK(callback);
}

void glutInitErrorFuncUcall(HandlerWithData callback, void *data)
{
    error_handler = DATA_CALLBACK(callback, data);
}

void glutReportErrors(void)
{
    static const char *const names[] = {
        "invalid enumerant",
        "invalid value",
        "invalid operation",
        "stack overflow",
        "stack underflow",
        "out of memory",
        "invalid framebuffer operation",
    };
    enum { NAME_COUNT = sizeof names / sizeof *names };

    /* The bound is for a call between glBegin and glEnd, where glGetError itself is an error. */
    for (int i = 0; i < NAME_COUNT; i++) {
        GLenum error = glGetError();
        if (error == GL_NO_ERROR)
            return;
        if (error - GL_INVALID_ENUM < NAME_COUNT)
            hs_glut_warn("GL error: %s", names[error - GL_INVALID_ENUM]);
        else
            hs_glut_warn("GL error: 0x%04X", error);
    }
}
