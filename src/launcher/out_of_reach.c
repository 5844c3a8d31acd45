#include "launcher/out_of_reach.h"

#include "audit/elf_file.h"
#include "audit/variables.h"
#include "launcher/complain.h"
#include "launcher/environment.h"

#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/xattr.h>
#include <unistd.h>

/* The file that execvp will run, or NULL. */
static char *find_program(const char *name)
{
    if (strchr(name, '/'))
        return format_text("%s", name);
    for (const char *folder = getenv("PATH") ? value_of("PATH") : "/bin:/usr/bin";; folder++) {
        int length = (int)strcspn(folder, ":");
        char *path = format_text("%.*s%s%s", length, folder, length ? "/" : "", name);
        struct stat status;
        if (stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0)
            return path;
        free(path);
        folder += length;
        if (!*folder)
            return NULL;
    }
}

/* The linker ignores its variables in a program that gains privileges. */
static const char *privilege_of(const char *path)
{
    struct stat status;
    struct statvfs volume;
    if (stat(path, &status) != 0 || statvfs(path, &volume) != 0 || volume.f_flag & ST_NOSUID ||
        prctl(PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0) == 1)
        return NULL;
    if (status.st_mode & S_ISUID && status.st_uid != getuid())
        return "is set-user-ID";
    if (status.st_mode & S_ISGID && status.st_mode & S_IXGRP && status.st_gid != getgid())
        return "is set-group-ID";
    bool has_capabilities = getuid() != 0 && getxattr(path, "security.capability", NULL, 0) > 0;
    return has_capabilities ? "has file capabilities" : NULL;
}

static bool is_for_this_processor(const ElfFile *file)
{
    ElfFile launcher;
    if (!elf_open(&launcher, "/proc/self/exe"))
        return true;
    const ElfW(Ehdr) *ours = elf_header(&launcher), *theirs = elf_header(file);
    bool is_same = ours->e_ident[EI_CLASS] == theirs->e_ident[EI_CLASS] &&
                   ours->e_machine == theirs->e_machine;
    elf_close(&launcher);
    return is_same;
}

static bool mentions(const ElfFile *file, const char *text)
{
    return memmem(file->bytes, file->size, text, strlen(text)) != NULL;
}

static const char *library_named_in(const ElfFile *file)
{
    static const char *const names[] = {"libOSMesa.so", "libGL.so.1", "libEGL.so.1",
                                        "libOpenGL.so.0"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (mentions(file, names[i]))
            return names[i];
    return "OpenGL, if any,";
}

/* A stripped program is known by the variables that only Mesa's drivers read. Reading a whole file
 * takes milliseconds, so one too small to hold Mesa is passed over. */
static bool holds_mesa(const ElfFile *file)
{
    enum { SMALLEST_MESA = 2 << 20 };
    return file->size >= SMALLEST_MESA && mentions(file, "MESA_EXTENSION_MAX_YEAR") &&
           mentions(file, "MESA_NO_MINMAX_CACHE");
}

static void examine(const char *path, const ElfFile *file)
{
    const char *obstacle =
        is_for_this_processor(file) ? privilege_of(path) : "is built for another processor";
    if (obstacle) {
        if (!elf_holds_halfspace(file))
            complain("%s %s, so it uses the system's %s instead of Halfspace", path, obstacle,
                     library_named_in(file));
    } else if (elf_program_has_own_opengl(file)) {
        /* The audit module tells of a program that is linked dynamically. */
        if (!elf_segment(file, PT_INTERP))
            complain("%s" OWN_OPENGL_WARNING, path);
    } else if (holds_mesa(file) && !elf_holds_halfspace(file)) {
        complain("%s has Mesa linked into it, which is used instead of Halfspace", path);
    }
}

void warn_if_out_of_reach(const char *name)
{
    char *path = find_program(name);
    ElfFile file;
    if (path && elf_open(&file, path)) {
        examine(path, &file);
        elf_close(&file);
    }
    free(path);
}
