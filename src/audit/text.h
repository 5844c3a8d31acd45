/* Strings, for code that has no C library. */
#ifndef HS_AUDIT_TEXT_H
#define HS_AUDIT_TEXT_H

#include <stdbool.h>
#include <stddef.h>

/* What follows `prefix` in `text`, or NULL if it does not start so. */
static inline const char *after_prefix(const char *text, const char *prefix)
{
    while (*prefix)
        if (*text++ != *prefix++)
            return NULL;
    return text;
}

static inline bool same_text(const char *a, const char *b)
{
    const char *rest = after_prefix(a, b);
    return rest && !*rest;
}

static inline const char *file_name_of(const char *path)
{
    const char *name = path;
    for (; *path; path++)
        if (*path == '/')
            name = path + 1;
    return name;
}

/* A string being built in the caller's array. It is always terminated. */
typedef struct {
    char *bytes;
    size_t capacity, length;
    bool is_cut;
} Text;

static inline void text_append(Text *text, const char *more)
{
    while (*more && text->length + 1 < text->capacity)
        text->bytes[text->length++] = *more++;
    text->bytes[text->length] = '\0';
    text->is_cut |= *more != '\0';
}

static inline void text_append_number(Text *text, size_t number)
{
    if (number >= 10)
        text_append_number(text, number / 10);
    text_append(text, (char[]){(char)('0' + number % 10), '\0'});
}

#endif
