/* A display list: a chain of commands, and the memory that they live in. */
#ifndef HS_STATE_LIST_DISPLAY_LIST_H
#define HS_STATE_LIST_DISPLAY_LIST_H

#include "base/shared.h"
#include "state/list/record.h"

typedef struct ListCommand {
    struct ListCommand *next;
    ListReplay *replay;
    _Alignas(16) uint8_t arguments[];
} ListCommand;

typedef struct DisplayList DisplayList;
typedef struct ListPage ListPage;

/* What is made from a list once it has been called, by whichever thread does that. */
typedef struct ListProduct {
    struct ListProduct *next;
    void *_Atomic memory; /* from the heap, or NULL */
    atomic_uint calls;
} ListProduct;

/* Only `is_retired` and the products change after glEndList. */
struct DisplayList {
    Shared shared;
    atomic_bool is_retired; /* its name has been deleted, or given to another list */
    ListCommand *first, **end;
    size_t size; /* of all its pages */
    ListPage *pages;
    ListProduct *products;
    uint8_t *free_bytes;
    size_t free_size;
};

/* These return NULL when memory runs out. */
DisplayList *hs_display_list_create(void);
void *hs_display_list_allocate(DisplayList *list, size_t size);
void *hs_display_list_append(DisplayList *list, ListReplay *replay, size_t size);

#endif
