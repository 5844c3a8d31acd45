#include "audit/out_of_reach.h"

#include "audit/elf_file.h"
#include "audit/warning.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/vfs.h>

/* The linker's name for the header of the file that holds this code. */
extern const ElfW(Ehdr) __ehdr_start __attribute__((visibility("hidden")));

bool find_program(Text *path, const char *name, const char *folders)
{
    if (file_name_of(name) != name)
        folders = "";
    for (const char *letter = folders ? folders : "/bin:/usr/bin";; letter++) {
        *path = (Text){.bytes = path->bytes, .capacity = path->capacity};
        for (; *letter && *letter != ':'; letter++)
            text_append(path, (char[]){*letter, '\0'});
        text_append(path, path->length ? "/" : "");
        text_append(path, name);
        if (!path->is_cut &&
            system_call(SYS_faccessat, AT_FDCWD, (long)path->bytes, X_OK, 0, 0) == 0)
            return true;
        if (!*letter)
            return false;
    }
}

static bool may_gain_privileges(const char *path)
{
    struct statfs volume;
    volume.f_flags = 0;
    system_call(SYS_statfs, (long)path, (long)&volume, 0, 0, 0);
    return !(volume.f_flags & ST_NOSUID) &&
           system_call(SYS_prctl, PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0) != 1;
}

/* The linker ignores its variables in a program that gains privileges. */
static const char *privilege_of(const char *path)
{
    struct statx status;
    status.stx_mode = status.stx_uid = status.stx_gid = 0;
    system_call(SYS_statx, AT_FDCWD, (long)path, 0, STATX_BASIC_STATS, (long)&status);
    long user = system_call(SYS_getuid, 0, 0, 0, 0, 0);
    if (status.stx_mode & S_ISUID && status.stx_uid != user)
        return "is set-user-ID, so it uses the system's ";
    if (status.stx_mode & S_ISGID && status.stx_mode & S_IXGRP &&
        status.stx_gid != system_call(SYS_getgid, 0, 0, 0, 0, 0))
        return "is set-group-ID, so it uses the system's ";
    if (user != 0 &&
        system_call(SYS_getxattr, (long)path, (long)"security.capability", 0, 0, 0) > 0)
        return "has file capabilities, so it uses the system's ";
    return NULL;
}

static bool is_for_this_processor(const ElfFile *file)
{
    return elf_header(file)->e_ident[EI_CLASS] == __ehdr_start.e_ident[EI_CLASS] &&
           elf_header(file)->e_machine == __ehdr_start.e_machine;
}

static const char *library_named_in(const ElfFile *file)
{
    static const char *const names[] = {"libOSMesa.so", "libGL.so.1", "libEGL.so.1",
                                        "libOpenGL.so.0", "libglut.so"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (elf_holds_text(file, names[i]))
            return names[i];
    return NULL;
}

static void warn_of_obstacle(const char *path, const ElfFile *file, const char *obstacle,
                             bool is_child)
{
    const char *library = library_named_in(file);
    if ((library || !is_child) && !elf_holds_halfspace(file))
        warn_of_other_opengl(path, obstacle, library ? library : "OpenGL, if any,");
}

void warn_if_out_of_reach(const char *path, bool is_child)
{
    const char *obstacle = privilege_of(path);
    if (obstacle && !may_gain_privileges(path))
        obstacle = NULL;
    ElfFile file;
    if (!elf_open(&file, path)) {
        /* Such a program may be executable though not readable. */
        if (obstacle && system_call(SYS_faccessat, AT_FDCWD, (long)path, R_OK, 0, 0) != 0)
            warn_of_obstacle(path, &(ElfFile){0}, obstacle, is_child);
        return;
    }
    if (!is_for_this_processor(&file))
        obstacle = "is built for another processor, so it uses the system's ";
    if (obstacle)
        warn_of_obstacle(path, &file, obstacle, is_child);
    else if (!elf_segment(&file, PT_INTERP) && elf_program_has_own_opengl(&file))
        warn_of_own_opengl(path);
    elf_close(&file);
}
