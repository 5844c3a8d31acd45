#include "launcher/png_file.h"

#include "launcher/complain.h"
#include "launcher/file_name.h"
#include "platform/picture/replacement.h"

#include <string.h>
#include <sys/stat.h>

bool can_save_png(const char *path)
{
    /* Opening and closing a named pipe would tell its reader that all is over. */
    struct stat status;
    if (is_standard_output(path) || (stat(path, &status) == 0 && S_ISFIFO(status.st_mode)))
        return true;
    Replacement trial;
    int error = hs_replacement_open(&trial, path);
    hs_replacement_discard(&trial);
    return !error || complain("cannot write %s: %s", path, strerror(error));
}

bool save_png(const Picture *picture, const char *path, Compression compression)
{
    bool is_streamed = is_standard_output(path);
    const char *reason = is_streamed ? hs_png_stream(picture, stdout, compression)
                                     : hs_png_write(picture, path, compression);
    return !reason ||
           complain("cannot write %s: %s", is_streamed ? "to standard output" : path, reason);
}
