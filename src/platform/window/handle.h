/* The objects that GLX and EGL give a program names for. Every name is looked up before use, so a
 * stale or made-up one is an error and not a crash. All of it may be called from any thread. */
#ifndef HS_PLATFORM_WINDOW_HANDLE_H
#define HS_PLATFORM_WINDOW_HANDLE_H

#include "base/shared.h"

typedef enum {
    HANDLE_SERVER,
    HANDLE_DISPLAY,
    HANDLE_CONTEXT,
    HANDLE_DRAWABLE,
    HANDLE_SYNC,
    HANDLE_SUBSCRIPTION,
} HandleKind;

/* The first member of each such object; the functions below take and return the whole object. */
typedef struct Handle {
    Shared shared;
    struct Handle *next;
    HandleKind kind;
    const void *owner; /* the display within which the name is valid */
    uintptr_t name;    /* at first, the object's address */
} Handle;

/* The object starts with one reference, the caller's. */
void hs_handle_init(Handle *handle, HandleKind kind, const void *owner, void (*destroy)(Shared *));

/* Lists the object, unless its name is taken. Returns a new reference to the one that is listed. */
void *hs_handle_add(void *object);

/* Lists an object with a fresh name, and returns that. */
uintptr_t hs_handle_publish(void *object);

/* A new reference to a listed object, or NULL. `owner` may be ANY_OWNER. */
void *hs_handle_find(HandleKind kind, const void *owner, uintptr_t name);

/* The same for the first object that `matches` accepts, which must not call back into the list. */
void *hs_handle_search(HandleKind kind, const void *owner,
                       bool (*matches)(const void *object, uintptr_t key), uintptr_t key);

/* Walks the objects of one kind and owner: releases `previous`, which is NULL at first, and returns
 * a new reference to the next. Objects may come and go meanwhile. */
void *hs_handle_next(HandleKind kind, const void *owner, void *previous);

#define ANY_OWNER ((const void *)1)

/* Ends the name. The object lives on while there are references to it. */
void hs_handle_remove(void *object);
void hs_handle_remove_all(const void *owner);

/* Both ignore NULL. */
void *hs_handle_retain(void *object);
void hs_handle_release(void *object);

/* Marks a local variable whose reference is released when it goes out of scope. */
#define HELD __attribute__((cleanup(hs_handle_release_variable)))
void hs_handle_release_variable(void *variable);

#endif
