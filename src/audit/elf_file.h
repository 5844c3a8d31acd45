/* Reads programs and libraries from their files, which may be damaged. It needs no C library. */
#ifndef HS_AUDIT_ELF_FILE_H
#define HS_AUDIT_ELF_FILE_H

#include <link.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *bytes;
    size_t size;
} ElfFile;

/* False for a file that cannot be read or is not ELF. */
bool elf_open(ElfFile *file, const char *path);
void elf_close(ElfFile *file);

static inline const ElfW(Ehdr) *elf_header(const ElfFile *file)
{
    return (const void *)file->bytes;
}

/* The first segment of a PT_ type, or NULL. */
const ElfW(Phdr) *elf_segment(const ElfFile *file, unsigned type);

/* "" if it has none. */
const char *elf_soname(const ElfFile *file);

/* Functions that only an implementation of OpenGL has; NULL ends the list. */
extern const char *const elf_opengl_functions[];

/* Whether another OpenGL is linked into a program, as far as its symbols show. */
bool elf_program_has_own_opengl(const ElfFile *file);

/* It does not go back: a match that starts within a partial one is missed. */
bool elf_holds_text(const ElfFile *file, const char *text);

bool elf_holds_halfspace(const ElfFile *file);

/* For a file with OpenGL's functions: whether they are Halfspace's, or seem only to pass calls on,
 * as those of tracers and loaders do. */
bool elf_may_lead_to_halfspace(const ElfFile *file);

#endif
