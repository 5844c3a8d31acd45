#include "audit/children.h"

#include "audit/environment.h"
#include "audit/symbols.h"
#include "audit/text.h"
#include "audit/variables.h"

typedef char *const *Strings;
typedef int Execute(const char *, Strings, Strings);
typedef int Spawn(void *, const char *, const void *, const void *, Strings, Strings);

static Execute *real_execve, *real_execvpe;
static Spawn *real_spawn, *real_spawnp;
static Strings *current_environment;

void children_prepare(const struct link_map *program, const struct link_map *c_library)
{
    real_execve = (Execute *)find_symbol(c_library, "execve", STT_FUNC);
    real_execvpe = (Execute *)find_symbol(c_library, "execvpe", STT_FUNC);
    /* A program that uses the variable has the only live copy of it. */
    current_environment = find_symbol(program, "__environ", STT_OBJECT);
    if (!current_environment)
        current_environment = find_symbol(program, "environ", STT_OBJECT);
    if (!current_environment)
        current_environment = find_symbol(c_library, "__environ", STT_OBJECT);
}

static bool has_variable_of(Strings environment, const char *setting)
{
    for (; environment && *environment; environment++)
        for (size_t i = 0; setting[i] && setting[i] == (*environment)[i]; i++)
            if (setting[i] == '=')
                return true;
    return false;
}

/* The parent may be in vfork, so the new list has to be on the stack. */
static size_t room_for(Strings environment)
{
    return environment_count(environment) + environment_count(environment_saved()) + 1;
}

/* An environment that still has our main variable is as its maker meant it. */
static Strings completed(Strings environment, char **room)
{
    if (environment_value(environment, VARIABLE_LIBRARY))
        return environment;
    size_t count = 0;
    for (Strings setting = environment; setting && *setting; setting++)
        room[count++] = *setting;
    for (Strings setting = environment_saved(); *setting; setting++)
        if (!has_variable_of(environment, *setting))
            room[count++] = *setting;
    room[count] = NULL;
    return room;
}

static int wrap_execve(const char *path, Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    return real_execve(path, arguments, completed(environment, room));
}

static int wrap_execvpe(const char *name, Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    return real_execvpe(name, arguments, completed(environment, room));
}

static int wrap_execv(const char *path, Strings arguments)
{
    return wrap_execve(path, arguments, *current_environment);
}

static int wrap_execvp(const char *name, Strings arguments)
{
    return wrap_execvpe(name, arguments, *current_environment);
}

static int wrap_spawn(void *child, const char *path, const void *actions, const void *attributes,
                      Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    return real_spawn(child, path, actions, attributes, arguments, completed(environment, room));
}

static int wrap_spawnp(void *child, const char *name, const void *actions, const void *attributes,
                       Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    return real_spawnp(child, name, actions, attributes, arguments, completed(environment, room));
}

uintptr_t children_wrap(const char *name, uintptr_t address)
{
    /* These two have several versions, and only the linker knows which one is meant. */
    if (same_text(name, "posix_spawn")) {
        real_spawn = (Spawn *)address;
        return (uintptr_t)wrap_spawn;
    }
    if (same_text(name, "posix_spawnp")) {
        real_spawnp = (Spawn *)address;
        return (uintptr_t)wrap_spawnp;
    }
    if (!real_execve || !real_execvpe || !current_environment)
        return address;
    return same_text(name, "execve")    ? (uintptr_t)wrap_execve
           : same_text(name, "execvpe") ? (uintptr_t)wrap_execvpe
           : same_text(name, "execv")   ? (uintptr_t)wrap_execv
           : same_text(name, "execvp")  ? (uintptr_t)wrap_execvp
                                        : address;
}
