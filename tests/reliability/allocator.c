/* New memory is filled with junk, so that a picture shows any of it that was left unwritten. */
#include "allocator.h"

#include <errno.h>
#include <malloc.h>
#include <pthread.h>
#include <string.h>

enum { JUNK = 0xa5 };

Allocator allocator;

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void __real_free(void *memory);
void *__real_hs_pages_allocate(size_t size);
void __real_hs_pages_free(void *pages, size_t size);
int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*work)(void *), void *argument);

static bool is_granted(void)
{
    long number = allocator.requests++;
    bool is_refused = number >= allocator.first_refused && number < allocator.end_of_refused;
    allocator.refusals += is_refused;
    return !is_refused;
}

static void add_live_bytes(size_t size)
{
    allocator.live_bytes += (long)size;
    long live = allocator.live_bytes;
    if (live > allocator.peak_bytes)
        allocator.peak_bytes = live;
}

static void *counted(void *memory, size_t junk_size)
{
    if (!memory)
        return NULL;
    add_live_bytes(malloc_usable_size(memory));
    return memset(memory, JUNK, junk_size < MEGABYTE ? junk_size : MEGABYTE);
}

void *__wrap_malloc(size_t size)
{
    return is_granted() ? counted(__real_malloc(size), size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return is_granted() ? counted(__real_calloc(count, size), 0) : NULL;
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    return is_granted() ? counted(__real_aligned_alloc(alignment, size), size) : NULL;
}

void __wrap_free(void *memory)
{
    allocator.live_bytes -= (long)malloc_usable_size(memory);
    __real_free(memory);
}

void *__wrap_realloc(void *old, size_t size)
{
    size_t old_size = malloc_usable_size(old);
    void *memory = __wrap_malloc(size);
    if (memory && old) {
        memcpy(memory, old, old_size < size ? old_size : size);
        __wrap_free(old);
    }
    return memory;
}

void *__wrap_reallocarray(void *old, size_t count, size_t size)
{
    size_t total;
    return __builtin_mul_overflow(count, size, &total) ? NULL : __wrap_realloc(old, total);
}

char *__wrap_strndup(const char *text, size_t limit)
{
    size_t length = strnlen(text, limit);
    char *copy = __wrap_calloc(length + 1, 1);
    return copy ? memcpy(copy, text, length) : NULL;
}

char *__wrap_strdup(const char *text)
{
    return __wrap_strndup(text, strlen(text));
}

void *__wrap_hs_pages_allocate(size_t size)
{
    void *pages = is_granted() ? __real_hs_pages_allocate(size) : NULL;
    add_live_bytes(pages ? size : 0);
    return pages;
}

void __wrap_hs_pages_free(void *pages, size_t size)
{
    allocator.live_bytes -= pages ? (long)size : 0;
    __real_hs_pages_free(pages, size);
}

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*work)(void *), void *argument)
{
    allocator.refusals += allocator.refuses_threads;
    return allocator.refuses_threads ? EAGAIN
                                     : __real_pthread_create(thread, attributes, work, argument);
}
