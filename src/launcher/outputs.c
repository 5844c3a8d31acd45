#include "launcher/outputs.h"

#include "launcher/complain.h"
#include "launcher/file_name.h"
#include "launcher/golden.h"
#include "launcher/png_file.h"
#include "launcher/progress.h"
#include "launcher/report.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int standard_output_users(const Options *options)
{
    return options->raw + is_standard_output(options->png) +
           is_standard_output(options->difference);
}

bool takes_standard_output(const Options *options)
{
    return standard_output_users(options) > 0;
}

static bool files_are_apart(const Options *options)
{
    if (standard_output_users(options) > 1)
        return complain("only one of --raw, --png and --difference can have standard output");
    if (options->raw && isatty(STDOUT_FILENO))
        return complain("--raw does not write to a terminal; pipe it to a program such as ffmpeg");
    if (takes_standard_output(options) && isatty(STDOUT_FILENO))
        return complain("a PNG file is not written to a terminal; redirect standard output");
    if (options->png && options->difference && strcmp(options->png, options->difference) == 0)
        return complain("--png and --difference both name %s", options->png);
    return spares_golden(options, options->first_frame, "--png", options->png) &&
           spares_golden(options, options->first_frame, "--difference", options->difference);
}

bool outputs_prepare(Outputs *outputs)
{
    const Options *options = outputs->options;
    if (!files_are_apart(options))
        return false;
    /* With --png, a first run goes on and saves the picture that can become the golden file. But
     * standard input has to be read before the program can. */
    if (options->golden && (!options->png || is_dash(options->golden)) &&
        !read_golden(options, options->first_frame, &outputs->expected))
        return false;
    if (!options->png)
        return true;
    char *path = file_name_for(options->png, options->first_frame);
    bool is_writable = can_save_png(path);
    free(path);
    return is_writable;
}

static bool save_frame(const Outputs *outputs, Compression compression)
{
    const Options *options = outputs->options;
    char *path = file_name_for(options->png, outputs->frames);
    bool is_saved = spares_golden(options, outputs->frames, "--png", options->png) &&
                    save_png(&outputs->last_picture, path, compression);
    free(path);
    return is_saved;
}

/* A numbered file name is served at each frame, and a plain one at the end. */
static bool serve_files(Outputs *outputs, bool numbered)
{
    const Options *options = outputs->options;
    if (options->golden && is_numbered(options->golden) == numbered &&
        !matches_golden(options, outputs->frames, &outputs->expected, &outputs->last_picture))
        outputs->has_mismatch = true;
    return !options->png || is_numbered(options->png) != numbered ||
           save_frame(outputs, numbered ? COMPRESS_QUICKLY : COMPRESS_WELL);
}

static bool write_raw(const Outputs *outputs, const Picture *picture)
{
    const Picture *last = &outputs->last_picture;
    if (!last->bytes)
        complain("raw frames suit ffmpeg -f rawvideo -pixel_format rgb24 -video_size %dx%d -i -",
                 picture->width, picture->height);
    else if (last->width != picture->width || last->height != picture->height)
        return complain("--raw needs one size, but frame %" PRId64 " is %dx%d after %dx%d",
                        outputs->frames, picture->width, picture->height, last->width,
                        last->height);
    return (fwrite(picture->bytes, picture_size(picture), 1, stdout) == 1 && fflush(stdout) == 0) ||
           complain("cannot write frame %" PRId64 " to standard output: %s", outputs->frames,
                    strerror(errno));
}

static bool take_picture(Outputs *outputs, Frame *frame)
{
    const Options *options = outputs->options;
    if (frame->message.width == 0)
        return complain("the program had no memory for the picture of frame %" PRId64,
                        outputs->frames);
    if (options->raw && !write_raw(outputs, &frame->picture))
        return false;
    Picture spare = outputs->last_picture;
    outputs->last_picture = frame->picture;
    frame->picture = spare;
    if (!serve_files(outputs, true))
        return false;
    progress_show(outputs->frames, options->first_frame, options->last_frame);
    return true;
}

static bool can_do_without_glut(const Options *options)
{
    const char *name = options->command[0];
    if (options->keys)
        complain("--keys is ignored: %s does not use Halfspace's GLUT", name);
    if (options->width)
        complain("--size is ignored: %s does not use Halfspace's GLUT", name);
    return !wants_mouse(options) ||
           complain(
               "--mouse and --menus need a program that uses Halfspace's GLUT, and %s does not",
               name);
}

bool outputs_take_frame(Outputs *outputs, Frame *frame)
{
    const Options *options = outputs->options;
    outputs->is_still = frame->message.kind == MESSAGE_STILL;
    if (outputs->is_still)
        return true;
    if (outputs->frames == 0 && frame->message.kind != MESSAGE_TOOLKIT_FRAME &&
        !can_do_without_glut(options))
        return false;
    outputs->frames = frame->message.number;
    if (outputs->frames < options->first_frame)
        return true;
    if (options->stats || options->pixel_x >= 0)
        progress_erase();
    if (options->stats)
        report_statistics(&frame->message);
    if (options->pixel_x >= 0)
        report_fragments(&frame->message, frame->fragments, options->pixel_x, options->pixel_y);
    return !wants_pictures(options) || take_picture(outputs, frame);
}

static bool takes_every_frame(const Options *options)
{
    return options->raw || (options->png && is_numbered(options->png)) ||
           (options->golden && is_numbered(options->golden));
}

/* Nothing is missing where only the last frame was wanted, or the rest would be copies of it. */
static bool has_enough_frames(const Outputs *outputs)
{
    const Options *options = outputs->options;
    if (options->golden && is_numbered(options->golden) &&
        !goldens_end_at(options, outputs->frames))
        return false;
    if (outputs->frames >= options->last_frame)
        return true;
    if (outputs->is_still) {
        if (takes_every_frame(options))
            complain("%s had nothing more to draw after frame %" PRId64 " of %d",
                     options->command[0], outputs->frames, options->last_frame);
        return true;
    }
    complain("%s ended after frame %" PRId64 " of %d", options->command[0], outputs->frames,
             options->last_frame);
    return !takes_every_frame(options);
}

bool outputs_finish(Outputs *outputs)
{
    const Options *options = outputs->options;
    progress_erase();
    if (outputs->frames == 0)
        return complain("no frame drawn: %s neither swapped buffers nor flushed any drawing",
                        options->command[0]);
    if (outputs->frames < options->first_frame)
        return complain("no frame drawn from %d to %d: %s ended after frame %" PRId64,
                        options->first_frame, options->last_frame, options->command[0],
                        outputs->frames);
    bool is_complete = has_enough_frames(outputs);
    return serve_files(outputs, false) && is_complete && !outputs->has_mismatch;
}
