/* The calls that the dynamic linker makes to an audit module (rtld-audit(7)). Unlike a search path,
 * they see every request for a library: by name or path, with any run path, in any namespace. */
#include "audit/children.h"
#include "audit/elf_file.h"
#include "audit/environment.h"
#include "audit/names.h"
#include "audit/static_tls.h"
#include "audit/symbols.h"
#include "audit/system_call.h"
#include "audit/text.h"
#include "audit/warning.h"

#include <fcntl.h>
#include <linux/limits.h>

#define EXPORT __attribute__((visibility("default")))

static struct {
    char **arguments, **environment;
    const struct link_map *object;
    char path[PATH_MAX];
    bool can_start_again;
} program;

/* glibc passes constructors the arguments of main. */
__attribute__((constructor)) static void start(int count, char **arguments, char **environment)
{
    (void)count;
    program.arguments = arguments;
    program.environment = environment;
    environment_save(environment);
}

static void examine_program(const struct link_map *object)
{
    program.object = object;
    system_call(SYS_readlinkat, AT_FDCWD, (long)"/proc/self/exe", (long)program.path,
                sizeof program.path - 1, 0);
    ElfFile file;
    if (!elf_open(&file, program.path))
        return;
    /* Where the linker itself was run, the file is the linker's and its options are gone. */
    program.can_start_again = elf_segment(&file, PT_INTERP) != NULL;
    if (elf_program_has_own_opengl(&file))
        warn_of_own_opengl(program.path);
    elf_close(&file);
}

static bool exports_opengl(const struct link_map *object)
{
    for (const char *const *name = elf_opengl_functions; *name; name++)
        if (find_symbol(object, *name, STT_FUNC))
            return !find_symbol(object, "halfspace_create_context", STT_FUNC);
    return false;
}

static void examine_library(const struct link_map *object)
{
    bool is_suspect = exports_opengl(object);
    ElfFile file;
    if (!(is_suspect || program.can_start_again) || !elf_open(&file, object->l_name))
        return;
    if (program.can_start_again) {
        static_tls_count(&file);
        static_tls_make_room(program.path, program.arguments, program.environment);
    }
    if (is_suspect && !elf_may_lead_to_halfspace(&file))
        warn_of_own_opengl(object->l_name);
    elf_close(&file);
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */

EXPORT unsigned la_version(unsigned version)
{
    return version < LAV_CURRENT ? version : LAV_CURRENT;
}

EXPORT char *la_objsearch(const char *name, uintptr_t *cookie, unsigned step)
{
    (void)cookie;
    return (char *)(step == LA_SER_ORIG ? replacement_for(name) : name);
}

EXPORT unsigned la_objopen(struct link_map *object, Lmid_t namespace, uintptr_t *cookie)
{
    (void)cookie;
    if (program.object)
        examine_library(object);
    else
        examine_program(object);
    if (namespace == LM_ID_BASE && same_text(file_name_of(object->l_name), "libc.so.6"))
        follow_children(program.object, object);
    return 0;
}

/* The first consistent state ends the loading of the libraries that the program starts with. */
EXPORT void la_activity(uintptr_t *cookie, unsigned activity)
{
    (void)cookie;
    if (activity == LA_ACT_CONSISTENT)
        program.can_start_again = false;
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
