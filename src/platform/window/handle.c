#include "platform/window/handle.h"

#include "system/lock.h"
#include "system/thread.h"

#include <string.h>

/* Programs have few contexts and windows, so one list serves. */
static Handle *handles;
static Mutex lock = MUTEX_INITIALIZER;

static void lock_list(void)
{
    hs_mutex_lock(&lock);
}

static void unlock_list(void)
{
    hs_mutex_unlock(&lock);
}

__attribute__((constructor)) static void keep_list_whole_across_fork(void)
{
    hs_watch_forks(lock_list, unlock_list, unlock_list);
}

void hs_handle_init(Handle *handle, HandleKind kind, const void *owner, void (*destroy)(Shared *))
{
    shared_init(&handle->shared, destroy);
    handle->kind = kind;
    handle->owner = owner;
    handle->name = (uintptr_t)handle;
}

static bool has_name(const void *object, uintptr_t name)
{
    return ((const Handle *)object)->name == name;
}

static Handle *search(HandleKind kind, const void *owner, bool (*matches)(const void *, uintptr_t),
                      uintptr_t key)
{
    Handle *handle = handles;
    while (handle && !(handle->kind == kind && (owner == ANY_OWNER || handle->owner == owner) &&
                       matches(handle, key)))
        handle = handle->next;
    return hs_handle_retain(handle);
}

void *hs_handle_search(HandleKind kind, const void *owner,
                       bool (*matches)(const void *object, uintptr_t key), uintptr_t key)
{
    lock_list();
    Handle *found = search(kind, owner, matches, key);
    unlock_list();
    return found;
}

void *hs_handle_find(HandleKind kind, const void *owner, uintptr_t name)
{
    return hs_handle_search(kind, owner, has_name, name);
}

void *hs_handle_next(HandleKind kind, const void *owner, void *previous)
{
    HELD Handle *last = previous;
    Handle *next = NULL;
    lock_list();
    for (Handle *handle = handles; handle; handle = handle->next)
        if (handle->kind == kind && handle->owner == owner &&
            (!last || handle->name > last->name) && (!next || handle->name < next->name))
            next = handle;
    hs_handle_retain(next);
    unlock_list();
    return next;
}

void *hs_handle_add(void *object)
{
    Handle *handle = object;
    lock_list();
    Handle *listed = search(handle->kind, handle->owner, has_name, handle->name);
    if (!listed) {
        handle->next = handles;
        handles = hs_handle_retain(handle);
        listed = hs_handle_retain(handle);
    }
    unlock_list();
    return listed;
}

uintptr_t hs_handle_publish(void *object)
{
    HELD Handle *listed = hs_handle_add(object);
    return listed->name;
}

/* Takes the first handle that is `object` or belongs to `owner` off the list. */
static Handle *take(const void *object, const void *owner)
{
    lock_list();
    Handle **link = &handles;
    while (*link && *link != object && !(owner && (*link)->owner == owner))
        link = &(*link)->next;
    Handle *taken = *link;
    if (taken)
        *link = taken->next;
    unlock_list();
    return taken;
}

void hs_handle_remove(void *object)
{
    hs_handle_release(take(object, NULL));
}

void hs_handle_remove_all(const void *owner)
{
    for (Handle *handle; (handle = take(NULL, owner));)
        hs_handle_release(handle);
}

void *hs_handle_retain(void *object)
{
    if (object)
        shared_retain(object);
    return object;
}

void hs_handle_release(void *object)
{
    if (object)
        shared_release(object);
}

void hs_handle_release_variable(void *variable)
{
    void *object;
    memcpy(&object, variable, sizeof object);
    hs_handle_release(object);
}
