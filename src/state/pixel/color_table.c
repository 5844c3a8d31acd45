/* Colour tables (OpenGL 1.5, 3.6.3 and 6.1.7). The same commands reach the palettes of textures. */
#include "state/commands.h"
#include "state/convert.h"
#include "state/pixel/imaging.h"
#include "state/pixel/saved_image.h"
#include "state/texture/palette.h"
#include "state/texture/targets.h"

#include <stdlib.h>
#include <string.h>

static bool is_proxy(GLenum target)
{
    return target - GL_PROXY_COLOR_TABLE < TABLE_COUNT;
}

static ColorTable *find_table(Context *ctx, const char *function, GLenum target, bool takes_proxy)
{
    if (target - GL_COLOR_TABLE < TABLE_COUNT)
        return &ctx->pixel.tables[target - GL_COLOR_TABLE];
    if (takes_proxy && is_proxy(target))
        return &ctx->pixel.proxy_tables[target - GL_PROXY_COLOR_TABLE];
    hs_bad_imaging_enum(ctx, function, target, "a colour table that it takes");
    return NULL;
}

static ScaleBias *loading_of(Context *ctx, GLenum target)
{
    return &ctx->pixel.modes.table_loading[target - GL_COLOR_TABLE];
}

static void replace_table(Context *ctx, GLenum target, ColorTable *old, ColorTable table,
                          const ImagingInput *input)
{
    table.entries = calloc((size_t)table.width + 1, sizeof *table.entries);
    if (!table.entries) {
        hs_out_of_memory(ctx, input->image.function);
    } else if (hs_load_entries(ctx, input, loading_of(ctx, target), table.format->channels, true,
                               table.entries)) {
        free(old->entries);
        *old = table;
    } else {
        free(table.entries);
    }
}

static void define_table(Context *ctx, GLenum target, GLenum format_name, ImagingInput input)
{
    if (!input.copies && hs_is_palette_target(target)) {
        hs_define_palette(ctx, target, format_name, &input.image);
        return;
    }
    const char *function = input.image.function;
    int width = input.image.width;
    ColorTable *table = find_table(ctx, function, target, !input.copies);
    const InternalFormat *format =
        table ? hs_imaging_format(ctx, function, format_name, true) : NULL;
    if (!format || (!input.copies && !hs_check_color_image(ctx, &input.image)))
        return;
    bool fits = width <= MAX_COLOR_TABLE_WIDTH;
    if (width < 0 || (width & (width - 1)))
        hs_error(ctx, GL_INVALID_VALUE, "%s: the width %d is not a power of two", function, width);
    else if (is_proxy(target))
        *table = fits ? (ColorTable){format, width, NULL} : (ColorTable){0};
    else if (!fits)
        hs_error(ctx, GL_TABLE_TOO_LARGE, "%s: the width %d is over %d", function, width,
                 MAX_COLOR_TABLE_WIDTH);
    else
        replace_table(ctx, target, table, (ColorTable){format, width, NULL}, &input);
}

static void change_table(Context *ctx, GLenum target, int start, ImagingInput input)
{
    if (!input.copies && hs_is_palette_target(target)) {
        hs_change_palette(ctx, target, start, &input.image);
        return;
    }
    const char *function = input.image.function;
    int count = input.image.width;
    ColorTable *table = find_table(ctx, function, target, false);
    if (!table)
        return;
    if (start < 0 || count < 0 || count > table->width - start)
        hs_error(ctx, GL_INVALID_VALUE, "%s: %d entries from %d are not in a table of %d", function,
                 count, start, table->width);
    else
        hs_load_entries(ctx, &input, loading_of(ctx, target), table->format->channels, true,
                        count ? table->entries + start : NULL);
}

void hs_color_table(Context *ctx, GLenum target, GLenum internalformat, GLsizei width,
                    GLenum format, GLenum type, const void *table)
{
    define_table(ctx, target, internalformat,
                 client_input("glColorTable", width, 1, format, type, table));
}

void hs_copy_color_table(Context *ctx, GLenum target, GLenum internalformat, GLint x, GLint y,
                         GLsizei width)
{
    define_table(ctx, target, internalformat, copied_input("glCopyColorTable", x, y, width, 1));
}

void hs_color_sub_table(Context *ctx, GLenum target, GLsizei start, GLsizei count, GLenum format,
                        GLenum type, const void *data)
{
    change_table(ctx, target, start, client_input("glColorSubTable", count, 1, format, type, data));
}

void hs_copy_color_sub_table(Context *ctx, GLenum target, GLsizei start, GLint x, GLint y,
                             GLsizei width)
{
    change_table(ctx, target, start, copied_input("glCopyColorSubTable", x, y, width, 1));
}

