#include "audit/symbols.h"

#include "audit/system_call.h"
#include "audit/text.h"

#include <stdint.h>
#include <sys/mman.h>

typedef struct {
    const ElfW(Sym) *symbols;
    const ElfW(Versym) *versions;
    const char *names;
    const char *name;
    unsigned type;
} Search;

/* The linker has already made these addresses absolute, except in a read-only dynamic section. */
static const void *dynamic_table(const struct link_map *object, ElfW(Sxword) tag)
{
    for (const ElfW(Dyn) *entry = object->l_ld; entry && entry->d_tag != DT_NULL; entry++) {
        ElfW(Addr) address = entry->d_un.d_ptr;
        if (entry->d_tag == tag)
            return (const void *)(address < object->l_addr ? address + object->l_addr : address);
    }
    return NULL;
}

static bool matches(const Search *search, uint32_t index)
{
    const ElfW(Sym) *symbol = &search->symbols[index];
    enum { OLDER_VERSION = 0x8000 };
    if (search->versions && search->versions[index] & OLDER_VERSION)
        return false;
    return symbol->st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbol->st_info) == search->type &&
           same_text(search->names + symbol->st_name, search->name);
}

/* The table holds three counts and a shift, a Bloom filter, buckets, and a hash for each symbol
 * from the first hashed one on, whose low bit ends a chain. */
static uint32_t search_gnu_hash(const Search *search, const uint32_t *table)
{
    uint32_t bucket_count = table[0], first = table[1], hash = 5381;
    const uint32_t *buckets = table + 4 + table[2] * (sizeof(ElfW(Addr)) / sizeof *table);
    for (const char *letter = search->name; *letter; letter++)
        hash = hash * 33 + (unsigned char)*letter;
    for (uint32_t index = bucket_count ? buckets[hash % bucket_count] : 0; index; index++) {
        if (matches(search, index))
            return index;
        if (buckets[bucket_count + index - first] & 1)
            break;
    }
    return STN_UNDEF;
}

/* The older table, which is rarely alone, serves only to count the symbols. */
static uint32_t search_all(const Search *search, const uint32_t *table)
{
    for (uint32_t index = 1; table && index < table[1]; index++)
        if (matches(search, index))
            return index;
    return STN_UNDEF;
}

static const ElfW(Sym) *entry_of(const struct link_map *object, const char *name, unsigned type)
{
    Search search = {dynamic_table(object, DT_SYMTAB), dynamic_table(object, DT_VERSYM),
                     dynamic_table(object, DT_STRTAB), name, type};
    if (!search.symbols || !search.names)
        return NULL;
    const uint32_t *gnu_hash = dynamic_table(object, DT_GNU_HASH);
    uint32_t index = gnu_hash ? search_gnu_hash(&search, gnu_hash)
                              : search_all(&search, dynamic_table(object, DT_HASH));
    return index == STN_UNDEF ? NULL : &search.symbols[index];
}

void *find_symbol(const struct link_map *object, const char *name, unsigned type)
{
    const ElfW(Sym) *symbol = entry_of(object, name, type);
    return symbol ? (void *)(object->l_addr + symbol->st_value) : NULL;
}

/* Does nothing where the system forbids it. */
static void write_in_first_segment(const struct link_map *object, const ElfW(Addr) *place,
                                   ElfW(Addr) value)
{
    const ElfW(Ehdr) *header = (const void *)object->l_addr;
    const ElfW(Phdr) *segment = (const void *)(object->l_addr + header->e_phoff);
    while (segment->p_type != PT_LOAD)
        segment++;
    long start = (long)object->l_addr, size = (long)(place + 1) - start;
    long protection = PROT_READ | (segment->p_flags & PF_X ? PROT_EXEC : 0);
    if (size > (long)segment->p_memsz || segment->p_flags & PF_W ||
        system_call(SYS_mprotect, start, size, protection | PROT_WRITE, 0, 0) != 0)
        return;
    *(ElfW(Addr) *)place = value;
    system_call(SYS_mprotect, start, size, protection, 0, 0);
}

void *wrap_function(const struct link_map *object, const char *name, void *wrapper)
{
    const ElfW(Sym) *symbol = entry_of(object, name, STT_FUNC);
    if (!symbol)
        return NULL;
    void *function = (void *)(object->l_addr + symbol->st_value);
    write_in_first_segment(object, &symbol->st_value, (ElfW(Addr))wrapper - object->l_addr);
    return function;
}
