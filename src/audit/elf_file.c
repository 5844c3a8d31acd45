#include "audit/elf_file.h"

#include "audit/system_call.h"
#include "audit/text.h"

#include <fcntl.h>
#include <sys/mman.h>

const char *const elf_opengl_functions[] = {"glGetString",
                                            "glXCreateContext",
                                            "eglCreateContext",
                                            "OSMesaCreateContext",
                                            "OSMesaCreateContextExt",
                                            "__glx_Main",
                                            "__egl_Main",
                                            NULL};

bool elf_open(ElfFile *file, const char *path)
{
    long descriptor = system_call(SYS_openat, AT_FDCWD, (long)path,
                                  O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY, 0, 0);
    if (descriptor < 0)
        return false;
    long size = system_call(SYS_lseek, descriptor, 0, SEEK_END, 0, 0);
    long address = size >= (long)sizeof(ElfW(Ehdr))
                       ? system_call(SYS_mmap, 0, size, PROT_READ, MAP_PRIVATE, descriptor)
                       : -1;
    system_call(SYS_close, descriptor, 0, 0, 0, 0);
    if (address < 0)
        return false;
    *file = (ElfFile){(const char *)address, (size_t)size};
    if (after_prefix(file->bytes, ELFMAG))
        return true;
    elf_close(file);
    return false;
}

void elf_close(ElfFile *file)
{
    system_call(SYS_munmap, (long)file->bytes, (long)file->size, 0, 0, 0);
}

static bool is_inside(const ElfFile *file, size_t offset, size_t size)
{
    return offset <= file->size && size <= file->size - offset;
}

/* NULL unless the table is aligned and lies within the file. */
static const void *table_at(const ElfFile *file, size_t offset, size_t size)
{
    bool is_whole = offset % sizeof(void *) == 0 && is_inside(file, offset, size);
    return is_whole ? file->bytes + offset : NULL;
}

const ElfW(Phdr) *elf_segment(const ElfFile *file, unsigned type)
{
    const ElfW(Ehdr) *header = elf_header(file);
    const ElfW(Phdr) *segments =
        table_at(file, header->e_phoff, header->e_phnum * sizeof *segments);
    for (size_t i = 0; segments && i < header->e_phnum; i++)
        if (segments[i].p_type == type)
            return &segments[i];
    return NULL;
}

/* A section's entries, and the strings that they refer to. */
typedef struct {
    const void *entries;
    size_t size;
    const char *strings;
    size_t strings_size;
} Table;

/* Of the first section of an SHT_ type. Empty if there is none, or it is damaged. */
static Table table_of_type(const ElfFile *file, unsigned type)
{
    const ElfW(Ehdr) *header = elf_header(file);
    const ElfW(Shdr) *sections =
        table_at(file, header->e_shoff, header->e_shnum * sizeof *sections);
    for (size_t i = 0; sections && i < header->e_shnum; i++) {
        if (sections[i].sh_type != type || sections[i].sh_link >= header->e_shnum)
            continue;
        const ElfW(Shdr) *strings = &sections[sections[i].sh_link];
        const void *entries = table_at(file, sections[i].sh_offset, sections[i].sh_size);
        if (entries && strings->sh_size && is_inside(file, strings->sh_offset, strings->sh_size) &&
            !file->bytes[strings->sh_offset + strings->sh_size - 1])
            return (Table){entries, sections[i].sh_size, file->bytes + strings->sh_offset,
                           strings->sh_size};
    }
    return (Table){0};
}

static const char *string_at(const Table *table, size_t offset)
{
    return offset < table->strings_size ? table->strings + offset : "";
}

const char *elf_soname(const ElfFile *file)
{
    Table table = table_of_type(file, SHT_DYNAMIC);
    const ElfW(Dyn) *entries = table.entries;
    for (size_t i = 0; i < table.size / sizeof *entries; i++)
        if (entries[i].d_tag == DT_SONAME)
            return string_at(&table, entries[i].d_un.d_val);
    return "";
}

static bool is_opengl_function(const char *name)
{
    for (const char *const *function = elf_opengl_functions; *function; function++)
        if (same_text(name, *function))
            return true;
    return false;
}

static bool defines_opengl(const ElfFile *file, unsigned table_type)
{
    Table table = table_of_type(file, table_type);
    const ElfW(Sym) *symbols = table.entries;
    for (size_t i = 0; i < table.size / sizeof *symbols; i++)
        if (ELF64_ST_TYPE(symbols[i].st_info) == STT_FUNC && symbols[i].st_shndx != SHN_UNDEF &&
            is_opengl_function(string_at(&table, symbols[i].st_name)))
            return true;
    return false;
}

bool elf_holds_text(const ElfFile *file, const char *text)
{
    size_t matched = 0;
    for (size_t i = 0; i < file->size && text[matched]; i++)
        matched = file->bytes[i] == text[matched] ? matched + 1 : file->bytes[i] == text[0];
    return !text[matched];
}

bool elf_holds_halfspace(const ElfFile *file)
{
    return elf_holds_text(file, "HALFSPACE_");
}

bool elf_may_lead_to_halfspace(const ElfFile *file)
{
    enum { SMALLEST_RENDERER = 1 << 19 };
    return elf_holds_halfspace(file) || elf_holds_text(file, "libGL.so") ||
           elf_holds_text(file, "libEGL.so") ||
           (file->size < SMALLEST_RENDERER && elf_holds_text(file, "dlsym"));
}

bool elf_program_has_own_opengl(const ElfFile *file)
{
    return (defines_opengl(file, SHT_DYNSYM) || defines_opengl(file, SHT_SYMTAB)) &&
           !elf_may_lead_to_halfspace(file);
}
