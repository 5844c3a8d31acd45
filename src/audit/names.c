#include "audit/names.h"

#include "audit/elf_file.h"
#include "audit/environment.h"
#include "audit/text.h"
#include "audit/variables.h"

static const struct {
    const char *stem, *variable;
} libraries[] = {
    {"libGL", VARIABLE_LIBRARY},
    {"libOpenGL", VARIABLE_LIBRARY},
    {"libGLX", VARIABLE_LIBRARY},
    {"libEGL", VARIABLE_LIBRARY},
    {"libOSMesa", VARIABLE_LIBRARY},
    {"libGLESv2", VARIABLE_LIBRARY},
    {"libGLESv1_CM", VARIABLE_LIBRARY},
    {"libhalfspace", VARIABLE_LIBRARY},
    {"libGLX_halfspace", VARIABLE_LIBRARY},
    {"libEGL_halfspace", VARIABLE_LIBRARY},
    {"libglut", VARIABLE_GLUT_LIBRARY},
};

static bool is_digit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/* ".so" and any version. A copy in a Python wheel has a hash first: libGL-1f2e3d4c.so.1.7.0. */
static bool is_library_suffix(const char *text)
{
    if (*text == '-')
        while (*text == '-' || is_digit(*text) || (*text >= 'a' && *text <= 'f'))
            text++;
    text = after_prefix(text, ".so");
    while (text && (*text == '.' || is_digit(*text)))
        text++;
    return text && !*text;
}

static const char *variable_for(const char *name)
{
    for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++) {
        const char *suffix = after_prefix(name, libraries[i].stem);
        if (suffix && is_library_suffix(suffix))
            return libraries[i].variable;
    }
    return NULL;
}

const char *replacement_for(const char *path)
{
    const char *name = file_name_of(path), *variable = variable_for(name);
    ElfFile file;
    /* A link or a copy under another name still has the soname. */
    if (!variable && name != path && elf_open(&file, path)) {
        variable = variable_for(elf_soname(&file));
        elf_close(&file);
    }
    const char *replacement = variable ? environment_value(environment_saved(), variable) : NULL;
    return replacement && *replacement ? replacement : path;
}
