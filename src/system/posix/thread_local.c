#include "system/thread_local.h"

#include <dlfcn.h>
#include <link.h>
#include <stdlib.h>

_Thread_local struct Context *hs_thread_context __attribute__((tls_model("initial-exec")));

/* A thread may end at any time and then runs our code, as the thread pool and the fork handlers do.
 * So the module that holds us, which may be a plug-in that links libhalfspace.a, must outlast
 * dlclose. A static link always takes this file. Only glibc unloads anything. */
__attribute__((constructor)) static void stay_loaded(void)
{
#ifdef __GLIBC__
    static const char within_module;
    Dl_info place;
    struct link_map *module = NULL;
    /* The program itself has no name. */
    if (dladdr1(&within_module, &place, (void **)&module, RTLD_DL_LINKMAP) && module->l_name[0])
        (void)dlopen(module->l_name, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
#endif
}

void *hs_slot_get(ThreadSlot *slot)
{
    uint64_t key = atomic_load_explicit(&slot->key, memory_order_acquire);
    return key ? pthread_getspecific((NativeSlot)(key - 1)) : NULL;
}

static bool create_key(ThreadSlot *slot)
{
    NativeSlot key;
    if (pthread_key_create(&key, slot->at_thread_exit) != 0)
        return false;
    uint64_t none = 0;
    if (!atomic_compare_exchange_strong(&slot->key, &none, (uint64_t)key + 1))
        pthread_key_delete(key);
    return true;
}

bool hs_slot_set(ThreadSlot *slot, void *value)
{
    if (value == hs_slot_get(slot))
        return true;
    return (slot->key || create_key(slot)) &&
           pthread_setspecific((NativeSlot)(slot->key - 1), value) == 0;
}

void *hs_slot_memory(ThreadSlot *slot, size_t size)
{
    void *memory = hs_slot_get(slot);
    if (memory)
        return memory;
    memory = calloc(1, size);
    if (hs_slot_set(slot, memory))
        return memory;
    free(memory);
    return NULL;
}
