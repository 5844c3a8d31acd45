/* Compares frames with golden files, for --expect. Each function says why it returns false. */
#ifndef HS_LAUNCHER_GOLDEN_H
#define HS_LAUNCHER_GOLDEN_H

#include "launcher/options.h"
#include "platform/picture/picture.h"

/* Reads a frame's golden file into `expected`, which is left empty after a failure. */
bool read_golden(const Options *options, int64_t frame, Picture *expected);

/* Uses up `expected`, and reads it first if it is empty: a pipe can be read only once. On a
 * mismatch it saves a picture of the difference. */
bool matches_golden(const Options *options, int64_t frame, Picture *expected,
                    const Picture *actual);

/* Whether no numbered golden file is left for the frames after `frame`, the program's last. */
bool goldens_end_at(const Options *options, int64_t frame);

/* Whether `option` may write to its file without replacing this frame's golden file. */
bool spares_golden(const Options *options, int64_t frame, const char *option, const char *pattern);

#endif
