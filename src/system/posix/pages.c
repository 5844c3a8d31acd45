#include "system/pages.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

static char *map(size_t size)
{
    void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return pages == MAP_FAILED ? NULL : pages;
}

static void *map_huge_page(void)
{
    char *room = map(2 * (size_t)HUGE_PAGE_SIZE);
    if (!room)
        return NULL;
    size_t lead = -(uintptr_t)room % HUGE_PAGE_SIZE;
    if (lead)
        munmap(room, lead);
    munmap(room + lead + HUGE_PAGE_SIZE, HUGE_PAGE_SIZE - lead);
    hs_pages_prefer_huge(room + lead, HUGE_PAGE_SIZE);
    return room + lead;
}

void *hs_pages_allocate(size_t size)
{
    return size == HUGE_PAGE_SIZE ? map_huge_page() : map(size);
}

void hs_pages_free(void *pages, size_t size)
{
    if (pages)
        munmap(pages, size);
}

void hs_pages_prefer_huge(void *memory, size_t size)
{
    madvise(memory, size, MADV_HUGEPAGE);
}

/* The kernel answers a bad address with an error. Sanitizers would check the argument of write. */
bool hs_pages_try_copy(void *to, uintptr_t from, size_t size)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0)
        return false;
    bool is_copied = syscall(SYS_write, ends[1], from, size) == (long)size &&
                     read(ends[0], to, size) == (ssize_t)size;
    close(ends[0]);
    close(ends[1]);
    return is_copied;
}
