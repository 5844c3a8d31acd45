/* A function of the program's, in GLUT's plain form or in freeglut's form with a data pointer. */
#ifndef HS_PLATFORM_GLUT_CALLBACK_H
#define HS_PLATFORM_GLUT_CALLBACK_H

#include <stdbool.h>
#include <stddef.h>

typedef void (*AnyFunction)(void);

typedef struct {
    AnyFunction function; /* NULL where there is none */
    bool takes_data;
    void *data;
} Callback;

#define PLAIN_CALLBACK(function) ((Callback){(AnyFunction)(function), false, NULL})
#define DATA_CALLBACK(function, data) ((Callback){(AnyFunction)(function), true, (data)})

/* One for each signature. They take a copy, since a callback may destroy whatever holds it. */
void hs_call(Callback callback);
void hs_call_with_int(Callback callback, int value);
void hs_call_with_pair(Callback callback, int x, int y);
void hs_call_with_key(Callback callback, unsigned char key, int x, int y);
void hs_call_with_triple(Callback callback, int value, int x, int y);
void hs_call_with_button(Callback callback, int button, int state, int x, int y);

#endif
