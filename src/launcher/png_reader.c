#include "launcher/png_reader.h"

#include "launcher/complain.h"
#include "launcher/file_name.h"
#include "surface/surface.h"

#include <errno.h>
#include <png.h>
#include <string.h>

enum { SIGNATURE_SIZE = 8 };

#define CANNOT_READ "cannot read the golden file %s: "

static void report_error(png_struct *png, const char *message)
{
    bool is_cut_short = feof(png_get_io_ptr(png));
    complain(CANNOT_READ "it is corrupt (%s)", (const char *)png_get_error_ptr(png),
             is_cut_short ? "it ends too soon" : message);
    png_longjmp(png, 1);
}

/* Warnings are about chunks that hold no pixels. */
static void ignore_warning(png_struct *png, const char *message)
{
    (void)png;
    (void)message;
}

static bool read_pixels(png_struct *png, png_info *info, Picture *picture, const char *path)
{
    png_read_info(png, info);
    png_uint_32 width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    if (width > MAX_SURFACE_SIZE || height > MAX_SURFACE_SIZE)
        return complain(CANNOT_READ "at %ux%u it is larger than any frame", path, width, height);
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_strip_alpha(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    if (!hs_picture_reshape(picture, (int)width, (int)height, PICTURE_RGB))
        return complain(CANNOT_READ "out of memory", path);
    for (int pass = 0; pass < passes; pass++) {
        for (int y = 0; y < picture->height; y++)
            png_read_row(png, picture_pixel(picture, 0, y), NULL);
    }
    png_read_end(png, NULL);
    return true;
}

static bool try_reading(png_struct *png, png_info *info, Picture *picture, const char *path)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    return read_pixels(png, info, picture, path);
}

static bool has_signature(FILE *file, const char *path)
{
    png_byte start[SIGNATURE_SIZE];
    size_t size = fread(start, 1, sizeof start, file);
    if (ferror(file))
        return complain(CANNOT_READ "%s", path, strerror(errno));
    if (size == 0)
        return complain(CANNOT_READ "it is empty", path);
    if (size == sizeof start && png_sig_cmp(start, 0, size) == 0)
        return true;
    if (size == sizeof start && memcmp(start, "version ", size) == 0)
        return complain(CANNOT_READ "it is not a PNG file; is it a Git LFS pointer?", path);
    if (size == sizeof start && png_sig_cmp(start, 0, 4) == 0)
        return complain(CANNOT_READ "it is corrupt (its line ends were converted, as for text)",
                        path);
    return complain(CANNOT_READ "it is not a PNG file", path);
}

static bool read_chunks(FILE *file, Picture *picture, const char *path)
{
    png_struct *png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)path, report_error, ignore_warning);
    png_info *info = png ? png_create_info_struct(png) : NULL;
    bool is_read = false;
    if (info) {
        png_init_io(png, file);
        png_set_sig_bytes(png, SIGNATURE_SIZE);
        is_read = try_reading(png, info, picture, path);
    } else {
        complain(CANNOT_READ "out of memory", path);
    }
    png_destroy_read_struct(&png, &info, NULL);
    return is_read;
}

bool read_png(Picture *picture, const char *path)
{
    FILE *file = is_dash(path) ? stdin : fopen(path, "re");
    if (!file && errno == ENOENT)
        return complain("the golden file %s is missing; make it with --png", path);
    if (!file)
        return complain(CANNOT_READ "%s", path, strerror(errno));
    bool is_read = has_signature(file, path) && read_chunks(file, picture, path);
    if (file != stdin)
        fclose(file);
    return is_read;
}
