/* What call_log.c shares with the wrappers that test_completeness.py writes. */
#ifndef TESTS_CALL_LOG_H
#define TESTS_CALL_LOG_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>

typedef struct {
    const char *name;
    OSMESAproc function;
} Wrapper;

/* clang-format off */
#define WRAPPER(name) {#name, (OSMESAproc)(name)}
/* clang-format on */

/* Ends with a row of zeros. */
extern const Wrapper wrappers[];

/* Logs a call of that row's wrapper, and returns the library's own function. */
OSMESAproc note_call(int row);

#endif
