#include "launcher/environment.h"

#include "audit/variables.h"
#include "launcher/complain.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LIBRARY_FOLDER "/lib/halfspace"
#define GLUT_FOLDER LIBRARY_FOLDER "/headless"
#define LIBRARY LIBRARY_FOLDER "/libhalfspace.so.1"
#define AUDIT_MODULE LIBRARY_FOLDER "/libhalfspace_audit.so"

const char *value_of(const char *variable)
{
    const char *value = getenv(variable);
    return value ? value : "";
}

bool set_and_free(const char *variable, char *value)
{
    bool is_done =
        setenv(variable, value, 1) == 0 || complain("cannot set %s: %s", variable, strerror(errno));
    free(value);
    return is_done;
}

/* The folder above the one that holds this program, so that the tree may be moved. */
static char *find_prefix(void)
{
    char *path = realpath("/proc/self/exe", NULL);
    if (!path) {
        complain("cannot find its own file through /proc/self/exe: %s", strerror(errno));
        return NULL;
    }
    for (int level = 0; level < 2; level++) {
        char *slash = strrchr(path, '/');
        if (slash)
            *slash = '\0';
    }
    return path;
}

static bool is_readable(const char *prefix, const char *file)
{
    char *path = format_text("%s%s", prefix, file);
    bool is_there = access(path, R_OK) == 0 ||
                    complain("cannot read Halfspace's library %s: %s", path, strerror(errno));
    free(path);
    return is_there;
}

/* Without these checks the program would run on the system's OpenGL, and nobody would know. */
static bool holds_libraries(const char *prefix)
{
    if (strpbrk(prefix, ":;"))
        return complain("the loader cannot search %s: its name holds ':' or ';'", prefix);
    return is_readable(prefix, LIBRARY) && is_readable(prefix, AUDIT_MODULE);
}

static bool set_path(const char *variable, const char *prefix, const char *file)
{
    return set_and_free(variable, format_text("%s%s", prefix, file));
}

static bool put_first(const char *variable, const char *prefix, const char *file)
{
    const char *rest = value_of(variable);
    return set_and_free(variable, format_text("%s%s%s%s", prefix, file, *rest ? ":" : "", rest));
}

/* Under another halfspace-run, the module that is already there reads our variables. */
static bool add_audit_module(const char *prefix)
{
    /* The linker passes over a longer name in silence. */
    enum { LONGEST_NAME = 254 };
    if (strlen(prefix) + strlen(AUDIT_MODULE) > LONGEST_NAME)
        complain("%s is too long a path for LD_AUDIT: a program that does not search "
                 "LD_LIBRARY_PATH may use the system's OpenGL instead",
                 prefix);
    return strstr(value_of("LD_AUDIT"), AUDIT_MODULE) ||
           put_first("LD_AUDIT", prefix, AUDIT_MODULE);
}

/* Room for the thread-local storage of most programs' libraries, which spares them the second
 * start that audit/static_tls.h describes. */
static bool reserve_static_tls(void)
{
    const char *variable = "GLIBC_TUNABLES";
    return strstr(value_of(variable), "optional_static_tls") ||
           put_first(variable, "", "glibc.rtld.optional_static_tls=2048");
}

/* With any audit module, the clean-up that Valgrind asks of glibc at exit makes invalid frees. */
static bool spare_valgrind(void)
{
    const char *variable = "VALGRIND_OPTS";
    return set_and_free(variable, format_text("--run-libc-freeres=no %s", value_of(variable)));
}

/* For a GLVND that is loaded all the same, as when a program sets LD_AUDIT for its child. */
static bool select_vendor(const char *prefix)
{
    return set_and_free("__GLX_VENDOR_LIBRARY_NAME", format_text("halfspace")) &&
           set_path("__EGL_VENDOR_LIBRARY_FILENAMES", prefix, "/lib/halfspace.json");
}

static bool select_libraries(const char *prefix)
{
    return set_path(VARIABLE_LIBRARY, prefix, LIBRARY) &&
           put_first("LD_LIBRARY_PATH", prefix, LIBRARY_FOLDER) && add_audit_module(prefix) &&
           reserve_static_tls() && spare_valgrind() && select_vendor(prefix);
}

static bool select_headless_glut(const char *prefix)
{
    return set_path(VARIABLE_GLUT_LIBRARY, prefix, GLUT_FOLDER "/libglut.so.3.12") &&
           put_first("LD_LIBRARY_PATH", prefix, GLUT_FOLDER);
}

bool lead_to_halfspace(bool with_headless_glut)
{
    char *prefix = find_prefix();
    bool is_done = prefix && holds_libraries(prefix) && select_libraries(prefix) &&
                   (!with_headless_glut || select_headless_glut(prefix));
    free(prefix);
    return is_done;
}
