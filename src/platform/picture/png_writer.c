#include "platform/picture/png_writer.h"

#include "base/float_mode.h"
#include "platform/picture/replacement.h"
#include "system/library.h"

#include <errno.h>
#include <png.h>
#include <stdatomic.h>
#include <string.h>

#define LIBPNG "libpng16.so.16"

typedef int WriteFunction(png_image *image, FILE *file, int convert_to_8_bit, const void *buffer,
                          png_int_32 row_stride, const void *colormap);

/* A failure is not remembered: it may have been for lack of memory. */
static WriteFunction *load_libpng(void)
{
    static WriteFunction *_Atomic loaded;
    if (!loaded) {
        /* The host may have its own copies of libpng's functions, or of zlib's. */
        Library *library = hs_library_open(LIBPNG, LIBRARY_ISOLATED);
        if (library)
            loaded = (WriteFunction *)hs_library_symbol(library, "png_image_write_to_stdio");
    }
    return loaded;
}

/* Returns 0 or an errno value. */
static int encode(WriteFunction *write, const Picture *picture, FILE *stream,
                  Compression compression)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)picture->width,
        .height = (png_uint_32)picture->height,
        .format = picture->channels == PICTURE_RGBA ? PNG_FORMAT_RGBA : PNG_FORMAT_RGB,
        .flags = compression == COMPRESS_QUICKLY ? PNG_IMAGE_FLAG_FAST : 0,
    };
    FloatMode host = float_mode_enter();
    bool is_written = write(&image, stream, 0, picture->bytes, 0, NULL);
    float_mode_leave(host);
    if (is_written)
        return 0;
    return ferror(stream) ? errno : ENOMEM;
}

const char *hs_png_stream(const Picture *picture, FILE *stream, Compression compression)
{
    WriteFunction *write = load_libpng();
    if (!write)
        return LIBPNG " cannot be loaded";
    int error = encode(write, picture, stream, compression);
    if (!error && fflush(stream) != 0)
        error = errno;
    return error ? strerror(error) : NULL;
}

const char *hs_png_write(const Picture *picture, const char *path, Compression compression)
{
    Replacement file;
    int error = hs_replacement_open(&file, path);
    if (error)
        return strerror(error);
    const char *reason = hs_png_stream(picture, file.stream, compression);
    if (reason) {
        hs_replacement_discard(&file);
        return reason;
    }
    error = hs_replacement_commit(&file);
    return error ? strerror(error) : NULL;
}