static void replay_table(Context *ctx, const ClientImage *image, const void *arguments)
{
    const GLenum *names = arguments;
    define_table(ctx, names[0], names[1], (ImagingInput){.image = *image});
}

bool hs_save_color_table(Context *ctx, GLenum target, GLenum internalformat, GLsizei width,
                         GLenum format, GLenum type, const void *table)
{
    if (is_proxy(target) || hs_is_proxy_target(target))
        return false;
    const GLenum names[] = {target, internalformat};
    ImagingInput input = client_input("glColorTable", width, 1, format, type,
                                      width <= MAX_COLOR_TABLE_WIDTH ? table : NULL);
    hs_save_image_command(ctx, &input.image, replay_table, names, sizeof names);
    return true;
}

static void replay_sub_table(Context *ctx, const ClientImage *image, const void *arguments)
{
    const GLint *values = arguments;
    change_table(ctx, (GLenum)values[0], values[1], (ImagingInput){.image = *image});
}

bool hs_save_color_sub_table(Context *ctx, GLenum target, GLsizei start, GLsizei count,
                             GLenum format, GLenum type, const void *data)
{
    const GLint values[] = {(GLint)target, start};
    if (hs_is_palette_target(target) && count > MAX_COLOR_TABLE_WIDTH)
        count = MAX_COLOR_TABLE_WIDTH;
    ImagingInput input = client_input("glColorSubTable", count, 1, format, type,
                                      count <= MAX_COLOR_TABLE_WIDTH ? data : NULL);
    hs_save_image_command(ctx, &input.image, replay_sub_table, values, sizeof values);
    return true;
}

int hs_color_table_parameter_count(GLenum name)
{
    return name == GL_COLOR_TABLE_SCALE || name == GL_COLOR_TABLE_BIAS ? 4 : 0;
}

static float *loading_parameter(Context *ctx, GLenum target, GLenum name)
{
    ScaleBias *loading = loading_of(ctx, target);
    return name == GL_COLOR_TABLE_SCALE ? loading->scale : loading->bias;
}

void hs_color_table_parameterfv(Context *ctx, GLenum target, GLenum pname, const GLfloat *params)
{
    const char *function = "glColorTableParameter";
    if (!find_table(ctx, function, target, false))
        return;
    if (hs_color_table_parameter_count(pname))
        memcpy(loading_parameter(ctx, target, pname), params, 4 * sizeof *params);
    else
        hs_bad_imaging_enum(ctx, function, pname, "a parameter that can be set");
}

void hs_color_table_parameteriv(Context *ctx, GLenum target, GLenum pname, const GLint *params)
{
    float values[4] = {0};
    hs_ints_to_floats(values, params, hs_color_table_parameter_count(pname), false);
    hs_color_table_parameterfv(ctx, target, pname, values);
}

static int query(Context *ctx, GLenum target, GLenum name, float *values)
{
    const char *function = "glGetColorTableParameter";
    if (hs_is_palette_target(target))
        return hs_query_palette(ctx, target, name, values);
    const ColorTable *table = find_table(ctx, function, target, true);
    if (!table)
        return 0;
    if (hs_color_table_parameter_count(name) && !is_proxy(target)) {
        memcpy(values, loading_parameter(ctx, target, name), 4 * sizeof *values);
        return 4;
    }
    return hs_query_table_shape(ctx, table->format, table->width, name, values);
}

void hs_get_color_table_parameterfv(Context *ctx, GLenum target, GLenum pname, GLfloat *params)
{
    query(ctx, target, pname, params);
}

void hs_get_color_table_parameteriv(Context *ctx, GLenum target, GLenum pname, GLint *params)
{
    hs_query_integers(ctx, query, target, pname, params);
}

void hs_get_color_table(Context *ctx, GLenum target, GLenum format, GLenum type, void *table)
{
    if (hs_is_palette_target(target)) {
        hs_get_palette(ctx, target, format, type, table);
        return;
    }
    const ColorTable *source = find_table(ctx, "glGetColorTable", target, false);
    if (!source)
        return;
    ClientImage image = {"glGetColorTable", 1, source->width, 1, 1, format, type, table};
    hs_pack_entries(ctx, &image, source->format->channels, true,
                    (const float(*)[4])source->entries);
}

static bool init(Context *ctx)
{
    for (int i = 0; i < TABLE_COUNT; i++)
        ctx->pixel.tables[i].format = ctx->pixel.proxy_tables[i].format =
            hs_internal_format(GL_RGBA);
    return true;
}

static void free_tables(Context *ctx)
{
    for (int i = 0; i < TABLE_COUNT; i++)
        free(ctx->pixel.tables[i].entries);
}

const Topic hs_color_table_topic = {.init = init, .free = free_tables};
