/* Memory straight from the system. The thread pool uses nothing else: glibc reserves 64 MB of
 * addresses for each thread that calls malloc or free. */
#ifndef HS_SYSTEM_PAGES_H
#define HS_SYSTEM_PAGES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PAGES_ALIGNMENT = 4096, HUGE_PAGE_SIZE = 2 << 20 };

/* Zeroed, and resident only once it is touched. HUGE_PAGE_SIZE bytes are one huge page where the
 * system has them. NULL when memory runs out. */
void *hs_pages_allocate(size_t size);

/* `size` is what was asked for. NULL is ignored. */
void hs_pages_free(void *pages, size_t size);

/* Asks for huge pages behind any memory that is aligned to HUGE_PAGE_SIZE. */
void hs_pages_prefer_huge(void *memory, size_t size);

/* Copies a few bytes from an address that may be anything. False if they cannot be read. */
bool hs_pages_try_copy(void *to, uintptr_t from, size_t size);

#endif
