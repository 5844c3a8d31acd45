#include "system/pages.h"

#include <stdint.h>
#include <sys/mman.h>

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
