/* What the tables, filters and histograms of the imaging subset have in common. */
#ifndef HS_STATE_PIXEL_IMAGING_H
#define HS_STATE_PIXEL_IMAGING_H

#include "state/context.h"
#include "state/pixel/pixel_source.h"

/* An image that is loaded from a program's memory or, if `copies`, from the read buffer at x, y. */
typedef struct {
    ClientImage image; /* when copying, only its function and size count */
    bool copies;
    int x, y;
} ImagingInput;

static inline ImagingInput client_input(const char *function, int width, int height, GLenum format,
                                        GLenum type, const void *pixels)
{
    return (ImagingInput){.image = {function, 2, width, height, 1, format, type, pixels}};
}

static inline ImagingInput copied_input(const char *function, int x, int y, int width, int height)
{
    return (ImagingInput){{.function = function, .width = width, .height = height}, true, x, y};
}

/* These return NULL or false after raising an error. */

const InternalFormat *hs_imaging_format(Context *ctx, const char *function, GLenum name,
                                        bool allows_intensity);

/* Whether the image's size, format and type are those of a colour image. */
bool hs_check_color_image(Context *ctx, const ClientImage *image);

/* Fills `entries` with the input, scaled, biased and spread to `channels`. A null pointer leaves
 * them as they are. */
bool hs_load_entries(Context *ctx, const ImagingInput *input, const ScaleBias *loading,
                     Channels channels, bool clamps, float (*entries)[4]);

/* Packs entries, in rows, into the image: the work of glGetColorTable and its like. */
bool hs_pack_entries(Context *ctx, const ClientImage *image, Channels channels, bool clamps,
                     const float (*entries)[4]);

void hs_bad_imaging_enum(Context *ctx, const char *function, GLenum name, const char *what);

/* The resolution of red, green, blue, alpha, luminance or intensity, counted from 0. */
int hs_entry_bits(const InternalFormat *format, int width, int component);

/* Answers a query with up to four values, and returns their number: 0 after raising an error. */
typedef int ImagingQuery(Context *ctx, GLenum target, GLenum name, float *values);

/* Such an answer for the format, width or a component size of a colour table or palette. */
int hs_query_table_shape(Context *ctx, const InternalFormat *format, int width, GLenum name,
                         float *values);

/* The integer form of such a query. */
void hs_query_integers(Context *ctx, ImagingQuery *query, GLenum target, GLenum name,
                       GLint *values);

#endif
