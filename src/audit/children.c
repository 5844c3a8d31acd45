#include "audit/children.h"

#include "audit/environment.h"
#include "audit/out_of_reach.h"
#include "audit/symbols.h"
#include "audit/text.h"
#include "audit/variables.h"

typedef char *const *Strings;
typedef int Execute(const char *, Strings, Strings);
typedef int Spawn(void *, const char *, const void *, const void *, Strings, Strings);

static Execute *real_execve, *real_execvpe;
static Spawn *real_spawn, *real_spawnp;
static Strings *current_environment;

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

static void warn_by_name(const char *name)
{
    /* Less than PATH_MAX, since a thread's stack may be small. */
    char path[1024];
    const char *folders = environment_value(*current_environment, "PATH");
    if (find_program(&(Text){.bytes = path, .capacity = sizeof path}, name, folders))
        warn_if_out_of_reach(path, true);
}

static int wrap_execve(const char *path, Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    warn_if_out_of_reach(path, true);
    return real_execve(path, arguments, completed(environment, room));
}

static int wrap_execvpe(const char *name, Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    warn_by_name(name);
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
    warn_if_out_of_reach(path, true);
    return real_spawn(child, path, actions, attributes, arguments, completed(environment, room));
}

static int wrap_spawnp(void *child, const char *name, const void *actions, const void *attributes,
                       Strings arguments, Strings environment)
{
    char *room[room_for(environment)];
    warn_by_name(name);
    return real_spawnp(child, name, actions, attributes, arguments, completed(environment, room));
}

void follow_children(const struct link_map *program, const struct link_map *c_library)
{
    /* A program that uses the variable has the only live copy of it. */
    current_environment = find_symbol(program, "__environ", STT_OBJECT);
    if (!current_environment)
        current_environment = find_symbol(program, "environ", STT_OBJECT);
    if (!current_environment)
        current_environment = find_symbol(c_library, "__environ", STT_OBJECT);
    if (!current_environment)
        return;
    real_spawn = (Spawn *)wrap_function(c_library, "posix_spawn", (void *)wrap_spawn);
    real_spawnp = (Spawn *)wrap_function(c_library, "posix_spawnp", (void *)wrap_spawnp);
    real_execve = (Execute *)wrap_function(c_library, "execve", (void *)wrap_execve);
    real_execvpe = (Execute *)wrap_function(c_library, "execvpe", (void *)wrap_execvpe);
    if (real_execve && real_execvpe) {
        wrap_function(c_library, "execv", (void *)wrap_execv);
        wrap_function(c_library, "execvp", (void *)wrap_execvp);
    }
}
