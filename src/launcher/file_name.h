/* The names of files on the command line.
 *
 * They may hold a frame's number: %d, or %Nd, %0Nd or %.Nd for at least N digits. %%d and %%Nd
 * stand for the text "%d" and "%Nd", and any other percent sign for itself. "-" is standard input
 * or output. */
#ifndef HS_LAUNCHER_FILE_NAME_H
#define HS_LAUNCHER_FILE_NAME_H

#include <stdbool.h>
#include <stdint.h>

bool is_numbered(const char *pattern);

/* The caller frees it. */
char *file_name_for(const char *pattern, int64_t frame);

/* By their names, or by what those lead to. */
bool is_same_file(const char *one, const char *other);

bool is_dash(const char *path);

/* For "-" and the likes of /dev/stdout. NULL is no file. */
bool is_standard_output(const char *path);

#endif
