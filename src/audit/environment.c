#include "audit/environment.h"

#include "audit/text.h"

enum { MAX_SAVED = 64, SAVED_BYTES = 1 << 18 };

static char *saved[MAX_SAVED + 1];

void environment_save(char *const *environment)
{
    static char bytes[SAVED_BYTES];
    size_t count = 0, used = 0;
    for (; environment && *environment && count < MAX_SAVED && used < SAVED_BYTES; environment++) {
        if (!after_prefix(*environment, "HALFSPACE_") && !after_prefix(*environment, "LD_AUDIT="))
            continue;
        Text copy = {.bytes = bytes + used, .capacity = SAVED_BYTES - used};
        text_append(&copy, *environment);
        if (!copy.is_cut) {
            saved[count++] = copy.bytes;
            used += copy.length + 1;
        }
    }
}

char *const *environment_saved(void)
{
    return saved;
}

const char *environment_value(char *const *environment, const char *name)
{
    for (; environment && *environment; environment++) {
        const char *rest = after_prefix(*environment, name);
        if (rest && *rest == '=')
            return rest + 1;
    }
    return NULL;
}

size_t environment_count(char *const *environment)
{
    size_t count = 0;
    while (environment && environment[count])
        count++;
    return count;
}
