#include "platform/glut/callback.h"

void hs_call(Callback callback)
{
    if (!callback.function)
        return;
    if (callback.takes_data)
        ((void (*)(void *))callback.function)(callback.data);
    else
        callback.function();
}

void hs_call_with_int(Callback callback, int value)
{
    if (!callback.function)
        return;
    if (callback.takes_data)
        ((void (*)(int, void *))callback.function)(value, callback.data);
    else
        ((void (*)(int))callback.function)(value);
}

void hs_call_with_pair(Callback callback, int x, int y)
{
    if (!callback.function)
        return;
    if (callback.takes_data)
        ((void (*)(int, int, void *))callback.function)(x, y, callback.data);
    else
        ((void (*)(int, int))callback.function)(x, y);
}

void hs_call_with_key(Callback callback, unsigned char key, int x, int y)
{
    if (!callback.function)
        return;
    if (callback.takes_data)
        ((void (*)(unsigned char, int, int, void *))callback.function)(key, x, y, callback.data);
    else
        ((void (*)(unsigned char, int, int))callback.function)(key, x, y);
}

void hs_call_with_triple(Callback callback, int value, int x, int y)
{
    if (!callback.function)
        return;
    if (callback.takes_data)
        ((void (*)(int, int, int, void *))callback.function)(value, x, y, callback.data);
    else
        ((void (*)(int, int, int))callback.function)(value, x, y);
}

void hs_call_with_button(Callback callback, int button, int state, int x, int y)
{
    if (!callback.function)
        return;
    if (callback.takes_data)
        ((void (*)(int, int, int, int, void *))callback.function)(button, state, x, y,
                                                                  callback.data);
    else
        ((void (*)(int, int, int, int))callback.function)(button, state, x, y);
}
