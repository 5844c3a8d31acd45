#include "launcher/other_opengl.h"

#include "audit/elf_file.h"
#include "audit/out_of_reach.h"
#include "audit/warning.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static bool mentions(const ElfFile *file, const char *text)
{
    return memmem(file->bytes, file->size, text, strlen(text)) != NULL;
}

/* A stripped program is known by the variables that only Mesa's drivers read. Reading a whole file
 * takes milliseconds, so one too small to hold Mesa is passed over. */
static bool holds_mesa(const ElfFile *file)
{
    enum { SMALLEST_MESA = 2 << 20 };
    return file->size >= SMALLEST_MESA && mentions(file, "MESA_EXTENSION_MAX_YEAR") &&
           mentions(file, "MESA_NO_MINMAX_CACHE");
}

void warn_if_not_on_halfspace(const char *name)
{
    char path[PATH_MAX];
    if (!find_program(&(Text){.bytes = path, .capacity = sizeof path}, name, getenv("PATH")))
        return;
    warn_if_out_of_reach(path, false);
    ElfFile file;
    if (!elf_open(&file, path))
        return;
    if (holds_mesa(&file) && !elf_holds_halfspace(&file))
        warn_of_other_opengl(path, "has Mesa linked into it", ", which is used");
    elf_close(&file);
}
