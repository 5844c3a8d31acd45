#include "state/list/display_list.h"

#include <stdlib.h>

/* Pages start small, because a font is hundreds of lists of one command each. */
enum { ALIGNMENT = 16, LEAST_PAGE_SIZE = 128, GREATEST_PAGE_SIZE = 64 * 1024 };

struct ListPage {
    ListPage *next;
    _Alignas(ALIGNMENT) uint8_t bytes[];
};

static void destroy_list(Shared *shared)
{
    DisplayList *list = (DisplayList *)shared;
    for (ListProduct *product = list->products; product; product = product->next)
        free(product->memory);
    while (list->pages) {
        ListPage *page = list->pages;
        list->pages = page->next;
        free(page);
    }
    free(list);
}

DisplayList *hs_display_list_create(void)
{
    DisplayList *list = calloc(1, sizeof *list);
    if (!list)
        return NULL;
    shared_init(&list->shared, destroy_list);
    list->end = &list->first;
    return list;
}

static uint8_t *add_page(DisplayList *list, size_t size)
{
    ListPage *page = malloc(sizeof *page + size);
    if (!page)
        return NULL;
    page->next = list->pages;
    list->pages = page;
    list->size += size;
    return page->bytes;
}

void *hs_display_list_allocate(DisplayList *list, size_t size)
{
    if (size > PTRDIFF_MAX / 2)
        return NULL;
    size = size ? (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT : ALIGNMENT;
    if (size > list->free_size) {
        size_t page_size = list->size < GREATEST_PAGE_SIZE ? list->size : GREATEST_PAGE_SIZE;
        page_size += LEAST_PAGE_SIZE;
        if (size > page_size / 2)
            return add_page(list, size);
        uint8_t *bytes = add_page(list, page_size);
        if (!bytes)
            return NULL;
        list->free_bytes = bytes;
        list->free_size = page_size;
    }
    void *memory = list->free_bytes;
    list->free_bytes += size;
    list->free_size -= size;
    return memory;
}

void *hs_display_list_append(DisplayList *list, ListReplay *replay, size_t size)
{
    if (size > PTRDIFF_MAX)
        return NULL;
    ListCommand *command = hs_display_list_allocate(list, sizeof *command + size);
    if (!command)
        return NULL;
    command->next = NULL;
    command->replay = replay;
    *list->end = command;
    list->end = &command->next;
    return command->arguments;
}
