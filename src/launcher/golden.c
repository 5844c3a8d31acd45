#include "launcher/golden.h"

#include "launcher/complain.h"
#include "launcher/file_name.h"
#include "launcher/png_file.h"
#include "launcher/png_reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* A gap among the golden files must not hide those after it. */
enum { LONGEST_GAP = 1000 };

typedef struct {
    size_t pixels;
    int first_x, first_y;
    int largest; /* in any one channel */
} Difference;

/* Turns the expected picture into one of the difference: red where pixels differ, over a dim grey
 * copy that shows where that is. */
static Difference mark_difference(Picture *expected, const Picture *actual)
{
    Difference difference = {0};
    for (int y = 0; y < actual->height; y++) {
        for (int x = 0; x < actual->width; x++) {
            uint8_t *pixel = picture_pixel(expected, x, y);
            const uint8_t *other = picture_pixel(actual, x, y);
            if (memcmp(pixel, other, PICTURE_RGB) == 0) {
                memset(pixel, (pixel[0] + pixel[1] + pixel[2]) / 9, PICTURE_RGB);
                continue;
            }
            if (difference.pixels++ == 0) {
                difference.first_x = x;
                difference.first_y = y;
            }
            for (int channel = 0; channel < PICTURE_RGB; channel++) {
                int error = abs(pixel[channel] - other[channel]);
                difference.largest = error > difference.largest ? error : difference.largest;
                pixel[channel] = channel == 0 ? 255 : 0;
            }
        }
    }
    return difference;
}

/* NULL for a golden file that came through a pipe, which has no place beside it. */
static char *difference_path(const Options *options, int64_t frame, const char *golden)
{
    if (options->difference)
        return file_name_for(options->difference, frame);
    struct stat status;
    if (is_dash(golden) || strcmp(golden, "/dev/stdin") == 0 || stat(golden, &status) != 0 ||
        !S_ISREG(status.st_mode))
        return NULL;
    const char *dot = strrchr(golden, '.');
    size_t stem = dot && strcasecmp(dot, ".png") == 0 ? (size_t)(dot - golden) : strlen(golden);
    return format_text("%.*s-difference.png", (int)stem, golden);
}

static bool compare(const Options *options, int64_t frame, const char *golden, Picture *expected,
                    const Picture *actual)
{
    if (expected->width != actual->width || expected->height != actual->height)
        return complain(
            "the golden file %s has the wrong size: it is %dx%d, and frame %" PRId64 " is %dx%d",
            golden, expected->width, expected->height, frame, actual->width, actual->height);
    Difference difference = mark_difference(expected, actual);
    if (difference.pixels == 0)
        return true;
    complain("frame %" PRId64 " differs from %s in %zu of %zu pixels, by up to %d of 255, first "
             "at %d,%d",
             frame, golden, difference.pixels, picture_size(actual) / PICTURE_RGB,
             difference.largest, difference.first_x, difference.first_y);
    char *path = difference_path(options, frame, golden);
    if (!path)
        return complain("--difference FILE would save a picture of them");
    if (spares_golden(options, frame, "--difference", options->difference) &&
        save_png(expected, path, COMPRESS_WELL))
        complain("they are red in %s", is_dash(path) ? "the picture on standard output" : path);
    free(path);
    return false;
}

bool read_golden(const Options *options, int64_t frame, Picture *expected)
{
    char *golden = file_name_for(options->golden, frame);
    bool is_read = read_png(expected, golden);
    if (!is_read)
        hs_picture_free(expected);
    free(golden);
    return is_read;
}

bool matches_golden(const Options *options, int64_t frame, Picture *expected, const Picture *actual)
{
    char *golden = file_name_for(options->golden, frame);
    bool is_good = (expected->bytes || read_golden(options, frame, expected)) &&
                   compare(options, frame, golden, expected, actual);
    hs_picture_free(expected);
    free(golden);
    return is_good;
}

bool goldens_end_at(const Options *options, int64_t frame)
{
    int64_t last = frame + LONGEST_GAP;
    if (options->last_frame && options->last_frame < last)
        last = options->last_frame;
    bool is_left = false;
    for (int64_t later = frame + 1; later <= last && !is_left; later++) {
        char *golden = file_name_for(options->golden, later);
        struct stat status;
        is_left = lstat(golden, &status) == 0;
        if (is_left)
            complain("%s was not checked: %s ended after frame %" PRId64, golden,
                     options->command[0], frame);
        free(golden);
    }
    return !is_left;
}

bool spares_golden(const Options *options, int64_t frame, const char *option, const char *pattern)
{
    if (!pattern || !options->golden || is_standard_output(pattern) || is_dash(options->golden))
        return true;
    char *path = file_name_for(pattern, frame), *golden = file_name_for(options->golden, frame);
    bool spares = !is_same_file(path, golden) ||
                  complain("%s would replace %s, which --expect is to read", option, golden);
    free(path);
    free(golden);
    return spares;
}
