#include "launcher/file_name.h"

#include "launcher/complain.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The length of the number field that `text` starts with, or 0. A bare width has one digit, which
 * leaves the %20 of "my%20drawing" alone. It pads with zeros too, as ffmpeg expects it to. */
static int field_length(const char *text, int *digits)
{
    if (*text != '%')
        return 0;
    bool is_padded = text[1] == '0' || text[1] == '.';
    const char *width = text + 1 + is_padded;
    size_t length = strspn(width, "0123456789");
    if (width[length] != 'd' || length > (is_padded ? 2 : 1) || (is_padded && length == 0))
        return 0;
    *digits = length ? (int)strtol(width, NULL, 10) : 1;
    return (int)(width + length + 1 - text);
}

static int escape_length(const char *text)
{
    int digits;
    int length = *text == '%' ? field_length(text + 1, &digits) : 0;
    return length && text[2] != '0' ? 1 + length : 0;
}

char *file_name_for(const char *pattern, int64_t frame)
{
    char *name = format_text("%s", "");
    for (const char *at = pattern; *at;) {
        int digits;
        int length = field_length(at, &digits);
        char *longer;
        if (length) {
            longer = format_text("%s%0*" PRId64, name, digits, frame);
        } else if (escape_length(at)) {
            length = escape_length(at);
            longer = format_text("%s%.*s", name, length - 1, at + 1);
        } else {
            length = 1 + (int)strcspn(at + 1, "%");
            longer = format_text("%s%.*s", name, length, at);
        }
        free(name);
        name = longer;
        at += length;
    }
    return name;
}

bool is_numbered(const char *pattern)
{
    char *first = file_name_for(pattern, 1), *second = file_name_for(pattern, 2);
    bool differ = strcmp(first, second) != 0;
    free(first);
    free(second);
    return differ;
}

bool is_same_file(const char *one, const char *other)
{
    struct stat first, second;
    return strcmp(one, other) == 0 ||
           (stat(one, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
            first.st_ino == second.st_ino);
}

bool is_dash(const char *path)
{
    return strcmp(path, "-") == 0;
}

bool is_standard_output(const char *path)
{
    return path && (is_dash(path) || strcmp(path, "/dev/stdout") == 0 ||
                    strcmp(path, "/dev/fd/1") == 0 || strcmp(path, "/proc/self/fd/1") == 0);
}
