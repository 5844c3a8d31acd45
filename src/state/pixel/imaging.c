#include "state/pixel/imaging.h"

#include "image/element.h"
#include "image/pack.h"
#include "image/quantize.h"
#include "state/convert.h"

void hs_bad_imaging_enum(Context *ctx, const char *function, GLenum name, const char *what)
{
    hs_error(ctx, GL_INVALID_ENUM, "%s: %s is not %s", function, hs_enum_name(name), what);
}

const InternalFormat *hs_imaging_format(Context *ctx, const char *function, GLenum name,
                                        bool allows_intensity)
{
    /* The plain colour formats are those that a renderbuffer can have too. */
    const InternalFormat *format = hs_internal_format(name);
    if (format && format->uses & FORMAT_RENDERBUFFER && format_has_color(format) &&
        (allows_intensity || format->base != GL_INTENSITY))
        return format;
    hs_bad_imaging_enum(ctx, function, name, "an internal format that it takes");
    return NULL;
}

bool hs_check_color_image(Context *ctx, const ClientImage *image)
{
    PixelFormat format;
    if (!hs_check_image(ctx, image, &format))
        return false;
    if (format.kind != PIXELS_COLOR)
        hs_bad_imaging_enum(ctx, image->function, image->format, "a format of colour components");
    return format.kind == PIXELS_COLOR;
}

static bool locate_input(Context *ctx, const ImagingInput *input, PixelSource *source)
{
    const ClientImage *image = &input->image;
    if (!input->copies)
        return hs_check_color_image(ctx, image) && hs_source_locate_client(ctx, image, source);
    FramebufferImage rectangle = {
        image->function, 2, PIXELS_COLOR, input->x, input->y, image->width, image->height};
    return hs_source_locate_framebuffer(ctx, &rectangle, source);
}

bool hs_load_entries(Context *ctx, const ImagingInput *input, const ScaleBias *loading,
                     Channels channels, bool clamps, float (*entries)[4])
{
    PixelSource source;
    if (!locate_input(ctx, input, &source))
        return false;
    int width = source.width;
    for (int y = 0; y < source.height && source.has_pixels; y++, entries += width) {
        hs_source_rgba(&source, (PixelSpan){0, y, 0, width}, entries);
        hs_apply_scale_bias(loading, entries, width);
        for (int i = 0; i < width && clamps; i++)
            for (int c = 0; c < 4; c++)
                entries[i][c] = saturate(entries[i][c]);
        hs_spread_components(channels, entries, width);
    }
    hs_source_close(&source);
    return true;
}

bool hs_pack_entries(Context *ctx, const ClientImage *image, Channels channels, bool clamps,
                     const float (*entries)[4])
{
    LocatedImage located;
    if (!hs_check_color_image(ctx, image) || !hs_locate_pack_image(ctx, image, &located))
        return false;
    for (int y = 0; y < image->height && located.bytes; y++) {
        for (int x = 0; x < image->width; x += CONVERSION_CHUNK) {
            PixelSpan span = {x, y, 0, chunk_length(image->width - x)};
            float rgba[CONVERSION_CHUNK][4];
            memcpy(rgba, entries + y * image->width + x, (size_t)span.count * sizeof *rgba);
            hs_gather_components(channels, rgba, span.count);
            (clamps ? hs_pack_rgba : hs_pack_rgba_unclamped)(&located.layout, located.bytes, span,
                                                             (const float(*)[4])rgba);
        }
    }
    return true;
}

int hs_entry_bits(const InternalFormat *format, int width, int component)
{
    static const GLenum components[] = {GL_RED,   GL_GREEN,     GL_BLUE,
                                        GL_ALPHA, GL_LUMINANCE, GL_INTENSITY};
    return width > 0 && hs_internal_format_bits(format, components[component]) ? 32 : 0;
}

int hs_query_table_shape(Context *ctx, const InternalFormat *format, int width, GLenum name,
                         float *values)
{
    if (name == GL_COLOR_TABLE_FORMAT) {
        values[0] = format ? (float)format->name : 0;
    } else if (name == GL_COLOR_TABLE_WIDTH) {
        values[0] = (float)width;
    } else if (name >= GL_COLOR_TABLE_RED_SIZE && name <= GL_COLOR_TABLE_INTENSITY_SIZE) {
        values[0] = (float)hs_entry_bits(format, width, (int)(name - GL_COLOR_TABLE_RED_SIZE));
    } else {
        hs_bad_imaging_enum(ctx, "glGetColorTableParameter", name, "a parameter of this table");
        return 0;
    }
    return 1;
}

void hs_query_integers(Context *ctx, ImagingQuery *query, GLenum target, GLenum name, GLint *values)
{
    float floats[4];
    int count = query(ctx, target, name, floats);
    hs_floats_to_ints(values, floats, count, name == GL_CONVOLUTION_BORDER_COLOR);
}
