#include "audit/static_tls.h"

#include "audit/environment.h"
#include "audit/system_call.h"
#include "audit/text.h"

#define TUNABLES "GLIBC_TUNABLES"
#define RESERVE_TUNABLE "glibc.rtld.optional_static_tls="

/* In bytes. Beyond the reserve, glibc adds 288 for each audit module; ours uses none of them. */
enum { DEFAULT_RESERVE = 512, AUDIT_ALLOWANCE = 288 };

static size_t needed;

void static_tls_count(const ElfFile *library)
{
    const ElfW(Phdr) *segment = elf_segment(library, PT_TLS);
    if (segment)
        needed += segment->p_memsz + segment->p_align;
}

/* The last setting wins. */
static size_t reserve_in(const char *tunables)
{
    size_t reserve = DEFAULT_RESERVE;
    for (; *tunables; tunables++) {
        const char *digit = after_prefix(tunables, RESERVE_TUNABLE);
        if (!digit)
            continue;
        for (reserve = 0; *digit >= '0' && *digit <= '9'; digit++)
            reserve = reserve * 10 + (size_t)(*digit - '0');
    }
    return reserve;
}

static void start_again(const char *program, char *const *arguments, char *const *environment,
                        char *tunables)
{
    char *changed[environment_count(environment) + 2];
    size_t count = 0;
    for (; *environment; environment++)
        if (!after_prefix(*environment, TUNABLES "="))
            changed[count++] = *environment;
    changed[count++] = tunables;
    changed[count] = NULL;
    system_call(SYS_execve, (long)program, (long)arguments, (long)changed, 0, 0);
}

void static_tls_make_room(const char *program, char *const *arguments, char *const *environment)
{
    const char *earlier = environment_value(environment, TUNABLES);
    size_t reserve = reserve_in(earlier ? earlier : "");
    /* Libraries that are opened later keep the room that they would have had. */
    if (needed + DEFAULT_RESERVE <= reserve + AUDIT_ALLOWANCE)
        return;
    static char bytes[4096];
    Text tunables = {.bytes = bytes, .capacity = sizeof bytes};
    text_append(&tunables, TUNABLES "=");
    if (earlier && *earlier) {
        text_append(&tunables, earlier);
        text_append(&tunables, ":");
    }
    text_append(&tunables, RESERVE_TUNABLE);
    text_append_number(&tunables, needed + reserve);
    if (!tunables.is_cut)
        start_again(program, arguments, environment, bytes);
}
